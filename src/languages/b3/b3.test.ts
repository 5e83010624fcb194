import { expect, test } from "vitest";
import { analyze } from "../../analysis";
import { judgements, summary, verdict } from "../../testing";

const SHAPES =
  "type S tagger Form for S function Dot(): S tag Form function Ring(injective r: int): S tag Form\n";
const run = (body, before = "") => `${before}procedure Run(n: int, inout t: int) { ${body} }`;

// prettier-ignore
test.each([
  ["-n div k + m", "((-n) div k) + m"],
  ["p ==> q <==> r <== s", "(p ==> q) <==> (r <== s)"],
  ["if p n else k + 1", "if p n else (k + 1)"],
  ["if p n + 1 else k", "if (p) (n + 1) else k"],
  ["n - val t := 4 t - k", "n - (val t := 4 (t - k))"],
  ["p && l: q || r", "p && (l: (q || r))"],
  ["s==|a//b: T|||t", "(s == |a//b: T|) || t"],
  ["val + 1 /* open", "val + 1"],
])("%s groups as %s", async (source, grouped) => {
  const { diagnostics, results } = await analyze(source, { language: "b3", until: "parse" });
  expect(diagnostics).toEqual([]);
  expect(results.map((result) => result.grouped)).toEqual([grouped]);
});

// prettier-ignore
test.each([
  ["-13 div 5 + -13 mod -5", "-1"],
  ["val n := 1 (val n := 50 n) + n", "51"],
  ["function gcd(a: int, b: int): int { if b == 0 a else gcd(b, a mod b) }\ngcd(-84, 36)", "12"],
  ["function sum(n: int): int { if n == 0 0 else n + sum(n - 1) }\nsum(100000)", "5000050000"],
  ["forall p: bool, q: bool (p ==> q) || (q ==> p)", "true"],
  ["1 div 0 > 5 && false", "false"],
  ["type U\n|kg: U| == |kg: U|", "true"],
  ["2 * 4 div 0 + (1 + 2)", "unknown: B3 does not specify `div` by zero. This comes down to `(8 div 0) + 3`"],
  ["type U\n|kg: U| == |lb: U|", "unknown: B3 does not say what a custom literal stands for"],
  ["function h(n: int): int when n > 0 { n }\nh(1 - 2)", "unknown: `h` is specified only where its `when` clauses hold. This comes down to `h(-1)`"],
  ["(if 1 div 0 > 0 1 else 2) == (if 1 div 0 > 0 3 else 4)", "unknown"],
  ["low <= n < high", "syntax at «<»: `<=` and `<` cannot be chained\nUnlike Dafny"],
  ["if p then 1 else 2", "syntax at «then»: B3 has no `then`"],
  ["9 % 4", "syntax at «%»: B3 writes `mod` for `%`"],
  ["if 1 > 2 -1 else 1", "syntax at «else»: Expected a value after the condition"],
  ["true + 1", "type at «true»"],
  ["|7: int|", "type at «int»"],
  [run("n := 1"), "type at «n»: `n` cannot change"],
  [run("check old n == n"), "type at «old n»"],
  [run("forall i: int { t := i }"), "type at «t := i»"],
  [run("Run(n, out t)"), "type at «t»: `t` is an inout-parameter"],
])("%j gives %j", async (source, expected) => {
  expect((await summary("b3", source)).slice(0, expected.length)).toBe(expected);
});

// prettier-ignore
test.each([
  ["n == k ==> n div 0 == k div 0", "proved"],
  ["n mod 2 == 0 && n > 0 ==> n > 2", "refuted n = 2"],
  ["4 mod 0 == 4", "refuted"],
  [`${SHAPES}Dot() != Ring(1) && (Ring(a) == Ring(b) ==> a == b)`, "proved"],
  ["function a(): int function b(): int axiom explains a a() == b() + 1 axiom explains b b() == 4\na() == 5", "proved"],
  ["function a(): int function b(): int axiom explains b a() == 3\na() == 3", "refuted"],
  ["function fact(n: int): int { if n == 0 1 else n * fact(n - 1) }\nn > 0 ==> fact(n) == n * fact(n - 1)", "proved"],
  ["function bad(n: int): int { bad(n) + 1 }\nn > 0 ==> bad(n) == 7", "unknown: Fixity cannot show that `bad` always ends"],
  ["function a(): int axiom a() > 1 axiom a() < 1\na() == 9", "unknown: The axioms contradict"],
  [run("t := t + 1 check t > old t"), "proved"],
  [run("check n > 5 check n > 5"), "refuted"],
  [run("assert n > 5 check n > 5"), "proved"],
  [run("choose { t := 2 } or { t := 3 } check t == 2"), "refuted"],
  [run("if case n > 0 { } case n < 0 { return } check n > 0"), "proved"],
  [run("var i := 0 loop { if i >= 4 { exit } i := i + 1 } check i == 4"), "refuted"],
  [run("var a: int autoinv a > n reinit a check a > n"), "proved"],
  [run("Set(out t) check t > 0", "procedure Set(out k: int) ensures k > 0\n"), "proved"],
  [run("Need(n)", "procedure Need(k: int) requires k != 7\n"), "refuted n = 7"],
  [run("forall i: int { assume f(i) > i } check f(1) > 0", "function f(i: int): int\n"), "proved"],
  [run("assume n > 0 reach n < 0"), "refuted: No execution"],
])("%j is %s", async (source, expected) => {
  expect((await verdict("b3", source)).slice(0, expected.length)).toBe(expected);
});

test("each obligation of a procedure is a claim of its own", async () => {
  const source =
    "procedure P(out i: int) ensures i == 3 { i := 0 loop invariant i <= 3 && i != 2 { if i == 3 { exit } i := i + 1 } }";
  const claims = await judgements("b3", source);
  expect(claims.map(({ title, verdict: found }) => `${title}: ${found}`)).toEqual([
    "Postcondition: proved",
    "Invariant on entry: proved",
    "Invariant maintained: refuted",
  ]);
});

test("mistakes inside each other get repairs only where those are short", async () => {
  const source = `${"(a < b < ".repeat(1000)}c${")".repeat(1000)}`;
  const { diagnostics } = await analyze(source, { language: "b3", until: "parse" });
  expect(diagnostics).toHaveLength(1000);
  expect([diagnostics[0].fixes?.length ?? 0, diagnostics[999].fixes.length]).toEqual([0, 1]);
});
