import { Label } from "../../../../machine/assembler";
import type { Code } from "../../../../machine/code";
import { fail } from "../../../../machine/fault";
import type { Integer } from "../../../../machine/integer";
import type { Value } from "../../../../machine/value";
import type { Span } from "../../../../syntax/span";
import type { Local, Member, TypeSymbol } from "../../check/names/symbols";
import {
  type Block,
  type Clause,
  clauseExpressions,
  type FunctionDeclaration,
  type Method,
} from "../../syntax/tree";
import type { Compiler } from "../compiler";
import { emitCheck, emitClauses, emitPrecondition } from "../contracts";
import { emitSnapshot, enterFrame, looksBack, touchesHeap } from "../contracts/heap-states";
import { emitCallMeasure } from "../contracts/measures";
import { DEPTH, type Emitter, OLD, THIS } from "../emitter";
import { emitLocal } from "../expressions/names";
import { emitStatement } from "../statements";
import { emitRound } from "../statements/rounds";
import { emitUnset } from "../types/defaults";
import { Lost } from "../values/data";
import type { Instance } from "../values/heap";
import { brief } from "../values/show";
import { emitIteratorMember } from "./iterators";

/** A function may have a `by method` body for compiled code, and an extreme predicate a version unrolled `k` times. */
export type Version = "compiled" | "specification" | "prefix";

/** The `(0)` type parameters whose default values a call passes. An object keeps those of its own class. */
export function defaultedParameters({ owner, isStatic, typeParameters }: Member): TypeSymbol[] {
  const kept = !isStatic && ["class", "trait", "iterator"].includes(owner?.form ?? "");
  // A member that overrides gets only what a call through the trait passes.
  const overrides = owner !== undefined && owner.parents.length > 0 && !isStatic;
  return [...typeParameters, ...(kept || overrides ? [] : (owner?.parameters ?? []))].filter(
    ({ characteristics }) => characteristics.includes("0"),
  );
}

export function parametersOf(member: Member, version: Version): object[] {
  const optional = (present: boolean, variable: object): object[] => (present ? [variable] : []);
  return [
    ...optional(!member.isStatic, THIS),
    ...member.parameters,
    ...optional(member.flavour === "twostate", OLD),
    ...defaultedParameters(member),
    ...optional(version === "prefix", DEPTH),
  ];
}

function define(
  compiler: Compiler,
  member: Member,
  aspect: string,
  version: Version,
  write: (e: Emitter) => void,
): Code {
  const name = member.name || (member.owner?.name ?? "");
  return compiler.shared(
    member,
    aspect,
    { name, at: member.node, parameters: parametersOf(member, version) },
    (e) => {
      Object.assign(e, { member, owner: member.owner });
      e.unlessBroken(name, partsOf(member), () => write(e));
    },
  );
}

/** A refining member is put together from the text of several modules. */
function partsOf({ node }: Member): Span[] {
  return "clauses" in node ? [node, ...node.clauses, ...(node.body ? [node.body] : [])] : [node];
}

/** A method leaves an array of its results. */
export function bodyCode(compiler: Compiler, member: Member, wanted: Version): Code {
  const { node } = member;
  const byMethod = "byMethod" in node ? node.byMethod : undefined;
  const version = wanted === "compiled" && !byMethod ? "specification" : wanted;
  return define(compiler, member, version, version, (e) => {
    Object.assign(e.mode, { ghost: member.ghost, recording: e.isTried });
    emitRound(e, node, () => member.parameters);
    if (node.kind === "iterator") emitIteratorMember(e, member, node);
    else if (node.kind === "function" || node.kind === "predicate") emitFunction(e, member, node, version);
    else if ("results" in node) emitMethod(e, member, node);
    else e.code.fault("unknown", `Fixity does not know what \`${member.name}\` says`, node.name);
  });
}

export function preconditionCode(compiler: Compiler, member: Member, version: Version): Code {
  return define(compiler, member, `precondition ${version}`, version, (e) =>
    emitPrecondition(e, "clauses" in member.node ? member.node.clauses : []),
  );
}

