import { expect, test } from "vitest";
import { lineOf } from "../../../testing";
import { claimIn } from "../../../testing/proofs";

/** The verdict of the two larger scopes alone. */
async function verdictOf(source) {
  const { claim, judge } = await claimIn("dafny", source);
  return lineOf(
    await judge({ asRoutine: undefined, encodings: (above) => claim.encodings(above).slice(-2) }),
  );
}

// prettier-ignore
test.each([
  ["forall m: map<int, bool> :: |m| <= 5000", /^refuted m = \(map i \| \d <= i < 500\d :: \w+\)$/],
  ["forall s: set<string> :: |s| != 50", /^refuted s = \{""\} \+ \(set i \| .* :: \[i as char\]\)$/],
  ["datatype L = Nil | Cons(int, L)\nforall s: set<L> :: |s| != 200", /^refuted s = .* :: Cons\(i, .*\)\)$/],
  ["newtype N = x | 0 <= x < 256\nforall s: set<N> :: |s| < 256", /^refuted s = \(set i \| 0 <= i < 256 :: i as N\)$/],
  ["forall s: set<int> :: |s| > 200 ==> exists x :: x in s && x % 2 == 0", /^refuted s = .* :: \d+ \* i [+-] \d+\)/],
  ["forall u: multiset<bool> :: u[true] != 100000", /^refuted u = multiset\{.*\}\[true := 100000\]$/],
  ["forall s: string :: |s| != 10000", /^refuted s = seq\(10000, _ => 'a'\)$/],
  ["forall s: seq<int> :: |s| != 500 || s[0] != 0 || s[499] != 499", /^refuted s = seq\(500, i => i\)$/],
  ["datatype R = R(n: int, nameonly s: seq<bool>)\nconst r: R\n|r.s| != 500", /^refuted r = R\(-?\d+, s := seq\(500, _ => \w+\)\)$/],
  ["datatype N = Z | S(N)\nforall s: set<N> :: |s| < 9", /^refuted s = \{Z, S/],
  ["forall s: set<int> :: |s| < 300", /^refuted s = \(set i \| [01] <= i < 30\d\)$/],
  ["datatype Box = Empty | Full(n: int)\nforall s: set<(bool, Box)> :: |s| != 1_50", /^refuted s = .* :: \(\w+, Full\(i\)\)\)$/],
  ["forall u: multiset<int> :: |u| != 150", /^refuted u = /],
  ["x != 300 || seq(x, i => i + 1)[299] != x", /^refuted x = 300$/],
])("a large counterexample refutes %j", async (source, expected) => {
  expect(await verdictOf(source)).toMatch(expected);
});

// Z3 sees only the ends of a run, so it offers values that are not of their types.
// prettier-ignore
test.each([
  "type H = x: int | 0 <= x < 200 && x != 50\nforall s: set<H> :: |s| < 200",
  "type H = x: int | 0 <= x < 200 && x != 50\nconst s: set<H>\n|s| < 200",
  "type H = x: int | 0 <= x < 200 && x != 50\nlemma L() ensures forall s: set<H> :: |s| < 200 {}",
  "type H = x: int | 0 <= x < 200 && x != 50\nlemma L(s: set<H>) ensures |s| < 200 {}",
  "forall s: set<bv4> :: |s| <= 16",
  "ghost predicate P(x: int) { forall y :: y > x ==> y != 150 || x != 50 }\ntype H = x: int | 0 <= x < 200 && P(x)\nforall s: set<H> :: |s| < 200",
  "ghost predicate P(x: int) { forall y :: y > x ==> y != 150 || x != 50 }\ntype H = x: int | 0 <= x < 200 && P(x)\nconst s: set<H>\n|s| < 200",
  "function F(x: int): int\nforall s: set<int> :: 1 in s && 2 in s && 9 in s && F(0) > 0 ==> s != {1, 2}",
])("no run refutes %j", async (source) => {
  expect(await verdictOf(source)).toMatch(/^unknown/);
});
