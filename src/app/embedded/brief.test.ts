import { expect, test } from "vitest";
import { explain } from "../../analysis/explain";
import { Pipeline } from "../../analysis/pipeline";
import { loadLanguage } from "../../analysis/registry";
import { Outline, packOutline } from "../../worker/outline";
import { leadIn, withoutLead } from "../../worker/prelude";
import { pageProfile } from "../../worker/profile";
import { summarizeBriefly } from "./brief";
import { withRuns } from "./routines";
import { mayHaveRoutinesToTry, withoutBlocksAbove } from "./summary";

async function analysisOf(language, source, inputs = {}, prelude = "") {
  const frontEnd = await loadLanguage(language);
  const lead = leadIn(prelude);
  const snapshot = withoutLead(new Pipeline(frontEnd, lead + source, { inputs }).finish().snapshot(), lead);
  const outline = new Outline(packOutline(snapshot.outline));
  return {
    ...snapshot,
    language,
    source,
    prelude,
    inputs,
    outline,
    profile: pageProfile(frontEnd),
    finished: true,
  };
}

/** The rows, and the quiet note in brackets. */
async function stripOf(analysis) {
  const brief = summarizeBriefly(analysis);
  const question = { ...analysis, start: 0, end: analysis.source.length };
  const runs = mayHaveRoutinesToTry(analysis) ? await explain("routineRuns", question) : [];
  const { results, findings, output, problemsTitle } = withRuns(brief, analysis, runs);
  return [
    ...results.map(
      ({ grouping, value }) => grouping.map(({ text }) => text).join("") + (value ? ` = ${value}` : ""),
    ),
    output,
    ...findings.map((finding) => finding.map((part) => part.code ?? part.value ?? part).join("")),
    problemsTitle && `[${problemsTitle}]`,
  ]
    .filter(Boolean)
    .join(" | ");
}

test.each([
  ["1 + 2 * 3", "1 + (2 * 3) = 7"],
  ["requires a < b && c", "(a < b) && c"],
  ["requires a < b", ""],
  ["trait A {}", ""],
  ['method Main() { print "hi\\n"; }', "hi"],
  ["assert 1 < 2;\nassert 2 < 3;", "2 assertions hold in this run"],
  ["assert 1 < 2;\nassert x;", "1 of 2 assertions holds in this run"],
  ["assert 1 < 2;\nassert 2 < 1;", "1 of 2 assertions holds in this run | [Line 2 fails when run]"],
  ["var a := 2 * 3;", "After a run: a = 6"],
  ["var a := 1;\na := a + 1;", "After line 2: a = 2"],
  ["1 + 1\n1 / 0", "1 + 1 = 2 | [Line 2 fails when run]"],
  ["print 1;\nprint y;", "1 | [Not all of this was run]"],
  ["1 +", "[This does not parse on its own]"],
  ["1 + 1\n1 + true\n2 + true", "[This does not type-check on its own]"],
  ["method M() { ... }\nclass {", ""],
  ["method M() { assert 1 < 2; assert 2 < 3; }", "M() · 2 assertions hold in this run"],
  ["method M() { assert 2 < 1; }", "[This fails when run]"],
  ["method M(n: int) { assert n != n; }", ""],
  [
    "function F(n: int): int requires n == 7 ensures F(n) > n { n * n }",
    "Example: F(7) = 49 · 1 check holds in this run",
  ],
  [
    "method M() { assert 1 < 2; assert forall n: int :: n * n != 2; }",
    "M() · 1 assertion holds in this run, and 1 check could not be computed",
  ],
])("under %j stands %j", async (source, strip) => {
  expect(await stripOf(await analysisOf("dafny", source))).toBe(strip);
});

test("an example avoids 0 and 1", async () => {
  const analysis = await analysisOf("dafny", "function F(n: nat): nat { n * n }");
  expect(await stripOf(analysis)).toMatch(/^Example: F\([2-9]\) = /);
});

test("an object is shown without the variable that the call keeps it in", async () => {
  const source = "class C { var n: int\n method Up() requires n == 3 modifies this { n := n + 1; } }";
  expect(await stripOf(await analysisOf("dafny", source))).toBe(
    "Example: C.Up with this = new C, this.n = 3 · leaves C(n := 4)",
  );
});

test.each([
  ["dafny", "function F(n: int): int { 6 / n }", { n: "0" }, "[This fails when run]"],
  ["dafny", "assert n > 0;", { n: "1" }, "1 assertion holds for these inputs"],
  ["spark", "function Twice (N : Integer) return Integer is (2 * N);", { n: "21" }, "Twice (21) = 42"],
  ["spark", "function Twice (N : Integer) return Integer is (2 * N);", { "twice/n": "4" }, "Twice (4) = 8"],
])("%s: %s on the author's inputs %j", async (language, source, inputs, strip) => {
  expect(await stripOf(await analysisOf(language, source, inputs))).toBe(strip);
});

test("a block that continues another repeats neither its output nor its problems", async () => {
  const analysis = await analysisOf("dafny", "print 2;", {}, "print 1;\n1 / 0");
  expect(await stripOf(withoutBlocksAbove(analysis, "1"))).toBe("2");
});
