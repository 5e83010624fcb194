// Where a group breaks when it does not fit on a line, as a formatter would break it.
import type { Group, Piece, Word } from "./pieces";

export interface Row {
  /** An infix operator, which hangs to the left of the operands. */
  operator?: Word;
  pieces: Piece[];
}

/** What starts a branch of a conditional or a case, in any of the languages. */
const BRANCH = /^(then|else|elsif|when|case) ?$/i;

/** Such as the `::` that ends the head of a quantifier. */
const SIGN = /^[:=>-]+ ?$/;

export function rowsOf({ form, pieces }: Group): Row[] {
  const rows: Row[] = [{ pieces: [] }];
  // The bars of a postfix `match` are its own words. In a quantifier, a bar starts the range.
  const startsBranch = (piece: Piece, index: number): boolean =>
    index > 0 && (isBranch(piece) || (form === "unary" && piece.kind === "text" && piece.text === "| "));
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

function isBranch(piece: Piece): boolean {
  const word = piece.kind === "group" && piece.form === "plain" ? piece.pieces[0] : piece;
  return word?.kind === "text" && BRANCH.test(word.text);
}

export function isSpace(piece: Piece): boolean {
  return piece.kind !== "group" && piece.text === " ";
}

function trimmed(pieces: Piece[]): Piece[] {
  const isInk = (piece: Piece): boolean => !isSpace(piece);
  return pieces.slice(pieces.findIndex(isInk), pieces.findLastIndex(isInk) + 1);
}

/** Cuts a row at its spaces, and within a chain of calls. Nothing within a cluster may go to another line while the whole of it could. */
export function clustersOf(pieces: Piece[]): Piece[][] {
  const clusters: Piece[][] = [];
  pieces.forEach((piece, index) => {
    const before = pieces[index - 1];
    const isAfterSpace = before !== undefined && before.kind !== "group" && before.text.endsWith(" ");
    const isLastSign = index === pieces.length - 1 && piece.kind === "text" && SIGN.test(piece.text);
    const isMember = before?.kind === "group" && piece.kind === "text" && /^\.(?!\.)/.test(piece.text);
    if (index === 0 || isMember || (isAfterSpace && !isLastSign)) clusters.push([]);
    clusters.at(-1)?.push(piece);
  });
  return clusters;
}
