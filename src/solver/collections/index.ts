import type { Query } from "../query";
import { apply, applyAll, type Binding, quantified, type Sort, type Term } from "../terms";
import { type Law, LAWS } from "./laws";
import { arbitraryStretches, listOf, LONG_LIST_WORDS, LONG_LISTS, type Stretch } from "./long-lists";
import {
  BLANKS,
  CONFINEMENTS,
  type Family,
  type Kind,
  type Operation,
  type OperationName,
  OPERATIONS,
  VARIABLES,
} from "./operations";
import { Regions } from "./regions";
import { type Scope, Universe } from "./universe";

export type { Family, OperationName, Scope };

/** What a collection holds. */
export interface Contents {
  /** Its elements or keys. */
  element: Sort;
  value?: Sort;
  /** For a set or a map. It has no size then. */
  mayBeInfinite?: boolean;
}

const SORT_WORDS: Record<string, Kind | undefined> = {
  List: "list",
  Set: "set",
  Bag: "bag",
  Map: "map",
  Element: "element",
};
const WORD = /[A-Za-z][\w.!]*/g;

/**
 * Lists, sets, bags and maps for one query, which gets only what it uses.
 *
 * To look for a proof, Z3 gets sorts and operations of which it knows nothing but some laws. To look for a counterexample, it
 * gets definitions in its own theories. Those can neither count nor keep a set finite, except within a small universe.
 */
export class Collections {
  private readonly symbols = new Map<string, Term>();
  private readonly sorts = new Map<Sort, { family: Family; contents: Contents }>();
  private readonly universes = new Map<Sort, Universe>();
  private readonly stated = new Set<string>();
  private readonly regions = new Map<Sort, Regions>();
  /** The elements and lists that collections are made from. */
  private readonly sources: { kind: keyof typeof CONFINEMENTS; contents: Contents; term: Term }[] = [];
  private isBounded = false;

  /** @param scope Of each universe. Without it, there are only laws. */
  constructor(
    private readonly query: Query,
    private readonly scope?: Scope,
  ) {}

  sort(family: Family, contents: Contents): Sort {
    const sort = this.once(keyOf(family, contents), () =>
      this.scope === undefined ? this.query.declareSort(family) : this.ownSort(family, contents),
    );
    if (!this.sorts.has(sort)) this.sorts.set(sort, { family, contents });
    return sort;
  }

  /** @param isGround No operand has a bound variable in it. */
  apply(name: OperationName, contents: Contents, operands: Term[], isGround = false): Term {
    const { parameters, result, definition } = OPERATIONS[name];
    const term = applyAll(this.operation(name, contents), operands);
    if (this.scope && typeof definition !== "string") this.noteBounded();
    if (!isGround) return term;
    if (!this.scope && !contents.mayBeInfinite) {
      const regions = this.regions.get(contents.element) ?? new Regions();
      this.regions.set(contents.element, regions);
      regions.note(name, operands, term);
    }
    parameters.map(kindOf).forEach((kind, index) => {
      if (Object.hasOwn(BLANKS, result) && (kind === "element" || kind === "list"))
        this.sources.push({ kind, contents, term: operands[index] ?? "" });
    });
    return term;
  }

  /** Something has been encoded in a way that is right only within the universe. */
  noteBounded(): void {
    this.isBounded = true;
    this.noteSketchy();
  }

  /** Only a run can tell whether a model is a counterexample. */
  private noteSketchy(): void {
    this.query.cannotProve = true;
    this.query.approximation ??= "Z3 found neither a proof nor a counterexample that a run confirms";
  }

  /** For values of any sort. */
  equal(sort: Sort, a: Term, b: Term): Term {
    return apply(this.equality(sort), a, b);
  }

