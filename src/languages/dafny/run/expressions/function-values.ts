import type { Closure } from "../../../../machine/code";
import type { MemberUse } from "../../check/names/symbols";
import { ANY, base } from "../../check/types";
import { type Clause, clauseExpressions, type Lambda } from "../../syntax/tree";
import { emitClauses, emitPrecondition } from "../contracts";
import { touchesHeap } from "../contracts/heap-states";
import type { Emitter } from "../emitter";
import { emitFit } from "../types/constraints";
import { PartialFunction } from "../values/functions";
import { emitBuiltInCall, emitInvocation, emitReceiver, type Reference } from "./calls";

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
