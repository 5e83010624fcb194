import { expect, test, vi } from "vitest";
import { frontEnd } from ".";
import { analyze } from "../../analysis";
import { Prover } from "../../analysis/proving/prover";
import { loadZ3 } from "../../solver/z3";
import * as numericTypes from "./check/representation/numeric-types";

const z3 = await loadZ3();

const run = (source: string, inputs?: Record<string, string>) =>
  analyze(source, { language: "spark", inputs });
const errorsOf = async (source: string) =>
  (await run(source)).diagnostics
    .filter(({ severity }) => severity === "error")
    .map(({ kind, line }) => `${kind} ${line}`);

const BUMP = "procedure Bump (X : in out Integer) is begin X := X + 1; end;\n";
const ROW = "type Row is array (1 .. 3) of Integer; R : Row := (1, 2, 3);\n";

// prettier-ignore
test.each([
  ["N : Integer := 1;\nN := N + 4;\nN * 2", "10"],
  ["N : Integer := 1;\nN := N + 4; M : Integer := N; subtype S is Integer range 1 .. N; N := 9;\nM + S'Last", "10"],
  ["T : Integer := 0;\nfor I in 1 .. 4 loop\nT := T + I;\nend loop;\nT", "10"],
  ["  N : Integer := 3;\n  Outer : while N < 9 loop N := @ * 2; end loop Outer;\n  N", "12"],
  ["N : Integer := 3;\nif N > 0 then\nN := 1;\nelse\nN := 2;\nend if;\ncase N is when 1 => N := 7; when others => null; end case;\nN", "7"],
  ["N : Integer := 3;\ndeclare K : constant Integer := N; begin N := K * 2; end;\nN", "6"],
  ["N : Integer := 0;\nbegin\n   N := 1 / N;\nexception\n   when others => N := 5;\nend Work;\nN", "5"],
  [`N : Integer := 7;\nBump (N);\n${BUMP}N`, "8"],
  [`${ROW}Two : Integer renames R (2);\nTwo := 5;\nR`, "(1, 5, 3)"],
  ["type Row is array (1 .. 2) of Integer; R : Row;\nR (1) := 5;\nR", "(5, <>)"],
  ["package P is N : Integer := 1; procedure Twice; end P; package body P is procedure Twice is begin N := 2 * N; end; end P;\nP.Twice; P.Twice;\nP.N", "4"],
  ["Count := 0;\nfor I in 1 .. 4 loop Count := Count + I; end loop;\nCount", "10"],
  ["S := \"ab\";\nS := S & S;\nS", '"abab"'],
  ["N : Integer := 1;\nreturn N;\nN := 2;\nN", "1"],
  ["N : Integer := 1;\nexit when N > 1;\nN := 2;\nN", "2"],
  ["K : Integer := 7; N : Integer := 1;\nN := Unknown (K);\nK", "7"],
  ["pragma Assert (for all I in 1 .. 3 => I > 0)", "True"],
  ["with Pre => 1 > 2,\n     Post => 7 rem (-2) = 1 is", "True"],
  ["pragma Loop_Invariant (1 > 2);", "False"],
  ["pragma Loop_Variant (Decreases => 3 - 1);", "2"],
  ["Contract_Cases => (True => 1 = 2, others => 1 = 1);", "True"],
  ["1 = 2,", "False"],
])("%j ends in %s", async (source, value) => {
  const { results } = await run(source);
  expect([await errorsOf(source), results.at(-1)?.value]).toEqual([[], value]);
});

// prettier-ignore
test.each([
  ["Total := Base + Rate * 2;\nTotal", { base: "1", Rate: "3" }, "7"],
  ["X : Integer range 0 .. 9; K : constant Integer := X + 1;\nX := 5;\nX + K", { X: "2" }, "8"],
  ["(for all I in A'Range => A (I) > 0)", { A: "[3, 0]" }, "False"],
  ["A (A'First) + A'First", { A: "(0 => 3, 1 => 4)" }, "3"],
  ["T := A (1); A (1) := A (2); A (2) := T;\nA", { A: "(1.5, 2.5)" }, "(2.5, 1.5)"],
  ["G (2, 1) + R.Y (2)", { G: "((1, 2), (3, 4))", R: "(X => True, Y => (1, 2))" }, "5"],
  ["A = A'Old'Update (I => 0)", { A: "(1, 0)", "A'Old": "(1, 2)", I: "2" }, "True"],
  ["N : Natural := 4; function F return Positive is (9);\nN = N'Old + F'Result", { "n'old": "3", "F'Result": "1" }, "True"],
  ["Sum = Sum'Loop_Entry + I", { Sum: "3", "Sum'Loop_Entry": "1", I: "2" }, "True"],
  ["X in Y", { X: "1", Y: "1" }, "True"],
])("%j with %j ends in %s", async (source, inputs, value) => {
  const { diagnostics, results } = await run(source, inputs);
  expect([diagnostics, results.at(-1)?.value]).toEqual([[], value]);
});

