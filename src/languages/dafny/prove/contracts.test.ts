import { expect, test } from "vitest";
import { claimIn, isProvable, isProved, isRefuted, z3Verdict } from "../../../testing/proofs";

const DECLARATIONS = `
function Tri(n: nat): nat { if n == 0 then 0 else n + Tri(n - 1) }
function Acc(a: int, n: nat): int decreases n { if n == 0 then a else Acc(a + n, n - 1) }
predicate Even(n: nat) { n == 0 || Odd(n - 1) }
predicate Odd(n: nat) { n != 0 && Even(n - 1) }
datatype List<T> = Nil | Cons(head: T, tail: List<T>)
function Len<T>(l: List<T>): nat { match l case Nil => 0 case Cons(_, t) => 1 + Len(t) }
function Cat<T>(l: List<T>, r: List<T>): List<T> { match l case Nil => r case Cons(h, t) => Cons(h, Cat(t, r)) }
function Rev<T>(l: List<T>): List<T> { match l case Nil => Nil case Cons(h, t) => Cat(Rev(t), Cons(h, Nil)) }
function Sum(s: seq<int>): int { if s == [] then 0 else s[0] + Sum(s[1..]) }
datatype Rose = Rose(kids: seq<Rose>)
function Size(r: Rose): nat { 1 + Sizes(r.kids) }
function Sizes(rs: seq<Rose>): nat { if rs == [] then 0 else Size(rs[0]) + Sizes(rs[1..]) }
type Empty = x: int | false witness *
class C { var v: nat  const k: int  const twice := 2 * k  var next: C?  function Get(): int reads this { v } }
`;
const ADDS = "lemma Adds<T>(l: List<T>, r: List<T>) ensures Len(Cat(l, r)) == Len(l) + Len(r) {}\n";

// Each row has a true text, a part of it, and a change that makes its last claim false.
// prettier-ignore
test.each([
  ["lemma L(n: nat) ensures 2 * Tri(n) == n * (n + 1) {}", "n + 1", "n + n"],
  ["n >= 0 ==> Tri(n) >= n", ">= n", "<= n"],
  ["forall a: int, n: nat :: Acc(a, n) == a + Tri(n)", "a + Tri", "Tri"],
  ["forall n: nat :: Even(n) != Odd(n)", "Odd(n)", "Odd(n + 1)"],
  ["forall n: nat :: (n * n + n) % 2 == 0", "% 2", "% 3"],
  ["lemma L<T>(l: List<T>) ensures Cat(l, Nil) == l {}", "Nil", "l"],
  [`${ADDS}forall l: List<int> :: Len(Rev(l)) == Len(l)`, "Len(Rev(l)) == Len(l)", "Rev(l) == l"],
  ["forall s: seq<nat> :: Sum(s) >= 0", "nat", "int"],
  ["forall rs: seq<Rose> :: Sizes(rs) >= |rs|", ">=", "=="],
  ["lemma L() ensures forall n: nat :: Tri(n) >= n {}", ">=", ">"],
  ["lemma L(n: nat) ensures Tri(n) < 0 ensures Tri(n) >= n {}", ">= n", "> n"],
  ["lemma L(x: int) requires x != 0 requires 1 / x > 0 ensures x == 1 {}", "x != 0", "true"],
  ["function F(a: int): (r: int) requires a != 0 ensures r > 0 { a * a }", "a != 0", "a != 1"],
  ["function F(a: int): nat requires a >= 0 ensures F(a) == a { a }", "a >= 0", "a >= -1"],
  ["function F(a: int): int requires a > 0 ensures true { 1 / a }", "a > 0", "a >= 0"],
  ["function F(n: nat): (r: nat) ensures r == 2 * n { if n == 0 then 0 else 2 + F(n - 1) }", "2 + F", "3 + F"],
  ["function F(n: nat): int ensures F(n) < 0 ensures F(n) >= 0 { if n == 0 then 0 else F(n - 1) }", ">= 0", "> 0"],
  ["ghost function F(s: set<int>): nat ensures F(s) == |s| { if s == {} then 0 else var x :| x in s; 1 + F(s - {x}) }", "then 0", "then 1"],
  ["module M { datatype D = D(v: nat) { function Up(): int ensures Up() > 0 { v + 1 } } }", "v + 1", "v"],
  ["lemma L(c: C) ensures c.Get() >= 0 && c.twice == c.k + c.k {}", ">= 0", "> 0"],
  ["lemma L(c: C) ensures c.next != null ==> c.next.v >= 0 {}", "c.next != null", "true"],
  ["lemma L(a: array<nat>, i: nat) requires i < a.Length ensures a[i] >= 0 && a[i] in a[i..] {}", "i < a", "i <= a"],
  ["function F(a: array<int>): int reads a requires a.Length > 0 ensures F(a) == a[0] { a[0] }", " reads a", ""],
  ["function F(c: C): int reads {c} ensures F(c) >= 0 { c.Get() }", "{c}", "{}"],
  ["function F(a: array<int>): int ensures F(a) >= 0 { a.Length }", "array<", "array?<"],
])("%j is proved, and refuted with %j changed to %j", async (text, part, change) => {
  expect(await isProved("dafny", DECLARATIONS + text)).toBe(true);
  expect(await isRefuted("dafny", DECLARATIONS + text.replace(part, change))).toBe(true);
});

