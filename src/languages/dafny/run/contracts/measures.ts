import { outsideFrames } from ".";
import { fail } from "../../../../machine/fault";
import { charge } from "../../../../machine/limits";
import type { Value } from "../../../../machine/value";
import type { Span } from "../../../../syntax/span";
import type { Member } from "../../check/names/symbols";
import { cycleTest, inOneCycle, membersUsedBy } from "../../check/rules/call-graph";
import { type Clause, clauseExpressions, type Expression } from "../../syntax/tree";
import type { Emitter } from "../emitter";
import { decreases, decreasesTo, type Measure } from "../values/decreases";
import type { RunContext } from "../values/heap";
import { brief } from "../values/show";

/** What finding the cycle of a call costs. */
const CYCLE_STEPS = 20;

/** Compares the values on the stack, which are those of `before` and `after`. */
export function emitDecreasesTo(
  e: Emitter,
  strictly: boolean,
  before: Expression[],
  after: Expression[],
  at: Span,
): void {
  const first = before.map((part) => e.shapeOf(part));
  const second = after.map((part) => e.shapeOf(part));
  const compare = (values: Value[]): boolean =>
    decreasesTo(
      { types: first, values: values.slice(0, first.length) },
      { types: second, values: values.slice(first.length) },
      strictly,
    );
  e.code.apply(compare, before.length + after.length, at);
}

/** Each round must leave the `decreases` clause smaller than it found it. @param last Holds that of the round before. */
export function emitLoopMeasure(e: Emitter, clauses: Clause[], last: object): void {
  const parts = clauseExpressions(clauses, "decreases");
  const [first] = parts;
  if (!first || parts.some(({ kind }) => kind === "wildcard")) return;
  const types = parts.map((part) => e.shapeOf(part));
  const step = ([before, ...values]: [Measure | undefined, ...Value[]]): Measure =>
    !before || decreases(before, { types, values })
      ? { types, values }
      : fail(`The measure of this loop does not decrease: ${describeStep(before.values, values)}`);
  e.attempt(first, () => {
    e.code.load(last);
    outsideFrames(e, () => parts.forEach((part) => e.emit(part)));
    e.code.apply(step, parts.length + 1, first);
    e.code.store(last);
  });
}

/** A recursive call must make the `decreases` clause smaller than that of the call under way. */
export function emitCallMeasure(e: Emitter, member: Member, clauses: Clause[]): void {
  const parts = clauseExpressions(clauses, "decreases");
  const [first] = parts;
  if (!first || parts.some(({ kind }) => kind === "wildcard")) return;
  const types = parts.map((part) => e.shapeOf(part));
  const change = (context: RunContext, values: Value[]): void => {
    const { measure } = context;
    const next = { member, types, values };
    context.measure = next;
    if (!measure || !inOneCycle(e.model, measure.member, member)) return;
    charge(CYCLE_STEPS, 0);
    if (!inPlainCycle(e.model, measure.member, member))
      e.compiler.leftOut(first, "The recursion goes through a `by method`");
    else if (!decreases(measure, next)) {
      const step = describeStep(measure.values, values);
      fail(`This call does not decrease the measure of \`${measure.member.name}\`: ${step}`, {
        blamesCaller: true,
      });
    }
  };
  e.attempt(first, () => {
    outsideFrames(e, () => parts.forEach((part) => e.emit(part)));
    e.changeContext(parts.length, change, first);
  });
}

/** To Dafny a function and its `by method` are two members, so a path through them may be no cycle. */
const inPlainCycle = cycleTest((model, user) =>
  membersUsedBy(model, user).filter(({ node }) => !("byMethod" in node && node.byMethod)),
);

function describeStep(before: Value[], after: Value[]): string {
  const list = (values: Value[]): string => values.map((value) => brief(value)).join(", ");
  return `it goes from ${list(before)} to ${list(after)}`;
}
