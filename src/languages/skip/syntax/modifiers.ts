import { replacement } from "../../../syntax/diagnostic";
import { NAME, type Token } from "../../../syntax/token";
import { STRING, UPPER_NAME } from "./lexer";
import type { Parser } from "./parser";

const words = (text: string): Set<string> => new Set(text.match(/\w+/g));

const ALLOWED = {
  function: words("native memoized async untracked private"),
  method: words(
    "native memoized async untracked private protected static macro mutable readonly frozen overridable deferred",
  ),
  constant: words("private native"),
  "class constant": words("private protected native overridable deferred"),
  class: words("mutable private native value base extension"),
  trait: words("private native extension"),
  "type alias": words("private"),
  "type constant": words(""),
  "list of children": words(""),
  constructor: words("private protected final"),
  field: words("private protected deferred mutable"),
  parameter: words(""),
};
export type Modified = keyof typeof ALLOWED;

const ALL = new Set([...Object.values(ALLOWED).flatMap((set) => [...set]), "public"]);
const RECEIVERS = words("static mutable readonly frozen");

/** Reads modifiers and annotations. */
export function modifiers(p: Parser, isModifier: () => boolean = () => ALL.has(p.token.text)): Token[] {
  const list: Token[] = [];
  while (p.at("@") || isModifier()) list.push(p.at("@") ? annotation(p) : p.advance());
  return list;
}

function annotation(p: Parser): Token {
  const sign = p.advance();
  const name = p.name("the name of an annotation");
  if (p.at("(")) p.commaList(")", () => p.accept(STRING) || p.expected("a string"));
  return { ...sign, end: p.end, text: `@${name.text}` };
}

export function checkModifiers(p: Parser, list: Token[], what: Modified): void {
  const seen: string[] = [];
  for (const token of list.filter(({ type }) => type !== "@")) {
    const message = modifierFault(token.text, seen, what);
    if (message) p.report(token, { message, fixes: [replacement(token, "")] });
    seen.push(token.text);
  }
}

function modifierFault(word: string, before: string[], what: Modified): string | undefined {
  if (word === "public") return "Skip has no `public`: everything is public unless it says otherwise";
  if (!ALLOWED[what].has(word)) return `A ${what} cannot be \`${word}\``;
  if (before.includes(word)) return `\`${word}\` is written twice`;
  const rival = RECEIVERS.has(word) && before.find((other) => RECEIVERS.has(other));
  return rival ? `A ${what} cannot be both \`${rival}\` and \`${word}\`` : undefined;
}

/** More modifiers in a row than any declaration can have. `mutable mutable …` must not be scanned again and again. */
const MAX_MODIFIERS = 12;

/** How far ahead the first token is that is not a modifier. */
function skipModifiers(p: Parser, from: number): number {
  let ahead = from;
  // A variable called `value` or `base` may end the line before a declaration.
  const isVariable = (): boolean => p.peek(ahead).type === NAME && p.peek(ahead + 1).layout !== "inline";
  while (ahead < MAX_MODIFIERS && ALL.has(p.peek(ahead).text) && !isVariable()) ahead++;
  return ahead;
}

function atCommonHead(p: Parser, ahead: number): boolean {
  const { type } = p.peek(ahead);
  if (p.atWord("type", ahead))
    return [UPPER_NAME, "."].includes(p.peek(ahead + 1).type) && p.peek(ahead + 1).layout === "inline";
  return type === "fun" || type === "const" || type === "@";
}

export function atDeclaration(p: Parser): boolean {
  const ahead = skipModifiers(p, 0);
  const { type } = p.peek(ahead);
  if (type === "class") return p.peek(ahead + 1).type !== "(";
  return type === "trait" || type === "module" || atCommonHead(p, ahead);
}

export function atMember(p: Parser, from = 0): boolean {
  const ahead = skipModifiers(p, from);
  return p.peek(ahead).type === "children" || atCommonHead(p, ahead);
}

/** Whether a field starts here. In `(mutable x: Int)` the word is a modifier, but in `(mutable Vector<Int>)` it is part of the type. */
export function atField(p: Parser, from = 0): boolean {
  let ahead = from;
  for (let count = 0; count < MAX_MODIFIERS; count++) {
    if (p.peek(ahead).type === "@") ahead = skipAnnotation(p, ahead);
    else if (ALLOWED.field.has(p.peek(ahead).type)) ahead++;
    else break;
  }
  return p.peek(ahead).type === NAME && p.peek(ahead + 1).type === ":";
}

function skipAnnotation(p: Parser, from: number): number {
  let ahead = from + 2;
  if (p.peek(ahead).type !== "(") return ahead;
  do ahead++;
  while (p.peek(ahead).type === STRING || p.peek(ahead).type === ",");
  return ahead + 1;
}

export function atFieldModifier(p: Parser): boolean {
  return ALLOWED.field.has(p.token.type) && (ALLOWED.field.has(p.peek().type) || atField(p));
}
