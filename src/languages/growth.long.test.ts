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

  test.each(Object.entries(extremesOf(id).busy))("%s stays within the budget of steps", async (_, shape) => {
    const [source, gives] = shape(SIZE);
    const { diagnostics, results, output } = await analyze(source, { language: id });
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(results.at(-1)?.value ?? output).toBe(gives);
  });
});
