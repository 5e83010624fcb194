import { expect, test } from "vitest";
import { isProvable, z3Verdict } from "../../testing/proofs";

// Each is true wherever a run gets to it.
// prettier-ignore
test.each([
  ["dafny", "if c { assume x > 0; }\nassert c ==> x > 0;"],
  ["dafny", "if x < 0 { expect false; }\nassert x >= 0;"],
  ["dafny", "var y :| assume 0 < y < x;\nassert x > 1;"],
  ["dafny", "var y := 0;\ny :| assume 0 < y < x;\nassert x > 1;"],
  ["dafny", "method M(n: int) ensures n > 0\nM(x);\nassert x > 0;"],
  ["dafny", "lemma {:axiom} L(n: int) ensures n > 0\nL(x);\nassert x > 0;"],
  ["dafny", "forall i | i == x ensures x > 0\nassert x > 0;"],
  ["dafny", "while x < 0\nassert x >= 0;"],
  ["dafny", "var y := 0;\nwhile y < 1 { y := y + 1; assume false; }\nassert y == 5;"],
  ["spark", "X : Integer; C : Boolean;\nif C then pragma Assume (X > 0); end if;\n(if C then X > 0)"],
  ["spark", "procedure P (A : Integer) is begin pragma Assume (A > 0); end;\nX : Integer;\nP (X);\nX > 0"],
  ["spark", "function G (A : Integer) return Integer is begin pragma Assume (A > 0); return A; end;\nG (X) > 0"],
  ["b3", "if c { assume x > 0 }\ncheck c ==> x > 0"],
  ["b3", "procedure P(x: int) ensures x > 0\nP(x)\ncheck x > 0"],
])("in %s, what stands above keeps %j from being refuted", async (language, source) => {
  expect(await z3Verdict(language, source)).toMatch(/^unknown: It does not hold by itself/);
});

test.each([
  "assert x > 0;\nif c { assume x > 0; }",
  "method M(n: int)\nM(x);\nassert x > 0;",
  "while x > 0 && false {}\nassert x > 0;",
])("%j is still refuted", async (source) => {
  expect(await z3Verdict("dafny", source)).toMatch(/^refuted x = /);
});

// Z3 is given only a part of the constant's definition, which counts as a failure.
test.each([
  "function D (N : Natural) return Boolean is (N = 0 or else D (N - 1));\nC : constant Boolean := D (20);",
  "function Id (N : Natural) return Natural is (N);\nC : constant Boolean := 1 ** Id (200) = 1;",
])("no later assumption rests on what is approximate in %j", async (constant) => {
  const source = `${constant}\nX : Integer;\npragma Assume (C);\npragma Assume (X > 0 or else C);\nX > 0`;
  expect(await isProvable("spark", source)).toBe(false);
});
