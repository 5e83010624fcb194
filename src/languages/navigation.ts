import type { SyntaxNode } from "../syntax/node";
import type { Span } from "../syntax/span";
import type { Token } from "../syntax/token";

/** Something that a name can stand for. */
export interface Definition {
  name: string;
  category: "variable" | "field" | "constant" | "routine" | "constructor" | "type" | "module" | "attribute";
  /** Its declaration in the language's own words, with its contract and without its body. */
  signature: string;
  /** Where the text declares it. Missing for what the language or its library supplies. */
  at?: Span;
}

/** A name in the text. */
export interface Occurrence {
  name: Token;
  /** The innermost node around it. */
  node: SyntaxNode;
  /** The nodes around that, innermost first. */
  ancestors: SyntaxNode[];
}

/** Answers from what the checker has resolved. It never guesses from a spelling. */
export interface Navigator {
  definitionOf: (occurrence: Occurrence) => Definition | undefined;
  /** All that could stand in the place of a name after a dot. Nothing, if it is no such name. */
  membersAt: (occurrence: Occurrence) => Definition[] | undefined;
}

const MAX_LINES = 24;
const MAX_LENGTH = 2000;

/** A declaration as it is written, moved to the margin, and cut short if it is long. */
export function quotation(source: string, { start, end }: Span): string {
  const before = source.slice(source.lastIndexOf("\n", start) + 1, start);
  const margin = new RegExp(`^[ \\t]{0,${before.length - before.trimStart().length}}`);
  const whole = source.slice(start, end).trimEnd();
  const lines = whole.slice(0, MAX_LENGTH).split(/\r\n?|\n/);
  const shown = lines.slice(0, MAX_LINES).map((line) => line.replace(margin, ""));
  const isCut = whole.length > MAX_LENGTH || lines.length > MAX_LINES;
  return [...shown, ...(isCut ? ["…"] : [])].join("\n");
}

/** The text of a declaration up to the first `opener` after `from`, or all of it if it has none. */
export function heading(source: string, declaration: Span, from: number, opener: string): string {
  const length = source.slice(from, declaration.end).indexOf(opener);
  return quotation(source, { start: declaration.start, end: length < 0 ? declaration.end : from + length });
}

/** Where the last of some parts ends. */
export function endOf(parts: (Span | undefined)[]): number {
  return parts.reduce((end, part) => Math.max(end, part?.end ?? 0), 0);
}
