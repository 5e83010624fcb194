import { Closure, type Code, Forward } from "../../../../machine/code";
import type { Value } from "../../../../machine/value";
import { findNode, type SyntaxNode } from "../../../../syntax/node";
import type { Span } from "../../../../syntax/span";
import type { Rotation } from "../../check/expressions/built-ins";
import { findMember } from "../../check/names/lookup";
import type {
  Constructor,
  Local,
  Meaning,
  Member,
  MemberUse,
  Substitution,
  TypeSymbol,
} from "../../check/names/symbols";
import { calleesIn, isRecursiveWith } from "../../check/rules/call-graph";
import { ANY, argument, base, substitute } from "../../check/types";
import {
  type Call,
  type Clause,
  clauseExpressions,
  type Expression,
  type Lambda,
  type Member as MemberNode,
  type Name,
} from "../../syntax/tree";
import { emitClauses, emitPrecondition } from "../contracts";
import { emitGuessedCallMeasure } from "../contracts/guessed-measures";
import { emitEarlierTime, touchesHeap } from "../contracts/states";
import {
  defaultedParameters,
  parametersOf,
  preconditionCode,
  routineCode,
  type Variant,
} from "../declarations/routines";
import { DEPTH, type Emitter, THIS } from "../emitter";
import { dynamicType, emitFit, unknownDynamicType } from "../types/constraints";
import { emitDefault } from "../types/defaults";
import { Thunk } from "../values/data";
import { floatFunction } from "../values/floats";
import { PartialFunction } from "../values/functions";
import { shiftOperator } from "../values/numbers";
import { emitConstruct } from "./datatypes";
import { nonNull } from "./objects";

type Reference = Name | MemberNode;

export function emitCall(e: Emitter, node: Call): void {
  if (e.model.elidedCalls.has(node) || node.arguments.some(({ value }) => value.kind === "elision"))
    return e.elided(node);
  const callee = node.callee as Reference;
  const meaning = e.model.meanings.get(callee);
  if (meaning?.is === "constructor") {
    emitArguments(e, node, meaning.constructor, meaning.constructor.fields, meaning.substitution);
    return emitConstruct(e, meaning.constructor);
  }
  if (meaning?.is === "member use" && meaning.member.form !== "field" && meaning.member.form !== "constant") {
    emitReceiver(e, callee, meaning);
    emitArguments(e, node, meaning.member, meaning.member.parameters, meaning.substitution);
    emitGuessedCallMeasure(e, meaning.member, node);
    return emitInvocation(e, meaning, node, callee);
  }
  const type = e.shapeOf(callee);
  const emitValues = (): void =>
    node.arguments.forEach(({ value }, index) => e.emitAs(value, argument(type, index)));
  if (meaning?.is === "built-in") return emitBuiltInCall(e, callee, meaning, emitValues, node);
  e.emit(callee);
  emitValues();
  e.code.invoke(node.arguments.length, node);
  emitFit(e, base(argument(type, -1)), argument(type, -1), node);
}

/** Pushes the object before the dot, if the member takes one. */
export function emitReceiver(e: Emitter, node: Reference, { receiver }: MemberUse): void {
  if (receiver === "this") e.code.load(THIS);
  if (receiver !== "target" || node.kind !== "member") return;
  e.emit(node.target);
  if (e.shapeOf(node.target).nullable) e.code.unary(nonNull, node.target);
}

/** Pushes a value for each parameter, in their order. A member's receiver is on the stack. */
export function emitArguments(
  e: Emitter,
  call: SyntaxNode,
  callee: Member | Constructor,
  parameters: Local[],
  substitution: Substitution,
): void {
  const given = e.model.bindings.get(call) ?? [];
  const lazy = "fields" in callee && callee.owner.form === "codatatype" && e.member?.form === "function";
  const emitOne = (value: Expression, { type, ghost }: Local): void => {
    const wanted = substitute(type, substitution);
    if (lazy && mayRecur(e, value)) {
      noteCoCalls(e, value);
      e.closure(value, [], (inner) => inner.emitAs(value, wanted));
      e.code.unary((compute: Closure) => new Thunk(compute));
    } else if (ghost) e.emitGhost(value, wanted);
    else e.emitAs(value, wanted);
  };
  if (parameters.every((_, index) => given[index]))
    return parameters.forEach((parameter, index) => emitOne(given[index] as Expression, parameter));

  const receives = "isStatic" in callee && !callee.isStatic;
  if (receives) e.code.duplicate();
  else e.code.constant(undefined);
  const receiver = e.code.save();
  const slots = parameters.map((parameter, index) => {
    const value = given[index];
    if (value) emitOne(value, parameter);
    else e.code.constant(undefined);
    return e.code.save();
  });
  for (const parameter of defaultOrder(
    e,
    call,
    parameters.filter((_, index) => !given[index]),
  )) {
    for (const slot of [receiver, ...slots]) e.code.load(slot);
    e.code.call(defaultCode(e, parameter, parameters), slots.length + 1, call);
    e.code.store(slots[parameters.indexOf(parameter)] as object);
  }
  for (const slot of slots) e.code.load(slot);
}

