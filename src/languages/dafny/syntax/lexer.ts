import { ByFirstCharacter, CharacterSet, SymbolSet } from "../../../syntax/characters";
import { replacement } from "../../../syntax/diagnostic";
import { type LexicalRules, Scanner } from "../../../syntax/scanner";
import { INVALID, NAME } from "../../../syntax/token";
import type { Lexicon } from "../../profile";
import { escapeFaults } from "./escapes";

export const INTEGER = "<integer>";
export const REAL = "<real>";
export const CHARACTER = "<character>";
export const STRING = "<string>";
/** `int`, `bv8`, `array2?` and the other reserved names of types that do nothing else. */
export const TYPE_NAME = "<type>";

const RESERVED =
  `abstract allocated as assert assigned assume break by calc case class codatatype const constructor
  continue datatype decreases else ensures exists expect export extends for forall fresh function ghost if imap import
  in include invariant is iset iterator label lemma map match method modifies modify module multiset nameonly new
  newtype nonincreases old opened predicate print provides reads refines replaceable replaces requires return returns
  reveals seq set static then trait twostate type unchanged var while witness yield yields`.split(/\s+/);
const CONSTANTS = ["true", "false", "null", "this"];
const KEYWORDS = new Set([...RESERVED, ...CONSTANTS]);

const TYPES =
  /^(?:bool|char|int|nat|real|fp32|fp64|string|ORDINAL|object\??|array(?:[2-9]|[1-9]\d+)?\??|bv(?:0|[1-9]\d*))$/;
