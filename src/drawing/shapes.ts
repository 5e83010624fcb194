import type { Label } from "./label";
import type { Word } from "./pieces";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** `under` a group on one line, `beside` one of several rows, or only a `patch` behind one that has no label. */
export type BracketStyle = "under" | "beside" | "patch";

export type Shape = Box & { node: number; isFalseConjunct?: boolean } & (
    | { kind: "word"; word: Word }
    | { kind: "bracket"; style: BracketStyle }
    | { kind: "label"; label: Label }
    /** The value of a row. Dots lead up to it, from `leader` before its box. */
    | { kind: "note"; label: Label; leader: number }
  );

/** The finished layout, from which the page, the text and the SVG are drawn. */
export interface Drawing {
  width: number;
  height: number;
  /** In pixels. */
  fontSize: number;
  /** The expression, or the part of a very large one that lies around the selected node. */
  root: number;
  /** In reading order, which is also from back to front. */
  shapes: Shape[];
}

/** Shapes that move as one. Its first line of text starts at (0, 0). */
export interface Block {
  width: number;
  /** Zero or less. */
  top: number;
  bottom: number;
  /** Where its last line of text starts. */
  lastLine: number;
  shapes: (Shape | { kind: "block"; block: Block; x: number; y: number })[];
}

export function emptyBlock(): Block {
  return { width: 0, top: 0, bottom: 0, lastLine: 0, shapes: [] };
}

export function put(block: Block, part: Block, x: number, y: number): void {
  if (part.shapes.length > 0) block.shapes.push({ kind: "block", block: part, x, y });
  block.width = Math.max(block.width, x + part.width);
  block.top = Math.min(block.top, y + part.top);
  block.bottom = Math.max(block.bottom, y + part.bottom);
  block.lastLine = y + part.lastLine;
}

export function finished(block: Block, root: number, fontSize: number): Drawing {
  const shapes: Shape[] = [];
  function collect(part: Block, x: number, y: number): void {
    for (const shape of part.shapes) {
      if (shape.kind === "block") collect(shape.block, x + shape.x, y + shape.y);
      else shapes.push({ ...shape, x: x + shape.x, y: y + shape.y });
    }
  }
  collect(block, 0, -block.top);
  return { width: block.width, height: block.bottom - block.top, fontSize, root, shapes };
}

/** Each goes on from the last line of the one before. */
export function sideBySide(parts: Block[]): Block {
  const block = emptyBlock();
  for (const part of parts) put(block, part, block.width, block.lastLine);
  return block;
}

/** Returns where the part's first line has come to lie. */
export function putBelow(block: Block, part: Block, x: number, gap: number): number {
  const y = block.shapes.length === 0 ? 0 : block.bottom + gap - part.top;
  put(block, part, x, y);
  return y;
}
