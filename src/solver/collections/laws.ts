// What Z3 is told of the operations when it looks for a proof. Sets, bags and maps are finite here, unless no size is taken of them.
// `same` is the equality of elements, and `alike` that of a map's values. The tests evaluate each law.
import type { OperationName } from "./operations";

export interface Law {
  /** The terms that together make Z3 use it. */
  pattern: string;
  /** It holds for all values of the variables in the pattern. */
  fact: string;
  /** The higher, the later Z3 uses it, and the fewer times in a row. */
  weight?: number;
  /** It is left out unless this is in use too. */
  needs?: OperationName;
}

function law(pattern: string, fact: string, more?: Pick<Law, "weight" | "needs">): Law {
  return { pattern, fact, ...more };
}

/** For a law that makes new terms, which could set it off again. */
const SPARINGLY = { weight: 3 };
/** For a law about every pair. Z3 turns to it only when all else has failed. */
const LAST = { weight: 10 };

const index = (i: string, s: string): string => `(and (<= 0 ${i}) (< ${i} (list.length ${s})))`;
const SLICE = "(<= 0 i j (list.length s))";

/** Two collections that are marked may be equal, although nothing compares them. */
function extensionality(family: string, [p, q]: [string, string], difference: string): Law[] {
  const equal = `(${family}.equal ${p} ${q})`;
  return [
    law(equal, `(ite ${equal} (= ${p} ${q}) (and (distinct ${p} ${q}) ${difference}))`),
    law(`(${family}.mark ${p}) (${family}.mark ${q})`, `(= ${equal} (= ${p} ${q}))`, LAST),
  ];
}

// prettier-ignore
const LISTS = [
  law("(list.length s)", "(and (<= 0 (list.length s)) (= (= (list.length s) 0) (= s list.empty)))"),
  law("list.empty", "(= (list.length list.empty) 0)"),
  law("(list.unit x)", "(and (= (list.length (list.unit x)) 1) (= (list.at (list.unit x) 0) x))"),
  ...extensionality("list", ["s", "t"], `(or (distinct (list.length s) (list.length t)) (exists ((i Int)) (and ${index("i", "s")} (not (same (list.at s i) (list.at t i))))))`),

  law("(list.append s t)", "(and (= (list.length (list.append s t)) (+ (list.length s) (list.length t))) (=> (= (list.length s) 0) (= (list.append s t) t)) (=> (= (list.length t) 0) (= (list.append s t) s)))"),
  law("(list.at (list.append s t) i)", `(=> ${index("i", "(list.append s t)")} (= (list.at (list.append s t) i) (ite (< i (list.length s)) (list.at s i) (list.at t (- i (list.length s))))))`),
  law("(list.append s t) (list.at s i)", `(=> ${index("i", "s")} (= (list.at (list.append s t) i) (list.at s i)))`),
  law("(list.append s t) (list.at t i)", `(=> ${index("i", "t")} (= (list.at (list.append s t) (+ (list.length s) i)) (list.at t i)))`, SPARINGLY),
  law("(list.append (list.append r s) t)", "(= (list.append (list.append r s) t) (list.append r (list.append s t)))", SPARINGLY),

  law("(list.slice s i j)", `(=> ${SLICE} (and (= (list.length (list.slice s i j)) (- j i)) (=> (= (- j i) (list.length s)) (= (list.slice s i j) s)) (=> (= j (+ i 1)) (= (list.slice s i j) (list.unit (list.at s i))))))`),
  law("(list.at (list.slice s i j) k)", `(=> (and ${SLICE} (<= 0 k) (< k (- j i))) (= (list.at (list.slice s i j) k) (list.at s (+ i k))))`),
  law("(list.slice s i j) (list.at s k)", `(=> (and ${SLICE} (<= i k) (< k j)) (= (list.at (list.slice s i j) (- k i)) (list.at s k)))`, SPARINGLY),
  law("(list.slice (list.slice s i j) k l)", `(=> (and ${SLICE} (<= 0 k l (- j i))) (= (list.slice (list.slice s i j) k l) (list.slice s (+ i k) (+ i l))))`),
  law("(list.slice (list.append s t) i j)", `(=> (<= 0 i j (+ (list.length s) (list.length t))) (= (list.slice (list.append s t) i j) (ite (<= j (list.length s)) (list.slice s i j) (ite (<= (list.length s) i) (list.slice t (- i (list.length s)) (- j (list.length s))) (list.append (list.slice s i (list.length s)) (list.slice t 0 (- j (list.length s))))))))`, SPARINGLY),

  law("(list.update s i x)", `(=> ${index("i", "s")} (and (= (list.length (list.update s i x)) (list.length s)) (= (list.at (list.update s i x) i) x)))`),
  ...["(list.at (list.update s i x) j)", "(list.update s i x) (list.at s j)"].map((pattern) =>
    law(pattern, `(=> (and ${index("i", "s")} ${index("j", "s")} (distinct i j)) (= (list.at (list.update s i x) j) (list.at s j)))`)),

  law("(list.has s x)", `(=> (list.has s x) (exists ((i Int)) (and ${index("i", "s")} (= (list.at s i) x))))`),
  law("(list.at s i)", `(=> ${index("i", "s")} (list.has s (list.at s i)))`, { needs: "list.has" }),
  law("(list.has (list.append s t) x)", "(= (list.has (list.append s t) x) (or (list.has s x) (list.has t x)))"),
  law("(list.within s t)", "(= (list.within s t) (and (<= (list.length s) (list.length t)) (list.equal s (list.slice t 0 (list.length s)))))"),
];