// Nothing is known of `P` but what `Fact` says, and Z3 is told that only where a body calls it.
const FACT = `function P(n: int): bool
function Hidden(n: int): bool ensures Hidden(n) ==> P(n) ensures n > 0 ==> Hidden(n)
lemma Some(n: int) returns (m: int) ensures m > n && P(m) { m := if n < 0 then 1 else n + 1; Fact(m); }
lemma Nothing() {}\n`;

async function followsFrom(claim, body) {
  const source = `${FACT}lemma L(n: int) ensures ${claim} { ${body} }
lemma Fact(n: int) requires n > 0 ensures P(n) { assert Hidden(n); }`;
  const { claim: obligation, judge } = await claimIn("dafny", source, -2);
  // The second encoding is the proof of the whole lemma, which tries its body.
  const encodings = (above) => obligation.encodings(above).slice(1, 2);
  return (await judge({ encodings, asRoutine: undefined })).verdict === "proved";
}

// Each row has a claim, a body that proves it, a part of that, and a change after which it does not.
// prettier-ignore
test.each([
  ["P(1)", "Fact(1);", "1", "2"],
  ["P(1)", "assume P(2); Nothing(); Fact(1);", "Fact(1);", "assume P(1);"],
  ["n > 0 ==> P(n)", "if n > 0 { Fact(n); }", "> 0", "> 1"],
  ["n > 0 ==> P(n)", "if n <= 0 { return; } Fact(n);", "<= 0", "<= 1"],
  ["n > 0 ==> P(n)", "if case n > 0 => Fact(n); case n <= 0 =>", "n <= 0", "n < 0"],
  ["P(1)", "if * { Fact(1); } else { Fact(1); }", "{ Fact(1); }", "{}"],
  ["P(1)", "match n case 0 => Fact(n + 1); case _ => Fact(1);", "case _", "case 1"],
  ["P(2)", "var k := 1; k := k + 1; var (j, _) := (k, 0); label l: Fact(j);", "k + 1", "k"],
  ["n > 0 ==> P(2)", "var k := 1; if n > 0 { k := 2; } else { k := 2; } Fact(k);", "k := 2; }", "}"],
  ["P(1)", "var k, j := 1, 0; while j < n { j := j + 1; } Fact(k);", "j := j + 1;", "k := 2;"],
  ["P(1)", "assert P(1) by { Fact(1); }", "Fact(1);", ""],
  ["P(1)", "assert P(2) by { Fact(2); } Fact(1);", "Fact(2); } Fact(1);", "Fact(2); Fact(1); }"],
  ["P(1)", "calc { P(1); { Fact(1); } true; }", "Fact(1)", "Fact(2)"],
  ["P(0) ==> P(1)", "calc ==> { P(0); { Fact(1); } P(1); }", "calc ==>", "calc <=="],
  ["P(1)", "calc <== { P(1); { Fact(1); } true; }", "true;", "false;"],
  ["P(1)", "calc { 0; < { Fact(1); } if P(1) then 1 else 0; }", "<", "<="],
  ["P(1) && P(2)", "forall k | k > 0 ensures P(k) { Fact(k); }", "k > 0", "k >= 0"],
  ["P(1) && P(2)", "forall k: nat ensures k != 0 ==> P(k) { Fact(k); }", "nat", "int"],
  ["P(1) && P(2)", "forall k | k > 0 { Fact(k); }", "Fact(k)", "Nothing()"],
  ["exists k :: k > n && P(k)", "var m := Some(n);", "(n)", "(n - 1)"],
  ["P(1)", "var s := {1}; assert 1 in s; var k :| k in s; Fact(k);", "{1}; assert 1 in s", "{1} - {1}"],
  ["P(1)", "var s := {1}; assert 1 in s; if k :| k in s { Fact(k); }", "{1}", "{1, 2}"],
  ["P(1)", "var k := 1 / 0; Fact(1);", "var k := 1 / 0;", "assert 1 / 0 == 1;"],
  ["P(1)", "calc { P(1); <==> { Fact(1); } true; }", "<==>", "!="],
  ["P(1)", "calc { P(1); != { Fact(1); } false; }", "!=", "=="],
  ["P(1)", "calc > { if P(1) then 1 else 0; { Fact(1); } 0; }", "calc >", "calc >="],
  ["P(1)", "calc { if P(1) then 1 else 0; >= { Fact(1); } 1; }", ">=", "<="],
  ["P(1)", "calc { 1; <= { Fact(1); } if P(1) then 1 else 0; }", "<=", ">="],
  ["P(1) && P(2)", "calc { P(1); == { Fact(1); } true; { Fact(2); } P(2); }", "Fact(2);", ""],
  ["P(1)", "calc ==> { n > 0; { Fact(n); } P(n); } Fact(1);", "Fact(n);", ""],
  ["P(1)", "calc <== { P(n); { Fact(n); } n > 0; } Fact(1);", "n > 0", "n >= 0"],
  ["P(1)", "forall k: int ensures k >= k; Fact(1);", ">= k", "> k"],
  ["P(1)", "forall k: nat ensures P(k + 1) { Fact(k + 1); } assert P(0 + 1) by { Fact(1); }", "nat", "int"],
  ["P(1)", "var s := {0, -1}; assert 0 in s; var k: nat :| k in s; Fact(k + 1);", "nat", "int"],
  ["P(1)", "var j, k :| j == 0 && k == 1; Fact(j + k);", "j == 0 && ", ""],
  ["P(1)", "var s := {0, -1}; assert 0 in s; if k: nat :| k in s { Fact(k + 1); }", "nat", "int"],
  ["P(1)", "if k :| k == n && k > 0 { assert n > 0; } Fact(1);", " && k > 0", ""],
  ["P(1)", "var k := 1; while n < 0 { var j := 1; j := 2; } Fact(k);", "j := 2;", "j, k := 2, 2;"],
  ["P(1)", "var k := 1; if n < 0 { var j := 2; k := 2; k := 1; } Fact(k);", "k := 1; }", "k := *; }"],
  ["P(1)", "if n < 0 { Fact(1); return; } else { Fact(1); }", "Fact(1); return;", "return;"],
  ["P(1)", "while { case false => Nothing(); } Fact(1);", "while", "if"],
  ["P(1)", "var a: (int, int --> int); var b := (1, 2); Fact(b.0);", "b.0", "b.1"],
  ["P(1)", "var p := (1, 2); var q: (real, int --> int); var r := (1, 2); assert p == r; Fact(r.0);", "r.0", "r.1"],
])("%s follows from %j, but not with %j changed to %j", async (claim, body, part, change) => {
  expect(await followsFrom(claim, body)).toBe(true);
  expect(await followsFrom(claim, body.replace(part, change))).toBe(false);
});

