import { ByFirstCharacter, CharacterSet, SymbolSet } from "../../../syntax/characters";
import { type LexicalRules, Scanner } from "../../../syntax/scanner";
import { NAME } from "../../../syntax/token";
import type { Lexicon } from "../../profile";

export const NUMBER = "<number>";
/** The `|token:` that opens a custom literal. It is one token, because `//` in it starts no comment. */
export const CUSTOM = "<custom>";

const LETTERS = new CharacterSet(/[\w$.]/);
const DIGITS = new CharacterSet(/\d/);
const CUSTOM_OPENING = /\|[\w$.+\-*/@#!^]+:/y;

// The last few mean nothing in B3. They are tokens so that the parser can say what to write instead.
const SYMBOLS = new SymbolSet(
  "<==> ==> <== && || == != <= >= := < > + - * ! : , ( ) { } | ... :: / % = => ;".split(" "),
);

const RULES: LexicalRules = {
  language: "B3",
  lineComment: "//",
  blockComment: { open: "/*", close: "*/", nests: true, unclosed: "allowed" },
  spellings: {
    "not equal": "!=",
    and: "&&",
    or: "||",
    not: "!",
    implies: "==>",
    "follows from": "<==",
    equivalent: "<==>",
    "for all": "forall",
    exists: "exists",
    "such that": "",
  },
  readers: new ByFirstCharacter([
    [/[A-Za-z]/, (scanner) => scanRun(scanner, NAME, LETTERS)],
    [/\d/, (scanner) => scanRun(scanner, NUMBER, DIGITS)],
    [/\|/, scanBar],
  ]),
  symbols: SYMBOLS,
};

/** B3 reserves no words: each of these counts only where the grammar expects it. */
export const LEXICON: Lexicon = {
  keywords:
    `assert assume autoinv axiom case check choose div else ensures exists exit explains for forall function if
    injective inout invariant loop mod old or out pattern probe procedure reach reinit requires return tagger type val
    var when`.split(/\s+/),
  types: /^(?:bool|int|tag)$/,
  constants: ["true", "false"],
  name: /[A-Za-z][\w$.]*/,
  number: /\d+/,
  strings: [/\|[\w$.+\-*/@#!^]+:\s*[A-Za-z][\w$.]*\s*\|/],
  lineComment: RULES.lineComment,
  blockComment: RULES.blockComment,
};

export function scan(source: string, from?: number): Scanner {
  return new Scanner(source, RULES, from).scanAll();
}

function scanRun(scanner: Scanner, type: string, characters: CharacterSet): boolean {
  scanner.emit(type, characters.skip(scanner.source, scanner.position));
  return true;
}

function scanBar(scanner: Scanner): boolean {
  // In `|a: T|||b` the literal ends before the `||`.
  const closesLiteral = scanner.tokens.at(-2)?.type === CUSTOM;
  const end = closesLiteral ? scanner.position + 1 : scanner.match(CUSTOM_OPENING);
  if (end === scanner.position) return false;
  scanner.emit(closesLiteral ? "|" : CUSTOM, end);
  return true;
}
