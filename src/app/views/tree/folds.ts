import type { Span } from "../../../syntax/span";
import type { Outline } from "../../../worker/outline";
import { firstWhere } from "../../state/focus";

/** A folded node, known by its place in the text, since nodes are numbered anew after each edit. */
export interface Fold extends Span {
  kind: string;
}

export function foldAt(outline: Outline, node: number): Fold {
  return { kind: outline.kind(node), ...outline.span(node) };
}

/** Nothing while a half-typed text lacks the node. The fold is back when the node is. */
export function nodeOf(outline: Outline, { kind, start, end }: Fold): number | undefined {
  const miss = (node: number): number => Math.abs(outline.span(node).end - end);
  let best: number | undefined;
  const first = firstWhere(outline.length, (node) => outline.span(node).start >= start);
  for (let node = first; node < outline.length && outline.span(node).start === start; node++) {
    if (outline.kind(node) === kind && (best === undefined || miss(node) < miss(best))) best = node;
  }
  return best;
}

/** Moves the folds with their text. One goes if its beginning was replaced. */
export function afterEdit(folds: Fold[], before: string, after: string): Fold[] {
  if (folds.length === 0) return folds;
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  // `head` and `tail` overlap where an edit repeats the text beside it, so each fold is tried whole against both.
  const [tailStart, shift] = [before.length - tail, after.length - before.length];
  return folds.flatMap((fold) => {
    const { start, end } = fold;
    if (end <= head) return [fold];
    if (start >= tailStart) return [{ ...fold, start: start + shift, end: end + shift }];
    return start < head ? [{ ...fold, end: end + shift }] : [];
  });
}
