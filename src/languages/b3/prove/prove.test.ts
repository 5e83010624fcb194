import { expect, test } from "vitest";
import { judgements, verdict } from "../../../testing";

const body = (statements, before = "") => `${before}procedure Run(n: int, inout t: int) { ${statements} }`;
const SET = "procedure Set(out k: int) ensures k > 0\n";
const F = "function f(i: int): int\n";

// prettier-ignore
test.each([
  ["!p == (p == false) && -n + n == 0", "proved"],
  ["(if p n else k) == n || !p", "proved"],
  ["(val k := n + 1 k) > n && (l: n == n)", "proved"],
  ["forall n: int n != 4", "refuted n = 4"],
  ["n == 1 ==> forall n: int n == 1", "refuted n = 1"],
  ["exists k: int k > n", "proved"],
  ["!p", "refuted p = true"],
  ["n != -3", "refuted n = -3"],
  ["type U\np || |a: U| == |a: U|", "proved"],
  ["type U\n|a: U| == |b: U|", "refuted"],
  ["type U\n|a: U| != |b: U|", "refuted"],
  ["function f(n: int): int when n > 0 { 1 }\nn > 0 ==> f(n) == 1", "proved"],
  ["function f(n: int): int when n > 0 { 1 }\nn == 0 ==> f(n) == 1", "refuted n = 0"],
  ["function a(): int function b(): int axiom explains a, b a() > b()\na() > b()", "proved"],
  ["function a(): int function b(): int axiom explains a, b a() == 1\na() == 1", "refuted"],
  // A definition is used only where its recursion ends.
  ["function f(n: int): int { if n >= 0 0 else f(n + 1) + 1 }\nn < 0 ==> f(n) == f(n + 1) + 1", "proved"],
  ["function f(i: int, n: int): int { if i >= n 0 else f(i + 1, n) + 1 }\ni < n ==> f(i, n) > f(i + 1, n)", "proved"],
  ["function f(n: int): int when n > 0 { val k := n - 1 f(k) + 1 }\nn > 0 ==> f(n) > f(n - 1)", "proved"],
  ["function p(n: int): bool { n <= 0 || !p(n - 1) }\nn > 0 ==> p(n) != p(n - 1)", "proved"],
  ["function p(n: int): bool { n > 0 && !p(n - 1) }\nn > 0 ==> p(n) != p(n - 1)", "proved"],
  ["function p(n: int): bool { forall k: int !p(k) }\nn > 0 ==> p(n)", "unknown: Fixity cannot show"],
  ["function f(n: int): int { g(n) + 1 } function g(n: int): int { f(n) } type U\nforall u: U n > 0 ==> f(n) == 9", "unknown: Fixity cannot show"],
  // Procedures.
  [body("assume n > 1 check n > 0"), "proved"],
  [body("probe n > 1 check n > 1"), "refuted"],
  [body("assume n > 0 reach n == 1"), "proved"],
  [body("var k: int check k == 0"), "refuted"],
  [body("t := 1 reinit t check t == 1"), "refuted"],
  [body("if n > 0 { t := 1 } else { t := 2 } check (t == 1) == (n > 0)"), "proved"],
  [body("t := 0 if n > 0 { t := 1 } check t == 1"), "refuted"],
  [body("choose { t := 2 } or { t := 3 } check t == 2 || t == 3"), "proved"],
  [body("t := 1 a: { if n > 0 { exit a } t := 2 } check t == 2"), "refuted"],
  [body("t := 1 a: { exit a t := 2 } check t == 1"), "proved"],
  [body("var k := 5 loop { if n > 0 { exit } t := 1 } check k == 5 && n > 0"), "proved"],
  [body("t := 0 loop { if n > 0 { exit } t := 1 } check t == 0"), "refuted"],
  [body("t := 0 loop { if n > 0 { exit } reinit t } check t == 0"), "refuted"],
  [body("t := 0 loop { if n > 0 { exit } Set(out t) } check t == 0", SET), "refuted"],
  [body("t := 0 loop invariant t >= 0 { if n > 0 { exit } t := t + 1 } check t >= 0"), "proved"],
  [body("t := 0 Set(out t) check t == 0", SET), "refuted"],
  [body("t := 3 Inc(inout t) check t == 4", "procedure Inc(inout k: int) ensures k == old k + 1\n"), "proved"],
  [body("Get(out t) check t > 0", "procedure Get(out k: int autoinv k > 0)\n"), "proved"],
  [body("forall i: int { check i > 0 }"), "refuted"],
  [body("forall i: int { val k := i + 1 if i > 0 { assume f(i) == k } else { assume f(i) == 0 } } check f(2) == 3 && f(0) == 0", F), "proved"],
  [body("forall i: int { if i > 0 { assume f(i) == 1 } } check f(0) == 1", F), "refuted"],
  ["procedure P(n: int) requires { assume n > 1 } { check n > 0 }", "proved"],
  ["procedure P(n: int) requires { check n > 1 } { check n > 0 }", "refuted"],
  ["procedure P(n: int, out r: int) ensures r > 0 { r := 1 if n == 4 { r := 0 return } }", "refuted n = 4, r = 0"],
  ["procedure P(inout t: int) { t := t + 1 check t != 3 }", "refuted old t = 2, t = 3"],
])("%j is %s", async (source, expected) => {
  expect((await verdict("b3", source)).slice(0, expected.length)).toBe(expected);
});

test("an error costs only the claims that need its declaration", async () => {
  const verdicts = async (statements) =>
    (await judgements("b3", body(statements, "function f(): int { true }\n"))).map(({ verdict }) => verdict);
  expect(await verdicts("check true")).toEqual(["proved"]);
  expect(await verdicts("check f() == f()")).toEqual(["unknown"]);
  expect(await verdicts("check true check 1")).toEqual([]);
});
