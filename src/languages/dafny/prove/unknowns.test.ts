import { expect, test } from "vitest";
import { Query } from "../../../solver/query";
import { readAll } from "../../../solver/s-expression";
import { frontEnd } from "..";
import { check } from "../check";
import { Encoder } from "./encoder";
import { inLargerScopes } from "./scopes";
import { Theory } from "./theory";
import { unknownOf } from "./unknowns";

const DECLARATIONS = `datatype L = Nil | Cons(b: bool, n: int, t: L) datatype Box<T> = Wrap(t: T)
datatype R = R(n: int, nameonly s: seq<bool>) newtype N = int type Even = n: int | n % 2 == 0 type A\n`;
const RUNS = { size: 3, hasRuns: true };

/** The text for a value of the type, if this is Z3's answer. */
function written(type, answer, scope) {
  const parsed = frontEnd.parse(`${DECLARATIONS}lemma K<T(==)>(v: ${type}) {}`);
  const model = check(parsed, () => undefined);
  const query = new Query();
  const e = new Encoder(new Theory(model, query, new Map(), undefined, scope));
  const { read } = unknownOf(e, "v", model.members.at(-1).parameters[0].type);
  const symbolOf = (name) => new RegExp(`\\(${name}!\\d+`).exec(query.text([]))[0].slice(1);
  return read(readAll(answer.replace(/\b(?:Nil|Cons|Wrap|tuple)\b/g, symbolOf))) ?? "nothing";
}

// prettier-ignore
test.each([
  ["bool", "", "nothing"], ["int", "x", "nothing"], ["char", "55296", "nothing"], ["L", "Other", "nothing"], ["L", "(Cons true x Nil)", "nothing"],
  ["T", "T!val!12", "12"], ["A", "A!val!1", "nothing"], ["int -> int", "", "nothing"], ["seq<int>", "x", "nothing"],
  ["seq<int>", "(long_1 3 (store (store ((as const A) 9) 2 7) 0 5))", "[5, 9, 7]"], ["seq<int>", "(long_1 1001 ((as const A) 9))", "[9]"],
  ["seq<int>", "(long_1 1 f)", "nothing"], ["seq<bool>", "(seq.++ (seq.unit true) (as seq.empty S))", "[true]"],
  ["Box<set<int>>", "(Wrap (store (store (store ((as const A) false) 1 true) 2 true) 1 false))", "Wrap({2})"],
  ["Box<set<int>>", "(Wrap ((as const A) true))", "nothing"], ["Box<set<int>>", "(Wrap (lambda false))", "nothing"],
  ["Box<multiset<int>>", "(Wrap (store ((as const A) 0) 1 (- 1)))", "nothing"], ["Box<multiset<int>>", "(Wrap (store ((as const A) 0) 1 x))", "nothing"],
  ["Box<multiset<int>>", "(Wrap (store ((as const A) 0) 1 10))", "Wrap(multiset{1, 1, 1, 1, 1, 1, 1, 1, 1, 1})"], ["Box<map<int, int>>", "(Wrap (store ((as const A) none_1) 1 (some_1 0)))", "Wrap(map[1 := 0])"],
])("as a %s, %j is %s", (type, answer, expected) => {
  expect(written(type, answer, { size: 4 })).toBe(expected);
});

// Each run of a sequence has a length, a first element, and whether it ascends.
// prettier-ignore
test.each([
  ["seq<int>", "2 (- 1) true  0 5 false  2 7 false", "[-1, 0, 7, 7]"], ["seq<int>", "1 x false", "nothing"],
  ["seq<int>", "101 0 true", "seq(101, i => i)"], ["seq<int>", "101 (- 2) true  0 0 false  1 7 true  2 8 false", "seq(101, i => i - 2) + [7] + seq(2, _ => 8)"],
  ["seq<N>", "101 3 true", "seq(101, i => (i + 3) as N)"], ["seq<bv8>", "101 0 true", "seq(101, i => i as bv8)"], ["seq<int>", "101 x false", "nothing"], ["seq<bool>", "101 true true", "nothing"],
  ["R", "7  101 true false  0 true false  0 true false", "R(7, s := seq(101, _ => true))"], ["R", "x  0 true false  0 true false  0 true false", "nothing"],
  ["(ghost int, seq<int>)", "1  1 2 false  0 0 false  0 0 false", "(ghost 1, [2])"], ["(int, int)", "(tuple 1 2)", "(1, 2)"],
  ["Box<Box<Box<seq<int>>>>", "1 2 false  0 0 false  0 0 false", "Wrap(Wrap(Wrap([2])))"], ["Box<Box<Box<Box<seq<int>>>>>", "1 2 false  0 0 false  0 0 false", "nothing"],
])("as a %s, the runs %j are %s", (type, answer, expected) => {
  expect(written(type, answer, RUNS)).toBe(expected);
});

