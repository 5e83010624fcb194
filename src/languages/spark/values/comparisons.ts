import type { Value } from "../../../machine/value";
import type { IrPrimitive } from "../ir/nodes";
import { isDiscrete, type Type } from "../ir/types";
import type { Comparison } from "../syntax/operators";
import { compareScalars, equals } from ".";
import { compareArrays } from "./arrays";

const TESTS: Record<Comparison, (a: number, b: number) => boolean> = {
  equal: (a, b) => a === b,
  unequal: (a, b) => a !== b,
  less: (a, b) => a < b,
  atMost: (a, b) => a <= b,
  greater: (a, b) => a > b,
  atLeast: (a, b) => a >= b,
};

export const COMPARISONS = Object.keys(TESTS) as Comparison[];

/** The primitive that compares two values of a type. */
export function comparer(name: Comparison, type: Type): IrPrimitive {
  const test = TESTS[name];
  if (isDiscrete(type)) return test;
  if (name === "equal") return (a: Value, b: Value) => equals(type, a, b);
  if (name === "unequal") return (a: Value, b: Value) => !equals(type, a, b);
  const order = type.category === "array" ? compareArrays : compareScalars;
  return (a: never, b: never) => test(order(a, b), 0);
}
