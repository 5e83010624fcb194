import { expect, test } from "vitest";
import { judgements } from "../../../testing";
import { z3Verdict } from "../../../testing/proofs";

async function expectVerdict(source, expected) {
  const found = await z3Verdict("dafny", source);
  if (expected === "proved") expect(found).toBe("proved");
  else expect(found.slice(0, expected.length)).toBe(expected);
}

const LIST = "datatype L = Nil | Cons(h: nat, t: L)\n";
const FACT = "function Fact(n: nat): nat ensures Fact(n) > 0 { if n == 0 then 1 else 2 * Fact(n - 1) }\n";
const SUM = "function Sum(n: nat): nat { if n == 0 then 0 else n + Sum(n - 1) }\n";
const HALF = "function Half(n: int): (r: int) requires n % 2 == 0 ensures r + r == n { n / 2 }\n";
const ABOVE = "function Above(n: nat): (r: nat) requires n != 5 ensures r > n\n";
const PAIR = `datatype P = P(a: int, b: int) | Q {
  function Diff(k: int := this.Bias()): int requires P? { a - b + k }
  function Bias(): int { if Q? then 0 else a }
  static const One := 1
  const own := 2
}\n`;

// prettier-ignore
test.each([
  [`${HALF}Half(2 * x) == x`, "proved"],
  [`${HALF}0 <= x < 2 ==> Half(x) == 0`, "refuted x = 1: It is not well-formed"],
  [`${HALF}Half(2 / x * 0) == 0`, "refuted x = 0: It is not well-formed"],
  ["function F(n: int): int ensures F(n) != 3 { n }\nF(x) == x", "refuted x = 3: It is not well-formed"],
  ["function F(n: int): nat { n }\nx >= -1 ==> F(x) == x", "refuted x = -1: It is not well-formed"],
  ["function F(n: nat): int { n }\nx >= -1 ==> F(x) == x", "refuted x = -1: It is not well-formed"],
  ["function F(n: int): int requires 1 / n == 1 / n { n }\nF(x) == x", "refuted x = 0: It is not well-formed"],
  ["function F(a: int, b: int := a + 1, c: int := 2 * b): int { c - a }\nF(x) == x + 2 && F(c := x, a := 1) == x - 1", "proved"],
  ["function Id<T>(t: T): T { t }\nfunction Twice<U>(u: U): U { Id(Id(u)) }\nTwice(x + 1) > x && Twice(x > 0) == (x > 0)", "proved"],
  ["function Fst<A, B>(a: A, b: B): A { a }\nFst(x, 1) == Fst(x, true) + 0", "proved"],
  [`${PAIR}P(x, 1).Diff() == 2 * x - 1 && P(x, 1).Diff(P.One) == x`, "proved"],
  [`${PAIR}forall p: P :: p.Diff() == p.Diff()`, "refuted p = Q: It is not well-formed"],
  [`${PAIR}P(1 / x, 1).Bias() < 2`, "refuted x = 0: It is not well-formed"],
  ["opaque function F(n: int): int { n }\nx > 0 ==> reveal F(); F(x) > 0", "proved"],
  ["const c: nat\nfunction F(): int { c }\nF() == c && c >= 0", "proved"],
  ["const c: nat\nfunction F(): int { c }\nF() > 0", "refuted c = 0"],
  ["const c: nat := 0 - 1\nx == 0 ==> c < x", "refuted x = 0: It is not well-formed"],

  [`${ABOVE}Above(3) > 3`, "proved: It takes on trust the contract of `Above`"],
  [`${ABOVE}x > 5 ==> Above(x) > x`, "proved: It takes on trust"],
  [`${ABOVE}x == 5 ==> Above(x) > x`, "refuted x = 5"],
  [`${ABOVE}x == -1 ==> Above(x) > x`, "refuted x = -1"],
  [`${ABOVE}x == 6 ==> Above(x) == 7`, "refuted x = 6"],
  [`${ABOVE}x == 0 ==> forall n | 0 <= n < 2 :: Above(n) > n`, "proved: It takes on trust"],
  ["function F(n: nat): int ensures n >= 0\nx == -1 ==> F(x) == F(x)", "refuted x = -1"],
  ["function F(n: int): int requires n > 0 ensures n > 0\nx == 0 ==> F(x) == F(x)", "refuted x = 0"],
  ["function F(n: int): nat\nF(x) + F(x + 1) >= 0", "proved"],
  [`${FACT}x >= 0 ==> Fact(x) > 0`, "proved"],
  [`${SUM}x == 3 ==> Sum(x) == 6`, "proved"],
  [`${SUM}x == 3 ==> Sum(x) == 7`, "refuted x = 3"],
  [`${SUM}x == -1 ==> Sum(x) == Sum(x)`, "refuted x = -1: It is not well-formed"],
  [`${SUM}x > 0 ==> Sum(x) >= x`, "proved"],
  [`${SUM}function G(n: nat): nat { if n == 0 then Sum(1) else G(n - 1) }\nx == 2 ==> G(x) == 1`, "proved"],
  ["function N<T>(s: seq<T>): nat { if s == [] then 0 else 1 + N(s[1..]) }\nx == 1 ==> N([x]) == N([true])", "proved"],
  ["const f: int -> int\nx == y ==> f(x) == f(y)", "proved"],
  ["forall f: (int, bool) -> real :: f(1, true) == f(1, false)", "refuted: It also depends on `f`"],
  ["forall f: int -> nat :: f(1) >= 0", "proved"],
  ["forall f: int -> int, n | n == 0 :: f(1 / n) == f(1 / n)", "refuted n = 0"],
  ["x == 1 ==> ((n: int) => 1 / n)(x) == 1", "unknown"],
  ["x == 1 ==> ((n: nat) => 1 / (n + 1))(x) == 0", "proved"],
])("%j is %s", expectVerdict);

