import type { Query } from "../../../solver/query";
import {
  apply,
  bitVector,
  bitVectorSort,
  ite,
  numeral,
  type Sort,
  type Term,
  TRUE,
} from "../../../solver/terms";

/** One way to say what Skip's 64-bit integers do. Both are exact, but Z3 is good at different claims in each. */
export interface Theory {
  sort: Sort;
  literal: (value: bigint) => Term;
  /** That a variable of the sort is an `Int`. */
  inRange: (variable: Term) => Term;
  less: (a: Term, b: Term) => Term;
  /** A divisor is not zero, and a shift is by 0 to 63 bits. */
  operations: Partial<Record<IntOperation, (a: Term, b: Term, query: Query) => Term>>;
}

const BIT_OPERATIONS = {
  add: "bvadd",
  subtract: "bvsub",
  multiply: "bvmul",
  divide: "bvsdiv",
  remainder: "bvsrem",
  and: "bvand",
  or: "bvor",
  xor: "bvxor",
  shl: "bvshl",
  shr: "bvashr",
  ushr: "bvlshr",
};

export type IntOperation = keyof typeof BIT_OPERATIONS;

export const BITS: Theory = {
  sort: bitVectorSort(64),
  literal: (value) => bitVector(value, 64),
  inRange: () => TRUE,
  less: (a, b) => apply("bvslt", a, b),
  operations: Object.fromEntries(
    Object.entries(BIT_OPERATIONS).map(([name, head]) => [name, (a: Term, b: Term) => apply(head, a, b)]),
  ),
};

const MIN = numeral(-(2n ** 63n));
const MAX = numeral(2n ** 63n - 1n);
const SPAN = numeral(2n ** 64n);

function inRange(value: Term): Term {
  return apply("<=", MIN, value, MAX);
}

/** For a value that is out by less than the whole range. */
function wrappedOnce(exact: Term, query: Query): Term {
  const value = query.define("exact", "Int", exact);
  return ite(
    apply(">", value, MAX),
    apply("-", value, SPAN),
    ite(apply("<", value, MIN), apply("+", value, SPAN), value),
  );
}

/** The solver's `div` and `mod` round toward zero only for a dividend that is not negative. */
function truncated(head: string, a: Term, b: Term): Term {
  return ite(apply(">=", a, "0"), apply(head, a, b), apply("-", apply(head, apply("-", a), b)));
}

/** It has no operations on bits, but it settles division, which overwhelms the other. */
export const NUMBERS: Theory = {
  sort: "Int",
  literal: numeral,
  inRange,
  less: (a, b) => apply("<", a, b),
  operations: {
    add: (a, b, query) => wrappedOnce(apply("+", a, b), query),
    subtract: (a, b, query) => wrappedOnce(apply("-", a, b), query),
    multiply: (a, b, query) => {
      const value = query.define("exact", "Int", apply("*", a, b));
      return ite(inRange(value), value, apply("+", apply("mod", apply("-", value, MIN), SPAN), MIN));
    },
    divide: (a, b, query) => wrappedOnce(truncated("div", a, b), query),
    remainder: (a, b) => truncated("mod", a, b),
  },
};
