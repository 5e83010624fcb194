import type { Query } from "../query";
import { allOf, apply, applyAll, equals, ite, or, type Sort, type Term } from "../terms";

export interface Scope {
  /** At least 2. */
  size: number;
  maxWeight: number;
}

/**
 * The few elements of one sort that the collections in a counterexample are made of. Z3 chooses them. Over them, it can count.
 * The methods take SMT text about an element `x` and its `weight`.
 */
export class Universe {
  readonly elements: Term[];
  /** The indices of a list that is no longer than the universe is large. */
  readonly positions: number[];

  /** How many integers in a row each element stands for. So a few elements can make a large set. */
  readonly weights: Term[];

  constructor(
    query: Query,
    private readonly sort: Sort,
    { size, maxWeight }: Scope,
  ) {
    this.positions = Array.from({ length: size }, (_, index) => index);
    this.elements = this.positions.map(() => query.declare("element", sort));
    const isWeighted = sort === "Int" && maxWeight > 1;
    this.weights = this.positions.map(() => (isWeighted ? query.declare("weight", "Int") : "1"));
    // Otherwise Z3 tries every order.
    for (const [index, weight] of sort === "Int" ? this.weights.entries() : []) {
      const [element = "", next] = this.elements.slice(index);
      if (next) query.assume(apply("<=", apply("+", element, weight), next));
      if (isWeighted) query.assume(apply("<=", "1", weight, String(maxWeight)));
    }
  }

  /** The array that differs from `blank` at most at these elements. */
  table(blank: string, entry: string): string {
    return this.elements.reduce(
      (array, element, index) => apply("store", array, element, this.at(index, entry)),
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

  private at(index: number, text: string): string {
    return `(let ((x ${this.elements[index] ?? ""}) (weight ${this.weights[index] ?? ""})) ${text})`;
  }
}
