import { expect, test } from "vitest";
import { Pipeline } from "../analysis/pipeline";
import { LANGUAGES, loadLanguage } from "../analysis/registry";
import { analyzedFrom } from "./analyzed";
import { withoutComments } from "./comments";
import { fit } from "./fit";
import { drawSvg } from "./svg";
import { drawText } from "./text";

/** The subject is the last result. */
async function requestFor(source, language = "dafny", until = "evaluate") {
  const frontEnd = await loadLanguage(language);
  const snapshot = new Pipeline(frontEnd, source, { until }).finish().snapshot();
  return { analyzed: analyzedFrom(frontEnd, source, snapshot), subject: snapshot.results.at(-1)?.node };
}

async function text(source, width?, language?) {
  const { analyzed, subject } = await requestFor(source, language);
  return `\n${drawText(analyzed, subject, width)}`;
}

const conjuncts = (count) => Array.from({ length: count }, (_, at) => `${at} + 1 != 8`).join(" && ");
const ofKind = ({ shapes }, kind) => shapes.filter((shape) => shape.kind === kind);

test("a short expression has a bracket under each operator, and under a size", async () => {
  expect(await text("10 - 2 - |[5]|")).toMatchInlineSnapshot(`
    "
           (10 - 2)         -   |[5]|
    ╰ - level 6, left · 8 ╯   ╰ |…| 1 ╯
    ╰────── - level 6, left · 7 ──────╯"
  `);
});

test("a run is one bracket with an operand to a row, and the false conjunct is marked", async () => {
  expect(await text('var p := true;\ninvariant p && "日本" < "日本語" && 1 + 1 == 3 && 2 > 1', 44))
    .toMatchInlineSnapshot(`
    "
    ╭    p ················· true
    │ && "日本" < "日本語" · true
    │ && (1 + 1) == 3 ······ false ◀
    │ && 2 > 1 ············· skipped
    ╰ && level 3, left · false"
  `);
});

test("a quantifier breaks before its body, and a ladder of conditionals before each branch", async () => {
  const source =
    "forall i | 0 <= i < n :: (if i < low then f(i) == 0 else if i < high then f(i) == 1 else g(i))";
  expect(await text(source, 40)).toMatchInlineSnapshot(`
    "
    ╭ forall i | (0 <= i < n) ::
    │ ╭ (if (i < low)
    │ │ then (f(i) == 0)
    │ │ else if (i < high)
    │ │ then (f(i) == 1)
    │ │ else g(i))
    │ ╰ if open-ended
    ╰ forall open-ended"
  `);
});

test("SPARK's forms break in the same way", async () => {
  const source = "(for all I in 1 .. 3 => (if I > 1 then I * I > I and then I + I > 4 else I = 1))";
  expect(await text(source, 44, "spark")).toMatchInlineSnapshot(`
    "
    ╭ (for all I in 1 .. 3 =>
    │ ╭ (if (I > 1)
    │ │ then
    │ │   (((I * I) > I) and then ((I + I) > 4))
    │ │    ╰─ > True ──╯          ╰─ > False ─╯
    │ │   ╰── and then level 1, left · False ──╯
    │ │ else (I = 1)))
    │ ╰ if open-ended · False, last of 2
    ╰ for all open-ended · False"
  `);
});

test("a chain of calls breaks before a dot, and a postfix match before each case", async () => {
  const source = "items.map(f).filter(isWanted).reversed().size() match { | 0 -> none | _ -> some }";
  expect(await text(source, 36, "skip")).toMatchInlineSnapshot(`
    "
    ╭ items.map(f).filter(isWanted)
    │   .reversed().size() match {
    │ | 0 -> none
    │ | _ -> some }
    ╰ match level 3, postfix"
  `);
});

