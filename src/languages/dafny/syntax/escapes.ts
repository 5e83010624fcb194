import { replacement, respelling, type Wording } from "../../../syntax/diagnostic";
import type { Span } from "../../../syntax/span";
import { isScalarValue } from "../../../syntax/unicode";

const SIMPLE = new Map(
  Object.entries({ "'": "'", '"': '"', "\\": "\\", "0": "\0", n: "\n", r: "\r", t: "\t" }),
);
const ESCAPE = /\\(?:U\{(\w*)\}|u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}|u[\da-fA-F]{4}|.)/gu;

/** The bad escapes in a quoted literal that starts at `offset`. */
export function escapeFaults(literal: string, offset: number): (Span & Wording)[] {
  if (!literal.includes("\\")) return [];
  return [...literal.matchAll(ESCAPE)].flatMap(({ 0: escape, 1: digits, index }) => {
    const span = { start: offset + index, end: offset + index + escape.length };
    const wording =
      digits === undefined
        ? checkSimple(escape, span, literal.startsWith("'"))
        : checkCodePoint(escape, digits);
    return wording ? [{ ...span, ...wording }] : [];
  });
}

function checkSimple(escape: string, span: Span, inCharacter: boolean): Wording | undefined {
  if (SIMPLE.has(escape.slice(1))) return undefined;
  if (escape.length >= 6) return checkCodeUnits(escape, span);
  return {
    message: `\`${escape}\` is not an escape`,
    note: "The escapes are `\\n`, `\\r`, `\\t`, `\\0`, `\\'`, `\\\"`, `\\\\` and `\\U{…}`.",
    fixes: [replacement(span, inCharacter ? escape.slice(1) : `\\${escape}`)],
  };
}

/** Dafny 3 wrote UTF-16, in which a character may take two escapes. */
function checkCodeUnits(escapes: string, span: Span): Wording {
  const units = escapes.split("\\u").slice(1).map(codeOf);
  const code = String.fromCharCode(...units).codePointAt(0) ?? 0;
  if (!isScalarValue(code))
    return { message: `\`${escapes}\` is half a character, and Dafny 4 has only whole ones` };
  const digits = units.length === 1 ? escapes.slice(2) : code.toString(16).toUpperCase();
  return respelling("Dafny 4", { ...span, text: escapes }, `\\U{${digits}}`);
}

function checkCodePoint(escape: string, digits: string): Wording | undefined {
  if (!/^[\da-f](?:_?[\da-f]){0,5}$/i.test(digits))
    return { message: `\`${escape}\` needs one to six hexadecimal digits` };
  if (isScalarValue(codeOf(digits))) return undefined;
  return {
    message: `\`${escape}\` is not a character`,
    note: "Characters run up to 10FFFF and leave out D800 to DFFF.",
  };
}

function codeOf(digits: string): number {
  return parseInt(digits.replaceAll("_", ""), 16);
}

/** The text of a valid character or string literal. */
export function unquote(literal: string): string {
  if (literal.startsWith("@")) return literal.slice(2, -1).replaceAll('""', '"');
  return literal
    .slice(1, -1)
    .replace(ESCAPE, (escape, digits?: string) =>
      digits ? String.fromCodePoint(codeOf(digits)) : (SIMPLE.get(escape.slice(1)) ?? escape),
    );
}

/** A literal that reads back as `text`, with nothing invisible in it. */
export function quote(text: string, mark: "'" | '"'): string {
  const escaped = text.replace(/['"\\\p{C}\p{Zl}\p{Zp}]/gu, (character) => {
    if (character !== mark && "'\"".includes(character)) return character;
    const simple = [...SIMPLE].find(([, meaning]) => meaning === character);
    return simple ? `\\${simple[0]}` : `\\U{${(character.codePointAt(0) ?? 0).toString(16).toUpperCase()}}`;
  });
  return mark + escaped + mark;
}
