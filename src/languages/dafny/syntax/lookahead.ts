import { MAX_NESTING } from "../../../syntax/cursor";
import { atMargin, END, NAME, type Token } from "../../../syntax/token";
import { INTEGER, TYPE_NAME } from "./lexer";
import type { Parser } from "./parser";

export const COLLECTION_TYPES = new Set(["seq", "set", "iset", "multiset", "map", "imap"]);
export const ARROWS = new Set(["->", "-->", "~>"]);

const AFTER_TYPE_ARGUMENTS = new Set([
  END,
  ...`( [ { . ) ] } , ; < > == != => @ && || ==> <== <==> as is in by then else case
  requires ensures reads modifies decreases invariant witness yield abstract ghost static twostate import export module
  class trait datatype codatatype newtype type iterator var const function predicate method lemma constructor`.split(
    /\s+/,
  ),
]);

/** Whether the `<` at the cursor opens type arguments rather than comparing. */
export function atTypeArguments(p: Parser): boolean {
  if (!p.at("<")) return false;
  const end = skipTypeList(p, p.index, 0);
  if (end < 0) return false;
  const next = p.tokenAt(end);
  return AFTER_TYPE_ARGUMENTS.has(next.type) || (p.top !== 0 && atMargin(next));
}

/** Like the two below, returns the index after what it skips, or -1. */
function skipTypeList(p: Parser, open: number, depth: number): number {
  const end = p.typeListEnds.get(open) ?? skipTypes(p, open, ">", depth);
  p.typeListEnds.set(open, end);
  return end;
}

function skipTypes(p: Parser, open: number, closer: string, depth: number): number {
  if (depth > MAX_NESTING) return -1;
  let at = open;
  do {
    if (closer === ")" && p.tokenAt(at + 1).type === "ghost") at++;
    do at = skipDomain(p, at + 1, depth + 1);
    while (at >= 0 && ARROWS.has(p.tokenAt(at).type));
  } while (at >= 0 && p.tokenAt(at).type === ",");
  return at >= 0 && p.tokenAt(at).type === closer ? at + 1 : -1;
}

function skipDomain(p: Parser, at: number, depth: number): number {
  if (p.tokenAt(at).type === "(")
    return p.tokenAt(at + 1).type === ")" ? at + 2 : skipTypes(p, at, ")", depth);
  for (;;) {
    const { type } = p.tokenAt(at++);
    if (type !== NAME && type !== TYPE_NAME && !COLLECTION_TYPES.has(type)) return -1;
    if (p.tokenAt(at).type === "<") at = skipTypeList(p, at, depth);
    if (at < 0 || p.tokenAt(at).type !== ".") return at;
    at++;
  }
}

export function atLambda(p: Parser): boolean {
  if (p.at(NAME)) return continuesLambda(p, p.peek());
  let ahead = 1;
  while (p.peek(ahead).type === NAME) {
    const { type } = p.peek(++ahead);
    if (type === ":") return true;
    if (type !== ",") break;
    ahead++;
  }
  return p.peek(ahead).type === ")" && continuesLambda(p, p.peek(ahead + 1));
}

/** At the margin, `requires` and `reads` begin a clause of their own. */
function continuesLambda(p: Parser, token: Token): boolean {
  if (token.type === "=>") return true;
  return (token.type === "requires" || token.type === "reads") && !(p.top && atMargin(token));
}

/** `x :| …` after `if` or `case`. */
export function atBindingGuard(p: Parser): boolean {
  return p.at(NAME) && [":", ",", ":|", "{:"].includes(p.peek().type);
}

/** A name or number, then `separator`: a label, or a named argument. */
export function atNameBefore(p: Parser, separator: string, ahead = 0): boolean {
  const { type } = p.peek(ahead);
  return (type === NAME || type === INTEGER) && p.peek(ahead + 1).type === separator;
}

/** `reveal` and `hide` are statements unless they are used as names. */
export function atReveal(p: Parser): boolean {
  if (!p.atWord("reveal") && !p.atWord("hide")) return false;
  const { type } = p.peek();
  return type === NAME || type === "this" || type === INTEGER || (type === "*" && p.peek(2).type === ";");
}

/** The index after the type arguments that open at `open`, or -1. */
export function skipTypeArguments(p: Parser, open: number): number {
  return skipTypeList(p, open, 0);
}
