// A false law could prove anything. So each is evaluated here, on every combination of some small collections.
import { expect, test } from "vitest";
import { readAll } from "../s-expression";
import { LAWS } from "./laws";
import { VARIABLES } from "./operations";

const ELEMENTS = [0, 1, 2];
const INTEGERS = [-1, 0, 1, 2, 3];
const each = (cell) => ELEMENTS.map(cell);
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const same = (a, b) => String(a) === String(b);
const isIndex = (s, i) => i >= 0 && i < s.length;

// A set is a bag whose counts are 0 or 1. A map has -1 where it has no key.
// prettier-ignore
const VALUES = {
  Int: INTEGERS, element: ELEMENTS, value: [0, 1],
  list: [[], [0], [1, 1], [2, 0], [0, 1, 2], [1, 0, 1]],
  set: [[0, 0, 0], [1, 0, 0], [0, 1, 0], [1, 1, 0], [0, 1, 1], [1, 1, 1]],
  bag: [[0, 0, 0], [1, 0, 0], [2, 0, 0], [1, 1, 0], [0, 2, 1], [3, 1, 2]],
  map: [[-1, -1, -1], [0, -1, -1], [1, -1, -1], [0, 1, -1], [-1, 0, 1], [1, 1, 0]],
};

const chain =
  (holds) =>
  (...all) =>
    all.slice(1).every((next, index) => holds(all[index], next));

const counting = (family) => ({
  [`${family}.empty`]: () => each(() => 0),
  [`${family}.intersection`]: (u, w) => each((x) => Math.min(u[x], w[x])),
  [`${family}.difference`]: (u, w) => each((x) => Math.max(u[x] - w[x], 0)),
  [`${family}.within`]: (u, w) => ELEMENTS.every((x) => u[x] <= w[x]),
  [`${family}.disjoint`]: (u, w) => ELEMENTS.every((x) => u[x] * w[x] === 0),
  [`${family}.equal`]: same,
  [`${family}.size`]: sum,
});

// Where Dafny gives an operation no value, it has an odd one here, on which no law may rely.
// prettier-ignore
const MEANINGS = {
  "=": same, same, alike: same, distinct: (a, b) => !same(a, b), not: (p) => !p, "=>": (p, q) => !p || q,
  and: (...all) => all.every(Boolean), or: (...all) => all.some(Boolean), ite: (p, a, b) => (p ? a : b),
  "+": (...all) => sum(all), "-": (a, b) => a - b, "<": chain((a, b) => a < b), "<=": chain((a, b) => a <= b),
  ...counting("set"), ...counting("bag"),
  "list.empty": () => [], "list.unit": (x) => [x], "list.append": (s, t) => [...s, ...t], "list.length": (s) => s.length,
  "list.at": (s, i) => s[i] ?? Math.abs(i + s.length) % 3, "list.has": (s, x) => s.includes(x), "list.equal": same,
  "list.slice": (s, i, j) => (0 <= i && i <= j && j <= s.length ? s.slice(i, j) : [2, 2, 1, 2]),
  "list.update": (s, i, x) => (isIndex(s, i) ? s.with(i, x) : [2, 2, 1, 2]),
  "list.within": (s, t) => same(s, t.slice(0, s.length)),
  "set.add": (a, x) => a.with(x, 1), "set.union": (a, b) => each((x) => a[x] | b[x]), "set.has": (a, x) => a[x] > 0,
  "bag.add": (u, x) => u.with(x, u[x] + 1), "bag.union": (u, w) => each((x) => u[x] + w[x]), "bag.count": (u, x) => u[x],
  "bag.update": (u, x, i) => u.with(x, Math.max(i, 0)), "bag.ofSet": (a) => a,
  "bag.ofList": (s) => each((x) => s.filter((y) => x === y).length),
  "map.empty": () => each(() => -1), "map.update": (m, x, v) => m.with(x, v), "map.has": (m, x) => m[x] >= 0, "map.equal": same,
  "map.union": (m, n) => each((x) => (n[x] < 0 ? m[x] : n[x])), "map.without": (m, a) => each((x) => (a[x] ? -1 : m[x])),
  "map.keys": (m) => each((x) => Number(m[x] >= 0)), "map.get": (m, x) => (m[x] < 0 ? Math.abs(sum(m)) % 2 : m[x]),
};

function* bindings([first, ...rest], known) {
  if (!first) yield known;
  else for (const value of VALUES[VARIABLES[first]]) yield* bindings(rest, { ...known, [first]: value });
}

function evaluate(term, known) {
  if (typeof term === "string") return known[term] ?? MEANINGS[term]?.() ?? Number(term);
  const [head, ...operands] = term;
  if (head !== "exists") return MEANINGS[head](...operands.map((operand) => evaluate(operand, known)));
  const variables = operands[0].map(([name]) => name);
  return [...bindings(variables, known)].some((inner) => evaluate(operands[1], inner));
}

function isTrue({ pattern, fact }) {
  const variables = [...new Set(pattern.split(/[ ()]/))].filter((word) => VARIABLES[word]);
  const [term] = readAll(fact);
  for (const known of bindings(variables, {})) if (evaluate(term, known) !== true) return false;
  return true;
}

test.each(LAWS)("the law for $pattern is true", (law) => {
  expect(isTrue(law)).toBe(true);
});

// prettier-ignore
test.each([
  ["(list.at (list.append s t) i)", "(ite (< i", "(ite (<= i"],
  ["(list.slice s i j)", "(<= 0 i j", "(<= i j"],
  ["(list.at (list.update s i x) j)", "(distinct i j)", "(= 0 0)"],
  ["(set.size (set.add a x))", "(ite (set.has a x) 0 1)", "1"],
  ["(set.size (set.union a b))", "(set.size (set.intersection a b))", "0"],
  ["(bag.size u) (bag.count u x) (bag.count u y)", "(= x y)", "(= 0 1)"],
  ["(bag.count (bag.difference u w) y)", " 0 (-", " 1 (-"],
  ["(map.get (map.union m n) y)", "(ite (map.has n y)", "(ite (not (map.has m y))"],
  ["(map.get (map.without m a) y)", "(map.has (map.without m a) y)", "(map.has m y)"],
])("the law for %s is false with %s changed to %s", (pattern, part, change) => {
  const law = LAWS.find((one) => one.pattern === pattern);
  expect(isTrue({ pattern, fact: law.fact.replace(part, change) })).toBe(false);
});