// prettier-ignore
test.each([
  ["N in Naturl", "`Naturl` is not declared"],
  ["Meters'(D) > Meters'First", "`Meters` is not declared"],
  ["(for all K in Index => Get (S, K) /= null)", "`Index` is not declared"],
  ["L : Long_Integer := 1;\n(for all I in 1 .. N => L < N)", "`N` has no value"],
  ["type Day is (Mon, Tue); D : Day := Mon;\n(case D is when Mon => 1, when Holiday => 2)", "`Holiday` has no value"],
  ["X := 2 ** 30;\nX := X * 4;\nX", "only a guess"],
  ["X := 1;\nL : Long_Integer := X;\nL", "cannot tell the type of `X`"],
  ["X := 1;\nX := 1.5;\nX", "`X` is not known"],
  [`${ROW}Sort (R);\nR (1)`, "`Sort` is not declared"],
  [`${ROW}Two : Integer renames R (2);\nSort (R);\nN : Integer := Two;\nN`, "`N` is not known"],
  ["Count := 0;\nBump;\nCount", "`Bump` is not declared"],
  ["N : Integer := 1; procedure P;\nP;\nN", "`P` has no body"],
  ["N : Integer := 1;\nexit when N > 0;\nN := 2;\nN", "leads out of this text"],
  ["N : Integer := 1;\n...\nN", "left out"],
  ["N : Integer := 1;\nif N > 0 then ... end if;\nN", "left out"],
  ["R'Update (X => ...);", "`R` has no value"],
  ["(for all K in Interval'(1, N) => K > 0)", "`Interval` is not declared"],
  ["(for all K in M.all => K > 0)", "`M` has no value"],
  ["1 + …", "left out"],
  [`${ROW}Row'(1, ...) (1)`, "left out"],
  ["function F (A, B : Integer) return Integer is (A);\nF (1, ..., 2, 3)", "left out"],
  ["function F (X : Integer; ...) return Integer is (X + Y);\nF (1)", "left out"],
  ["function F return Integer is ... begin return K; end;\nF", "left out"],
  ["function F return Integer is\n   ...\nend F;\nF", "left out"],
  ["type E is (A, ...); type R is record X : E; ... end record; V : R := (A, 1);\nV.Y", "left out"],
  ["(case Integer'(1) is when 1 => 1, ...)", "left out"],
  ["package P is ... end P;\nP.X", "left out"],
])("%j is unknown: %s", async (source, reason) => {
  const { results } = await run(source);
  expect([await errorsOf(source), results.at(-1)]).toMatchObject([[], { outcome: "unknown", reason: expect.stringContaining(reason) }]);
});

// prettier-ignore
test.each([
  ["pragma Assert (1 + True > 0);", "type 1"],
  ["X + True", "type 1"],
  ["pragma Assert (3);", "type 1"],
  [`${BUMP}Bump (1.5);`, "type 2"],
  ["K : constant Integer := 1;\nK := 2;", "type 2"],
  ["K : Integer := Missing;\nK := 2;", "type 1"],
  ["N : Integer := 1;\nN = 5;", "syntax 2"],
  ["if X > 0 then 1 else 2", "syntax 1"],
  ["N : Integer := 3;\npragma Assert (N * N = 8);", "runtime 2"],
  ["raise Program_Error;", "runtime 1"],
])("%j has an error: %s", async (source, error) => {
  expect(await errorsOf(source)).toEqual([error]);
});

test("a failure hides only what depends on it", async () => {
  const { results } = await run(
    "N : Natural := 0; K : Integer := 7;\nN := N - 1;\nM : Integer := N;\nM\nK\nN := 2;\nN",
  );
  expect(results.map(({ value }) => value)).toEqual([undefined, "7", "2"]);
});

test("statements print without a `with`", async () => {
  expect((await run("for I in 1 .. 2 loop Put_Line (I'Image); end loop;")).output).toBe(" 1\n 2\n");
});

test("an input that does not fit is blamed, and the text is not", async () => {
  const { diagnostics, results } = await run("X + 1", { X: "True" });
  expect([diagnostics, results[0].reason]).toEqual([
    [],
    expect.stringContaining("The value entered for `X`"),
  ]);
});

// prettier-ignore
test.each([
  ["X + 1", undefined], ["A and B", undefined], ["S & \"!\"", undefined], ["X > 0", "Boolean"], ["Float'Floor (X)", "Float"],
])("the type of %s is %s", async (source, type) => {
  expect((await run(source)).results[0].type).toBe(type);
});

test("an assertion groups like its expression", async () => {
  const { results } = await run("pragma Assert (if A then B + 1 > 0);\n(if A then B + 1 > 0)");
  expect([results[0].grouped, results[0].minimal]).toEqual([results[1].grouped, results[1].minimal]);
});

// prettier-ignore
test.each([
  ["pragma Assert (X * 0 = 0);", "proved"],
  ["pragma Assert (for all I in A'Range => A (I) = A (I));", "proved"],
  ["Post => (for all I in A'Range => A (I) > 0)", "refuted"],
  ["X : Natural; Y : Integer := 0;\nY := X;\nX >= 0", "proved"],
  ["X : Natural; Y : Integer := 0;\nY := X;\nX > 0", "refuted"],
  ["N : Integer := 1;\nN := 2;\nN = 1", "refuted"],
  ["N : Integer := 1;\nN := 2; subtype S is Integer range 1 .. N;\nS'Last = 1", "refuted"],
  ["F (X) = F (X)", "unknown"],
])("%j is %s", async (source, verdict) => {
  const prover = new Prover(frontEnd, source, (job) => Promise.resolve(z3(job)));
  const [claim] = (await prover.agenda(false)).claims;
  expect((await prover.judge(claim)).verdict).toBe(verdict);
});

test("a crash costs one declaration", async () => {
  const crash = vi.spyOn(numericTypes, "numericType").mockImplementation(() => {
    throw new TypeError("planted");
  });
  const { diagnostics, results } = await run(
    "package P is\ntype T is range 1 .. 2;\nK : constant Integer := 2;\nend P;\nP.K",
  );
  crash.mockRestore();
  expect([diagnostics, results[0].value]).toMatchObject([
    [{ line: 2, message: expect.stringContaining("planted") }],
    "2",
  ]);
});
