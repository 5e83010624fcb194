import type { Move, ParseTrace, Part } from "../../../analysis/explain/parse-trace";
import type { Span } from "../../../syntax/span";

/** In pixels. A character is 0.6 of the font's size. */
const CHARACTER = 7.8;
const PADDING = 10;
const GAP = 3;

export const ROW = { input: 13, waiting: 41, trees: 69, step: 29 };

export interface Box {
  /** Of its centre. */
  x: number;
  width: number;
}

export interface Placed extends Box {
  id: number;
  part: Part;
  y: number;
  parent?: Placed;
}

function widthOf(label: string): number {
  return label.length * CHARACTER + PADDING;
}

/** The tokens, side by side. Every part stands below the tokens that it is made of. */
export function columnsOf({ tokens }: ParseTrace): (Box & Span & { text: string })[] {
  let left = 2 * GAP;
  return tokens.map((token) => {
    const width = widthOf(token.text);
    const x = left + width / 2;
    left += width + GAP;
    return { ...token, x, width };
  });
}

export function place(
  { parts }: ParseTrace,
  move: Move,
  columns: (Box & Span)[],
): Record<"waiting" | "trees", Placed[]> {
  function placed(id: number, y: number, parent?: Placed): Placed {
    const part = parts[id] as Part;
    const first = columns.find(({ end }) => end > part.start) ?? columns.at(-1);
    const last = columns.findLast(({ start }) => start < part.end) ?? first;
    return { id, part, y, parent, x: ((first?.x ?? 0) + (last?.x ?? 0)) / 2, width: widthOf(part.label) };
  }
  const trees = move.trees.map((id) => placed(id, ROW.trees));
  // The loop goes on over the nodes that it adds.
  for (const parent of trees)
    trees.push(...parent.part.children.map((id) => placed(id, parent.y + ROW.step, parent)));
  return { waiting: move.waiting.map((id) => placed(id, ROW.waiting)), trees };
}
