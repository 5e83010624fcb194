import type { Value } from "../../../machine/value";
import type { Span } from "../../../syntax/span";
import { compareArrays } from "../run/arrays";
import { compareScalars, equals } from "../run/values";
import { operation, type Primitive, type Term } from "./terms";
import { BOOLEAN, isDiscrete, type Type } from "./types";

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

export function comparison(symbol: string, left: Term, right: Term, at: Span): Term {
  return operation(symbol, comparer(symbol, left.type), BOOLEAN, [left, right], at);
}

/** A test of a range works out both bounds, whatever the first says. */
export function both(a: boolean, b: boolean): boolean {
  return a && b;
}
