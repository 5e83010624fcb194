import { bitLength, type Integer } from "./integer";
import { beyond, charge, figure, LIMITS } from "./limits";

export interface Rendered {
  text: string;
  /** False if the text was cut short. It then ends in an ellipsis. */
  complete: boolean;
}

/** Text, or a part whose text is still to be worked out. */
export type Piece = string | Pieces;
export type Pieces = Iterable<Piece>;

/** Joins nested pieces without recursion. Generators are lazy, so a huge value costs no more than `limit`. */
export function render(root: Pieces, limit: number): Rendered {
  const open = [root[Symbol.iterator]()];
  let text = "";
  for (let top; (top = open.at(-1));) {
    const next = top.next();
    if (next.done) open.pop();
    else if (typeof next.value !== "string") open.push(next.value[Symbol.iterator]());
    else if ((text += next.value).length > limit) {
      return {
        text: `${text
          .slice(0, limit)
          .replace(/[\ud800-\udbff]$/, "")
          .trimEnd()}…`,
        complete: false,
      };
    }
  }
  return { text, complete: true };
}

/** `open`, the items with commas between them, `close`. */
export function* enclosed<T>(
  open: string,
  items: Iterable<T>,
  show: (item: T, index: number) => Piece,
  close: string,
): Pieces {
  yield open;
  let index = 0;
  for (const item of items) {
    if (index > 0) yield ", ";
    yield show(item, index++);
  }
  yield close;
}

/** Enough digits to fill `limit`. Working out a million of them would be slow, and a preview needs none. */
export function integerText(value: Integer, limit: number): string {
  if (typeof value === "number") return String(value);
  const digits = Math.floor(bitLength(value) * Math.log10(2));
  return digits > Math.max(limit, 10_000)
    ? `an integer of about ${figure(digits)} digits`.padEnd(limit + 1)
    : String(value);
}

/** What a program prints. */
export class Output {
  text = "";

  write(text: string): void {
    charge(text.length);
    const room = LIMITS.outputLength - this.text.length;
    this.text += text.slice(0, room);
    if (text.length > room)
      throw beyond(`A program can print up to ${figure(LIMITS.outputLength)} characters in Fixity`);
  }
}
