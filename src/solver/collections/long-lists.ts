// Z3 builds its own sequences an element at a time, so it finds no long ones. These are a length and an array.
// Beyond the length the array holds anything, so `=` tells equal lists apart, and only a run can confirm what Z3 finds.
import type { Query } from "../query";
import { apply, FALSE, ite, type Sort, type Term } from "../terms";
import type { OperationName } from "./operations";

/** The words that stand for the datatype's constructor and selectors, and for an array of no account. */
export const LONG_LIST_WORDS = ["long", "length", "items", "filler"];

const at = (list: string, index: string): string => `(select (items ${list}) ${index})`;
const tabulate = (length: string, element: string): string =>
  `(long ${length} (lambda ((k Int)) ${element}))`;
const IS_INDEX = "(and (<= 0 k) (< k (length s)))";
const AGREE = `(forall ((k Int)) (=> ${IS_INDEX} (same ${at("s", "k")} ${at("t", "k")})))`;

// prettier-ignore
export const LONG_LISTS: Partial<Record<OperationName, string>> = {
  "list.empty": "(long 0 filler)",
  "list.unit": "(long 1 (store filler 0 x))",
  "list.append": tabulate("(+ (length s) (length t))", `(ite (< k (length s)) ${at("s", "k")} ${at("t", "(- k (length s))")})`),
  "list.length": "(length s)",
  "list.at": at("s", "i"),
  "list.slice": tabulate("(- j i)", at("s", "(+ i k)")),
  "list.update": tabulate("(length s)", `(ite (= k i) x ${at("s", "k")})`),
  "list.has": `(exists ((k Int)) (and ${IS_INDEX} (same ${at("s", "k")} x)))`,
  "list.within": `(and (<= (length s) (length t)) ${AGREE})`,
  "list.equal": `(and (= (length s) (length t)) ${AGREE})`,
};

/** A part of a list. It repeats one value, or counts up from it. */
export interface Stretch {
  count: Term;
  first: Term;
  ascends: Term;
}

const STRETCHES = 3;

export function arbitraryStretches(query: Query, element: Sort): Stretch[] {
  return Array.from({ length: STRETCHES }, () => {
    const count = query.declare("count", "Int");
    query.assume(apply("<=", "0", count));
    const ascends = element === "Int" ? query.declare("ascends", "Bool") : FALSE;
    return { count, first: query.declare("first", element), ascends };
  });
}

export function listOf(constructor: string, stretches: Stretch[]): Term {
  const startOf = (index: number): Term =>
    apply("+", "0", "0", ...stretches.slice(0, index).map(({ count }) => count));
  const elements = stretches.map(({ first, ascends }, index) =>
    ascends === FALSE ? first : ite(ascends, apply("+", first, apply("-", "k", startOf(index))), first),
  );
  const element = elements.reduceRight((later, own, index) =>
    ite(apply("<", "k", startOf(index + 1)), own, later),
  );
  return apply(constructor, startOf(stretches.length), apply("lambda", "((k Int))", element));
}
