import { columnsOf } from "./characters";
import type { Label } from "./label";
import type { BracketStyle } from "./shapes";

/** The sizes of a medium: in pixels, or in the columns and lines of plain text. */
export interface Metrics {
  /** One column of the expression, and one line. */
  column: number;
  line: number;
  /** The width of a parenthesis around a group. */
  parenthesis: number;
  rowGap: number;
  /** Between a bracket and what it holds. */
  padding: Record<BracketStyle, { left: number; right: number; top: number; bottom: number }>;
  /** A label lies on the lower edge of its bracket, `overhang` of it outside, and `margin` from either end. */
  label: { height: number; overhang: number; margin: number };
  labelWidth: (label: Label) => number;
}

/** In pixels. Labels do not grow with the expression. diagram.css matches these. */
export const LABEL_FONT = { code: 12.5, prose: 11.5 };
/** The width of a column, for each pixel of a monospaced font's size. */
export const COLUMN = 0.6;

/** Each part of a label, with the space around it. That of prose is an estimate, with some to spare. */
export function partWidths({ symbol, rule, value, remark }: Label): Record<keyof Label, number> {
  const code = (text: string): number => (text ? columnsOf(text) * COLUMN * LABEL_FONT.code + 14 : 0);
  const prose = (text: string): number => (text ? emsOf(text) * LABEL_FONT.prose + 14 : 0);
  return { symbol: code(symbol), rule: prose(rule), value: code(value), remark: prose(remark) };
}

function emsOf(prose: string): number {
  const wide = prose.replace(/[ ,filrt]/g, "").length;
  return 0.56 * wide + 0.3 * (prose.length - wide);
}

export function pixelMetrics(fontSize: number, isTight = false): Metrics {
  const side = 3 + fontSize / 5;
  return {
    column: COLUMN * fontSize,
    line: Math.round(fontSize * 1.45),
    parenthesis: (isTight ? COLUMN : 0.72) * fontSize,
    rowGap: isTight ? 1 : 4,
    padding: {
      under: { left: side, right: side, top: 4, bottom: 4 },
      beside: isTight ? { left: 7, right: 3, top: 2, bottom: 2 } : { left: 10, right: 6, top: 5, bottom: 5 },
      patch: isTight ? { left: 1, right: 1, top: 0, bottom: 0 } : { left: 3, right: 3, top: 1, bottom: 1 },
    },
    label: { height: 20, overhang: 10, margin: 8 },
    labelWidth: (label) => Object.values(partWidths(label)).reduce((sum, width) => sum + width, 4),
  };
}
