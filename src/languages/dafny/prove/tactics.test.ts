import { expect, test } from "vitest";
import { Query } from "../../../solver/query";
import { attemptsToProve, obligationIn } from "../../../testing/proofs";
import { frontEnd } from "..";
import { check } from "../check";
import { claimConjecture } from "./claims";
import { candidatesOf } from "./induction";

const DECLARATIONS = `function Inc(n: int): int { n + 1 }
function Tri(n: nat): nat { if n == 0 then 0 else n + Tri(n - 1) }
function Via(n: nat): nat { Tri(n) }
function Acc(a: int, n: nat): int decreases n { if n == 0 then a else Acc(a + n, n - 1) }
datatype List<T> = Nil | Cons(head: T, tail: List<T>)
function Len<T>(l: List<T>): nat { match l case Nil => 0 case Cons(_, t) => 1 + Len(t) }
class C {}
`;

const trustingly = () => Promise.resolve(true);

/** Z3 gets either its own theories or laws. Each induction, and the lemmas above, are one more try with laws. */
async function waysOf(source) {
  const [claim, above] = await obligationIn("dafny", DECLARATIONS + source);
  const ways = [];
  for (const encoding of claim.encodings(above)) {
    const query = new Query();
    await encoding(query, trustingly).catch(() => undefined);
    if (query.usesPatterns || ways.at(-1) !== "theories") ways.push(query.usesPatterns ? "laws" : "theories");
  }
  return `${claim.searchesFirst ? "search " : ""}${ways.join(" ")}`;
}

