import { replacement } from "../../../syntax/diagnostic";
import type { Token } from "../../../syntax/token";
import { attributes, leadingAttributes } from "./attributes";
import type { Parser } from "./parser";
import type { Attribute } from "./tree";

/** What stands before a declaration's keyword. */
export interface Preamble {
  first: Token;
  modifiers: Token[];
  attributes: Attribute[];
}

const MODIFIERS = new Set(["abstract", "replaceable", "ghost", "static"]);

export function atModifier(p: Parser, ahead = 0): boolean {
  return MODIFIERS.has(p.peek(ahead).type) || p.atWord("opaque", ahead);
}

export function preamble(p: Parser): Preamble {
  const first = p.token;
  const attached = leadingAttributes(p);
  const modifiers: Token[] = [];
  while (atModifier(p)) {
    const modifier = p.advance();
    if (modifiers.some(({ text }) => text === modifier.text))
      refuse(p, modifier, `\`${modifier.text}\` is written twice`);
    else modifiers.push(modifier);
  }
  return { first, modifiers, attributes: attached };
}

/** Takes the attributes after a declaration's keyword, and checks the modifiers before it. */
export function heading(
  p: Parser,
  before: Preamble,
  what: string,
  allowed: string[] = [],
): Omit<Preamble, "first"> {
  allowOnly(p, before.modifiers, what, allowed);
  return { modifiers: before.modifiers, attributes: [...before.attributes, ...attributes(p)] };
}

export function allowOnly(p: Parser, modifiers: Token[], what: string, allowed: string[]): void {
  for (const modifier of modifiers) {
    if (!allowed.includes(modifier.text))
      refuse(p, modifier, `${what} cannot be marked \`${modifier.text}\``);
  }
}

function refuse(p: Parser, word: Token, message: string): void {
  p.report(word, { message, fixes: [replacement(word, "")] });
}