/** A law about each element of a combination, which is also used for the elements of its operands. */
function pointwise(test: string, whole: string, operands: string[], value: string): Law[] {
  const patterns = [`(${test} ${whole} y)`, ...operands.map((operand) => `${whole} (${test} ${operand} y)`)];
  return patterns.map((pattern) => law(pattern, `(= (${test} ${whole} y) ${value})`));
}

/** A relation that holds if a condition does for every element. */
function everywhere(test: string, relation: string, operands: string[], condition: string): Law[] {
  return [
    law(relation, `(or ${relation} (exists ((y Element)) (not ${condition})))`),
    ...operands.map((operand) => law(`${relation} (${test} ${operand} y)`, `(=> ${relation} ${condition})`)),
  ];
}

/** The sizes of a union, an intersection and a difference, and of what lies within something. */
function sizes(family: string, [p, q]: [string, string], overlap: string): Law[] {
  const size = (term: string): string => `(${family}.size ${term})`;
  const of = (name: string, left = p, right = q): string => size(`(${family}.${name} ${left} ${right})`);
  const isWithin = `(${family}.within ${p} ${q})`;
  const monotony = `(=> ${isWithin} (or (< ${size(p)} ${size(q)}) (= ${p} ${q})))`;
  return [
    law(size(p), `(and (<= 0 ${size(p)}) (= (= ${size(p)} 0) (${family}.equal ${p} ${family}.empty)))`),
    law(`${family}.empty`, `(= ${size(`${family}.empty`)} 0)`, { needs: `${family}.size` as OperationName }),
    law(of("union"), `(= (+ ${of("union")} ${overlap}) (+ ${size(p)} ${size(q)}))`),
    law(of("difference"), `(= (+ ${of("difference")} ${of("intersection")}) ${size(p)})`),
    law(
      of("intersection"),
      `(and (<= ${of("intersection")} ${size(p)}) (<= ${of("intersection")} ${size(q)}))`,
    ),
    law(`${isWithin} ${size(q)}`, monotony),
    law(`${size(p)} ${size(q)}`, monotony, LAST),
  ];
}

// prettier-ignore
const SETS = [
  law("(set.has set.empty y)", "(not (set.has set.empty y))"),
  law("(set.add a x)", "(set.has (set.add a x) x)"),
  ...pointwise("set.has", "(set.add a x)", ["a"], "(or (same x y) (set.has a y))"),
  ...pointwise("set.has", "(set.union a b)", ["a", "b"], "(or (set.has a y) (set.has b y))"),
  ...pointwise("set.has", "(set.intersection a b)", ["a", "b"], "(and (set.has a y) (set.has b y))"),
  ...pointwise("set.has", "(set.difference a b)", ["a", "b"], "(and (set.has a y) (not (set.has b y)))"),
  ...everywhere("set.has", "(set.within a b)", ["a", "b"], "(=> (set.has a y) (set.has b y))"),
  ...everywhere("set.has", "(set.disjoint a b)", ["a", "b"], "(not (and (set.has a y) (set.has b y)))"),
  ...extensionality("set", ["a", "b"], "(exists ((y Element)) (distinct (set.has a y) (set.has b y)))"),

  ...sizes("set", ["a", "b"], "(set.size (set.intersection a b))"),
  law("(set.size (set.add a x))", "(= (set.size (set.add a x)) (+ (set.size a) (ite (set.has a x) 0 1)))"),
  law("(set.size a) (set.has a x) (set.has a y)", "(=> (and (set.has a x) (set.has a y) (distinct x y)) (<= 2 (set.size a)))", SPARINGLY),
  law("(set.size a)", "(=> (<= 2 (set.size a)) (exists ((x Element) (y Element)) (and (distinct x y) (set.has a x) (set.has a y))))", LAST),
];

