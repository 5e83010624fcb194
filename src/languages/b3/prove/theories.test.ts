import { expect, test } from "vitest";
import { judgements, verdict } from "../../../testing";

const F = "function f(i: int): int";
const T =
  "type T tagger Kind for T function A(): T tag Kind function B(injective n: int, m: int): T tag Kind function C(injective n: int): T";

// prettier-ignore
test.each([
  ["1 + 2 == 3 && 5 - 2 == 3 && 2 * 3 == 6 && -7 div 2 == -4 && -7 mod 2 == 1", "proved"],
  ["n < n + 1 && !(n < n) && n <= n && n >= n && !(n > n) && n + 1 > n", "proved"],
  ["(p <==> q) == (p == q)", "proved"],
  ["(p <== q) == (q ==> p)", "proved"],
  ["(false ==> p) && (true || p)", "proved"],
  ["p || q", "refuted p = false, q = false"],
  ["n != 0 || !p", "refuted n = 0, p = true"],
  ["forall n: int forall m: int n != 1 || m != 2", "refuted n = 1, m = 2"],
  ["forall n: int forall n: int n == n", "proved"],
  ["n + 1", "no claim"],
  ["(val k := n k == 3) ==> n == 3", "proved"],
  ["007 == 7", "proved"],
  [`${F}\nforall i: int pattern f(i) f(i) == f(i)`, "proved"],
  [`${F}\n(forall i: int pattern i + 1 f(i) > 0) ==> f(1) > 0`, "proved"],
  [`${F}\n(forall i: int pattern f(i), i f(i) > 0) ==> f(1) > 0`, "proved"],
  [`${F}\nf(...) == 1`, "unknown: Something is left out"],
  [`${F}\n... == 1`, "unknown: Something is left out"],
  ["type U\n|a: U| == |a: U|", "proved"],
  ["type U\n(exists u: U u == |a: U|)", "proved"],
])("each operator: %j", async (source, expected) => {
  expect(await verdict("b3", source)).toBe(expected);
});

