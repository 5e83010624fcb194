import type { Query } from "../query";
import {
  allOf,
  and,
  apply,
  applyAll,
  equals,
  implies,
  ite,
  not,
  or,
  quantified,
  type Sort,
  type Term,
} from "../terms";
import type { OperationName } from "./operations";

/** Of `n` sets, a Venn diagram has `2^n - 1` regions. */
const MAX_SETS = 4;
const MAX_ELEMENTS = 6;

const COMBINATIONS: Partial<Record<OperationName, (a: boolean, b: boolean) => boolean>> = {
  "set.union": (a, b) => a || b,
  "set.intersection": (a, b) => a && b,
  "set.difference": (a, b) => a && !b,
};

type Operate = (name: OperationName, ...operands: Term[]) => Term;

/** Counts the finite sets of one sort by the regions of their Venn diagram, which the laws alone would take too long to find. */
export class Regions {
  private readonly combined = new Map<Term, { name: OperationName; operands: Term[] }>();
  private readonly counted = new Set<Term>();
  private readonly elements = new Set<Term>();

  /** Is told each operation that has no bound variable in it. */
  note(name: OperationName, operands: Term[], result: Term): void {
    if (COMBINATIONS[name]) this.combined.set(result, { name, operands });
    if (name === "set.size") this.counted.add(operands[0] as Term);
    if (name === "set.has") this.elements.add(operands[1] as Term);
  }

  state(query: Query, element: Sort, operate: Operate): void {
    const elements = [...this.elements].slice(0, MAX_ELEMENTS);
    for (const set of elements.length > 2 ? this.counted : []) {
      const isNew = (one: Term, index: number): Term =>
        and(
          operate("set.has", set, one),
          ...elements.slice(0, index).map((other) => not(equals(one, other))),
        );
      const known = elements.map((one, index) => ite(isNew(one, index), "1", "0"));
      query.assume(apply("<=", applyAll("+", known), operate("set.size", set)));
    }
    const sets = [...new Set([...this.counted].flatMap((set) => this.setsIn(set)))];
    if (sets.length > 1 && sets.length <= MAX_SETS) this.stateDiagram(query, sets, element, operate);
  }

  private stateDiagram(query: Query, sets: Term[], sort: Sort, operate: Operate): void {
    const regions = Array.from({ length: 2 ** sets.length - 1 }, (_, index) => {
      const around = new Set(sets.filter((_set, bit) => ((index + 1) >> bit) % 2 === 1));
      const has = (element: Term): Term =>
        allOf(sets.map((set) => equals(operate("set.has", set, element), String(around.has(set)))));
      return { around, has, size: query.declare("region", "Int") };
    });
    for (const { has, size } of regions)
      query.assume(or(equals(size, "0"), and(apply("<", "0", size), has(query.declare("element", sort)))));
    const element = { symbol: query.symbol("x"), sort };
    const isCounted = allOf(
      regions.map(({ has, size }) => implies(has(element.symbol), apply("<", "0", size))),
    );
    const patterns = sets.map((set) => [operate("set.has", set, element.symbol)]);
    query.assume(quantified("forall", [element], isCounted, patterns));
    for (const whole of [...sets, ...this.combined.keys()]) {
      if (!this.setsIn(whole).every((set) => sets.includes(set))) continue;
      const sizes = regions.filter(({ around }) => this.covers(whole, around)).map(({ size }) => size);
      query.assume(equals(operate("set.size", whole), applyAll("+", ["0", "0", ...sizes])));
    }
  }

  /** Those that it is combined from. */
  private setsIn(whole: Term): Term[] {
    return this.combined.get(whole)?.operands.flatMap((operand) => this.setsIn(operand)) ?? [whole];
  }

  /** @param around The sets that a region lies in. */
  private covers(whole: Term, around: Set<Term>): boolean {
    const { name, operands = [] } = this.combined.get(whole) ?? {};
    const [a = false, b = false] = operands.map((operand) => this.covers(operand, around));
    return name ? COMBINATIONS[name]?.(a, b) === true : around.has(whole);
  }
}
