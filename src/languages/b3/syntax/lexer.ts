import { type LexicalRules, Scanner, SymbolSet } from "../../../syntax/scanner";
import { NAME } from "../../../syntax/token";
import type { Lexicon } from "../../profile";

export const NUMBER = "<number>";
/** The `|token:` that opens a custom literal. It is one token, because `//` in it starts no comment. */
export const CUSTOM = "<custom>";

const IDENTIFIER = /[A-Za-z][\w$.]*/y;
const DIGITS = /\d+/y;
const CUSTOM_OPENING = /\|[\w$.+\-*/@#!^]+:/y;

// The last few mean nothing in B3. They are tokens so that the parser can say what to write instead.
const SYMBOLS = new SymbolSet(
  "<==> ==> <== && || == != <= >= := < > + - * ! : , ( ) { } | :: / % = => ;".split(" "),
);

const RULES: LexicalRules = {
  language: "B3",
  lineComment: "//",
  blockComment: { open: "/*", close: "*/", nests: true, lenient: true },
  spellings: { "not equal": "!=", and: "&&", or: "||", not: "!", implies: "==>", equivalent: "<==>" },
  scanToken,
};

/** B3 reserves no words: each of these counts only where the grammar expects it. */
export const LEXICON: Lexicon = {
  keywords:
    `assert assume autoinv axiom case check choose div else ensures exists exit explains for forall function if
    injective inout invariant loop mod old or out pattern probe procedure reach reinit requires return tagger type val
    var when`.split(/\s+/),
  types: /^(?:bool|int|tag)$/,
  constants: ["true", "false"],
  name: new RegExp(IDENTIFIER.source),
  number: /\d+/,
  strings: [/\|[\w$.+\-*/@#!^]+:\s*[A-Za-z][\w$.]*\s*\|/],
  lineComment: RULES.lineComment,
  blockComment: RULES.blockComment,
};

export function scan(source: string): Scanner {
  return new Scanner(source, RULES).scanAll();
}

function scanToken(scanner: Scanner): boolean {
  const { source, position, tokens } = scanner;
  // In `|a: T|||b` the literal ends before the `||`.
  const closesLiteral = tokens.at(-2)?.type === CUSTOM && source[position] === "|";
  for (const [type, pattern] of closesLiteral ? [] : PATTERNS) {
    const end = scanner.match(pattern);
    if (end === position) continue;
    scanner.emit(type, end);
    return true;
  }
  const symbol = closesLiteral ? "|" : SYMBOLS.at(source, position);
  if (symbol) scanner.emit(symbol, position + symbol.length);
  return symbol !== undefined;
}

const PATTERNS = [
  [NAME, IDENTIFIER],
  [NUMBER, DIGITS],
  [CUSTOM, CUSTOM_OPENING],
] as const;
