import type { OutlineNode } from "../../../analysis/snapshot";
import type { Analysis } from "../../../worker/client";
import { associativityOf } from "../../../worker/profile";
import { shortened } from "../../ui/text";
import type { Group, Piece } from "./pieces";

/** What stands on a group's bracket. */
interface BracketLabel {
  symbol: string;
  /** The level's number and its associativity. */
  rule: string;
  value?: string;
  /** Said instead of a value, or after it. */
  remark?: string;
}

const VALUE_LIMIT = 28;

export function labelOf({ outline, profile }: Analysis, { node: index, operator }: Group): BracketLabel {
  const node = outline.node(index);
  const symbol = shortened(node.label || node.kind, 16);
  if (node.kind === "ambiguous") return { symbol, rule: "", remark: "not grouped" };
  const level = profile.levels[operator.level];
  const rule = `${level?.number ?? ""} ${associativityOf(node, profile) ?? ""}`.trim();
  return { symbol, rule, value: node.value && shortened(node.value, VALUE_LIMIT), remark: remarkOn(node) };
}

export function remarkOn({ status, visits, value }: OutlineNode): string | undefined {
  if (status === "skipped" || status === "failed") return status;
  return visits > 1 && value !== undefined ? `last of ${visits.toLocaleString("en")}` : undefined;
}

/** About how wide pieces are on one line, in characters of the expression. Only for choosing a size. */
export function widthOf(analysis: Analysis, pieces: Piece[]): number {
  let [widest, line] = [0, 0];
  for (const piece of pieces) {
    if (piece.kind === "break") line = 0;
    else line += piece.kind === "group" ? groupWidth(analysis, piece) : piece.text.length;
    widest = Math.max(widest, line);
  }
  return widest;
}

function groupWidth(analysis: Analysis, group: Group): number {
  const { symbol, rule, value = "", remark = "" } = labelOf(analysis, group);
  const label = 0.75 * (symbol + rule + value + remark).length + 4;
  return Math.max(label, widthOf(analysis, group.pieces) + (group.parentheses ? 4 : 2));
}

export function hasBreak(pieces: Piece[]): boolean {
  return pieces.some((piece) => piece.kind === "break" || (piece.kind === "group" && hasBreak(piece.pieces)));
}
