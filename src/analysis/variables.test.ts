// What a failed step takes away, and what the views keep. Dafny has references and output to show it with.
import { expect, test } from "vitest";
import { analyze } from ".";
import { explain } from "./explain";
import { Pipeline } from "./pipeline";
import { loadLanguage } from "./registry";

const dafny = await loadLanguage("dafny");
const snapshot = (source, inputs?) => new Pipeline(dafny, source, { inputs }).finish().snapshot();
const ARRAYS = "var a := new int[1](i => 1);\nvar b := new int[1](i => 2);\nvar c := new int[1](i => 3);\n";

// prettier-ignore
test.each([
  ["a[k] := 0;", "? 2 3"],
  ["a[5] := 0;", "? 2 3"],
  ["b := a;\nb[k] := 0;", "? ? 3"],
  ["b := a;\nc := b;\na[k] := 0;", "? ? ?"],
  ["print a[0] + b[0];\nb[k] := 0;", "1 ? 3"],
  ["b := if k then a else a;", "1 ? 3"],
  ["a[k] := 0;\na := c;", "3 2 3"],
  ["a[0] := b[0] +;", "? ? 3"],
  ["...", "? ? ?"],
])("after %j the arrays hold %s", async (statements, expected) => {
  const { results } = await analyze(`${ARRAYS}${statements}\n\na[0]\nb[0]\nc[0]`, { language: "dafny" });
  expect(results.slice(-3).map(({ value = "?" }) => value).join(" ")).toBe(expected);
});

test("a node keeps the value that it had before a later statement changed it", () => {
  const source = "var a := new int[1](i => 1);\na\na[0] := 2;\na";
  const { outline, results, statements } = snapshot(source);
  const [before, after] = results.map(({ node }) => outline[node].value);
  expect([before, after, statements[1].value]).toEqual([results[0].value, results[1].value, "a = [2]"]);
  expect(before).not.toBe(after);
});

test("a result has the fields of a statement that changed its array", () => {
  const { results } = snapshot("var a := new int[2];\nvar n := other;\na[k] := v;\na[0]");
  expect(results[0].variables.map(({ name }) => name)).toEqual(["k", "v"]);
});

test("Steps follows only its own expression, with the values that the statements gave", async () => {
  const source = "var n := 0;\nn := n + 2;\nn * 3";
  const start = source.lastIndexOf("n");
  const { steps } = await explain("trace", {
    language: "dafny",
    source,
    inputs: {},
    start,
    end: source.length,
  });
  expect(steps.map(({ redex, value }) => `${redex} → ${value}`)).toEqual(["n → 2", "2 * 3 → 6"]);
});

test("a false assertion has a truth table", async () => {
  const source = "assert p && !p;";
  const { rows } = await explain("truthTable", { language: "dafny", source, inputs: {}, start: 7, end: 14 });
  expect(rows.map(({ cells }) => cells.at(-1))).toEqual(["false", "false"]);
});

test("stopping a run ends every step that is left", () => {
  const pipeline = new Pipeline(dafny, "var n := 0;\nwhile true decreases * { n := 1 - n; }\nn");
  for (let slice = 0; slice < 4; slice++) pipeline.advance();
  expect(pipeline.snapshot().results[0].outcome).toBe("pending");
  pipeline.stop();
  const { statements, results, diagnostics } = pipeline.snapshot();
  expect([...statements, ...results].map(({ outcome }) => outcome)).toEqual(["value", "error", "error"]);
  expect(diagnostics).toMatchObject([{ kind: "limit", line: 2, message: "The run was stopped" }]);
});
