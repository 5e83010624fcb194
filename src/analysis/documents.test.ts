// What the shared layers do with any document. B3 is the smallest language to show it in.
import { expect, test } from "vitest";
import { analyze } from ".";
import { verdict } from "../testing";
import { Pipeline } from "./pipeline";
import { loadLanguage } from "./registry";

const b3 = await loadLanguage("b3");
const report = (source, inputs?) => analyze(source, { language: "b3", inputs });
const snapshot = (source, inputs?) => new Pipeline(b3, source, { inputs }).finish().snapshot();
const answers = async (source, inputs?) =>
  (await report(source, inputs)).results.map(({ value, reason }) => value ?? reason);
const repaired = (source, { start, end, text }) => source.slice(0, start) + text + source.slice(end);

// prettier-ignore
test.each([
  ["var n := 1\nn := n + 4\nn * 2", ["10"]],
  ["    1 + 2\n    -3\n      - 4", ["3", "-7"]],
  ["\t1\n    -2\n  -3", ["1", "-2", "-3"]],
  ["// note\n\n   5\n   -1", ["5", "-1"]],
  ["requires 1 > 2\n      ensures 2 > 1", ["false", "true"]],
  ["check 1 > 2\n3", ["This assertion does not hold", "3"]],
  ["var a := 1\nvar b := true + 1\na\nb", ["1", "`b` is not known: line 2 has an error"]],
  ["var a := k\nvar b := a\nb\na := 2\na", ["`b` is not known: `k` has no value", "2"]],
  ["var a := 1\nif p { a := 2 }\na", ["`a` is not known: `p` has no value"]],
  ["var a := 1\nreturn\na := 2\ncheck false\na", ["The `return` in line 2 comes first", "1"]],
  ["var a := 1\nif p { return }\na := 2\na", ["`a` is not known: line 2 may `return` first, and `p` has no value"]],
  ["var a := 1\n...\na\n2", ["`a` is not known: Something is left out", "2"]],
  ["i := i + 1\ni", ["`i` has no value"]],
  ["var a: int\na + k", ["`a` and `k` have no value"]],
  ["forall t: Tree t == u", ["`Tree` is not declared, and `u` has no value"]],
])("%j gives %j", async (source, expected) => {
  expect(await answers(source)).toEqual(expected);
});

test("a statement runs as far as its inputs allow, and its free names stay", async () => {
  const source = "if a < b { m := b } else { m := other }\na := a + 1\nm + a";
  expect(await answers(source, { a: "1", b: "5" })).toEqual(["7"]);
  expect(await answers(source, { a: "9", b: "5" })).toEqual(["`m` is not known: `other` has no value"]);
});

test("a statement that stops gets one warning, and those that it hides get none", async () => {
  const { diagnostics } = await report("var a := k\nvar b := a");
  expect(diagnostics).toMatchObject([{ kind: "unsupported", severity: "warning", line: 1 }]);
});

test("a result has the fields of the statements that it depends on", () => {
  const { results, statements } = snapshot("var a := j\nvar b := k + 1\nb + n", { k: "2" });
  expect(results[0].variables.map(({ name }) => name)).toEqual(["k", "n"]);
  expect(statements.map(({ value, outcome }) => value ?? outcome)).toEqual(["unknown", "b = 3"]);
});

test("an input's name may be spaced in any way, and its mistake is in the reason", async () => {
  expect(await answers("old n", { " old( n ) ": "4" })).toEqual(["4"]);
  expect(await answers("n + 1", { n: "true" })).toEqual([expect.stringMatching(/entered for `n`.*`bool`/)]);
  expect(await answers("n + 1", { n: "check true" })).toEqual([expect.stringContaining("one expression")]);
});

test("a variable whose input has a mistake is not said to have none", async () => {
  expect(await answers("var n: int\nn + 1", { n: "true" })).toEqual([
    expect.stringContaining("entered for `n`"),
  ]);
});

test.each([null, [], "x=1", new Map(), { x: 1 }])("%j is refused as inputs", async (inputs) => {
  await expect(report("x", inputs)).rejects.toThrow(TypeError);
});

// prettier-ignore
test.each([
  ["```b3\n1 + 2\n```\n", "Markdown fence", "1 + 2\n"],
  ["  ~~~\n  1 + 2\n  ~~~", "Markdown fence", "  1 + 2\n"],
  ["1 + 2\r\n```", "Markdown fence", "1 + 2\r\n"],
  ["Try this one:\n```\n1 + 2\n```\nIt is three.", "Markdown fence", "1 + 2\n"],
  ["`1 + 2`", "Markdown fence", "1 + 2"],
  ["1 var n := 1\n2 n + 2", "line numbers", "var n := 1\nn + 2"],
  ["9 var n := 1\n10 n +\n11   2", "line numbers", "var n := 1\nn +\n  2"],
  [" 9  var n := 1\n10\n11  n + 2", "line numbers", "var n := 1\n\nn + 2"],
  ["9:  var n := 1\n10: n + 2", "line numbers", "var n := 1\nn + 2"],
  ["7 | var n := 1\n8 | n + 2", "line numbers", "var n := 1\nn + 2"],
  ["1\tvar n := 1\n2\tn + 2", "line numbers", "var n := 1\nn + 2"],
  ["12  requires true\n13  probe 3", "line numbers", "requires true\nprobe 3"],
  ["1var n := 1\n2n + 2", "line numbers", "var n := 1\nn + 2"],
  ["1\n2\n3\nvar n := 1\nn := n + 1\nn + 1", "line numbers", "var n := 1\nn := n + 1\nn + 1"],
])("%j gets one message, and is read all the same", async (source, named, plain) => {
  const { diagnostics, results } = await report(source);
  expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining(named)]);
  expect(repaired(source, diagnostics[0].fixes[0])).toBe(plain);
  expect(results.at(-1).value).toBe("3");
});

test.each(["1 + 1\n2 + 2\n3 + 3", "1 + 1\n2 + 2\n3 + *", "/*\n```\n*/\n1 +"])(
  "%j is not wrapped",
  async (source) => {
    const { diagnostics } = await report(source);
    expect(diagnostics.filter(({ message }) => /fence|line numbers/.test(message))).toEqual([]);
  },
);

test("all typeset characters get one message and one repair, and comments keep theirs", async () => {
  const source = "\u00a0\u00a01 ≤ 2 ∧ ¬false // ≤\n\u00a0\u00a0∀p: bool • p ⟸ p\n\u00a0\u00a0−3";
  const { diagnostics } = await report(source);
  expect(diagnostics).toHaveLength(1);
  const plain = repaired(source, diagnostics[0].fixes[0]);
  expect(plain).toContain("// ≤");
  expect(await answers(plain)).toEqual(["true", "true", "-3"]);
});

// prettier-ignore
test.each([
  ["check -1 < 0", "proved"],
  ["var n := 3\nn == 3", "proved"],
  ["n != 3\nvar n := 4", "refuted n = 3"],
  ["var n: int\nn + 1 > n", "proved"],
  ["assume n > 0\ncheck n >= 0", "proved"],
  ["assume n > 0\ncheck n != 3", "refuted n = 3"],
  ["var broken := true + 1\n1 < 2", "proved"],
  ["forall t: Tree t == t", "unknown: `Tree` is not declared"],
])("%j is %s", async (source, expected) => {
  expect((await verdict("b3", source)).slice(0, expected.length)).toBe(expected);
});