  /** Lets Z3 ask itself whether the collections that this function is given are equal. */
  compareArguments(symbol: Term, sorts: Sort[], isCompared: (index: number) => boolean = () => true): void {
    if (this.scope !== undefined) return;
    const bindings = sorts.map((sort, index) => ({ symbol: `p${index}`, sort }));
    const call = applyAll(
      symbol,
      bindings.map((binding) => binding.symbol),
    );
    bindings.forEach((binding, index) => {
      const known = isCompared(index) ? this.sorts.get(binding.sort) : undefined;
      const mark = known && this.apply(`${known.family}.mark`, known.contents, [binding.symbol]);
      if (mark) this.query.assume(quantified("forall", bindings, mark, [[call]]));
    });
  }

  /** Any collection within the universe. */
  arbitrary(family: keyof typeof BLANKS, contents: Contents, name: string): Term {
    const { query } = this;
    query.cannotProve = true;
    const universe = this.universe(contents.element);
    const cellSort =
      { set: "Bool", bag: "Int" }[family as string] ?? this.optional(this.sortOf("value", contents));
    const fresh = universe.elements.map(() => query.declare("cell", cellSort));
    if (family === "bag") for (const count of fresh) query.assume(apply("<=", "0", count));
    const table = universe.table(this.fill(BLANKS[family], contents), (index) => fresh[index] ?? "");
    return query.define(name, this.sort(family, contents), table);
  }

  /** Any long list that is made of a few stretches. */
  arbitraryList(contents: Contents, name: string): { term: Term; stretches: Stretch[] } {
    const stretches = arbitraryStretches(this.query, contents.element);
    const sort = this.sort("list", contents);
    return { term: this.query.define(name, sort, listOf(this.fill("long", contents), stretches)), stretches };
  }

  universe(element: Sort): Universe {
    const universe = this.universes.get(element) ?? new Universe(this.query, element, this.scope as Scope);
    this.universes.set(element, universe);
    if (this.scope?.hasRuns) this.noteSketchy();
    return universe;
  }

  /** SMT text with the placeholders of the operations and laws filled in. */
  fill(text: string, contents: Contents): Term {
    return text.replace(WORD, (word) => {
      if (Object.hasOwn(OPERATIONS, word)) return this.operation(word as OperationName, contents);
      if (Object.hasOwn(SORT_WORDS, word)) return this.sortOf(SORT_WORDS[word] as Kind, contents);
      if (word === "same") return this.equality(contents.element);
      if (word === "alike") return this.equality(this.sortOf("value", contents));
      if (LONG_LIST_WORDS.includes(word)) return `${word}_${this.sort("list", contents)}`;
      const isOptional = word === "none" || word === "some" || word === "content";
      return isOptional ? `${word}_${this.optional(this.sortOf("value", contents))}` : word;
    });
  }

  /** Call it once everything has been encoded. */
  finish(): void {
    if (!this.scope) this.addLaws();
    else if (this.isBounded) this.confine();
  }

  /** Leaves out the cases in which a collection gets something from outside the universe. */
  private confine(): void {
    for (const { kind, contents, term } of this.sources) {
      const key = `confined ${kind} ${contents.element}`;
      this.query.assume(
        apply(
          this.once(key, () => this.define("confined", CONFINEMENTS[kind], contents)),
          term,
        ),
      );
    }
  }

  /** States those that can come into play. */
  private addLaws(): void {
    for (const [element, regions] of this.regions)
      regions.state(this.query, element, (name, ...operands) => this.apply(name, { element }, operands));
    for (let before = -1; before < this.symbols.size;) {
      before = this.symbols.size;
      for (const { family, contents } of this.sorts.values()) {
        for (const [index, law] of LAWS.entries()) {
          const key = `${index} ${keyOf(family, contents)}`;
          if (this.stated.has(key) || !this.applies(law, family, contents)) continue;
          this.stated.add(key);
          this.query.assume(this.statement(law, contents));
        }
      }
    }
  }

  private bindingsOf({ pattern }: Law, contents: Contents): Binding[] {
    const variables = new Set(pattern.match(WORD)?.filter((word) => Object.hasOwn(VARIABLES, word)));
    return Array.from(variables, (symbol) => ({ symbol, sort: this.sortOf(kindOf(symbol), contents) }));
  }

