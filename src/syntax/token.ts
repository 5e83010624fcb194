import type { Span } from "./span";

/**
 * Where a token stands on its line. The margin is as deep as the text's first line of code, and `paragraph` is the margin
 * after a blank line.
 */
export type Layout = "inline" | "indented" | "margin" | "paragraph";

export interface Token extends Span {
  /** A keyword's or symbol's own spelling, or a class in angle brackets such as `<name>`. */
  type: string;
  text: string;
  layout: Layout;
}

export const NAME = "<name>";
export const END = "<end>";
/** `...`, or the character `…`. */
export const ELISION = "...";
/** Text that the lexer has already reported. */
export const INVALID = "<invalid>";

export function atMargin(token: Token): boolean {
  return token.layout === "margin" || token.layout === "paragraph";
}

export function describeToken(token: Token): string {
  if (token.type === END) return "the end of the text";
  return `\`${token.text.length > 30 ? `${token.text.slice(0, 30)}…` : token.text}\``;
}