// Each run of another collection has a first element, a length, a step, and what the collection has there.
// prettier-ignore
test.each([
  ["set<int>", "1 1 1 false", "{}"], ["set<int>", "1 3 2 true  1 1 1 false  9 999 1 false", "{1, 3, 5}"],
  ["set<int>", "(- 1) 101 1 true  500 1 1 true", "{500} + (set i | -1 <= i < 100)"], ["iset<int>", "0 101 2 true  (- 3) 101 2 true", "(iset i | 0 <= i < 101 :: 2 * i) + (iset i | 0 <= i < 101 :: 2 * i - 3)"], ["set<N>", "1 101 2 true", "(set i | 0 <= i < 101 :: (2 * i + 1) as N)"], ["set<Even>", "0 101 1 true", "(set i | 0 <= i < 101)"],
  ["map<int, bool>", "0 101 1 (some true)", "(map i | 0 <= i < 101 :: true)"], ["imap<int, bool>", "1 101 2 (some true)", "(imap i | 0 <= i < 101 :: 2 * i + 1 := true)"], ["map<int, int>", "0 101 1 (some x)", "nothing"],
  ["multiset<int>", "0 101 1 2", "multiset(set i | 0 <= i < 101) + multiset(set i | 0 <= i < 101)"], ["multiset<int>", "0 101 1 101", "nothing"], ["multiset<int>", "0 1 1 101  1 1 1 2  2 1 1 200", "multiset{1, 1}[0 := 101][2 := 200]"], ["multiset<real>", "x 1 1 101", "nothing"],
  ["set<real>", "7.0 3 1 true  9.0 2 1 false  1.0 2 1 true", "{1.0, 7.0} + (set i | 10 <= i < 12 :: i as real) + (set i | 15 <= i < 16 :: i as real)"], ["set<T>", "T!val!4 3 1 true", "{4} + (set i | 5 <= i < 7)"], ["set<bool>", "true 2 1 true", "nothing"],
  ["set<seq<int>>", "(seq.unit 1) 3 1 true", "{[1]} + (set i | 2 <= i < 4 :: [1] + [i])"], ["set<seq<int>>", "(as seq.empty S) 3 1 true", "{[]} + (set i | 1 <= i < 3 :: [i])"], ["set<seq<bool>>", "(seq.unit true) 3 1 true", "nothing"],
  ["set<set<int>>", "((as const A) false) 3 1 true", "{{}} + (set i | 1 <= i < 3 :: {i})"], ["set<multiset<int>>", "((as const A) 0) 3 1 true", "{multiset{}} + (set i | 1 <= i < 3 :: multiset{i})"],
  ["set<seq<seq<int>>>", "(seq.unit (as seq.empty S)) 2 1 true", "{[[]]} + (set i | 1 <= i < 2 :: [[]] + [[i]])"],
  ["set<L>", "(Cons true 5 Nil) 3 1 true", "{Cons(true, 5, Nil)} + (set i | 6 <= i < 8 :: Cons(true, i, Nil))"], ["set<L>", "Nil 3 1 true", "nothing"], ["set<(bool, int)>", "(tuple true 1) 2 1 true", "{(true, 1)} + (set i | 2 <= i < 3 :: (true, i))"],
])("as a %s, the runs %j are %s", (type, answer, expected) => {
  expect(written(type, answer, RUNS)).toBe(expected);
});

test.each([
  ["seq<int>", "100 0 true"],
  ["set<int>", "0 100 1 true"],
  ["multiset<int>", "0 1 1 100"],
])("as a %s, the hundred elements of %j are listed", (type, answer) => {
  expect(written(type, answer, RUNS).split(", ")).toHaveLength(100);
});

test.each([
  [[], 7],
  [[9, 3], 9],
  [[200, 201], 200],
])("after runs of %j elements, the last try has %i", (counts, size) => {
  const [runs, last] = inLargerScopes((scope) => () => scope);
  for (const count of counts) runs().onSize(count);
  expect(last()).toEqual({ size });
});
