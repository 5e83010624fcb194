import { END, NAME } from "../../../syntax/token";
import { UPPER_NAME } from "./lexer";
import type { Parser } from "./parser";

const TYPE_TOKENS = new Set([
  UPPER_NAME,
  ..."void this mutable readonly untracked ? ^ . :: : , -> ~> ( ) { } < >".split(" "),
]);
const PARTNERS = new Map(Object.entries({ "(": ")", "{": "}", "<": ">" }));

/** Whether the `<` at the cursor opens type arguments rather than comparing. */
export function atTypeArguments(p: Parser, afterClass: boolean): boolean {
  if (!p.at("<") || !fitsType(p, p.index + 1)) return false;
  const end = closerOf(p, fitsType);
  return end > 0 && (afterClass || ["(", "{"].includes(p.tokenAt(end + 1).type));
}

function fitsType(p: Parser, index: number): boolean {
  const { type, text } = p.tokenAt(index);
  if (type === NAME) return text === "_" || text === "inst" || p.tokenAt(index + 1).type === ":";
  return (
    TYPE_TOKENS.has(type) && !((type === "(" || type === "{") && p.tokenAt(index - 1).type === UPPER_NAME)
  );
}

/** Whether the name, `(` or `{` at the cursor starts the parameters of a lambda. */
export function atLambda(p: Parser): boolean {
  if (p.at(NAME)) return p.atArrow(1);
  const closer = PARTNERS.get(p.token.type);
  let ahead = 1;
  while (p.peek(ahead).type === NAME) {
    const { type } = p.peek(++ahead);
    if (type === ":") return p.atArrow(closerOf(p, fitsParameters) + 1 - p.index);
    if (type !== ",") break;
    ahead++;
  }
  return p.peek(ahead).type === closer && p.atArrow(ahead + 1);
}

function fitsParameters(p: Parser, index: number): boolean {
  return p.tokenAt(index).type === NAME || fitsType(p, index);
}

/** The index of the partner of the bracket at the cursor, if all that lies between them fits. Otherwise -1. */
function closerOf(p: Parser, fits: (p: Parser, index: number) => boolean): number {
  const known = p.closers.get(p.index);
  if (known !== undefined) return known;
  const open = [p.index];
  for (let at = p.index + 1; p.tokenAt(at).type !== END && fits(p, at); at++) {
    const { type } = p.tokenAt(at);
    if (PARTNERS.has(type)) open.push(at);
    else if (type === ")" || type === "}" || type === ">") {
      if (PARTNERS.get(p.tokenAt(open.at(-1) ?? 0).type) !== type) break;
      p.closers.set(open.pop() ?? 0, at);
      if (open.length === 0) return at;
    }
  }
  for (const index of open) p.closers.set(index, -1);
  return -1;
}
