import { expect, test } from "vitest";
import { analyze } from "../../../analysis";
import { Pipeline } from "../../../analysis/pipeline";
import { LANGUAGES, loadLanguage } from "../../../analysis/registry";
import { Outline, packOutline } from "../../../worker/outline";
import { pageProfile } from "../../../worker/profile";
import { piecesOf } from "./pieces";
import { windowOn } from "./window";

async function analysisOf(source, language = "dafny") {
  const frontEnd = await loadLanguage(language);
  const snapshot = new Pipeline(frontEnd, source, { until: "parse" }).snapshot();
  const outline = new Outline(packOutline(snapshot.outline));
  return { ...snapshot, source, outline, profile: pageProfile(frontEnd) };
}

/** Inserted parentheses are spelled ‹ and ›. */
function spell(pieces) {
  const around = { written: "()", inserted: "‹›" };
  return pieces
    .map(({ kind, text, parentheses, pieces: inner }) => {
      if (kind === "group")
        return [around[parentheses]?.[0], spell(inner), around[parentheses]?.[1]].join("");
      return kind === "break" ? "\n" : text;
    })
    .join("");
}

const draw = (analysis, subject, selected?) =>
  spell(piecesOf(analysis, windowOn(analysis.outline, subject, selected)));

test.each([
  ["1 + 2 * 3", "1 + ‹2 * 3›"],
  ["((1 + 2)) * (3)", "((1 + 2)) * (3)"],
  ["a < b + 1 <= c", "a < ‹b + 1› <= c"],
  ["a && b == c || d", "a && ‹b == c› || d"],
  ["2 * if p\n    then 1 // one\n    else 3 + 4", "2 * ‹if p\nthen 1 // one\nelse ‹3 + 4››"],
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
    for (let node = 1; node < analysis.outline.length; node += 37) {
      const drawn = draw(analysis, 1, node);
      const { start, end } = analysis.outline.span(node);
      expect(drawn.length).toBeLessThan(600);
      if (analysis.outline.childCount(node) === 0) expect(drawn).toContain(analysis.source.slice(start, end));
    }
  },
);

test("operands that are left out are counted", async () => {
  const analysis = await analysisOf(`[${Array.from({ length: 100 }, (_, index) => index).join(", ")}]`);
  expect(draw(analysis, 1)).toMatch(/38, 39 … 59 more … 99\]$/);
});