/** The claim is trivial, but its function is given to Z3 only once it is shown to be sound. */
const using = (definition, operands) =>
  `${LIST}function F${definition}\nx == 0 ==> F(${operands}) == F(${operands})`;

// Each row has a function that Dafny verifies, a part of it, and a change after which Dafny does not.
// prettier-ignore
test.each([
  ["(n: int): int { if n <= 0 then 0 else F(n - 1) }", "n <= 0", "n == 0", "1"],
  ["(n: int): int { if n < 0 then 0 else F(n - 1) }", "n < 0", "n < -1", "1"],
  ["(n: nat): int { if n == 0 then 0 else F(n - 1) }", "n - 1", "n", "1"],
  ["(n: nat): int { if n == 0 then 0 else F(n - 1) }", "n - 1", "n - 2", "2"],
  ["(n: int): int requires n >= 0 { if n == 0 then 0 else F(n - 1) }", "n - 1", "n - 2", "2"],
  ["(n: nat): int { if n == 0 then 0 else F(n - 1) / n }", "/ n", "/ (n - 5)", "1"],
  ["(n: nat): int ensures F(n) >= 0 { if n == 0 then 0 else F(n - 1) }", ">= 0", "> 0", "1"],
  ["(n: nat): nat { if n == 0 then 0 else F(n - 1) + 1 }", "+ 1", "- 1", "0"],
  ["(n: int): int decreases 9 - n { if n > 9 then 0 else F(n + 1) }", "9 - n", "n", "9"],
  ["(m: nat, n: nat): int { if n > 0 then F(m, n - 1) else if m > 0 then F(m - 1, 9) else 0 }", "F(m, n", "F(m + 1, n", "0, 0"],
  ["(b: bool): int { if b then F(false) else 0 }", "F(false)", "F(true)", "false"],
  ["(b: bool): int { if b then F(false) else 0 }", "else 0", "else F(false)", "true"],
  ["(b: bv2): int { if b == 0 then 0 else F(b - 1) }", "b - 1", "b", "0"],
  ["(c: char): int { if c == 'b' then F('a') else 0 }", "F('a')", "F('b')", "'a'"],
  ["(s: seq<int>): int { if s == [] then 0 else F(s[1..]) }", "1..", "0..", "[]"],
  ["(l: L): int { if l.Nil? then 0 else F(l.t) }", "l.t", "l", "Nil"],
  ["(l: L): int { if l.Nil? || l.t.Nil? then 0 else F(l.t.t) }", "l.t.t", "Cons(0, l)", "Nil"],
])("F%s is sound, but not with %j changed to %j", async (definition, part, change, operands) => {
  await expectVerdict(using(definition, operands), "proved");
  expect(await z3Verdict("dafny", using(definition.replace(part, change), operands))).toMatch(
    /^unknown: Fixity cannot show that `F`|^refuted x = 0: It is not well-formed/,
  );
});

