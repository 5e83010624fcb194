import type { Value } from "../../../machine/value";
import type { Primitive } from "../ir/nodes";
import { isDiscrete, type Type } from "../ir/types";
import { compareScalars, equals } from ".";
import { compareArrays } from "./arrays";

const TESTS: Record<string, (a: number, b: number) => boolean> = {
  "=": (a, b) => a === b,
  "/=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

export function isComparison(symbol: string): boolean {
  return Object.hasOwn(TESTS, symbol);
}

/** The primitive that compares two values of a type. */
export function comparer(symbol: string, type: Type): Primitive {
  const test = TESTS[symbol] as (a: number, b: number) => boolean;
  if (isDiscrete(type)) return test;
  if (symbol === "=" || symbol === "/=")
    return (a: Value, b: Value) => equals(type, a, b) === (symbol === "=");
  const order = type.category === "array" ? compareArrays : compareScalars;
  return (a: never, b: never) => test(order(a, b), 0);
}
