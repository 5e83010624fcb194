import { expect, test } from "vitest";
import { judgements } from "../../../testing";
import { z3Verdict } from "../../../testing/proofs";

const FACT = "function Fact(n: nat): nat { if n == 0 then 1 else n * Fact(n - 1) }\n";
const ANY = "ghost function Any(s: set<int>): int requires s != {} { var k :| k in s; k }\n";
const SOME_POSITIVE = "predicate P(m: map<int, int>) { exists i | 0 <= i < 2 :: m[i] > 0 }\n";
const LIST =
  "datatype L = Nil | Cons(h: nat, t: L) function Len(l: L): nat { match l case Nil => 0 case Cons(_, t) => 1 + Len(t) }\n";

// prettier-ignore
test.each([
  ["x / 3 * 3 <= x", "proved"],
  ["x != 0 ==> x / x == 1", "proved"],
  ["forall n: int :: exists m :: m > n", "proved"],
  ["forall a: bv32, b: bv32 :: a ^ b ^ a == b", "proved"],
  ["forall c: char :: c as int != 0xD800", "proved"],
  ["forall s: seq<nat> :: |s| > 1 ==> s[1] >= 0", "proved"],
  ["forall s: set<int>, t: set<int> :: s * t <= s + t", "proved"],
  ["type Even = n: int | n % 2 == 0\nforall e: Even :: e != 5", "proved"],
  [`${FACT}forall n: nat :: Fact(n + 1) == (n + 1) * Fact(n)`, "proved"],
  [`${LIST}forall l: L :: Len(Cons(1, l)) > 0`, "proved"],
  ["forall s: set<int>, x: int :: x !in s ==> |s + {x}| == |s| + 1", "proved"],
  ["((y: int) => y + 1)(x) > x", "proved"],
  ["map[1 := 2][1] == 2", "proved"],
  ["y > -2 ==> var (a: nat, b) := (y, 0); a == y", "refuted y = -1: It is not well-formed"],
  ["y > -1 ==> var (a: nat, b) := (y, 0); a == y", "proved"],
  ["datatype D = C(int)\ny > -2 ==> match C(y) case C(a: nat) => a == y", "refuted y = -1: It is not well-formed"],
  ["forall p: (nat, int), q: (int, int) :: p.0 >= 0 && (q == (-1, 0) ==> var (a: nat, b) := q; a == q.0)", "refuted"],
  ["x / x == 1", "refuted x = 0: It is not well-formed: Division"],
  ["r > 0.0 && r * 2.0 == 1.0 ==> r >= 1.0", "refuted r = 0.5"],
  ["forall s: string | |s| == 1 :: s[0] != 'z'", 'refuted s = "z"'],
  ["forall s: set<int> | s <= {4} :: s == {}", "refuted s = {4}"],
  ["datatype D = A | B(x: (int, bool))\nforall d: D :: d != B((3, true))", "refuted d = B((3, true))"],
  ["newtype Byte = b: int | 0 <= b < 256\nforall b: Byte :: b + 1 > b", "refuted b = 255: It is not well-formed"],
  ["function Inv(n: int): int { 1 / n }\nInv(x) == Inv(x)", "refuted x = 0"],
  ["forall i | 10 / i > 0 && 1 <= i < 3 :: true", "refuted i = 0"],
  ["function Bad(n: int): int { Bad(n) + 1 }\nx > 0 ==> Bad(x) == 1", "unknown: Fixity cannot show that `Bad`"],
  ["function Ax(n: int): int ensures false\nAx(1) == 2", "unknown: The axioms contradict"],
  ["exists s: set<int> :: forall x :: x in s", "unknown"],
  ["assume x > 0; x > 0", "proved"],
  ["function F(): int { true }\nF() == 1", "unknown: It needs a declaration that has an error, in line 1"],
  ["1 + 2", "no claim"],
  [`${ANY}Any({4, 6}) == 4`, "unknown: It depends on a choice"],
  [`${ANY}Any({4, 6}) == 6`, "unknown: It depends on a choice"],
  ["var x :| x == 3; x == 3", "proved"],
  ["var x :| x == 3; x == 4", "refuted"],
  ["assume false; false", "unknown"],
  ["lemma L() ensures false\nL(); 1 == 2", "unknown"],
  ["var f := (x: int) => x + 1; f(1) == 2", "proved"],
  ["var f := (x: int) => 1 / x; f(1) == 1", "unknown"],
  ["((x: int) => 1 / x)(1) == 1", "unknown"],
  ["var f: int -> nat := x => x; f(1) == 1", "unknown"],
  ["var f: int -> int := x requires x != 0 => x; f(1) == 1", "refuted: It is not well-formed"],
  ["var s: iset<nat> := iset{-1}; true", "refuted"],
  ["[1, 2] decreases to [7]", "unknown"],
  [`${SOME_POSITIVE}P(map[0 := 1, 1 := 0])`, "proved"],
  [`${SOME_POSITIVE}P(map[0 := 1])`, "refuted: It is not well-formed"],
  ["codatatype S = C(h: int, t: S) function F(n: int): S { C(n, F(n + 1)) }\nF(0).t.h == 1", "proved: It was evaluated"],
  ["codatatype S = C(h: int, t: S) function F(n: int): S { C(1, F(1 / n)) }\nF(0).h == 1", "unknown"],
  ["import opened Std.BoundedInts\nTWO_TO_THE_8 == 256", "unknown"],
  ["import opened Std.Wrappers\nSome(x).GetOr(0) == x", "proved"],
])("%j is %s", async (source, expected) => {
  expect((await z3Verdict("dafny", source)).slice(0, expected.length)).toBe(expected);
});

test("names that mean something to SMT-LIB stay names", async () => {
  const [{ verdict: found, counterexample, script }] = await judgements("dafny", "and' + not? + div == ite");
  expect(found).toBe("refuted");
  expect(Object.keys(counterexample)).toEqual(["and'", "not?", "div", "ite"]);
  expect(script).toContain("(declare-const and_!0 Int)");
});

test("a counterexample is run, whatever other expressions stand around its claim", async () => {
  const [claim] = await judgements("dafny", "x / x == 1\nx && y\n1 +");
  expect(claim).toMatchObject({
    counterexample: { x: "0" },
    reason: expect.stringContaining("not well-formed"),
  });
});