// prettier-ignore
test.each([
  [using("(r: real): int { if r > 0.0 then F(r / 2.0) else 0 }", "0.0"), "cannot show that `F`"],
  [`function Ax(): int ensures false\n${using("(n: int): int { F(n) + Ax() }", "0")}`, "cannot show that `F`"],
  [`function G(n: nat): int { F(n) }\n${using("(n: nat): int { G(n) + 1 }", "0")}`, "cannot show that"],
  ["least predicate P(n: int) { P(n) }\nP(x)", "only plain functions and lemmas, and `P` is not one"],
  ["trait T { static function F(n: int): int { n } }\nT.F(x) == x", "only plain functions and lemmas, and `F` is not one"],
  ["datatype D<T> = D { static const c: int }\nD<int>.c == D<bool>.c + 0 * x", "cannot give"],
  ["forall b: bv0 :: b + b == b", "values of type `bv0`"],
  ["codatatype S = S(t: S)\nforall s: S :: s == s", "values of type `S`"],
  ["datatype D = A | B(d: D)\nforall d: D :: d < B(d)", "cannot give `d < B(d)` to Z3"],
  ["x == 0 ==> if i :| i == x then true else false", "cannot give"],
  ["x == 0 ==> assume x > 0; true", "cannot give"],
  ["x in (set i: int | i >= x)", "is finite"],
  ["x == 0 ==> (x decreases to -1)", "cannot give `x decreases to -1` to Z3"],
  ['include "other.dfy"\nx == x + 0', "may be declared where Fixity cannot see it"],
  ["x > 0 ==> ...", "left out"],
])("%j is unknown, because of %j", async (source, reason) => {
  const found = await z3Verdict("dafny", source);
  expect(found).toMatch(/^unknown: /);
  expect(found).toContain(reason);
});

// prettier-ignore
test.each([
  ["forall b: bool :: b", "refuted b = false"],
  ["forall b: bool :: !b", "refuted b = true"],
  ["x != -12345678901234567890", "refuted x = -12345678901234567890"],
  ["forall b: bv8, c: bv3 :: b != 200 || c != 5", "refuted b = 200, c = 5"],
  ["forall r: real :: 3.0 * r != -1.0", "refuted r = -1.0 / 3.0"],
  ["forall r: real :: r * r != 2.0", "refuted: It also depends on `r`"],
  ["forall c: char :: c != '\\n'", "refuted c = '\\n'"],
  ["forall c: char :: c as int != 0x10FFFF", "refuted c = "],
  ["forall s: seq<int> :: |s| > 0", "refuted s = []"],
  ["forall s: seq<int> :: s != [1, -2, 3]", "refuted s = [1, -2, 3]"],
  ["forall s: set<int> :: s != {}", "refuted s = {}"],
  ["forall s: set<int> :: s != {1, 2, 3, 4}", "refuted s = {1, 2, 3, 4}"],
  ["forall s: set<int> :: !({1, 2, 3, 4, 5} <= s)", "refuted s = {"],
  ["forall s: iset<bool> :: s != iset{true}", "refuted s = iset{true}"],
  ["forall p: (set<int>, int) :: p != ({}, 1)", "refuted p = ({}, 1)"],
  ["forall p: (set<int>, int) :: p != ({7}, 1)", "refuted p = ({7}, 1)"],
  ["forall p: (set<int>, int) :: exists i :: i !in p.0", "unknown: Z3's counterexample may put an infinite collection into `p`"],
  [`${LIST}forall l: L :: l != Cons(1, Nil)`, "refuted l = Cons(1, Nil)"],
  ["datatype A = A(b: B) | Z datatype B = B(a: A, s: seq<(int, bool)>)\nforall a: A :: a != A(B(Z, [(1, true)]))", "refuted a = A"],
  ["forall a | a == 1 :: (forall b <- [a + 1] :: b != 2)", "refuted a = 1, b = 2"],
  ["x == 1 && forall y | y == 2 :: y != 2 * x <== x == 1", "refuted x = "],
  ["forall a | a == 1 :: forall a | a == 2 :: a != 2", "refuted a = 1"],

  // A counterexample is a value of its type.
  ["forall s: set<nat> :: -1 !in s", "proved"],
  ["forall s: iset<nat> :: -1 !in s", "proved"],
  ["forall s: string :: |s| > 0 ==> s[0] as int >= 0", "proved"],
  ["forall p: (int, nat) :: p.1 >= 0", "proved"],
  ["forall p: (int, nat) | p.1 == 0 :: p.0 != -1", "refuted p = (-1, 0)"],
  [`${LIST}forall l: L :: l.Cons? && l.t.Cons? ==> l.h + l.t.h >= 0`, "proved"],
  ["datatype O<T> = None | Some(v: T)\nforall o: O<nat>, p: O<int> :: o.Some? && p == o ==> p.v >= 0", "proved"],
  ["type Pos = n: nat | n != 0 witness 1\ntype Same = Pos\nforall p: Same :: p >= 1", "proved"],
  ["type Full<T> = s: seq<T> | |s| > 0 witness *\nforall s: Full<int> :: s[0] == s[0]", "proved"],
  ["newtype N = int\nforall n: N :: n + 1 > n", "proved"],
  ["forall s: set<int> :: (|s| == 0 <==> s == {}) && |s| >= 0", "proved"],
  ["forall s: set<int> | s == {3} :: |s| != 1", "refuted s = {3}"],
])("%j is %s", expectVerdict);

