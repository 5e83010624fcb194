import { describe, expect, test } from "vitest";
import { analyze } from "../analysis";
import { LANGUAGES } from "../analysis/registry";
import { extremesOf } from "../testing/extremes";

// Copying is charged as steps, so a run that is quadratic at this size meets the limit, on any machine.
const SIZE = 50_000;

describe.each(LANGUAGES)("$name", ({ id }) => {
  test.each(Object.entries(extremesOf(id).long))("%s may be long", async (_, shape) => {
    const [source, gives] = shape(5000);
    const { diagnostics, results, output } = await analyze(source, { language: id });
    expect(diagnostics.filter(({ kind }) => kind === "limit")).toEqual([]);
    expect(results.at(-1)?.value ?? output).toBe(gives);
  });

  for (const [name, shape] of Object.entries(extremesOf(id).tangled))
    test(`${name} end in a limit`, async () => {
      const { diagnostics } = await analyze(shape(5000), { language: id });
      expect(diagnostics.map(({ kind }) => kind)).toContain("limit");
    });

  test.each(Object.entries(extremesOf(id).hoarding))("hoarding %s meets a limit", async (_, source) => {
    const { diagnostics } = await analyze(source, { language: id });
    expect(diagnostics.find(({ kind }) => kind === "limit")?.message).toMatch(
      /than Fixity (allows|has room for)/,
    );
  });

  test.each(Object.entries(extremesOf(id).busy))("%s stays within the budget of steps", async (_, shape) => {
    const [source, gives] = shape(SIZE);
    const { diagnostics, results, output } = await analyze(source, { language: id });
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(results.at(-1)?.value ?? output).toBe(gives);
  });
});

test.each([
  [
    "dafny",
    "method Main() { var n := 0; for i := 0 to 40 { var a := new int[1_000_000]; n := n + a.Length; } print n; }",
    "40000000",
  ],
  ["skip", "{ n = 0; for (_ in Range(0, 100)) !n = n + Array::fill(1000000, 0).size(); n }", "100000000"],
  [
    "skip",
    '{ s = "a".repeat(100000); v = Array::fill(100000, s); for (_ in Range(0, 50)) _ = Array::fill(1000000, v); v.size() }',
    "100000",
  ],
])("%s may allocate much if it keeps little: %s", async (language, source, gives) => {
  const { results, output } = await analyze(source, { language });
  expect(results.at(-1)?.value ?? output).toBe(gives);
});

test.each(["dafny", "skip"])("%s that keeps its arrays is told of memory", async (language) => {
  const { diagnostics } = await analyze(extremesOf(language).hoarding.arrays, { language });
  expect(diagnostics[0].message).toContain("more memory than Fixity allows");
});
