import { ByFirstCharacter, CharacterSet, SymbolSet } from "../../../syntax/characters";
import { replacement } from "../../../syntax/diagnostic";
import { type LexicalRules, Scanner } from "../../../syntax/scanner";
import { INVALID, NAME } from "../../../syntax/token";
import type { Lexicon } from "../../profile";
import { numeralFault } from "./numerals";

export const NUMBER = "<number>";
export const CHARACTER = "<character>";
export const STRING = "<string>";

const RESERVED =
  `abort abs abstract accept access aliased all and array at begin body case constant declare delay delta digits do
  else elsif end entry exception exit for function generic goto if in interface is limited loop mod new not null of
  or others out overriding package pragma private procedure protected raise range record rem renames requeue return
  reverse select separate some subtype synchronized tagged task terminate then type until use when while with
  xor`.split(/\s+/);
export const KEYWORDS = new Set(RESERVED);

const ALPHANUMERIC = new CharacterSet(/[A-Za-z\d]/);
const IDENTIFIER = /[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}_]*/uy;
// Generous, so that a faulty number is one token.
const NUMERAL = /\.?\d[\d_]*(?:#[\w.]*#?|\.\d[\d_]*)?(?:e[-+]?\d[\d_]*)?/iy;
const CHARACTER_LITERAL = /'[^\r\n]'/uy;
const STRING_CONTENT = /(?:[^"\r\n]+|"")*/y;

// The second line holds other languages' symbols, so that the parser can say what Ada writes for them.
const SYMBOLS = new SymbolSet(
  `=> .. ... ** := /= >= <= << >> <> & ' ( ) * + , - . / : ; < = > | [ ] @
  == != && || % ! ==>`.split(/\s+/),
);

/** After these an apostrophe is a tick, as in `Character'('x')`. */
const ENDS_NAME = new Set([NAME, STRING, ")", "]", "all", "@"]);

const RULES: LexicalRules = {
  language: "Ada",
  lineComment: "--",
  spellings: {
    "not equal": "/=",
    and: "and",
    or: "or",
    not: "not",
    in: "in",
    "not in": "not in",
    "for all": "for all",
    exists: "for some",
    "such that": "=>",
    implies: "=>",
  },
  readers: new ByFirstCharacter([
    [/[A-Za-z]/, scanPlainWord],
    [/[A-Za-z_]|[^\0-~]/, scanWord],
    [/[\d.]/, scanNumber],
    [/"/, scanString],
    [/'/, scanCharacter],
  ]),
  symbols: SYMBOLS,
};

export const LEXICON: Lexicon = {
  keywords: RESERVED.filter((word) => word !== "null"),
  types:
    /^(?:Boolean|Natural|Positive|Duration|(?:Short_|Long_){0,2}(?:Integer|Float)|(?:Wide_){0,2}(?:Character|String))'?$/i,
  constants: ["True", "False", "null"],
  // It takes the tick of `T'(`, which would otherwise open a character literal.
  name: /[A-Za-z\u00c0-\u1fff][\w\u00c0-\u1fff]*(?:'(?=\())?/,
  number: /\d[\d_]*(?:#[\w.]*#|\.\d[\d_]*)?(?:[eE][-+]?\d+)?/,
  strings: [/"(?:[^"]|"")*"/, /'.'/],
  lineComment: RULES.lineComment,
};

export function scan(source: string, from?: number): Scanner {
  return new Scanner(source, RULES, from).scanAll();
}

/** Most names are ASCII, with no `_` to check. */
function scanPlainWord(scanner: Scanner): boolean {
  const { source, position } = scanner;
  const end = ALPHANUMERIC.skip(source, position);
  if (end < source.length && (source[end] === "_" || source.charCodeAt(end) > 127)) return false;
  emitWord(scanner, end);
  return true;
}

function emitWord(scanner: Scanner, end: number): void {
  const word = scanner.source.slice(scanner.position, end);
  const key = word.toLowerCase();
  scanner.emit(KEYWORDS.has(key) ? key : NAME, end, word);
}

function scanWord(scanner: Scanner): boolean {
  const span = { start: scanner.position, end: scanner.match(IDENTIFIER) };
  if (span.end === span.start) return false;
  const word = scanner.source.slice(span.start, span.end);
  if (/^_|__|_$/.test(word)) {
    const repaired = word.replace(/_+/g, "_").replace(/^_|_$/g, "");
    scanner.report(span, {
      message: "In a name, each `_` stands between two letters or digits",
      fixes:
        /^\D/.test(repaired) && !KEYWORDS.has(repaired.toLowerCase()) ? [replacement(span, repaired)] : [],
    });
  }
  emitWord(scanner, span.end);
  return true;
}

function scanNumber(scanner: Scanner): boolean {
  if (scanner.emitPlainNumber(NUMBER)) return true;
  const { source, position: start } = scanner;
  const end = scanner.match(NUMERAL);
  if (end === start) return false;
  const barePoint = /^\.(?![.\w])/.test(source.slice(end, end + 2)) && !/\D/.test(source.slice(start, end));
  const span = { start, end: barePoint ? end + 1 : scanner.match(/\w*/y, end) };
  const fault = numeralFault(source.slice(start, span.end));
  if (fault)
    scanner.report(span, {
      message: fault.message,
      fixes: fault.repair && !numeralFault(fault.repair) ? [replacement(span, fault.repair)] : [],
    });
  scanner.emit(fault ? INVALID : NUMBER, span.end);
  return true;
}

function scanString(scanner: Scanner): boolean {
  const { source, position } = scanner;

  const end = scanner.match(STRING_CONTENT, position + 1);
  if (source[end] === '"') scanner.emit(STRING, end + 1);
  else {
    const fixes = [{ start: end, end, text: '"', title: 'Add `"`' }];
    scanner.report({ start: position, end }, { message: 'This string has no closing `"`', fixes });
    scanner.emit(INVALID, end);
  }
  return true;
}

function scanCharacter(scanner: Scanner): boolean {
  const continues = scanner.layout === "inline" || scanner.layout === "indented";
  const end = scanner.match(CHARACTER_LITERAL);
  if (end === scanner.position || (continues && ENDS_NAME.has(scanner.tokens.at(-1)?.type ?? "")))
    return false;
  scanner.emit(CHARACTER, end);
  return true;
}