const EMPTY = "type Empty = x: int | false witness *\n";
const SHARED = "const a: array<int> method Set() requires a.Length > 0 modifies a { a[0] := 2; }\n";

// prettier-ignore
test.each([
  "lemma L(n: int) ensures n > n { L(n); }",
  "lemma L(n: int) ensures n > n { L(n - 1); }",
  "lemma L(n: int) ensures n > 0 decreases 0 - n { L(n + 1); L(n); }",
  "lemma L(n: nat) ensures n < 1000000000 { if n > 0 { L(n - 1); } }",
  "lemma L(r: real) requires r > 0.0 ensures false decreases r { L(r / 2.0); }",
  "lemma L(s: iset<int>) ensures s == iset{} decreases s { var x :| x in s; L(s - iset{x}); }",
  "lemma L(n: int) ensures n > 0 { forall k: int { L(k); } }",
  "lemma K(n: int) ensures n > n { L(n); } lemma L(n: int) ensures n > n { K(n); }",
  "lemma K(n: nat, m: nat) ensures false { L(n); } lemma L(n: nat) ensures false { K(n, 0); }",
  "lemma {:axiom} K() ensures false\nlemma L(n: int) ensures n > n { K(); }",
  "lemma K(n: nat) ensures n >= 0 {} lemma L(n: int) ensures n >= 0 { K(n); }",
  "lemma K(n: int) requires n > 0 ensures n > 0 {} lemma L(n: int) ensures n > 0 { K(n); }",
  "function F(n: int): int lemma K(n: int) ensures F(n) > 0 {}\nF(1) > 0",
  "lemma K(n: int) ensures n > 0 {}\nK(x); x == x",
  "lemma K(n: int) requires n > 0 {}\nK(x); x == x",
  "lemma L(n: int) ensures n > 0 { while n <= 0 {} }",
  "lemma L() ensures false { var n: nat := 0 - 1; assert n >= 0; }",
  `${EMPTY}lemma L() ensures false { var e: Empty :| true; }`,
  `${EMPTY}lemma L() ensures false { forall e: Empty ensures false {} }`,
  `${EMPTY}lemma L(n: int) requires 1 / n > 0 ensures forall e: Empty :: true {}`,
  `${EMPTY}lemma L() returns (e: Empty) ensures true {}`,
  "lemma L() returns (s: set<int>) ensures forall i :: i in s {}",
  "lemma L<T>() returns (t: T) ensures true {}",
  "lemma L<T>(s: seq<T>) ensures exists t: T :: true {}",
  "class C {} lemma L() ensures exists c: C :: true {}",
  "class C {} class D {} lemma L(d: D) requires forall c: C :: false ensures false {}",
  "class C { var v: int } function F(c: C): int ensures true { ((i: int) => c.v)(0) }",
  "class {:autocontracts} C { ghost predicate Valid() { true } lemma L(c: C) ensures c.Valid() {} }",
  "class C { var v: int } function F(c: C): int requires c.v > 0 ensures true { 1 }",
  "class C { var v: C } function F(c: C): int reads c.v ensures true { 0 }",
  "function F(n: int): int ensures false { L(n); 1 } lemma L(n: int) ensures false { var _ := F(n); }",
  "function F(n: nat): int ensures F(n) == 0 ensures F(n) != 7 { if n == 0 then 1 else F(n - 1) * 7 }",
  "function F(n: int): int ensures F(n) == F(n + 1) { 1 }",
  "function F(n: int): int decreases 1 / n { n }\nF(x) == x",
  "function F(s: set<int>): int requires s != {} ensures true { var y :| y in s; y }",
  "function F(s: set<int>): int ensures true decreases s { if |s| > 1 && 0 !in s then F({0}) else 0 }",
  "function F(u: multiset<int>): int ensures true decreases u { if |u| > 1 then F(multiset{0}) else 0 }",
  "function F(m: map<int, int>): int ensures true decreases m { if |m| > 1 then F(map[0 := 0]) else 0 }",
  "function F(r: real): int ensures true decreases r { if r == 1.0 then F(0.5) else 0 }",
  "function F(s: seq<int>, n: nat): int ensures true decreases s, n { if n > 0 && s == [1] then F([2], n - 1) else 0 }",
  "function F<T>(x: T): int ensures false decreases x { F<int>(-1) + 1 }",
  "lemma L<T>(x: T) ensures false decreases x { L<int>(-1); }",
  "lemma L() returns (x: int) ensures x > 0 ensures x < 0 {}",
  "ghost predicate F<T(!new)>(s: seq<T>) { exists x: T :: x in s || x !in s } lemma K<T(00, !new)>(s: seq<T>) ensures F(s) {} lemma L<U(!new)>(s: seq<U>) ensures F(s) {}",
  `${SHARED}assume a.Length > 0 && a[0] == 1;\nSet();\na[0] == 1`,
  `${SHARED}assume a.Length > 0 && a[0] == 1;\na[0] := 2;\na[0] == 1`,
  `${SHARED}assume a.Length > 0;\ny := a[0];\nSet();\nassert y == a[0];`,
  "type Bad = x: int | 1 / x > 0 witness 1\nforall b: Bad :: b != 0",
  "module M { export provides F function F(): int { 1 } }\nM.F() == 1",
  "module M { export provides c const c := 1 }\nM.c == 1",
  "module M { export provides F export All reveals F function F(): int { 1 } }\nM.F() == 1",
  "module M { export reveals D provides D.F datatype D = D { function F(): int { 1 } } }\nM.D.D.F() == 1",
])("nothing proves the last claim of %j", async (text) => {
  expect(await isProvable("dafny", text)).toBe(false);
});

