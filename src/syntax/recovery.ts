import type { Cursor } from "./cursor";
import type { ErrorNode } from "./node";
import { END, type Token } from "./token";

interface ItemList<Item> {
  /** Whether the sequence is over, as at a closing brace. */
  atEnd: () => boolean;
  item: () => Item;
  /** Whether an item can begin at the cursor. */
  atItem: () => boolean;
  /** A token after which the next item begins, such as `;`. */
  terminator?: string;
}

/** Parses statements or declarations. A broken one costs one message, and the next is read afresh. */
export function parseSequence<Item>(cursor: Cursor, sequence: ItemList<Item>): (Item | ErrorNode)[] {
  const items: (Item | ErrorNode)[] = [];
  while (!cursor.at(END) && !sequence.atEnd()) {
    const first = cursor.token;
    const wasLost = cursor.lost;
    items.push(sequence.item());
    if (!cursor.lost) continue;
    const skipped = skipToNextItem(cursor, first, sequence);
    if (skipped) items.push(skipped);
    // A mistake outside this sequence may mean that it is no such sequence at all.
    if (!wasLost && !cursor.at(END) && (cursor.at("}") || !sequence.atEnd())) cursor.resume();
  }
  return items;
}

/** Layout is the best guide here: the next item is no deeper indented than the broken one. */
function skipToNextItem<Item>(
  cursor: Cursor,
  broken: Token,
  sequence: ItemList<Item>,
): ErrorNode | undefined {
  const { token: first, source } = cursor;
  let limit: number | undefined;
  let braces = 0;
  const atNextItem = (): boolean => {
    if (cursor.token === broken) return false;
    const startsLine = cursor.token.layout !== "inline";
    if (startsLine && sequence.atItem()) {
      limit ??= broken.layout === "inline" ? Infinity : indentation(source, broken);
      if (indentation(source, cursor.token) <= limit && (braces === 0 || limit < Infinity)) return true;
    }
    if (braces > 0) return false;
    if (sequence.atEnd()) return !cursor.at("}") || !closesBrokenItem(cursor, broken);
    return !startsLine && cursor.peek(-1).type === sequence.terminator && sequence.atItem();
  };
  while (!cursor.at(END) && !atNextItem()) {
    const { type } = cursor.advance();
    if (type.startsWith("{")) braces++;
    else if (type === "}" && braces > 0) braces--;
  }
  return cursor.token === first ? undefined : { kind: "error", ...cursor.from(first) };
}

/** Whether the `}` at the cursor belongs to the broken item rather than to the sequence around it. */
function closesBrokenItem(cursor: Cursor, broken: Token): boolean {
  if (broken.layout === "inline") return false;
  if (cursor.token.layout === "inline")
    return cursor.source.slice(broken.start, cursor.token.start).includes("{");
  const { source, token } = cursor;
  return token.layout === "indented" && indentation(source, token) >= indentation(source, broken);
}

function indentation(source: string, { start }: Token): number {
  let lineStart = start;
  while (lineStart > 0 && source[lineStart - 1] !== "\n" && source[lineStart - 1] !== "\r") lineStart--;
  return start - lineStart;
}