test.each([
  ["1 < 2 && 2 < 1 && 3 < 1", ["2 < 1"]],
  ["1 < 2 ==> 2 < 3 && (3 < 4 && 4 < 3)", ["3 < 4 && 4 < 3", "4 < 3"]],
  ["forall i | 0 <= i < 4 :: i < 9 && i < 2", ["i < 2"]],
  ["exists i | 0 <= i < 2 :: i * i < 1 && i * i > 5", ["i * i < 1"]],
  ["1 < 2 && 2 < 1 ==> false", []],
  ["2 < 1 || 3 < 1", []],
  ["if 1 < 2 && 2 < 1 then 1 else 0", []],
  ["2 < 1 and 1 < 2 and 3 < 1", ["2 < 1", "3 < 1"], "spark"],
])("the false conjuncts of %s are %j", async (source, expected, language = "dafny") => {
  const request = await requestFor(source, language);
  const marked = ofKind(fit({ ...request, width: 2000, height: 2000 }), "bracket").filter(
    (it) => it.isFalseConjunct,
  );
  const spans = marked.map(({ node }) => request.analyzed.outline.span(node));
  expect(spans.map(({ start, end }) => source.slice(start, end).replace(/^\((.*)\)$/, "$1"))).toEqual(
    expected,
  );
});

test("as the room shrinks, labels go, then operands share rows, and the false conjunct stays marked", async () => {
  const request = await requestFor(`true ==> ${conjuncts(12)}`);
  const drawings = [900, 290, 150].map((height) => fit({ ...request, width: 700, height }));
  expect(
    drawings.map((drawing) => [ofKind(drawing, "note").length > 11, ofKind(drawing, "label").length]),
  ).toEqual([
    [true, 3],
    [true, 1],
    [false, 2],
  ]);
  for (const { shapes } of drawings) expect(shapes.some((shape) => shape.isFalseConjunct)).toBe(true);
});

test("a selected step of a run gets a label with its value", async () => {
  const request = { ...(await requestFor(conjuncts(12))), width: 700, height: 900 };
  const values = (selected) => ofKind(fit({ ...request, selected }), "label").map(({ label }) => label.value);
  expect(values(undefined)).toEqual(["8", "false"]);
  expect(values(request.subject + 5)).toEqual(["true", "true", "8", "false"]);
});

test.each(LANGUAGES)("$name's examples lose no text, and nothing overlaps or sticks out", async ({ id }) => {
  const { profile } = await loadLanguage(id);
  const overlap = (a, b) =>
    a !== b &&
    a.x + 0.1 < b.x + b.width &&
    b.x + 0.1 < a.x + a.width &&
    a.y < b.y + b.height &&
    b.y < a.y + a.height;
  for (const { source } of profile.examples) {
    const { analyzed } = await requestFor(source, id);
    for (const subject of analyzed.outline.expressions) {
      for (const [width, height] of [
        [330, 560],
        [700, 400],
        [700, 100],
      ]) {
        const drawing = fit({ analyzed, subject, width, height });
        const ink = drawing.shapes.filter((it) => it.kind !== "bracket" && it.word?.text !== " ");
        expect(
          ink.filter((a) => a.x + a.width > drawing.width + 0.1 || ink.some((b) => overlap(a, b))),
        ).toEqual([]);
        const words = ofKind(drawing, "word").map(({ word }) => word);
        if (words.some(({ kind }) => kind === "fold")) continue;
        const { start, end } = analyzed.outline.span(subject);
        const drawn = words.map(({ kind, text }) => (kind === "inserted" ? "" : text)).join("");
        const code = withoutComments(source.slice(start, end), profile.lexicon);
        expect(drawn.replace(/[\s␊]/g, "")).toBe(code.replace(/\s/g, ""));
      }
    }
  }
});

test.each([" && ", " ==> ", " < "])(
  "20,000 operands of %j give a small drawing around the selection",
  async (joint) => {
    const request = await requestFor(
      Array.from({ length: 20_000 }, (_, at) => `x${at}`).join(joint),
      "dafny",
      "parse",
    );
    const { shapes } = fit({ ...request, selected: 15_000, width: 700, height: 400 });
    expect(shapes.length).toBeLessThan(1000);
    expect(shapes.some(({ node }) => node === 15_000)).toBe(true);
  },
);

test("a user's text stays text in the SVG", async () => {
  const { analyzed, subject } = await requestFor('@"</text><script>&\t\u0001\uffff\ud800  日本" + "a"');
  const svg = drawSvg(analyzed, [subject]);
  expect(svg).toContain(
    'xml:space="preserve" fill="#1c1c28">@"&lt;/text&gt;&lt;script&gt;&amp;␉␁\ufffd\ufffd  日本"</text>',
  );
  expect(new Set(svg.match(/(?<=<)\w+/g))).toEqual(new Set(["svg", "rect", "g", "title", "path", "text"]));
  expect(svg.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cs}\uffff]/u);
});