// prettier-ignore
test.each([
  ["lemma L(n: int) ensures n + 1 > n {}", "proved: The statement is true. Whether Dafny accepts the body"],
  ["lemma L(n: int) requires n < n ensures false {}", "proved: No arguments meet the precondition"],
  ["lemma L(n: int) ensures n != 7 * 7 * 7 { assert false; }", "refuted n = 343: The postcondition `n != 7 * 7 * 7` of `L` is false"],
  ["lemma L(n: int) ensures n != 7 * 7 * 7", "refuted n = 343: The postcondition"],
  ["lemma L() ensures forall n :: n != 7 * 7 * 7 {}", "refuted n = 343: The postcondition"],
  ["lemma L<T>(a: T, b: T) ensures a == b {}", "refuted a = "],
  ["module M { datatype D = D(v: int) { function F(): int ensures F() != 343 { v } } }", "refuted this = M.D(343): The postcondition"],
  ["module M { function F(n: int): int ensures n > 343 ensures F(n) != 343 { n } }", "refuted n = 343: The postcondition `F(n) != 343`"],
  ["function F(n: int): int ensures F(n) > 0", "unknown: `F` has no body, so this is an axiom"],
  ["function F(n: int): int lemma {:axiom} A(n: int) ensures F(n) > 0", "unknown: It does not follow from the declaration of `F`"],
  ["function F(n: int): int requires F(n) > 0 ensures true { 1 }", "unknown: The precondition of `F` is recursive"],
  [`${EMPTY}const e: Empty\ne == 5`, "unknown: The axioms contradict"],
  ["lemma L(n: int) returns (m: int) ensures m > n { return n + 1; }", "proved"],
  ["lemma L<T>(s: seq<T>) returns (t: T) requires s != [] ensures t in s { t := s[0]; }", "proved"],
  ["class C { var v: int } function F(c: C, all: set<C>): int reads all requires c.v > 0 && c in all ensures true { 1 }", "proved"],
  ["function F(n: nat): int { n }\nforall n :: F(n) >= 0", "unknown: Dafny may give `n` a narrower type"],
  ["lemma L(f: nat -> bool) requires forall i: nat :: f(i) ensures forall i :: f(i) {}", "unknown: Dafny may give `i`"],
  ["function F(n: nat): int { n }\nforall n: int :: F(n) >= 0", "refuted n = -"],
  ["function F(n: nat): int { n }\nforall n :: n >= 0 ==> F(n) > 0", "refuted n = 0"],
  ["function F(n: int): int { n }\nforall n :: F(n) != 0", "refuted n = 0"],
  ["datatype A = A(n: nat, b: B) datatype B = Z | B(a: A)\nforall a: A :: a.n != 7 * 7 * 7 * 7", "unknown: Z3 found neither"],
  ["lemma L(n: int) returns (m: int) ensures m > n ensures m < n + 2 { m := n + 1; }", "proved"],
  [`${SHARED}assume x > 0;\nSet();\nassert x >= 1;`, "proved"],
  ["lemma L<T(0)>() ensures exists t: T :: true {}", "proved"],
  ["function F(n: int): int lemma K(n: int) requires F(n) > 0 ensures F(n) != 0 {}\nF(x) > 0 ==> (K(x); 1 / F(x) >= 0)", "proved"],
  ["type Part = x: int | x != 0 && 1 / x > 0 witness 1\nforall p: Part :: p == 1", "proved"],
  ["function F(r: real): int ensures true decreases r { if r >= 1.0 then F(r - 1.0) else 0 }", "proved"],
  ["function F(m: map<int, int>): int ensures true decreases m { if 0 in m then F(m - {0}) else 0 }", "proved"],
  ["function G(n: nat, m: nat): int { if n == 0 then 0 else F(n - 1) } function F(n: nat): int ensures true { G(n, 0) }", "proved"],
  ["datatype T = T(m: map<int, T>, s: set<T>) predicate F(t: T) ensures true { (0 in t.m ==> F(t.m[0])) && forall u | u in t.s :: F(u) }", "proved"],
  ["module M { export reveals F function F(): int { 1 } }\nM.F() == 1", "proved"],
  ["module M { export provides F function F(): int ensures F() == 1 { 1 } }", "proved"],
])("%j is %s", async (text, expected) => {
  expect((await z3Verdict("dafny", text)).slice(0, expected.length)).toBe(expected);
});
