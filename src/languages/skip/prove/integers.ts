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
  /** By the name of the method. A divisor is not zero, and a shift is by 0 to 63 bits. */
  operations: Partial<Record<string, (a: Term, b: Term, query: Query) => Term>>;
}

const BIT_OPERATIONS = {
  "+": "bvadd",
  "-": "bvsub",
  "*": "bvmul",
  "/": "bvsdiv",
  "%": "bvsrem",
  and: "bvand",
  or: "bvor",
  xor: "bvxor",
  shl: "bvshl",
  shr: "bvashr",
  ushr: "bvlshr",
};

export const BITS: Theory = {
  sort: bitVectorSort(64),
  literal: (value) => bitVector(value, 64),
  inRange: () => TRUE,
  less: (a, b) => apply("bvslt", a, b),
  operations: Object.fromEntries(
    Object.entries(BIT_OPERATIONS).map(([name, head]) => [name, (a: Term, b: Term) => apply(head, a, b)]),
  ),
};

const [MIN, MAX, SPAN] = [-(2n ** 63n), 2n ** 63n - 1n, 2n ** 64n].map(numeral) as [Term, Term, Term];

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
    "+": (a, b, query) => wrappedOnce(apply("+", a, b), query),
    "-": (a, b, query) => wrappedOnce(apply("-", a, b), query),
    "*": (a, b, query) => {
      const value = query.define("exact", "Int", apply("*", a, b));
      return ite(inRange(value), value, apply("+", apply("mod", apply("-", value, MIN), SPAN), MIN));
    },
    "/": (a, b, query) => wrappedOnce(truncated("div", a, b), query),
    "%": (a, b) => truncated("mod", a, b),
  },
};
