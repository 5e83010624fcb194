import { expect, test } from "vitest";
import { analyze } from "../analysis";
import { Pipeline } from "../analysis/pipeline";
import { LANGUAGES, loadLanguage } from "../analysis/registry";
import { analyzedFrom } from "./analyzed";
import { enclosed, pieceOf } from "./pieces";

import { windowOn } from "./window";

async function analysisOf(source, language = "dafny") {
  const frontEnd = await loadLanguage(language);
  const snapshot = new Pipeline(frontEnd, source, { until: "parse" }).snapshot();
  return { ...snapshot, ...analyzedFrom(frontEnd, source, snapshot) };
}

/** Inserted parentheses are spelled ‹ and ›. */
function spell(piece) {
  if (piece.kind === "group") return enclosed(piece).map(spell).join("");
  if (piece.kind === "inserted") return piece.text === "(" ? "‹" : "›";
  return piece.kind === "break" ? "\n" : piece.text;
}

const draw = (analysis, subject, options = {}) =>
  spell(pieceOf(analysis, windowOn(analysis.outline, subject, { runs: "long", ...options })));

test.each([
  ["1 + 2 * 3", "1 + ‹2 * 3›"],
  ["((1 + 2)) * (3)", "((1 + 2)) * (3)"],
  ["a < b + 1 <= c", "a < ‹b + 1› <= c"],
  ["a && b == c || d", "a && ‹b == c› || d"],
  ["2 * if p\n    then 1 // one\n    else 3 + 4", "2 * ‹if p\nthen 1\nelse ‹3 + 4››"],
  ["1 /* a /* b */ // c */ + 2", "1 + 2"],
  ["1 - 2 - 3", "‹1 - 2› - 3"],
  ["1 - 2 + 3 * 4 - 5", "1 - 2 + ‹3 * 4› - 5"],
  ["1 - (2 - 3) - 4 - 5", "1 - (2 - 3) - 4 - 5"],
  ["a ==> b ==> c ==> d", "a ==> b ==> c ==> d"],
  [
    "if a then 1 else if b then 2 else if c then 3 else 4",
    "if a then 1 else if b then 2 else if c then 3 else 4",
  ],
  ['@"a\tb\n\u202e"', '@"a␉b␊\ufffd"'],
  ['"a  b" + "//"', '"a  b" + "//"'],
  ["3 * (1 + 2", "3 * (1 + 2"],
])("%j is drawn as %j", async (source, drawn) => {
  expect(draw(await analysisOf(source), 1)).toBe(drawn);
});

test.each(LANGUAGES)("what is drawn of $name's examples groups like the source", async ({ id: language }) => {
  const grouped = async (text) =>
    (await analyze(text, { language, until: "parse" })).results.map((it) => it.grouped);
  for (const { source } of (await loadLanguage(language)).profile.examples) {
    const analysis = await analysisOf(source, language);
    for (const { node, start, end, outcome } of analysis.results) {
      const drawn = draw(analysis, node).replaceAll("‹", "(").replaceAll("›", ")").replaceAll("\n", "\n ");
      if (outcome !== "error" && !drawn.includes("…")) {
        expect(await grouped(drawn)).toEqual(await grouped(source.slice(start, end)));
      }
    }
  }
});

test.each([" + ", " ==> ", " < ", ", "])(
  "the window on a long row of %j is small and holds the selection",
  async (joint) => {
    const names = Array.from({ length: 1000 }, (_, index) => `x${index}_`);
    const analysis = await analysisOf(`[${names.join(joint)}]`);
    for (let node = 1; node < analysis.outline.length; node += 97) {
      const drawn = draw(analysis, 1, { selected: node, showsSteps: true });
      const { start, end } = analysis.outline.span(node);
      expect(drawn.length).toBeLessThan(1500);
      if (analysis.outline.childCount(node) === 0) expect(drawn).toContain(analysis.source.slice(start, end));
    }
  },
);

test("a selected step of a run gets its own bracket, and so does the step inside it", async () => {
  const analysis = await analysisOf("1 - 2 - 3 - 4 - 5");
  expect(draw(analysis, 1, { selected: 2, showsSteps: true })).toBe("‹‹1 - 2 - 3› - 4› - 5");
});

test("a template keeps what looks like a comment", async () => {
  expect(draw(await analysisOf("`a//b${1}/*c*/`", "skip"), 1)).toBe("`a//b${1}/*c*/`");
});

test("operands that are left out are counted", async () => {
  const analysis = await analysisOf(`[${Array.from({ length: 100 }, (_, index) => index).join(", ")}]`);
  expect(draw(analysis, 1)).toMatch(/38, 39, … 59 more …, 99\]$/);
});
