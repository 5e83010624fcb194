// How the playground's cards share the window.
import type { Outline } from "../../worker/outline";
import type { Workspace } from "../state/workspace";

/** Where the cards stand one above another. */
export const NARROW = "(width < 760px)";
/** In nodes. The gap between the two keeps the panes still while an expression is typed. */
const EXPRESSION = { small: 12, large: 20 };
/** In percent: what the editor gets of the width, and the upper pane of the height. */
const SHARES = { width: 45, height: 60, shortText: 45, longText: 66 };
const SHORT_TEXT_LINES = 8;

interface Wishes {
  /** Grouping has the whole height. */
  isTall: boolean;
  isShortText: boolean;
  /** The shares that the user has chosen. */
  width?: number;
  height?: number;
}

interface Grid {
  width: number;
  height: number;
  tracks: { gridTemplateColumns: string; gridTemplateRows: string };
}

export function gridFor({ isTall, isShortText, width = SHARES.width, height: chosen }: Wishes): Grid {
  const height = chosen ?? (!isTall ? SHARES.height : isShortText ? SHARES.shortText : SHARES.longText);
  // Until the user says otherwise, a Result with many fields takes its room from the tabs, not from Grouping.
  const leastHeight = chosen === undefined && !isTall ? "min-content" : "160px";
  const tracks = {
    gridTemplateColumns: `minmax(240px, ${width}fr) auto minmax(320px, ${100 - width}fr)`,
    gridTemplateRows: `minmax(${leastHeight}, ${height}fr) auto minmax(100px, ${100 - height}fr)`,
  };
  return { width, height, tracks };
}

export function hasShortText({ source }: Workspace): boolean {
  return source.split("\n", SHORT_TEXT_LINES + 1).length <= SHORT_TEXT_LINES;
}

type Size = "small" | "medium" | "large";

/** It is asked for at every change of the workspace, and a text may have thousands of expressions. */
const sizes = new WeakMap<Int32Array, Size>();

export function sizeOfLargest({ analysis }: Workspace): Size {
  if (!analysis) return "small";
  const { outline } = analysis;
  const size = sizes.get(outline.expressions) ?? measure(outline);
  sizes.set(outline.expressions, size);
  return size;
}

function measure(outline: Outline): Size {
  const largest = outline.expressions.reduce((most, node) => Math.max(most, outline.after(node) - node), 0);
  return largest > EXPRESSION.large ? "large" : largest > EXPRESSION.small ? "medium" : "small";
}