// prettier-ignore
test.each([
  [`${T}\nA() != B(1, 2)`, "proved"],
  [`${T}\nB(n, 0) == B(k, 1) ==> n == k`, "proved"],
  [`${T}\nC(n) == C(k) ==> n == k`, "proved"],
  [`${T}\nB..n(B(3, 4)) == 3`, "proved"],
  [`${T}\nKind(A()) == A..tag()`, "proved"],
  [`${T}\nA..tag() != B..tag()`, "proved"],
  ["type T function D(injective b: bool): T\n!(exists b: bool D(b) == D(true) && !b)", "proved"],
  [`${T}\n(forall b: bool b || !b) && C(1) != C(2)`, "proved"],
  ["function f(injective b: bool): int { if b 1 else 2 }\nf(p) == f(q) ==> (p <==> q)", "proved"],
  ["function f(injective n: int): int\nf(n) == f(k) ==> n == k", "proved"],
  ["function f(injective n: int): bool\nf(n) == f(k) ==> n == k", "unknown: The axioms contradict each other, so they would prove anything"],
  ["function f(n: int, ...): int { 1 }\nf(1) == 1", "unknown: Something is left out"],
])("constructors and tags: %j", async (source, expected) => {
  expect(await verdict("b3", source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["function a(): int function b(): int axiom explains a a() == b() axiom explains b b() == 1\na() == 1", "proved"],
  ["function a(): int function b(): int axiom explains a a() == b() axiom explains b b() == 1\nb() == a()", "proved"],
  ["function a(): int axiom a() == 1 axiom a() == 2\na() == 3", "unknown: The axioms contradict each other, so they would prove anything"],
])("axioms: %j", async (source, expected) => {
  expect(await verdict("b3", source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["function f(a: int, b: int): int { if a + b <= 0 0 else if a > b f(a - 2, b + 1) else f(a + 1, b - 2) }\na + b > 0 && a > b ==> f(a, b) == f(a - 2, b + 1)", "proved"],
  ["function f(b: bool, n: int): int { if n <= 0 0 else g(n) + f(b, n - 1) } function g(n: int): int { n }\nn > 0 ==> f(p, n) == n + f(p, n - 1)", "proved"],
  ["function f(n: int): int { if n == 0 0 else f(n - 1) }\nn > 0 ==> f(n) == f(n - 1)", "proved"],
  ["function p(n: int): bool { n > 0 ==> p(n - 1) }\nn > 0 ==> p(n) == p(n - 1)", "proved"],
  ["function p(n: int): bool { forall k: int 0 <= k && k < n ==> p(k) }\nn <= 0 ==> p(n)", "proved"],
  ["function p(n: int): bool { n <= 0 || q(n - 1) } function q(n: int): bool { n > 0 && p(n - 1) }\nn > 0 ==> p(n) == q(n - 1)", "proved"],
  ["function f(n: int): int { if f(n) > 0 0 else 1 } type U\nforall u: U n == 7 ==> f(n) == 5", "unknown: Fixity cannot show that `f` always ends, so it does not rely on its definition"],
])("recursion: %j", async (source, expected) => {
  expect(await verdict("b3", source)).toBe(expected);
});

// prettier-ignore
test.each([
  [`${F} procedure P(n: int) requires { if n > 0 { assume f(n) == 1 } else { assume f(n) == 2 } } { check f(n) == 1 || (f(n) == 2) }`, "proved"],
  [`${F} procedure P(n: int) requires { if n > 0 { assume f(n) == 1 } else { assume f(n) == 2 } } { check f(n) == 1 || (f(n) == 2 && n <= 0) }`, "proved"],
  [`${F} procedure P(n: int) requires { choose { assume f(n) == 1 } or { assume f(n) == 2 } } { check f(n) == 1 || (f(n) == 2) }`, "proved"],
  [`${F} procedure P(n: int) requires { choose { assume f(n) == 1 } or { assume f(n) == 2 } } { check f(n) == 1 || (f(n) == 2 && n <= 0) }`, "refuted n = 1"],
  [`${F} procedure P(n: int) requires { if case n > 0 { assume f(n) == 1 } case n < 0 { assume f(n) == 2 } } { check f(n) == 1 || (f(n) == 2) }`, "proved"],
  [`${F} procedure P(n: int) requires { if case n > 0 { assume f(n) == 1 } case n < 0 { assume f(n) == 2 } } { check f(n) == 1 || (f(n) == 2 && n <= 0) }`, "proved"],
  [`${F} procedure P(n: int) requires { { val k := 1 assume f(n) == k } } { check f(n) == 1 || (f(n) == 2) }`, "proved"],
  [`${F} procedure P(n: int) requires { { val k := 1 assume f(n) == k } } { check f(n) == 1 || (f(n) == 2 && n <= 0) }`, "proved"],
  [`${F} procedure P(n: int) requires { assume f(n) == 1 assume n > 0 } { check f(n) == 1 || (f(n) == 2) }`, "proved"],
  [`${F} procedure P(n: int) requires { assume f(n) == 1 assume n > 0 } { check f(n) == 1 || (f(n) == 2 && n <= 0) }`, "proved"],
  [`${F} procedure P(n: int) requires { probe f(n) == 1 } { check f(n) == 1 || (f(n) == 2) }`, "refuted n = 0"],
  [`${F} procedure P(n: int) requires { probe f(n) == 1 } { check f(n) == 1 || (f(n) == 2 && n <= 0) }`, "refuted n = 1"],
  [`${F} procedure P(n: int) requires { forall i: int { assume f(i) == 1 } } { check f(n) == 1 || (f(n) == 2) }`, "proved"],
  [`${F} procedure P(n: int) requires { forall i: int { assume f(i) == 1 } } { check f(n) == 1 || (f(n) == 2 && n <= 0) }`, "proved"],
  [`${F} procedure P(n: int) requires { ... } { check f(n) == 1 || (f(n) == 2) }`, "unknown: Something is left out"],
  [`${F} procedure P(n: int) requires { ... } { check f(n) == 1 || (f(n) == 2 && n <= 0) }`, "unknown: Something is left out"],
  ["procedure Q(n: int) requires { assume n > 0 } requires n > 0 procedure P(k: int) { Q(k) }", "proved"],
  ["procedure Q(n: int) requires { assume n > 0 } requires n > 1 procedure P(k: int) { Q(k) }", "refuted k = 1"],
  ["procedure P(out r: int) ensures { assume r > 0 } ensures r > 0 { reinit r }", "proved"],
  ["procedure P(out r: int) ensures { assume r > 0 } ensures r > 1 { reinit r }", "refuted r = 1"],
  ["procedure P(...) { check true }", "unknown: Something is left out"],
  ["procedure Q(n: int) procedure P() { Q(...) check true }", "unknown: Something is left out"],
  ["procedure Q(n: int) procedure P() { ... check true }", "unknown: Something is left out"],
  ["procedure P(n: int) { assert n > 0 check n > 0 }", "proved"],
  ["procedure P(n: int) { check n > 0 check n > 0 }", "refuted n = 0"],
  ["procedure P(n: int) { reach n > 0 check n > 0 }", "refuted n = 0"],
  ["procedure P(n: int) { assume n > 0 reach n == 0 }", "refuted: No execution gets here with this true"],
  ["procedure P(n: int) { return check false }", "proved"],
  ["procedure P(n: int) { if n > 0 { return } else { return } check false }", "proved"],
  ["procedure P(n: int) { if case n > 0 { } case n < 0 { } check n != 0 }", "proved"],
  ["procedure P(n: int) { if case n > 0 { check n > 0 } }", "proved"],
  ["procedure P(n: int) { var k: int autoinv k > 0 check k > 0 }", "proved"],
  ["procedure P(n: int) { var k := n if n > 0 { var j := 1 k := j } check k <= 1 }", "proved"],
  ["procedure P(n: int) { var k := n + 1 check k != 3 }", "refuted n = 2, k = 3"],
  ["procedure P(n: int) { loop { var j := 1 j := 2 exit } check true }", "proved"],
  ["procedure P(n: int autoinv n > 0) { check n > 0 }", "proved"],
  ["function a(): int axiom explains a a() == 1 procedure P(n: int) { var k := 1 if n > 0 { k := a() } check k == 1 }", "proved"],
])("procedures: %j", async (source, expected) => {
  expect(await verdict("b3", source)).toBe(expected);
});

// prettier-ignore
test.each([
  [`${T}\nB(1, 0) != B(1, 1)`, "refuted: It does not always hold. `B` has no body. This comes down to `B(1, 0) != B(1, 1)`"],
  [`${T}\nB(1, n) == B(1, k) ==> n == k || n != 7 || k != 8`, "refuted n = 7, k = 8: It does not always hold. `B` has no body. This comes down to `(B(1, 7) == B(1, 8)) ==> false`"],
  [`${T}\nA() != C(1)`, "refuted: It does not always hold. `A` has no body. This comes down to `A() != C(1)`"],
  [`${T}\nKind(A()) != Kind(B(1, 2)) && B..n(B(n, 0)) != 7`, "refuted n = 7: It does not always hold. `Kind` has no body. This comes down to `(Kind(A()) != Kind(B(1, 2))) && (B..n(B(7, 0)) != 7)`"],
  [`${T} function D(injective b: bool): T\n(val b := true D(b)) != D(false)`, "proved"],
  ["type T function D(injective b: bool): T\n!(forall s: T, t: T s == t) || D(true) != D(true)", "proved"],
  ["type T function D(injective b: bool): T\n(forall t: T D..b(t)) ==> D(true) != D(true)", "proved"],
  ["function f(injective b: bool): int { 1 }\nf(true) == 2", "unknown: The axioms contradict each other, so they would prove anything"],
  ["function f(injective n: int): bool\nf(1) && f(1)", "unknown: The axioms contradict each other, so they would prove anything"],
  ["function a(): int axiom explains a a() == true\nn > 0 || n <= 0", "unknown: It needs a declaration that has an error, in line 1"],
  ["function a(): int function b(): int axiom explains b a() == 1\na() == 1", "refuted: It does not always hold. `a` has no body. This comes down to `a() == 1`"],
  ["function a(): int { b() } function b(): int { 1 }\na() == 1", "proved"],
  ["function f(n: int, ...): int { 1 } function g(): int { f(1) }\ng() == 1", "unknown: Something is left out"],
  ["type U type V\n|a: U| == |a: U| && |a: V| == |a: V|", "proved"],
  ["function f(b: bool): int\n(forall b: bool pattern f(b) f(b) > 0) ==> f(true) > 0", "proved"],
  ["exists n: int n != n", "refuted: It does not always hold. `n` ranges over more values than can be tried, which is a case for Prove. This comes down to `exists n …`"],
  ["requires n == 1\ncheck forall n: int n != 2", "refuted n = 1: It does not always hold. `n` ranges over more values than can be tried, which is a case for Prove. This comes down to `forall n …`"],
  ["requires n == 1\ncheck n || !n", "proved"],
  ["requires n == 1\ncheck n && true", "unknown: An assumption above gives `n` another type"],
  ["requires x == 1\nensures old x > 0", "unknown: It does not hold by itself, and Prove cannot use all the assumptions above it"],
  ["requires bold == 1\ncheck bold > 1", "refuted bold = 1"],
  [`${T} function k(): int axiom explains Kind k() == 1\nA() == A() ==> k() == 1`, "proved"],
  [`${T}\n(forall i: int, b: bool b || i == i) ==> n != 7 || A() != C(1)`, "refuted n = 7: It does not always hold. `i` ranges over more values than can be tried, which is a case for Prove. This comes down to `(forall i …) ==> (false || (A() != C(1)))`"],
  [`${T} function g(b: bool): int\n(forall b: bool g(b) > 0) ==> n != 7 || A() != C(1)`, "refuted n = 7: It does not always hold. `g` has no body. This comes down to `((true && (g(false) > 0)) && (g(true) > 0)) ==> (false || (A() != C(1)))`"],
  ["function f(injective b: bool): int\n(forall i: int f..b(i)) ==> f(true) != f(true)", "proved"],
  ["type T function D(injective b: bool): T\n!(exists b: bool D(!b) == D(b))", "proved"],
  ["type T function E(injective n: int, m: int): T\nE(n, 0) == E(k, 1) ==> n == k", "proved"],
  ["function f(n: int): int { if n < 0 f(n) + 1 else if n == 0 0 else f(n - 1) }\nf(1) == n - n", "proved"],
  ["requires n == 1\ncheck forall j: int, n: int n != 2", "refuted n = 1: It does not always hold. `j` ranges over more values than can be tried, which is a case for Prove. This comes down to `forall j …`"],
  ["procedure P(inout t: int) requires t != 2 { assume t == 1 t := 2 P(inout t) }", "refuted old t = 1"],
  ["procedure P(inout t: int) { t := 5 check old t != 3 }", "refuted old t = 3"],
  ["procedure Q(...) procedure P() { Q(1) check true }", "unknown: Something is left out"],
  ["procedure Q() ensures { ... } procedure P() { Q() check true }", "unknown: Something is left out"],
  ["var y := x + 1\ny := y + 1\ncheck y != 9", "refuted x = 7"],
  ["var y: int\ny := y + 1\ncheck y != 9", "refuted y = 8"],
  ["y := x + 1\ncheck y != 9", "refuted x = 8"],
  ["val y := x + 1\ny > 0\ny != 9", "refuted x = 8"],
  ["var y := 1\nreinit y\ncheck y + x == x + 1", "unknown: Outside a procedure, Prove follows no statements but assignments"],
  ["n div 0 == n div 0 && n != 7", "refuted n = 7"],
  ["1 div 0 == 1", "refuted: It does not always hold. B3 does not specify `div` by zero. This comes down to `(1 div 0) == 1`"],
  ["procedure P(n: int, inout t: int, out r: int) { assume n == 1 && t == 2 r := 3 t := 4 check false }", "refuted n = 1, old t = 2"],
  ["procedure P(n: int) { var k := 2 assume n == 1 check forall j: int j != k }", "refuted n = 1, k = 2"],
  ["procedure Q(k: int) requires k != 7 procedure P(n: int) { var k := 1 Q(n + k) }", "refuted n = 6"],
  ["procedure Q(out k: int autoinv k > 0, out j: int) procedure P(out a: int, out b: int) { Q(out a, out b) check a > 0 }", "proved"],
  ["procedure Q(n: int, inout k: int) ensures k == old k + n procedure P(n: int) { var j := 1 var m := n Q(m, inout j) check m == n && j == n + 1 }", "proved"],
  ["procedure Q(n: int) procedure P() { var j := 1 var m := 1 loop { Q(j) exit } check j == 1 }", "proved"],
  ["procedure P(n: int) ensures { check n == n } { check n != 7 }", "refuted n = 7"],
  ["procedure P(inout t: int) requires t == 1 ensures { check t == 1 || t != 2 }", "refuted old t = 1, t = 2"],
  ["procedure P(n: int) requires n == 1 ensures { check n == 1 }", "proved"],
  ["procedure P(n: int) requires { assert n > 0 } { check n > 0 }", "proved"],
  ["procedure P(n: int) requires { if n > 0 { assume n == 1 } } { check n != -1 }", "refuted n = -1"],
  ["procedure P(n: int) requires { if n > 0 { assume n == 1 } } { check n < 2 }", "proved"],
  ["procedure P(n: int) requires { if case n > 0 { } case n < 0 { } } { check n != 0 }", "proved"],
  ["procedure P(n: int) { var k := 0 choose { k := 1 } or { k := 2 } check k != 1 || n != 0 }", "refuted n = 0, k = 1"],
  ["procedure P(n: int) { var k := 0 choose { k := 1 } or { k := 2 } check k != 2 || n != 0 }", "refuted n = 0, k = 2"],
  ["procedure P(n: int) { var k := 0 if n > 0 { k := 1 } else if n < 0 { k := 2 } check k != 2 || n != -1 }", "refuted n = -1, k = 2"],
  ["procedure P(n: int) { var k := 0 a: { if n == 1 { k := 1 exit a } if n == 2 { var j := 2 k := j exit a } } check k == n || k == 0 }", "proved"],
  ["procedure P(n: int) { loop invariant n > 0 { exit } check n > 0 }", "proved"],
  ["procedure P(n: int) { loop { } check false }", "proved"],
  ["procedure P(n: int) { forall i: int { assume i != n + 0 || n == 1 } check n == 1 }", "proved"],
  ["procedure P(n: int) { forall i: int { ... } check true }", "unknown: Something is left out"],
  ["function a(): int axiom explains a a() == 1 procedure Q(k: int) requires k == 1 procedure P() { Q(a()) }", "proved"],
  ["function a(): int axiom explains a a() == 1 procedure Q(k: int, out r: int) ensures r == k procedure P(out r: int) { Q(a(), out r) check r == 1 }", "proved"],
  [`procedure P(n: int) { var k := 0 ${"if n > 0 { k := k + 0 } ".repeat(30)} check k == 0 }`, "proved"],
])("%j is %s", async (source, expected) => {
  expect(await verdict("b3", source)).toBe(expected);
});

// prettier-ignore
test.each([
  [`${F}\n(forall i: int pattern f(i) f(i) > 0) ==> f(1) > 0`, 1],
  [`${F}\n(forall i: int pattern f(i), i f(i) > 0) ==> f(1) > 0`, 0],
  ["function f(injective b: bool): bool { b }\nf(true)", 2],
])("for %j, Z3 is given %i patterns", async (source, count) => {
  const [{ script }] = await judgements("b3", source);
  expect(script.match(/:pattern \(\(f!/g) ?? []).toHaveLength(count);
});
