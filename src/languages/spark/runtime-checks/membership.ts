import type { Value } from "../../../machine/value";
import type { Span } from "../../../syntax/span";
import { constant, type IrNode, junction, operation } from "../ir/nodes";
import { BOOLEAN, type Interval, type Subtype } from "../ir/types";
import type { Comparison } from "../syntax/operators";
import { type ArrayValue, type Discrete, type RecordValue, valueAt } from "../values";
import { hasBounds, intervals } from "../values/arrays";
import { flatBounds } from "../values/bounds";
import { comparer } from "../values/comparisons";
import { hasDiscriminants } from "../values/records";
import { satisfies } from "./predicates";

/** The conditions under which a value, which may be mentioned repeatedly, belongs to a subtype. */
export function belongs(
  value: IrNode,
  { range, indices, discriminants, predicates }: Subtype,
  at: Span,
): IrNode {
  const tests: IrNode[] = [];
  const test = (primitive: (operands: never) => boolean, operands: IrNode[]): IrNode =>
    operation("constraint test", primitive, BOOLEAN, [value, ...operands], at, { variadic: true });
  if (range) {
    const ends = [comparison("atMost", range.low, value, at), comparison("atMost", value, range.high, at)];
    tests.push(operation("and", both, BOOLEAN, ends, at));
  }
  if (indices)
    tests.push(
      test(
        ([array, ...bounds]: [ArrayValue, ...Discrete[]]) => hasBounds(array, intervals(bounds)),
        flatBounds(indices),
      ),
    );
  if (discriminants)
    tests.push(
      test(
        ([record, ...values]: [RecordValue, ...Value[]]) => hasDiscriminants(record, values),
        discriminants,
      ),
    );
  return junction("all", [...tests, ...predicates.map((predicate) => satisfies(predicate, value))], at);
}

/** Whether a value, which may be mentioned repeatedly, is one of these. */
export function isAmong(value: IrNode, values: readonly Interval[]): IrNode {
  const { type, at } = value;
  const tests = values.map(({ low, high }) => {
    const first = constant(valueAt(type, low), type);
    const last = constant(valueAt(type, high), type);
    if (low === high) return comparison("equal", value, first, at);
    return junction(
      "all",
      [comparison("atMost", first, value, at), comparison("atMost", value, last, at)],
      at,
    );
  });
  return junction("any", tests, at);
}

export function comparison(name: Comparison, left: IrNode, right: IrNode, at: Span): IrNode {
  return operation(name, comparer(name, left.type), BOOLEAN, [left, right], at);
}

/** A test of a range works out both bounds, whatever the first says. */
export function both(a: boolean, b: boolean): boolean {
  return a && b;
}