// prettier-ignore
test.each([
  ["Inc(1) > 1", "theories laws theories"],
  ["forall b: bool, r: real, v: bv8, c: char :: true", "theories laws theories"],
  ["x > 0", "theories laws laws theories"],
  ["x > y + z", "theories laws laws laws theories"],
  ["const k: int\nk > 0", "theories laws theories"],
  ["forall p: (int, int) :: true", "theories laws laws theories"],
  ["forall s: iset<int> :: true", "search laws theories"],
  ["forall s: set<int> :: true", "search laws laws theories"],
  ["forall c: C :: true", "search laws theories"],
  ["Tri(1) > 0", "search laws theories"],
  ["Tri(x) > Inc(y)", "search laws theories"],
  ["Tri(x) > Tri(y)", "search laws laws theories"],
  ["Via(x) > y", "search laws laws laws theories"],
  ["Inc(x) > y", "theories laws laws laws theories"],
  ["function F(n: int): int ensures F(n) > n { n + 1 }", "theories laws theories"],
  ["function F(s: set<int>): int ensures F(s) >= 0 { |s| }", "search laws laws theories"],
  ["lemma L(n: int) ensures n > 0 {}", "theories laws laws theories"],
  ["lemma L(n: int, m: int) ensures n > m {}", "theories laws laws laws laws theories"],
  ["lemma L(n: int) ensures n > 0 decreases -n {}", "theories laws laws laws theories"],
  ["lemma L(n: nat) ensures Tri(n) > 0 {}", "search laws laws theories"],
  ["lemma L(n: nat) requires Tri(n) > 0 ensures n > 0 {}", "search laws laws theories"],
  ["lemma K(n: int) ensures Inc(n) > n {}\nInc(1) > 1", "theories laws laws theories"],
  ["lemma K(n: int) ensures n >= n {}\nInc(1) > 1", "theories laws theories"],
  ["lemma K(n: nat) ensures Inc(n) > Tri(0) {}\nInc(1) > 1", "theories laws theories"],
  ["const k := 1 lemma K() ensures Inc(k) > 1 {}\nInc(1) > 1", "theories laws laws theories"],
  ["function G(): int { Inc(1) } lemma K(n: int) ensures Inc(n) > n {}\nG() > 1", "theories laws laws theories"],
  ["function K(n: int): int ensures Inc(n) > n { 0 }\nInc(1) > 1", "theories laws theories"],
  ["least lemma K(n: int) ensures Inc(n) > n {}\nInc(1) > 1", "theories laws theories"],
  ["module M { function G(): int { 1 } lemma K() ensures G() == 1 {} }\nM.G() == 1", "theories laws laws theories"],
  ["module M { export reveals G function G(): int { 1 } lemma K() ensures G() == 1 {} }\nM.G() == 1", "theories laws theories"],
  ["module M { export reveals G function G(): int { 1 } lemma K() ensures G() == 1 {} lemma L() ensures G() > 0 {} }", "theories laws laws theories"],
])("%j is tried with %s", async (source, expected) => {
  expect(await waysOf(source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["forall a: int, b: int, n: nat :: a + b > n", "n a"],
  ["forall a: int, l: List<int>, s: seq<int> :: true", "l s"],
  ["forall n: nat :: x + 1 > n", "n x"],
  ["forall a: int :: a > |x + [1]|", "x a"],
  ["forall a: int :: a > 0 || x == Cons(1, Nil)", "x a"],
  ["forall a: int, n: nat, k: nat :: Acc(a, 1) > Inc(n) + k", "a"],
  ["forall a: int, n: nat :: Acc(a, n + 1) > 0", "n a"],
  ["forall f: int -> int, a: int, n: nat :: f(a) > n", "n a"],
])("an induction for %j is tried on %j", (claim, expected) => {
  const parsed = frontEnd.parse(DECLARATIONS + claim);
  const model = check(parsed, () => undefined);
  const candidates = candidatesOf(model, claimConjecture(model, parsed.expressions[0], []));
  expect(candidates.map(({ name }) => name).join(" ")).toBe(expected);
});

// Z3 would choose patterns of its own for the others, which may set each other off without end.
// prettier-ignore
test.each([
  ["Tri(1) > Inc(1)", 0],
  ["function G(n: int): nat\nG(1) == |[1]|", 0],
  ["class D { var v: nat }\nforall d: D :: d.v >= 0", 0],
  ["const l: List<nat>\nl.Nil? || [l] != []", 0],
  ["|seq(1, i => i)| == 1", 0],
  ["var f := (i: int) => [i]; true", 0],
  ["1 in (map i | 0 <= i < 2 :: i).Keys", 3],
  ["1 in iset i | i > 0", 1],
  ["datatype T = T(s: seq<T>, m: map<int, T>) predicate F(t: T) ensures true { t.s == [] || F(t.s[0]) }", 0],
])("of the quantifiers for %j, %i have no pattern", async (source, expected) => {
  const [claim, above] = await obligationIn("dafny", DECLARATIONS + source);
  const query = new Query();
  await claim.encodings(above)[0](query, trustingly);
  const count = (pattern) => query.text([]).match(pattern)?.length ?? 0;
  expect(count(/\(forall /g) - count(/(?: :pattern \(\((?:(?! :).)*)+/g)).toBe(expected);
});

const P = "function P<T>(t: T): bool function Q<T>(t: T): bool ensures Q(t) && P(t)\n";
const ABOUT_P = "lemma K<T>(t: T) ensures P(t) { assert Q(t); }\n";
const IDLE = [..."ABCDEFGH"].map((name) => `lemma Idle${name}() ensures P(0) == P(0) {}\n`).join("");

// prettier-ignore
test.each([
  ["forall a: int, b: int, n: nat :: Tri(n) + a >= n + a", 1],
  ["forall a: int, n: nat :: Acc(a, n) >= a", 1],
  ["forall k: int, l: List<int> :: Len(Cons(k, l)) > 0 && Acc(k, 0) == k", 1],
  ["forall l: List<int> :: Acc(x, Len(l)) >= x", 1],
  ["forall a: int, b: int, n: nat :: (n * n + n) % 2 == 0", 1],
  ["function Up(i: int, n: int): int decreases n - i { if i >= n then 0 else 1 + Up(i + 1, n) }\nlemma L(i: int, n: int) ensures Up(i, n) >= 0 decreases n - i {}", 1],
  ["function Two(n: nat): nat { if n < 2 then 0 else 2 + Two(n - 2) }\nforall n: nat :: Two(n) <= n", 1],
  ["requires n >= 0\nassert Tri(n) >= n;", 1],
  ["function Even(n: nat): bool { n == 0 || !Even(n - 1) }\nforall n: nat :: Even(n) == (n % 2 == 0)", 1],
  ["function Count(l: List<int>): int { if l.Nil? then 0 else 1 + Count(l.tail) }\nforall a: int, l: List<int> :: Count(l) + a >= a", 1],
  ["lemma L(n: nat) ensures Tri(n) >= n ensures Tri(n) >= 0 {}", 1],
  [`${P}${ABOUT_P}P(1) && P(true)`, 3],
  [`${P}${ABOUT_P}P(1) && Inc(1) > 1`, 3],
  [`${P}${IDLE}${ABOUT_P}P(1)`, 3],
  [`${P}${ABOUT_P}${IDLE}P(1)`, undefined],
  [`${P}datatype Box<T> = Box(t: T) { predicate Good() { P(t) } lemma K() ensures Good() { assert Q(t); } }\nBox(1).Good()`, 3],
  [`${P}lemma K(n: int) returns (m: int) ensures m == n && P(n) { m := n; assert Q(n); }\nlemma L(n: int) ensures P(n) { forall k: int { var m := K(k); } }`, 2],
  [`${P}${ABOUT_P}function R(n: nat): bool { n == 0 || (P(n) && R(n - 1)) }\nlemma L(n: nat) ensures R(n) { K(n); }`, 2],
  [`${P}function R(n: nat): bool { n == 0 || (P(n) && R(n - 1)) }\nlemma L(n: nat) ensures R(n) { assert Q(n); }`, 2],
  [`${P}function R(n: nat): bool { n == 0 || (P(n) && R(n - 1)) }\nlemma A(n: nat) ensures R(n) { if n > 0 { assert Q(n); B(n - 1); } } lemma B(n: nat) ensures R(n) { if n > 0 { assert Q(n); A(n - 1); } }`, 2],
])("%j is proved at attempt %s", async (source, expected) => {
  expect(await attemptsToProve("dafny", DECLARATIONS + source)).toBe(expected);
});

const NAT = "function F(n: nat): int { n } function G(i: int, n: nat): int { n }\n";

// prettier-ignore
test.each([
  ["forall n :: F(n) > 0", true], ["exists n :: F(n) > 0", true], ["forall n: int :: F(n) > 0", false],
  ["forall n | n < 9 :: F(n) > 0", true], ["forall n | n > 0 :: F(n) > 0", false], ["forall n <- [1] :: F(n) > 0", false],
  ["forall n :: n > 0 ==> F(n) > 0", false], ["exists n :: n > 0 && F(n) > 0", false], ["forall n :: n > 0 && F(n) > 0", true],
  ["forall n :: F(n + 1) > 0", false], ["forall n :: G(n, 1) > 0", false], ["forall n :: G(1, n) > 0", true],
  ["forall n, k: int :: F(k) > n", false], ["predicate P() { forall n :: F(n) > 0 }\nP()", true],
  ["lemma L() requires forall n :: F(n) > 0 ensures false {}", true],
])("whether Dafny may give a variable of %j a narrower type is %s", async (source, expected) => {
  const [{ doubt }] = await obligationIn("dafny", NAT + source);
  expect(doubt === "Dafny may give `n` a narrower type than Fixity does. Write its type").toBe(expected);
});

const STREAM = "codatatype S = C(h: int, t: S) function F(n: int): S ";

// prettier-ignore
test.each([
  ["-1 < 2 <= |[1][..][0 := 1] + [2][1:][0]| && map[1 := 2][1] as real > 0.0 && !(1 is nat)", true],
  ["multiset(seq(1, (i: int) => i)) == multiset{0} && (1 decreases to 0)", true],
  ["datatype D = D(v: int) { predicate P<T>(t: T) requires true { this.(v := 1).v == 1 } }\nD(1).P(1)", true],
  ["match 1 case 1 | 2 => (match (1, 2) case (_, 2) => true) case _ => false", true],
  ["const c: (int, int) := (1, 2) const f: int -> int := n => n\nif true then (var n := c.0; assert true; f(n) == 1) else false", true],
  ["opaque predicate P() { true } lemma K() {} lemma L() { reveal P(); if true { K(); } match 1 { case _ => } calc { 1; 1; } }\nL(); true", true],
  ["forall i | 0 <= i < 1 :: true", false], ["(set i | 0 <= i < 1) == {0}", false],
  ["predicate P() { forall i | 0 <= i < 1 :: i in set j | 0 <= j < 1 }\nP()", true],
  ["predicate P() { var i :| i == 1; true }\nP()", false],
  ["predicate P() { true } by method { return true; }\nP()", false],
  ["function F(): int { 1 } by method { return 1; }\nF() == 1", false],
  ["lemma L() { while false {} }\nL(); true", false], ["lemma L()\nL(); true", false], ["(assume true; true)", false],
  ["((n: int) requires true => n)(1) == 1", false], ["((n: int) => 1 / n)(1) == 1", false],
  ["function F(n: nat): int { n }\nF(1) == 1", true], ["function F(n: nat): int { n }\nvar f := F; true", false],
  ["const f: nat -> int := n => 1\nf(1) == 1", false], ["const f: (int, nat) -> int := (m, n) => 1\nf(1, 1) == 1", false],
  ["var s: seq<nat> := [1]; true", true], ["var a: array?<int> := null; true", false],
  ["trait T {} datatype D extends T = D\nvar t: T := D; true", false],
  ["module M { export provides F function F(): int { 1 } }\nM.F() == 1", false],
  ["type T = n: int | exists i | 0 <= i < 1 :: var j :| j == i; true\nvar t: T := 1; true", false],
  ["datatype D = D(a: int, v: int := var j :| j == 1; j)\nD(1).v == 1", false],
  [`${STREAM}{ C(n, C(n + 1, F(n))) }\nF(1).h == 1`, true],
  [`${STREAM}{ C(n, F(1 / n)) }\nF(1).h == 1`, false],
  [`${STREAM}requires true { C(n, F(n)) }\nF(1).h == 1`, false],
  [`${STREAM}ensures true { C(n, F(n)) }\nF(1).h == 1`, true],
  [`${STREAM}{ C(G(n, 1), F(n)) } function G(i: int, n: nat): int { n }\nF(1).h == 1`, false],
  [`${STREAM}{ C(G(n, 1 / n), F(n)) } function G(i: int, n: int): int { n }\nF(1).h == 1`, false],
  [`${STREAM}{ C(g(n), F(n)) } const g := (n: int) => n\nF(1).h == 1`, false],
  ["codatatype S = C(f: int -> int, t: S) function F(f: int -> int): S { C(f, F(f)) }\nF(n => n).C?", true],
  ["datatype D = D(v: int)\nD(1 / 1).v == 1", true],
])("whether a run that gives `true` proves %j is %s", async (source, expected) => {
  const [{ settledByRunning }] = await obligationIn("dafny", source);
  expect(settledByRunning).toBe(expected);
});

// prettier-ignore
test.each([
  ["x > 0", false], ["ensures x > old(x)", true], ["ensures x > old@L(x)", true], ["bold > older", false],
])("whether %j speaks of an earlier state is %s", async (source, expected) => {
  const [{ looksBack }] = await obligationIn("dafny", source);
  expect(looksBack).toBe(expected);
});
