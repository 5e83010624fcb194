import { expect, test } from "vitest";
import { verdict } from "../../../testing";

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