/** A call is guarded if only constructors and choices between values stand above it. */
function noteCoCalls(e: Emitter, root: Expression): void {
  const guarded = [root];
  for (const node of guarded) {
    if (node.kind === "parenthesized") guarded.push(node.inner);
    else if (node.kind === "if") guarded.push(node.then, node.else);
    else if (node.kind === "match") for (const { body } of node.cases) guarded.push(body);
    else if (node.kind === "let" || node.kind === "statement expression") guarded.push(node.body);
    else if (node.kind === "call") e.compiler.coCalls.add(node);
  }
}

function mayRecur({ model, member }: Emitter, value: Expression): boolean {
  return (
    member !== undefined && calleesIn(model, value).some((callee) => isRecursiveWith(model, callee, member))
  );
}

/** A default value may use other parameters, whose own defaults must then come first. */
function defaultOrder({ model, code }: Emitter, call: SyntaxNode, missing: Local[]): Local[] {
  const seen = new Set<Local>();
  const order: Local[] = [];
  const visit = (parameter: Local): void => {
    if (seen.has(parameter) && !order.includes(parameter))
      code.fault("runtime", `The default value of \`${parameter.name}\` depends on itself`, call);
    if (seen.has(parameter) || !parameter.default) return;
    seen.add(parameter);
    const uses = (other: Local): boolean => {
      const isIt = (meaning: Meaning | undefined): boolean =>
        meaning?.is === "local" && meaning.local === other;
      return (
        findNode(parameter.default as Expression, (node) => isIt(model.meanings.get(node))) !== undefined
      );
    };
    missing.filter(uses).forEach(visit);
    order.push(parameter);
  };
  missing.forEach(visit);
  return order;
}

function defaultCode({ compiler }: Emitter, parameter: Local, parameters: Local[]): Code {
  const value = parameter.default as Expression;
  const header = { name: "", at: value, parameters: [THIS, ...parameters] };
  return compiler.shared(parameter, "default", header, (e) =>
    e.unlessBroken(parameter.name, value, () =>
      parameter.ghost ? e.emitGhost(value, parameter.type) : e.emitAs(value, parameter.type),
    ),
  );
}

/** Calls a member whose receiver and arguments are on the stack. */
export function emitInvocation(
  e: Emitter,
  use: MemberUse,
  at: SyntaxNode,
  callee?: Reference,
  aspect: "body" | "precondition" = "body",
): void {
  const { code, compiler } = e;
  const { member, substitution } = use;
  const unrolls =
    e.hidden.has(DEPTH) &&
    e.member?.flavour === member.flavour &&
    e.member &&
    isRecursiveWith(e.model, member, e.member);
  const whole = e.mode.ghost || e.mode.recording ? "specification" : "compiled";
  const variant: Variant = callee?.depth || unrolls ? "prefix" : whole;
  if (member.flavour === "twostate") emitEarlierTime(e, callee ?? at);
  for (const parameter of defaultedParameters(member)) emitDefault(e, substitution.get(parameter) ?? ANY);
  if (callee?.depth) e.emit(callee.depth);
  else if (unrolls) {
    code.load(DEPTH);
    code.unary((depth: number) => depth - 1);
  }
  const count = parametersOf(member, variant).length;
  const codeFor = (target: Member): Code =>
    (aspect === "body" ? routineCode : preconditionCode)(compiler, target, variant);
  if (member.owner?.form !== "trait" || member.isStatic) return code.call(codeFor(member), count, at);

  const targets = new Map<TypeSymbol | undefined, Closure>();
  const dispatch = (values: Value[]): Forward => {
    const type = dynamicType(values[0]);
    if (!targets.has(type?.symbol)) {
      const target = type && findMember(type, member.name)?.member;
      if (!target) throw unknownDynamicType();
      if (target !== member && aspect === "body") noteOverride(e, member, target, at);
      targets.set(type.symbol, new Closure(compiler.finished(codeFor(target))));
    }
    return new Forward(targets.get(type?.symbol) as Closure, values);
  };
  code.native(dispatch, count, at);
}

