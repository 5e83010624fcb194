import { expect, test } from "vitest";
import { analyze, testContracts } from "..";

const dafny = { language: "dafny" };
const SOURCE = `function Half(n: int): int
  ensures Half(n) * 2 == n
{ n / 2 }
class C { method Fine(b: bool) {} }
lemma Open(s: seq<int>) ensures s + [] == s {}`;

test("there is a trial for each routine, in source order", async () => {
  const { trials, diagnostics } = await testContracts(SOURCE, dafny);
  expect(diagnostics).toEqual([]);
  expect(trials).toEqual([
    {
      start: 0,
      end: 63,
      name: "Half",
      verdict: "failed",
      runs: expect.any(Number),
      call: "Half(1)",
      diagnostic: expect.objectContaining({ kind: "runtime", line: 2, column: 11 }),
    },
    { start: 74, end: 97, name: "C.Fine", verdict: "passed", runs: 2 },
    { start: 100, end: 146, name: "Open", verdict: "passed", runs: 200 },
  ]);
});

test("a seed repeats its answer, and `runs` sets the effort", async () => {
  const source = "lemma L(s: seq<int>) ensures |s| < 6 {} lemma K(s: seq<int>) {}";
  const runsWith = async (options) =>
    (await testContracts(source, { ...dafny, ...options })).trials.map(({ runs }) => runs);
  expect(await runsWith({ seed: 5 })).toEqual(await runsWith({ seed: 5 }));
  expect(await runsWith({ seed: 5 })).not.toEqual(await runsWith({ seed: 6 }));
  expect((await runsWith({ runs: 7 }))[1]).toBe(7);
});

test("only static diagnostics are given, and an error costs only its routine", async () => {
  const { trials, diagnostics } = await testContracts(
    "function F(): int { true } function G(): int { 1 }\n1 / 0",
    dafny,
  );
  expect(diagnostics.map(({ kind }) => kind)).toEqual(["type"]);
  expect(trials.map(({ verdict, runs }) => [verdict, runs])).toEqual([
    ["untested", 0],
    ["passed", 1],
  ]);
});

test("a fence around the text does no harm", async () => {
  const { trials } = await testContracts("```dafny\nfunction F(x: int): nat { x }\n```", dafny);
  expect(trials[0].call).toBe("F(-1)");
});

test("a language without Test says so", async () => {
  const { trials } = await testContracts("fun f(x: Int): Int { x }", { language: "skip" });
  expect(trials).toMatchObject([
    { name: "f", verdict: "untested", reason: "Test is not available for this language" },
  ]);
});

test("a routine's inputs change nothing in a report", async () => {
  const { tree, ...plain } = await analyze(SOURCE, dafny);
  expect(await analyze(SOURCE, { ...dafny, inputs: { "Half/n": "1" } })).toEqual({ tree, ...plain });
});

test.each([{ seed: 0.5 }, { seed: "1" }, { runs: 0 }, { runs: Infinity }])(
  "%j is refused",
  async (options) => {
    await expect(testContracts("", { ...dafny, ...options })).rejects.toThrow(RangeError);
  },
);