const LETTERS = new CharacterSet(/[\w?']/);
const DIGITS = /\d(?:_?\d)*/y;
const HEXADECIMAL = /0x[\da-fA-F](?:_?[\da-fA-F])*/y;
const FRACTION = /\.\d(?:_?\d)*|\.(?!\.)/y;
const EXPONENT = /e-?\d(?:_?\d)*/y;
const CHARACTER_LITERAL = /'(?:[^'\\\r\n]|\\U\{\w*\}|\\u\w{4}|\\.)'/uy;
const STRING_CONTENT = /(?:[^"\\\r\n]+|\\.)*/y;
const VERBATIM_CONTENT = /(?:[^"]+|"")*/y;
const NOT_IN = /!in(?![\w?'])/y;

const SYMBOLS = new SymbolSet(
  "<==> ==> <== --> ... && || == != <= >= := :| :- :: => -> ~> .. {: < > + - * / % & | ^ ! ~ = : ; , . ( ) [ ] { } # @ `".split(
    " ",
  ),
);

/** After these, `.5` selects a tuple's component. */
const ENDS_OPERAND = new Set([NAME, INTEGER, REAL, STRING, "this", ")", "]", "}"]);

const RULES: LexicalRules = {
  language: "Dafny",
  lineComment: "//",
  blockComment: { open: "/*", close: "*/", nests: true, unclosed: "warning" },
  spellings: {
    "not equal": "!=",
    and: "&&",
    or: "||",
    not: "!",
    implies: "==>",
    equivalent: "<==>",
    "for all": "forall",
    exists: "exists",
    "such that": "::",
    "follows from": "<==",
    in: "in",
    "not in": "!in",
  },
  readers: new ByFirstCharacter([
    [/'/, scanCharacter],
    [/[A-Za-z_?']/, scanWord],
    [/\d/, scanNumber],
    [/\./, scanBareFraction],
    [/["@]/, scanString],
    [/!/, scanNotIn],
  ]),
  symbols: SYMBOLS,
};

export const LEXICON: Lexicon = {
  keywords: [...RESERVED, "opaque", "reveal", "hide", "least", "greatest", "older", "downto"],
  types: TYPES,
  constants: CONSTANTS,
  name: /[A-Za-z_?'][\w?']*/,
  number: /0x[\da-fA-F_]+|\d[\d_]*(?:\.\d[\d_]*)?(?:e-?\d+)?/,
  strings: [/"(?:[^"\\]|\\.)*"/, /'(?:[^'\\]|[\ud800-\udbff][\udc00-\udfff]|\\U\{\w*\}|\\.)'(?![\w?'])/],
  longString: { open: /@"/, content: /[^"]+|""/, close: /"/ },
  lineComment: RULES.lineComment,
  blockComment: RULES.blockComment,
};

export function isReserved(word: string): boolean {
  return KEYWORDS.has(word) || TYPES.test(word);
}

export function scan(source: string, from?: number): Scanner {
  return new Scanner(source, RULES, from).scanAll();
}

/** Quotes are letters in Dafny, so `'a'` is a character only where no longer name starts. */
function scanCharacter(scanner: Scanner): boolean {
  const end = scanner.match(CHARACTER_LITERAL);
  if (end < LETTERS.skip(scanner.source, scanner.position)) return false;
  emitQuoted(scanner, CHARACTER, end);
  return true;
}

function scanWord(scanner: Scanner): boolean {
  const end = LETTERS.skip(scanner.source, scanner.position);
  const word = scanner.source.slice(scanner.position, end);
  const isType = word.length > 2 && TYPES.test(word);
  if (KEYWORDS.has(word)) scanner.emit(word, end, word);
  else scanner.emit(isType ? TYPE_NAME : NAME, end, word);
  return true;
}

function scanNumber(scanner: Scanner): boolean {
  if (scanner.emitPlainNumber(INTEGER)) return true;
  const { source, position } = scanner;
  const whole = Math.max(scanner.match(DIGITS), scanner.match(HEXADECIMAL));
  const plain = scanner.tokens.at(-1)?.type === "." || source[position + 1] === "x";
  const end = plain ? whole : scanner.match(EXPONENT, scanner.match(FRACTION, whole));
  if (source[end] === "_") {
    const span = { start: position, end: LETTERS.skip(source, end) };
    const written = source.slice(span.start, span.end);
    const repaired = written.replace(/_+/g, "_").replace(/_$/, "");
    scanner.report(span, {
      message: "In a number, each `_` stands between two digits",
      fixes:
        /^(?:0x[\da-fA-F_]+|[\d_.]+)$/.test(repaired) && repaired !== written
          ? [replacement(span, repaired)]
          : [],
    });
    scanner.emit(INVALID, span.end);
  } else scanner.emit(end > whole ? REAL : INTEGER, end);
  return true;
}

function scanBareFraction(scanner: Scanner): boolean {
  const digits = scanner.match(DIGITS, scanner.position + 1);
  const continues = scanner.layout === "inline" || scanner.layout === "indented";
  if (digits === scanner.position + 1 || (continues && ENDS_OPERAND.has(scanner.tokens.at(-1)?.type ?? "")))
    return false;
  scanner.emit(REAL, scanner.match(EXPONENT, digits));
  return true;
}

function scanString(scanner: Scanner): boolean {
  const { source, position } = scanner;
  const verbatim = source.startsWith('@"', position);
  if (!verbatim && source[position] !== '"') return false;
  const end = verbatim
    ? scanner.match(VERBATIM_CONTENT, position + 2)
    : scanner.match(STRING_CONTENT, position + 1);
  if (source[end] !== '"') {
    const fixes = source[end] === "\\" ? [] : [{ start: end, end, text: '"', title: 'Add `"`' }];
    scanner.report({ start: position, end }, { message: 'This string has no closing `"`', fixes });
    scanner.emit(INVALID, end);
  } else if (verbatim) scanner.emit(STRING, end + 1);
  else emitQuoted(scanner, STRING, end + 1);
  return true;
}

function emitQuoted(scanner: Scanner, type: string, end: number): void {
  for (const fault of escapeFaults(scanner.source.slice(scanner.position, end), scanner.position)) {
    scanner.report(fault, fault);
  }
  scanner.emit(type, end);
}

function scanNotIn(scanner: Scanner): boolean {
  const end = scanner.match(NOT_IN);
  if (end === scanner.position) return false;
  scanner.emit("!in", end);
  return true;
}