  private applies({ pattern, needs }: Law, family: Family, contents: Contents): boolean {
    const names = (pattern.match(WORD) ?? []).filter((word) => Object.hasOwn(OPERATIONS, word));
    const families = names.map(familyOf);
    const owner = (["map", "bag", "set", "list"] as const).find((one) => families.includes(one));
    const isInUse = (name: string): boolean => this.symbols.has(`${name} ${keyOf(familyOf(name), contents)}`);
    return owner === family && names.every(isInUse) && (!needs || isInUse(needs));
  }

  private statement(law: Law, contents: Contents): Term {
    const patterns = [[this.fill(law.pattern, contents)]];
    const fact = this.fill(law.fact, contents);
    return quantified("forall", this.bindingsOf(law, contents), fact, patterns, law.weight);
  }

  private operation(name: OperationName, contents: Contents): Term {
    return this.once(`${name} ${keyOf(familyOf(name), contents)}`, () => {
      const operation = OPERATIONS[name];
      const definition = (this.scope?.hasRuns ? LONG_LISTS[name] : undefined) ?? operation.definition;
      if (this.scope !== undefined) return this.define(name, { ...operation, definition }, contents);
      const kinds = operation.parameters.map(kindOf);
      const sorts = kinds.map((kind) => this.sortOf(kind, contents));
      const symbol = this.query.declare(name, this.sortOf(operation.result, contents), sorts);
      this.compareArguments(symbol, sorts, (index) => kinds[index] === "element");
      return symbol;
    });
  }

  private define(name: string, { parameters, result, definition }: Operation, contents: Contents): Term {
    const text = typeof definition === "string" ? definition : definition(this.universe(contents.element));
    const bindings = parameters.map((symbol) => ({ symbol, sort: this.sortOf(kindOf(symbol), contents) }));
    return this.query.define(name, this.sortOf(result, contents), this.fill(text, contents), bindings);
  }

  private equality(sort: Sort): string {
    const known = this.sorts.get(sort);
    const hasOwn = this.scope === undefined || (this.scope.hasRuns === true && known?.family === "list");
    return known && hasOwn ? this.operation(`${known.family}.equal`, known.contents) : "=";
  }

  private sortOf(kind: Kind, contents: Contents): Sort {
    if (kind === "Int" || kind === "Bool") return kind;
    return kind === "element" || kind === "value" ? (contents[kind] ?? "") : this.sort(kind, contents);
  }

  private ownSort(family: Family, { element, value = "" }: Contents): Sort {
    if (family === "list") return this.scope?.hasRuns ? this.longList(element) : apply("Seq", element);
    if (family === "set") return apply("Array", element, "Bool");
    return apply("Array", element, family === "bag" ? "Int" : this.optional(value));
  }

  private longList(element: Sort): Sort {
    this.noteSketchy();
    const sort = this.query.symbol("Long");
    const array = apply("Array", "Int", element);
    this.query.add(
      apply("declare-datatype", sort, `((long_${sort} (length_${sort} Int) (items_${sort} ${array})))`),
    );
    this.query.add(apply("declare-const", `filler_${sort}`, array));
    return sort;
  }

  /** The datatype of a map's entries. */
  private optional(value: Sort): Sort {
    return this.once(`optional ${value}`, () => {
      const sort = this.query.symbol("Optional");
      const variants = `((none_${sort}) (some_${sort} (content_${sort} ${value})))`;
      this.query.add(apply("declare-datatype", sort, variants));
      return sort;
    });
  }

  private once(key: string, make: () => string): string {
    const symbol = this.symbols.get(key) ?? make();
    this.symbols.set(key, symbol);
    return symbol;
  }
}

function kindOf(variable = ""): Kind {
  return VARIABLES[variable] as Kind;
}

function familyOf(name: string): Family {
  return name.slice(0, name.indexOf(".")) as Family;
}

function keyOf(family: Family, { element, value, mayBeInfinite = false }: Contents): string {
  return [
    family,
    element,
    family === "map" && value,
    (family === "set" || family === "map") && mayBeInfinite,
  ].join();
}
