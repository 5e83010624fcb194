import { replacement, type Wording } from "../../../syntax/diagnostic";
import type { Span } from "../../../syntax/span";
import { isScalarValue } from "../../../syntax/unicode";

const ESCAPE = /\\(?:x[\da-fA-F]{0,2}|u[\da-fA-F]{0,4}|U[\da-fA-F]{0,8}|[^]?)/gu;
const DIGIT_COUNTS = new Map(Object.entries({ x: 2, u: 4, U: 8 }));
const CONTROLS = new Map(
  Object.entries({ a: "\x07", b: "\b", e: "\x1b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", 0: "\0" }),
);
const LETTERS = new Map([...CONTROLS].map(([letter, control]) => [control, letter]));

/** What the inside of a literal stands for. A faulty escape stands for nothing. */
export function unescape(text: string): string {
  return text.replace(ESCAPE, (escape) => {
    if (escapeFault(escape)) return "";
    const letter = escape.charAt(1);
    if (DIGIT_COUNTS.has(letter)) return String.fromCodePoint(parseInt(escape.slice(2), 16));
    return CONTROLS.get(letter) ?? letter;
  });
}

/** The literal for a string or a character. */
export function quoted(text: string, quote: string): string {
  const inside = text.replace(/[\\"'\p{Cc}]/gu, (character) => {
    if (/["']/.test(character) && character !== quote) return character;
    const hex = `x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
    return `\\${LETTERS.get(character) ?? (/\p{Cc}/u.test(character) ? hex : character)}`;
  });
  return quote + inside + quote;
}

/** @param offset Where `text` starts. */
export function* escapeFaults(text: string, offset: number): Generator<Span & Wording> {
  for (const { 0: escape, index } of text.matchAll(ESCAPE)) {
    const span = { start: offset + index, end: offset + index + escape.length };
    const message = escapeFault(escape);
    const fixes = DIGIT_COUNTS.has(escape.charAt(1)) ? [] : [replacement(span, `\\${escape}`)];
    if (message) yield { ...span, message, fixes };
  }
}

function escapeFault(escape: string): string | undefined {
  const letter = escape.charAt(1);
  const digits = DIGIT_COUNTS.get(letter);
  if (!digits) {
    const known = CONTROLS.has(letter) || /[\\'"`${]/.test(letter);
    return known ? undefined : `Skip has no escape \`${escape.trim()}\``;
  }
  if (escape.length < digits + 2) return `\`\\${letter}\` takes ${digits} hexadecimal digits`;
  return isScalarValue(parseInt(escape.slice(2), 16))
    ? undefined
    : `\`${escape}\` is not a Unicode character`;
}
