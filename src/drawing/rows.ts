// Where a group breaks when it does not fit on a line, as a formatter would break it.
import type { Group, Piece, Word } from "./pieces";

export interface Row {
  /** An infix operator, which hangs to the left of the operands. */
  operator?: Word;
  pieces: Piece[];
}

/** What starts a branch of a conditional or a case, in any of the languages. */
const BRANCH = /^(then|else|elsif|when|case)\b/i;

export function rowsOf({ form, pieces }: Group): Row[] {
  const rows: Row[] = [{ pieces: [] }];
  const hasBranches = pieces.some(startsBranch);
  const startsRow = (piece: Piece, index: number): boolean => {
    if (hasBranches) return startsBranch(piece, index);
    return form === "open" && (piece.kind === "operator" || index === pieces.length - 1);
  };
  pieces.forEach((piece, index) => {
    if (form === "infix" && piece.kind === "operator") rows.push({ operator: piece, pieces: [] });
    else if (form !== "infix" && startsRow(piece, index)) rows.push({ pieces: [piece] });
    else rows.at(-1)?.pieces.push(piece);
  });
  return rows
    .map((row) => ({ ...row, pieces: trimmed(row.pieces) }))
    .filter((row) => row.operator ?? row.pieces.length > 0);
}

function startsBranch(piece: Piece, index: number): boolean {
  if (piece.kind !== "group") return index > 0 && BRANCH.test(piece.text);
  const [first] = piece.pieces;
  return piece.form === "plain" && first?.kind === "text" && (BRANCH.test(first.text) || first.text === "| ");
}

export function isSpace(piece: Piece): boolean {
  return piece.kind !== "group" && piece.text === " ";
}

function trimmed(pieces: Piece[]): Piece[] {
  const isInk = (piece: Piece): boolean => !isSpace(piece);
  return pieces.slice(pieces.findIndex(isInk), pieces.findLastIndex(isInk) + 1);
}

/** Cuts a row at its spaces. Nothing within a cluster may go to another line while the whole of it could. */
export function clustersOf(pieces: Piece[]): Piece[][] {
  const clusters: Piece[][] = [[]];
  for (const piece of pieces) {
    clusters.at(-1)?.push(piece);
    if (piece.kind !== "group" && piece.text.endsWith(" ")) clusters.push([]);
  }
  return clusters.filter((cluster) => cluster.length > 0);
}
