// A drawing as plain text, with box-drawing characters.
import type { Analyzed } from "./analyzed";
import { columnsOf } from "./characters";
import { fit } from "./fit";
import type { Label } from "./label";
import { MISSING } from "./line-layout";
import type { Metrics } from "./metrics";
import type { Shape } from "./shapes";

export const TEXT_COLUMNS = 100;

const NO_PADDING = { left: 0, right: 0, top: 0, bottom: 0 };
const CELLS: Metrics = {
  column: 1,
  line: 1,
  parenthesis: 1,
  rowGap: 0,
  padding: { under: NO_PADDING, patch: NO_PADDING, beside: { ...NO_PADDING, left: 2 } },
  label: { height: 1, overhang: 0, margin: 1 },
  labelWidth: (label) => columnsOf(spell(label)),
};

export function drawText(analyzed: Analyzed, subject: number, width = TEXT_COLUMNS): string {
  const { shapes } = fit({ analyzed, subject, width, height: Infinity, metrics: CELLS });
  const lines: string[][] = [];
  for (const { x, y, text } of shapes.flatMap(strokesOf)) {
    const cells = (lines[y] ??= []);
    // A text lies in its first cell, and leaves the others that it covers empty.
    const covered = Array.from({ length: columnsOf(text) }, (_, at) => (at === 0 ? text : ""));
    while (cells.length < x) cells.push(" ");
    cells.splice(x, covered.length, ...covered);
  }
  return lines.map((cells) => cells.join("").trimEnd()).join("\n");
}

interface Stroke {
  x: number;
  y: number;
  text: string;
}

function strokesOf(shape: Shape): Stroke[] {
  const { x, y, width, height } = shape;
  switch (shape.kind) {
    case "word":
      return [{ x, y, text: shape.word.text || (shape.word.kind === "error" ? `‹${MISSING}›` : "") }];
    case "label":
      return [{ x, y, text: spell(shape.label) }];
    case "note": {
      const text = spell(shape.label) + (shape.isFalseConjunct ? "◀" : "");
      return [{ x: x - shape.leader, y, text: ` ${"·".repeat(shape.leader - 1)}${text}` }];
    }
    case "bracket":
      if (shape.style === "patch") return [];
      return shape.style === "under"
        ? edge(width, "╰─╯").map((text, at) => ({ x: x + at, y: y + height - 1, text }))
        : edge(height, "╭│╰").map((text, at) => ({ x, y: y + at, text }));
  }
}

/** From its first character, the one that repeats, and its last. */
function edge(length: number, characters: string): string[] {
  return Array.from({ length }, (_, at) => characters.charAt(at === length - 1 ? 2 : Math.min(at, 1)));
}

function spell({ symbol, rule, value, remark }: Label): string {
  const outcome = [value, remark].filter(Boolean).join(", ");
  return ` ${[symbol, [rule, outcome].filter(Boolean).join(" · ")].filter(Boolean).join(" ")} `;
}
