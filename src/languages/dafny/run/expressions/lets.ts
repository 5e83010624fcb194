import type { Unfinished } from ".";
import type { Value } from "../../../../machine/value";
import type { SyntaxNode } from "../../../../syntax/node";
import { Tail } from "../../../../syntax/tail";
import { resultOf } from "../../check/expressions/binders";
import type { FailureProtocol } from "../../check/model";
import type { MemberUse } from "../../check/names/symbols";
import { conjuncts } from "../../check/rules/conditions";
import { localsOf } from "../../check/rules/ghost-expressions";
import { ANY, type Type } from "../../check/types";
import type { Expression, Let, Pattern, Variable } from "../../syntax/tree";
import { emitConstant } from "../declarations/constants";
import type { Emitter } from "../emitter";
import { Lost } from "../values/data";
import { emitArguments } from "./arguments";
import { emitInvocation } from "./calls";
import { emitSuchThat } from "./comprehensions";
import { emitDestructuring } from "./patterns";

export function emitLet(e: Emitter, node: Let): Unfinished | undefined {
  if (node.binder !== ":-") {
    emitLetBindings(e, node);
    return new Tail(node.body);
  }
  const protocol = e.model.failureProtocols.get(node);
  if (protocol) return emitLetOrFail(e, node, node.values[0] as Expression, protocol);
  e.unresolved(node);
  return undefined;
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
): Unfinished {
  e.emit(value);
  const outcome = e.code.save();
  emitProtocolCall(e, test, outcome, value);
  const end = e.code.when(() => emitProtocolCall(e, propagate, outcome, value));
  if (pattern) {
    emitProtocolCall(e, extract, outcome, value);
    emitDestructuring(e, pattern, e.code.save());
  }
  return new Tail<Expression, unknown>(body, () => e.code.place(end));
}
