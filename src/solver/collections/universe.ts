import type { Query } from "../query";
import { allOf, apply, applyAll, equals, ite, or, type Sort, type Term } from "../terms";

/** What the collections of a counterexample are like. */
export interface Scope {
  /** How many elements of each sort Z3 chooses. At least 2. */
  size: number;
  /** Each may stand for any number of values like it, and lists are those of `long-lists.ts`. So collections may be of any size. */
  hasRuns?: boolean;
  /** Is told how many values a universe stands for in a model. */
  onSize?: (count: number) => void;
}

const STEPS = [1, 2, 3, 4, 5, 10];

/**
 * The few elements of one sort that the collections in a counterexample are made of. Z3 chooses them. Over them, it can count.
 * The methods take SMT text about an element `x`, its `weight`, and the `last` value that it stands for.
 */
export class Universe {
  readonly elements: Term[];
  /** The indices of a list that is no longer than the universe is large. */
  readonly positions: number[];

  /** How many values each element stands for. Of integers Z3 sees the first, the second and the last, and of others one. */
  readonly weights: Term[];
  /** From each integer of a run to the next. */
  readonly steps: Term[];
  readonly hasRuns: boolean;

  constructor(
    query: Query,
    private readonly sort: Sort,
    { size, hasRuns = false }: Scope,
  ) {
    this.positions = Array.from({ length: size }, (_, index) => index);
    this.elements = this.positions.map(() => query.declare("element", sort));
    this.hasRuns = hasRuns && sort !== "Bool";
    this.weights = this.positions.map(() => (this.hasRuns ? query.declare("weight", "Int") : "1"));
    this.steps = this.positions.map(() => (this.hasRows ? query.declare("step", "Int") : "1"));
    for (const [index, weight] of this.weights.entries()) {
      const next = this.elements[index + 1];
      // Otherwise Z3 tries every order.
      if (next && sort === "Int") query.assume(apply("<", this.seen(index).at(-1) ?? "", next));
      if (this.hasRuns) query.assume(apply("<=", "1", weight));
      if (this.hasRows)
        query.assume(or(...STEPS.map((step) => equals(this.steps[index] ?? "", String(step)))));
    }
  }

  /** All the values that Z3 sees. */
  get values(): Term[] {
    return this.positions.flatMap((index) => this.seen(index));
  }

  private get hasRows(): boolean {
    return this.hasRuns && this.sort === "Int";
  }

  /** The array that differs from `blank` at most at these elements. */
  table(blank: string, entry: string | ((index: number) => Term)): string {
    const stores = this.positions.flatMap((index) => this.seen(index).map((end) => ({ end, index })));
    return stores.reduce(
      (array, { end, index }) =>
        apply("store", array, end, typeof entry === "string" ? `(let ((x ${end})) ${entry})` : entry(index)),
      blank,
    );
  }

  sum(summand: string): string {
    const each = this.elements.map((element, index) => {
      if (this.sort === "Int" || index === 0) return this.at(index, summand);
      const isRepeated = or(...this.elements.slice(0, index).map((earlier) => equals(earlier, element)));
      return ite(isRepeated, "0", this.at(index, summand));
    });
    return applyAll("+", each);
  }

  every(condition: string): string {
    return allOf(this.positions.map((index) => this.at(index, condition)));
  }

  some(condition: string): string {
    return or(...this.positions.map((index) => this.at(index, condition)));
  }

  /** The values of an element's run that Z3 sees. */
  private seen(index: number): Term[] {
    const [first = "", weight = "", step = ""] = [this.elements, this.weights, this.steps].map(
      (all) => all[index],
    );
    if (!this.hasRows) return [first];
    // Case by case, since a step times a weight would not be linear.
    const span = STEPS.reduce(
      (other, one) => ite(equals(step, String(one)), apply("*", String(one), apply("-", weight, "1")), other),
      "0",
    );
    return [first, ite(equals(weight, "1"), first, apply("+", first, step)), apply("+", first, span)];
  }

  private at(index: number, text: string): string {
    const seen = this.seen(index);
    return `(let ((x ${seen[0] ?? ""}) (last ${seen.at(-1) ?? ""}) (weight ${this.weights[index] ?? ""})) ${text})`;
  }
}