function emitFunction(e: Emitter, member: Member, node: FunctionDeclaration, version: Version): void {
  const { code } = e;
  const { body, byMethod, clauses } = node;
  const owner = `\`${member.name}\``;
  emitClauses(e, clauses, "requires", owner);
  if (version === "prefix") emitUnrollingBase(e, member);
  if (!body) return code.fault("unknown", `${owner} has no body`, node.name);

  const measured = clauseExpressions(clauses, "decreases").length > 0;
  const framed =
    e.compiler.guardsFrames && (touchesHeap(e, node) || clauseExpressions(clauses, "reads").length > 0);
  const restore = measured || framed || byMethod ? e.saveContext() : undefined;
  if (measured) emitCallMeasure(e, member, clauses);
  if (byMethod && version === "compiled") {
    e.changeContext(0, (context) => (context.reads = undefined));
    e.leaveOut(
      node.name,
      "The run takes the `by method` body, and does not compare its result with the function's",
    );
    const result = e.model.local(byMethod);
    emitBody(e, [result], byMethod);
    emitLocal(e, result, node.name);
  } else {
    if (framed) enterFrame(e, clauses, "reads", owner, node.name);
    e.within({ recording: e.compiler.runtime.tracing }, () => e.emitAs(body, member.type));
  }
  restore?.();
  const [result] = member.results;
  if (result) {
    code.duplicate();
    code.store(result);
  }
  emitClauses(e, clauses, "ensures", owner);
}

/** `P#[0]` is true for a greatest predicate and false for a least one. */
function emitUnrollingBase(e: Emitter, member: Member): void {
  e.code.load(DEPTH);
  e.code.unary((depth: Integer) =>
    depth < 0 ? fail(`The depth ${brief(depth)} is negative`, { blamesCaller: true }) : depth === 0,
  );
  const deeper = e.code.jumpIf(false);
  e.code.constant(member.flavour === "greatest");
  e.code.return();
  e.code.place(deeper);
}

function emitMethod(e: Emitter, member: Member, node: Method): void {
  const { body, clauses } = node;
  const owner = member.name ? `\`${member.name}\`` : "the constructor";
  const isLemma = node.kind === "lemma";
  emitClauses(e, clauses, "requires", owner);
  if (isLemma && !body && !member.flavour && member.results.length === 0 && e.compiler.runtime.testing)
    return emitAxiom(e, clauses, owner);
  const unchecked = body ? e.model.unchecked.get(body) : `Fixity cannot run ${owner}, because it has no body`;
  if (isLemma && (unchecked !== undefined || (member.flavour && member.flavour !== "twostate"))) {
    const promises = clauses.filter(({ name }) => name.type === "ensures");
    e.leaveOutAll(promises, body ? `Fixity does not run the proof of ${owner}` : `${owner} has no body`);
    return e.code.apply(() => member.results.map(() => new Lost()), 0);
  }
  if (!body || unchecked !== undefined) return e.code.fault("unsupported", unchecked ?? "", node.name);

  if (member.flavour !== "twostate" && looksBack(e, node)) {
    emitSnapshot(e, OLD);
    if (member.form === "constructor") emitMarkFresh(e);
  }
  const restore = e.saveContext();
  emitCallMeasure(e, member, clauses);
  if (!isLemma) enterFrame(e, clauses, "modifies", owner, node.name);
  if (clauseExpressions(clauses, "reads").length > 0) enterFrame(e, clauses, "reads", owner, node.name);
  emitBody(e, member.results, body);
  restore();
  emitClauses(e, clauses, "ensures", owner);
  for (const result of member.results) {
    if (result.ghost) e.code.load(result);
    else emitLocal(e, result, result.at);
  }
  e.code.apply((values: Value[]) => values, member.results.length);
}

/** Dafny takes a lemma without a body on trust, so Test must not blame its caller where it is false. */
function emitAxiom(e: Emitter, clauses: Clause[], owner: string): void {
  for (const condition of clauseExpressions(clauses, "ensures"))
    emitCheck(e, condition, (code) => `The axiom ${code} of ${owner} is false`, { isAssumption: true });
  e.code.apply(() => [], 0);
}

/** To its constructor's contract, an object is fresh. */
function emitMarkFresh(e: Emitter): void {
  e.code.load(THIS);
  e.code.load(OLD);
  e.effect(([self, time]: [Instance, number]) => {
    self.born = time;
  }, 2);
}

function emitBody(e: Emitter, results: Local[], body: Block): void {
  for (const result of results) {
    emitUnset(e, result.type);
    e.code.store(result);
  }
  if (e.member?.form === "function" && looksBack(e, body)) emitSnapshot(e, OLD);
  Object.assign(e, { results, exit: new Label() });
  emitStatement(e, body);
  e.code.place(e.exit);
}