const STATIC = "datatype P = P(a: int) { static const One := 1 static function G(): int { 1 } }\n";
const TRUTH = "newtype B = b: bool | b witness true\n";

// prettier-ignore
test.each([
  ["forall f: int --> int :: f(1) == f(1)", "unknown"],
  ["forall f: int ~> int :: f(1) == f(1)", "unknown"],
  ["type P = f: int -> int | f(0) > 0 witness *\nforall f: P :: f(0) > 0", "proved"],
  ["forall f: nat -> int :: var h: int -> int := f; h(-1) == h(-1)", "unknown"],
  ["forall f: int -> set<int> :: exists i :: i !in f(0)", "unknown"],
  ["function F(): set<int>\nvar s := F(); exists i :: i !in s", "unknown"],
  ["function F(n: nat): nat ensures n > 0 ==> F(n) > F(n - 1)\nF(1) > 0", "proved: It takes on trust"],
  ["function F(n: nat): nat ensures F(n) > n\nF(1) > 2", "refuted"],
  ["function F(n: nat): int decreases 1 / 0 * 0 + n { if n == 0 then 0 else F(n - 1) }\nx == 1 ==> F(x) == 0", "unknown: Fixity cannot show that `F` is well-formed"],
  ["type E = n: int | false witness *\nforall n | 1 / n > 0 :: forall e: E :: true", "refuted n = 0"],
  ["x == 0 ==> assert true by { assert false; } true", "unknown: Fixity cannot give `assert"],
  ["forall p: (nat, int) :: var q: (nat, int) := p.(0 := -1); true", "refuted p = "],
  ["datatype B<T> = B(v: T)\nforall b: B<nat> :: b.(v := -1).v == -1", "proved"],
  [`${STATIC}P(1 / x).One == 1`, "refuted x = 0: It is not well-formed"],
  [`${STATIC}P(1 / x).G() == 1`, "refuted x = 0: It is not well-formed"],
  ["newtype S = seq<nat>\nx == 0 ==> var s: S := [-1]; true", "refuted x = 0: It is not well-formed"],
  ["newtype S = seq<nat>\nx == 0 ==> var s: S := [x]; true", "proved"],
  [`newtype A = c: char | c == 'a' witness 'a'\nx == 0 ==> var s: seq<A> := "b"; true`, "refuted x = 0: It is not well-formed"],
  [`${TRUTH}x == 0 ==> var b: B := forall i | 0 <= i < 2 :: i > 0; true`, "refuted x = 0: It is not well-formed"],
  [`${TRUTH}x == -1 ==> var b: B := x is nat; true`, "refuted x = -1: It is not well-formed"],
  ["newtype Bit = n: int | 0 <= n < 2\nforall b: Bit | b == 0 :: match b case 5 => true case _ => true", "refuted b = 0: It is not well-formed"],
  ["x == -1 ==> match (x, 0) case (_: nat, 0) | (_, 1) => true case _ => true", "refuted x = -1: It is not well-formed"],
])("%j is %s, since no constraint is dropped or assumed", expectVerdict);