/** A call through a trait runs only what the implementation says. */
function noteOverride(
  { compiler, model }: Emitter,
  declared: Member,
  implementation: Member,
  at: Span,
): void {
  const clauses = "clauses" in declared.node ? declared.node.clauses : [];
  const reason = `This call ran with the contract that \`${implementation.owner?.name ?? ""}\` gives \`${declared.name}\`, not that of the trait`;
  if (clauses.length > 0) compiler.leftOut(at, reason, "The trait's contract was not checked");
  else if (isRecursiveWith(model, implementation, declared))
    compiler.leftOut(at, "The recursion goes through a trait", "Termination was not checked");
}

function emitBuiltInCall(
  e: Emitter,
  callee: Reference,
  { name, owner }: Extract<Meaning, { is: "built-in" }>,
  emitValues: () => void,
  at: SyntaxNode,
): void {
  const count = e.shapeOf(callee).args.length - 1;
  if (owner.tag !== "fp") {
    if (callee.kind === "member") e.emit(callee.target);
    else e.code.load(THIS);
  }
  emitValues();
  if (owner.tag === "fp") e.code.apply(floatFunction(name, owner.size as 32 | 64), count, at);
  else if (name === "requires") {
    e.code.native(
      ([f, ...values]: [Closure, ...Value[]]) =>
        !(f instanceof PartialFunction) || new Forward(f.precondition, values),
      count + 1,
      at,
    );
  } else if (name === "reads")
    e.code.fault("unknown", "Fixity does not compute what a function value reads", at);
  else
    e.code.binary(
      shiftOperator(name as Rotation, e.shapeOf(callee.kind === "member" ? callee.target : at).size ?? 0),
      at,
    );
}

/** A function's name without a call. With no `use` it is a built-in one. */
export function emitFunctionValue(e: Emitter, node: Reference, use: MemberUse | undefined): void {
  const types = e.shapeOf(node).args.slice(0, -1);
  const parameters = types.map(() => ({}));
  const meaning = e.model.meanings.get(node);
  if (!use) {
    if (meaning?.is !== "built-in") return e.unresolved(node);
    return e.closure(node, parameters, (inner) =>
      emitBuiltInCall(inner, node, meaning, () => parameters.forEach((slot) => inner.code.load(slot)), node),
    );
  }
  emitReceiver(e, node, use);
  const receiver = use.receiver === "none" ? undefined : e.code.save();
  const clauses = "clauses" in use.member.node ? use.member.node.clauses : [];
  for (const aspect of ["body", "precondition"] as const) {
    e.closure(node, parameters, (inner) => {
      if (receiver) inner.code.load(receiver);
      parameters.forEach((slot, index) => {
        const type = types[index] ?? ANY;
        inner.code.load(slot);
        emitFit(inner, base(type), type, node, { blamesCaller: true });
      });
      emitInvocation(inner, use, node, node, aspect);
    });
  }
  emitPartial(e, clauses);
}

/** Joins the two closures on the stack: a function and its precondition. */
function emitPartial(e: Emitter, clauses: Clause[]): void {
  const has = (keyword: string): boolean => clauseExpressions(clauses, keyword).length > 0;
  const limits = { requires: has("requires"), reads: has("reads") };
  e.code.binary((body: Closure, precondition: Closure) => new PartialFunction(body, precondition, limits));
}

export function emitLambda(e: Emitter, node: Lambda): void {
  const parameters = node.parameters.map((parameter) => e.model.local(parameter));
  e.closure(node, parameters, (inner) => {
    for (const parameter of parameters) {
      inner.code.load(parameter);
      emitFit(inner, base(parameter.type), parameter.type, node, { blamesCaller: true });
      inner.code.pop();
    }
    emitClauses(inner, node.clauses, "requires", "this function");
    if (e.compiler.guardsFrames && touchesHeap(e, node.body))
      inner.leaveOut(node, "Fixity does not hold a lambda to its own `reads` clause");
    inner.emit(node.body);
  });
  if (node.clauses.length === 0) return;
  e.closure(node, parameters, (inner) => emitPrecondition(inner, node.clauses));
  emitPartial(e, node.clauses);
}
