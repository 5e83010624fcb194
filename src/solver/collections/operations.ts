// The operations on lists, sets, bags and maps, written in SMT-LIB with placeholders. A variable's letter gives its sort.
import type { Universe } from "./universe";

export type Family = "list" | "set" | "bag" | "map";
export type Kind = Family | "element" | "value" | "Int" | "Bool";

// prettier-ignore
export const VARIABLES: Record<string, Kind | undefined> = {
  r: "list", s: "list", t: "list", a: "set", b: "set", u: "bag", w: "bag", m: "map", n: "map",
  x: "element", y: "element", v: "value", i: "Int", j: "Int", k: "Int", l: "Int",
};

export interface Operation {
  parameters: string[];
  result: Kind;
  /** In Z3's own theories. A function gives one that is right only for operands within a universe. */
  definition: string | ((universe: Universe) => string);
}

function operation(parameters: string, result: Kind, definition: Operation["definition"]): Operation {
  return { parameters: parameters.split(" ").filter(Boolean), result, definition };
}

const NO_ELEMENTS = "((as const Set) false)";
const NO_COUNTS = "((as const Bag) 0)";
const NO_ENTRIES = "((as const Map) none)";

const counts =
  (count: string) =>
  (universe: Universe): string =>
    universe.table(NO_COUNTS, count);
const entries =
  (entry: string) =>
  (universe: Universe): string =>
    universe.table(NO_ENTRIES, entry);

// prettier-ignore
export const OPERATIONS = {
  "list.empty": operation("", "list", "(as seq.empty List)"),
  "list.unit": operation("x", "list", "(seq.unit x)"),
  "list.append": operation("s t", "list", "(seq.++ s t)"),
  "list.length": operation("s", "Int", "(seq.len s)"),
  "list.at": operation("s i", "element", "(seq.nth s i)"),
  "list.slice": operation("s i j", "list", "(seq.extract s i (- j i))"),
  "list.update": operation("s i x", "list", "(seq.++ (seq.extract s 0 i) (seq.unit x) (seq.extract s (+ i 1) (- (seq.len s) i 1)))"),
  "list.has": operation("s x", "Bool", "(seq.contains s (seq.unit x))"),
  "list.within": operation("s t", "Bool", "(seq.prefixof s t)"),
  "list.equal": operation("s t", "Bool", "(= s t)"),
  "list.mark": operation("s", "Bool", "true"),

  "set.empty": operation("", "set", NO_ELEMENTS),
  "set.add": operation("a x", "set", "(store a x true)"),
  "set.union": operation("a b", "set", "(union a b)"),
  "set.intersection": operation("a b", "set", "(intersection a b)"),
  "set.difference": operation("a b", "set", "(setminus a b)"),
  "set.has": operation("a x", "Bool", "(select a x)"),
  "set.within": operation("a b", "Bool", "(subset a b)"),
  "set.disjoint": operation("a b", "Bool", `(= (intersection a b) ${NO_ELEMENTS})`),
  "set.equal": operation("a b", "Bool", "(= a b)"),
  "set.size": operation("a", "Int", (universe) => universe.sum(universe.hasRuns ? "(ite (and (select a x) (select a last)) weight 0)" : "(ite (select a x) 1 0)")),
  "set.mark": operation("a", "Bool", "true"),

  "bag.empty": operation("", "bag", NO_COUNTS),
  "bag.add": operation("u x", "bag", "(store u x (+ (select u x) 1))"),
  "bag.update": operation("u x i", "bag", "(store u x (ite (< i 0) 0 i))"),
  "bag.union": operation("u w", "bag", counts("(+ (select u x) (select w x))")),
  "bag.intersection": operation("u w", "bag", counts("(ite (< (select u x) (select w x)) (select u x) (select w x))")),
  "bag.difference": operation("u w", "bag", counts("(ite (< (select u x) (select w x)) 0 (- (select u x) (select w x)))")),
  "bag.ofSet": operation("a", "bag", counts("(ite (select a x) 1 0)")),
  "bag.ofList": operation("s", "bag", (universe) =>
    universe.table(NO_COUNTS, `(+ 0 ${universe.positions.map((i) => `(ite (and (< ${i} (list.length s)) (= (list.at s ${i}) x)) 1 0)`).join(" ")})`)),
  "bag.count": operation("u x", "Int", "(select u x)"),
  "bag.within": operation("u w", "Bool", (universe) => universe.every("(<= (select u x) (select w x))")),
  "bag.disjoint": operation("u w", "Bool", (universe) => universe.every("(or (= (select u x) 0) (= (select w x) 0))")),
  "bag.equal": operation("u w", "Bool", "(= u w)"),
  "bag.size": operation("u", "Int", (universe) => universe.sum(universe.hasRuns ? "(* weight (select u x))" : "(select u x)")),
  "bag.mark": operation("u", "Bool", "true"),

  "map.empty": operation("", "map", NO_ENTRIES),
  "map.update": operation("m x v", "map", "(store m x (some v))"),
  "map.union": operation("m n", "map", entries("(ite (= (select n x) none) (select m x) (select n x))")),
  "map.without": operation("m a", "map", entries("(ite (select a x) none (select m x))")),
  "map.keys": operation("m", "set", (universe) => universe.table(NO_ELEMENTS, "(distinct (select m x) none)")),
  "map.has": operation("m x", "Bool", "(distinct (select m x) none)"),
  "map.get": operation("m x", "value", "(content (select m x))"),
  "map.equal": operation("m n", "Bool", "(= m n)"),
  "map.mark": operation("m", "Bool", "true"),
};

export type OperationName = keyof typeof OPERATIONS;

/** Says that an element, or all of a list, is in the universe and stands for just itself. */
export const CONFINEMENTS = {
  element: operation("y", "Bool", (universe) => universe.some("(and (= x y) (= weight 1))")),
  list: operation("s", "Bool", (universe) => {
    const each = universe.positions.map(
      (i) => `(=> (< ${i} (list.length s)) ${universe.some(`(and (= x (list.at s ${i})) (= weight 1))`)})`,
    );
    return `(and (<= (list.length s) ${each.length}) ${each.join(" ")})`;
  }),
};

/** By family: the array that has nothing in it. */
export const BLANKS = { set: NO_ELEMENTS, bag: NO_COUNTS, map: NO_ENTRIES };