const STREAM = "codatatype S = C(h: int, t: S)\n";
const EVALUATED = "proved: It was evaluated";
/** `decreases to` keeps a claim from Z3, so only a run can settle it. */
const run = (claim, declarations = "") => `${declarations}\n(1 decreases to 0) && ${claim}`;
const stream = (rest) => run("F(1).h == 1", `${STREAM}${rest}`);

// prettier-ignore
test.each([
  [run("false"), "refuted"],
  [run("map[1 := 1][2] == 1"), "refuted: It is not well-formed"],
  [run("var m: M := multiset([-1]); true", "newtype M = multiset<nat>"), "refuted: It is not well-formed"],
  [run("-(1) < 2 <= |[1, 2][..][0 := 1]| && (1, 2).0 as real == 1.0 && 1 is nat && (1 decreases to 0)"), EVALUATED],
  [run("[1, 2][1:] == [[1], [2]] && multiset(seq(1, (i: int) => i)) == multiset{0}"), EVALUATED],
  [run("match D(1).(v := 2) case D(1) => false case D(n) => n == D(2).V()", "datatype D = D(v: int) { function V(): int { this.v } }"), EVALUATED],
  [run("match 1 case 1 | 2 => true case _ => false"), EVALUATED],
  [run("var p: (int, int) := (1, 2); var f: int -> int := n => n; if p.0 == 1 then assert true; true else false"), EVALUATED],
  [run("Id(c) == 1", "const c := 1 function Id<T>(t: T): T requires true { t }"), EVALUATED],
  [run("(L(1); true)", "lemma K() {} lemma L(n: int) { if n > 0 { K(); } match n { case _ => } calc { 1; 1; } }"), EVALUATED],
  [run("F() == {0}", "function F(): set<int> { set i | 0 <= i < 1 }"), EVALUATED],
  [run("F(1) == 1", "function {:tag forall i: int :: assume false; true} F(n: nat): nat { n }"), EVALUATED],
  [stream("function F(n: int): S { C(n, C(2, F(n))) }"), EVALUATED],

  // A run that gives `true` has not checked all that Dafny would.
  [run("forall i | 1 / i > 0 && 1 <= i < 2 :: true"), "unknown"],
  [run("F(1) == 1", "function F(n: int): int requires forall i: int :: i * i * i != n + 26 { n }"), "unknown"],
  [run("F(0) == 0", "function F(n: int): int { if n == -3 then 0 else F(n - 1) }"), "unknown"],
  [run("F(1) == 1", "function F(n: int): int { n } by method { return n; }"), "unknown"],
  [run("var f := F; f(1) == 1", "function F(n: nat): int { n }"), "unknown"],
  [run("var f := (n: int) requires 1 / n > 0 => n; f(1) == 1"), "unknown"],
  [run("var c: C? := null; c == null", "class C {}"), "unknown"],
  [run("(1 as T) == 1", "type T = n: int | assume false; true"), "unknown"],
  [run("D().v == 1", "datatype D = D(v: int := assume false; 1)"), "unknown"],
  [stream("function F(n: int): S requires n > 0 { C(n, F(0)) }"), "unknown"],
  [stream("function F(n: nat): S { C(n, F(0 - 1)) }"), "unknown"],
  [stream("type Pos = n: int | n > 0 witness 1 function F(n: Pos): S { C(n, F(0)) }"), "unknown"],
  [stream("function F(n: int): S { C(n, C(1 / 0, F(n))) }"), "unknown"],

  // A run that gives `false` refutes nothing if Dafny would assume more.
  [run("F() == 2", "function F(): int { assume false; 1 }"), "unknown"],
  [run("(L(); false)", "lemma L() {}"), "refuted"],
  [run("(assert true; false)"), "refuted"],
])("%j is %s", expectVerdict);

test("a discriminator is a `bool`, and no value of a newtype", async () => {
  expect(await judgements("dafny", `${TRUTH}datatype D = X | Y\nvar b: B := X.Y?; true`)).toEqual([]);
});

test("each Boolean expression is a claim, and no statement or method call is", async () => {
  const source = "method M() returns (b: bool) { b := true; }\n1 < 2\nM()\nvar b := true;\n3\n2 < 1";
  const claims = await judgements("dafny", source);
  expect(claims.map(({ start, end }) => source.slice(start, end))).toEqual(["1 < 2", "2 < 1"]);
});
