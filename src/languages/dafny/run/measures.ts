import { fail } from "../../../machine/fault";
import type { Value } from "../../../machine/value";
import type { Model } from "../check/model";
import { isRecursiveWith } from "../check/recursion";
import type { Member } from "../check/symbols";
import { type Clause, clauseExpressions } from "../syntax/tree";
import { outsideFrames } from "./contracts";
import type { Emitter } from "./emitter";
import type { Context } from "./values/heap";
import { decreases } from "./values/order";
import { brief } from "./values/show";

/** A recursive call must make the `decreases` clause smaller than that of the call under way. */
export function emitCallMeasure(e: Emitter, member: Member, clauses: Clause[]): void {
  const parts = clauseExpressions(clauses, "decreases");
  const [first] = parts;
  if (!first || parts.some(({ kind }) => kind === "wildcard")) return;
  const isRecursion = recursionTest(e.model, member);
  const change = (values: Value[], { measure }: Context): Context => {
    if (measure && isRecursion(measure.member) && !decreases(measure.values, values)) {
      const step = describeStep(measure.values, values);
      fail(`This call does not decrease the measure of \`${measure.member.name}\`: ${step}`, {
        blamesCaller: true,
      });
    }
    return { measure: { member, values } };
  };
  e.attempt(first, () => {
    outsideFrames(e, () => parts.forEach((part) => e.emit(part)));
    e.changeContext(parts.length, change, first);
  });
}

/** Tells, and remembers, whether a caller lies on a cycle with `callee`. */
function recursionTest(model: Model, callee: Member): (caller: Member) => boolean {
  const known = new Map([[callee, true]]);
  // To Dafny a function and its `by method` are two members, so a path through them may be no cycle.
  const isPlain = ({ node }: Member): boolean => !("byMethod" in node && node.byMethod);
  return (caller) => {
    const answer =
      known.get(caller) ??
      (isRecursiveWith(model, callee, caller, isPlain) && isRecursiveWith(model, caller, callee, isPlain));
    known.set(caller, answer);
    return answer;
  };
}

export function describeStep(before: Value[], after: Value[]): string {
  const list = (values: Value[]): string => values.map((value) => brief(value)).join(", ");
  return `it goes from ${list(before)} to ${list(after)}`;
}
