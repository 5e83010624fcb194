import { Label } from "../../../../machine/assembler";
import { fail } from "../../../../machine/fault";
import { type Compound, equal, type Value } from "../../../../machine/value";
import { findNode, type SyntaxNode } from "../../../../syntax/node";
import { resultOf } from "../../check/expressions/binders";
import type { FailureProtocol } from "../../check/model";
import type { MemberUse } from "../../check/names/symbols";
import { conjuncts } from "../../check/rules/conditions";
import { localsOf } from "../../check/rules/ghost-expressions";
import { ANY, base, type Type } from "../../check/types";
import type { Case, Expression, Let, Pattern, Variable } from "../../syntax/tree";
import { emitConstant } from "../declarations/constants";
import type { Emitter } from "../emitter";
import { emitFit } from "../types/constraints";
import { type Data, Lost } from "../values/data";
import { brief } from "../values/show";
import { emitArguments, emitInvocation } from "./calls";
import { emitSuchThat } from "./comprehensions";
import { emitForce } from "./datatypes";

/** Binds a pattern's variables to the parts of a variable's value, or jumps to `mismatch`. */
function emitPattern(e: Emitter, pattern: Pattern, value: object, mismatch: Label): void {
  const { code, model } = e;
  const meaning = model.meanings.get(pattern);
  if (pattern.kind === "elision") return e.elided(pattern);
  if (pattern.kind === "constructor pattern" && pattern.name && !meaning) e.unresolved(pattern);
  if (pattern.kind === "or-pattern") {
    const matched = new Label();
    for (const alternative of pattern.alternatives) {
      const next = new Label();
      emitPattern(e, alternative, value, next);
      code.jump(matched);
      code.place(next);
    }
    code.jump(mismatch);
    code.place(matched);
    return;
  }
  if (meaning || pattern.kind === "literal pattern") {
    code.load(value);
    if (pattern.kind === "literal pattern") e.emit(pattern.value);
    if (meaning?.is === "member use") emitConstant(e, meaning, pattern);
    if (meaning?.is === "constructor") code.unary(({ tag }: Data) => tag === meaning.constructor, pattern);
    else code.binary(equal, pattern);
    code.jumpIf(false, mismatch);
  } else if (pattern.kind === "variable") {
    code.load(value);
    const { type } = model.local(pattern);
    if (pattern.type) emitFit(e, base(type), type, pattern);
    code.store(model.local(pattern));
  }
  if (pattern.kind !== "constructor pattern") return;
  pattern.parts.forEach((part, index) => {
    if (part.kind === "variable" && part.name.text === "_") return;
    code.load(value);
    code.unary((whole: Compound | Lost) => (whole instanceof Lost ? whole : whole.fields[index]));
    if (meaning?.is === "constructor") emitForce(e, meaning.constructor.owner, part);
    emitPattern(e, part, code.save(), mismatch);
  });
}

export function emitMatch<Body>(
  e: Emitter,
  node: SyntaxNode & { subject: Expression; cases: Case<Body>[] },
  emitBody: (body: Body) => void,
): void {
  const { code } = e;
  const end = new Label();
  e.emit(node.subject);
  const value = code.save();
  for (const { pattern, body } of node.cases) {
    const next = new Label();
    emitPattern(e, pattern, value, next);
    emitBody(body);
    code.jump(end);
    code.place(next);
  }
  if (e.model.hasElisions && findNode(node, ({ kind }) => kind === "elision")) e.elided(node);
  code.load(value);
  code.unary(
    (unmatched: Value) => fail(`No case matches ${brief(unmatched, e.model.typeOf(node.subject))}`),
    node,
  );
  code.place(end);
}

/** For a pattern that must match. */
export function emitDestructuring(e: Emitter, pattern: Pattern, value: object): void {
  const { code } = e;
  const mismatch = new Label();
  emitPattern(e, pattern, value, mismatch);
  if (mismatch.jumps.length === 0) return;
  const end = code.jump();
  code.place(mismatch);
  code.load(value);
  code.unary(
    (unmatched: Value) => fail(`${brief(unmatched)} does not match ${e.model.code(pattern)}`),
    pattern,
  );
  code.place(end);
}

export function emitLet(e: Emitter, node: Let): void {
  if (node.binder === ":-") {
    const protocol = e.model.failureProtocols.get(node);
    return protocol ? emitLetOrFail(e, node, node.values[0] as Expression, protocol) : e.unresolved(node);
  }
  emitLetBindings(e, node);
  e.emit(node.body);
}

export function emitLetBindings(e: Emitter, node: Let): void {
  const { code, model } = e;
  const { patterns, values, binder } = node;
  const [first] = values as [Expression];
  const locals = patterns.flatMap((pattern) => localsOf(model, pattern));
  const bind = (): void => {
    if (binder === ":|")
      return emitSuchThat(
        e,
        patterns as Variable[],
        values.flatMap((value) => conjuncts(value)),
        values,
        node,
      );
    const slots = values.map((value, index) => {
      const pattern = patterns[index];
      const local = pattern && model.locals.get(pattern);
      if (local?.ghost && !node.ghost) e.emitGhost(value, local.type);
      else e.emitAs(value, local?.type ?? ANY);
      return code.save();
    });
    patterns.forEach((pattern, index) => bindChecked(e, pattern, slots[index] as object));
  };
  const erased =
    !e.mode.ghost &&
    (node.ghost || (locals.every(({ ghost }) => ghost) && patterns.some(({ kind }) => kind !== "variable")));
  if (erased) e.attempt(first, bind, { otherwise: () => emitLost(e, locals) });
  else bind();
}

/** A lone variable's value has been checked against its type already. */
function bindChecked(e: Emitter, pattern: Pattern, value: object): void {
  if (pattern.kind !== "variable") return emitDestructuring(e, pattern, value);
  e.code.load(value);
  e.code.store(e.model.local(pattern));
}

export function emitLost(e: Emitter, variables: object[]): void {
  for (const variable of variables) {
    e.code.apply(() => new Lost(), 0);
    e.code.store(variable);
  }
}

/** Calls one of `IsFailure`, `PropagateFailure` and `Extract` on a variable's value. */
export function emitProtocolCall(
  e: Emitter,
  use: MemberUse | undefined,
  value: object,
  at: SyntaxNode,
): Type {
  if (!use) {
    e.unresolved(at);
    return ANY;
  }
  e.code.load(value);
  if (use.member.form === "constant") emitConstant(e, use, at);
  else {
    emitArguments(e, use.member.node, use.member, use.member.parameters, use.substitution);
    emitInvocation(e, use, at);
  }
  if (use.member.form === "method") e.code.unary((results: Value[]) => results[0]);
  return resultOf(use);
}

function emitLetOrFail(
  e: Emitter,
  { patterns: [pattern], body }: Let,
  value: Expression,
  { test, propagate, extract }: FailureProtocol,
): void {
  e.emit(value);
  const outcome = e.code.save();
  emitProtocolCall(e, test, outcome, value);
  e.code.choose(
    () => emitProtocolCall(e, propagate, outcome, value),
    () => {
      if (pattern) {
        emitProtocolCall(e, extract, outcome, value);
        emitDestructuring(e, pattern, e.code.save());
      }
      e.emit(body);
    },
  );
}