// prettier-ignore
const BAGS = [
  law("(bag.count u y)", "(<= 0 (bag.count u y))"),
  law("(bag.count bag.empty y)", "(= (bag.count bag.empty y) 0)"),
  law("(bag.add u x)", "(= (bag.count (bag.add u x) x) (+ (bag.count u x) 1))"),
  ...pointwise("bag.count", "(bag.add u x)", ["u"], "(+ (bag.count u y) (ite (same x y) 1 0))"),
  law("(bag.update u x i)", "(=> (<= 0 i) (= (bag.count (bag.update u x i) x) i))"),
  ...pointwise("bag.count", "(bag.update u x i)", ["u"], "(ite (same x y) (ite (< i 0) 0 i) (bag.count u y))"),
  ...pointwise("bag.count", "(bag.union u w)", ["u", "w"], "(+ (bag.count u y) (bag.count w y))"),
  ...pointwise("bag.count", "(bag.intersection u w)", ["u", "w"], "(ite (< (bag.count u y) (bag.count w y)) (bag.count u y) (bag.count w y))"),
  ...pointwise("bag.count", "(bag.difference u w)", ["u", "w"], "(ite (< (bag.count u y) (bag.count w y)) 0 (- (bag.count u y) (bag.count w y)))"),
  ...everywhere("bag.count", "(bag.within u w)", ["u", "w"], "(<= (bag.count u y) (bag.count w y))"),
  ...everywhere("bag.count", "(bag.disjoint u w)", ["u", "w"], "(or (= (bag.count u y) 0) (= (bag.count w y) 0))"),
  ...extensionality("bag", ["u", "w"], "(exists ((y Element)) (distinct (bag.count u y) (bag.count w y)))"),

  ...sizes("bag", ["u", "w"], "0"),
  law("(bag.size (bag.add u x))", "(= (bag.size (bag.add u x)) (+ (bag.size u) 1))"),
  law("(bag.size (bag.update u x i))", "(=> (<= 0 i) (= (bag.size (bag.update u x i)) (+ (bag.size u) (- i (bag.count u x)))))"),
  law("(bag.size u) (bag.count u x)", "(<= (bag.count u x) (bag.size u))"),
  law("(bag.size u) (bag.count u x) (bag.count u y)", "(or (= x y) (<= (+ (bag.count u x) (bag.count u y)) (bag.size u)))", SPARINGLY),

  ...["(bag.count (bag.ofSet a) y)", "(bag.ofSet a) (set.has a y)"].map((pattern) =>
    law(pattern, "(= (bag.count (bag.ofSet a) y) (ite (set.has a y) 1 0))")),
  law("(bag.size (bag.ofSet a))", "(= (bag.size (bag.ofSet a)) (set.size a))"),

  law("(bag.ofList s)", "(= (bag.size (bag.ofList s)) (list.length s))"),
  law("(bag.ofList (list.unit x))", "(= (bag.ofList (list.unit x)) (bag.add bag.empty x))"),
  law("(bag.ofList (list.append s t))", "(= (bag.ofList (list.append s t)) (bag.union (bag.ofList s) (bag.ofList t)))"),
  ...["(bag.count (bag.ofList s) y)", "(bag.ofList s) (list.has s y)"].map((pattern) =>
    law(pattern, "(= (< 0 (bag.count (bag.ofList s) y)) (list.has s y))")),
  law("(bag.ofList (list.update s i x))", `(=> ${index("i", "s")} (= (bag.add (bag.ofList (list.update s i x)) (list.at s i)) (bag.add (bag.ofList s) x)))`),
  law("(bag.ofList (list.slice s i j))", `(=> ${SLICE} (= (bag.ofList s) (bag.union (bag.ofList (list.slice s 0 i)) (bag.union (bag.ofList (list.slice s i j)) (bag.ofList (list.slice s j (list.length s)))))))`, SPARINGLY),
  law("(bag.ofList (list.slice s i j)) (bag.ofList (list.slice s i k))", `(=> (and ${SLICE} (= j (+ k 1)) (<= i k)) (= (bag.ofList (list.slice s i j)) (bag.add (bag.ofList (list.slice s i k)) (list.at s k))))`, SPARINGLY),
];

/** What a map that is made from others holds, for its own keys and for theirs. */
function contents(whole: string, operands: string[], value: string): Law[] {
  const patterns = [`(map.get ${whole} y)`, ...operands.map((operand) => `${whole} (map.get ${operand} y)`)];
  return patterns.map((pattern) =>
    law(pattern, `(=> (map.has ${whole} y) (= (map.get ${whole} y) ${value}))`),
  );
}

// prettier-ignore
const MAPS = [
  ...["(map.has m y)", "(set.has (map.keys m) y)"].map((pattern) => law(pattern, "(= (map.has m y) (set.has (map.keys m) y))")),
  law("map.empty", "(= (map.keys map.empty) set.empty)"),
  law("(map.update m x v)", "(and (= (map.keys (map.update m x v)) (set.add (map.keys m) x)) (= (map.get (map.update m x v) x) v))"),
  ...contents("(map.update m x v)", ["m"], "(ite (same x y) v (map.get m y))"),
  law("(map.union m n)", "(= (map.keys (map.union m n)) (set.union (map.keys m) (map.keys n)))"),
  ...contents("(map.union m n)", ["m", "n"], "(ite (map.has n y) (map.get n y) (map.get m y))"),
  law("(map.without m a)", "(= (map.keys (map.without m a)) (set.difference (map.keys m) a))"),
  ...contents("(map.without m a)", ["m"], "(map.get m y)"),
  ...extensionality("map", ["m", "n"], "(exists ((y Element)) (ite (map.has m y) (not (and (map.has n y) (alike (map.get m y) (map.get n y)))) (map.has n y)))"),
];

export const LAWS: Law[] = [...LISTS, ...SETS, ...BAGS, ...MAPS];
