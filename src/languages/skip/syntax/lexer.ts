import { ByFirstCharacter, CharacterSet, SymbolSet } from "../../../syntax/characters";
import { replacement } from "../../../syntax/diagnostic";
import { type LexicalRules, Scanner } from "../../../syntax/scanner";
import { INVALID, NAME, type Token } from "../../../syntax/token";
import type { Lexicon } from "../../profile";
import { escapeFaults, unescape } from "./escapes";

/** The name of a class, a module or a constant. Every other name is a `NAME`. */
export const UPPER_NAME = "<Name>";
export const INTEGER = "<integer>";
export const FLOAT = "<float>";
export const CHARACTER = "<character>";
export const STRING = "<string>";
/** The pieces of a template: up to its first hole, between two holes, and after the last. */
export const TEMPLATE_HEAD = "<template head>";
export const TEMPLATE_MIDDLE = "<template middle>";
export const TEMPLATE_TAIL = "<template tail>";

const RESERVED =
  `as async await break catch children class const continue deferred do else extends final for frozen fun if in loop
  macro memoized module mutable native overridable private protected readonly return static throw trait try untracked
  uses while yield #forEachField`.split(/\s+/);
const CONSTANTS = ["true", "false", "void", "this"];
const KEYWORDS = new Set([...RESERVED, ...CONSTANTS]);

export function isKeyword(word: string): boolean {
  return KEYWORDS.has(word);
}

const INITIALS = new CharacterSet(/[A-Za-z_]/);
const CAPITALS = new CharacterSet(/[A-Z]/);
const LETTERS = new CharacterSet(/\w/);
const NUMBER = /0[xX][\da-fA-F]+|\d+(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const CONTENTS = new Map([
  ['"', /(?:[^"\\\r\n]+|\\.)*/y],
  ["'", /(?:[^'\\\r\n]+|\\.)*/y],
]);
const TEMPLATE_CONTENT = /(?:[^`\\$]+|\\[^]|\$(?!\{))*/y;
const SYMBOLS = new SymbolSet(
  "=== !== == != <= >= && || |> -> ~> => =. :: < > + - * / % ! = : ; , . ( ) [ ] { } | & ? ^ @ ...".split(
    " ",
  ),
);

const RULES: LexicalRules = {
  language: "Skip",
  lineComment: "//",
  blockComment: { open: "/*", close: "*/", nests: false },
  spellings: { "not equal": "!=", and: "&&", or: "||", not: "!", implies: "=>", arrow: "->" },
  readers: new ByFirstCharacter([
    [/[#A-Za-z_]/, scanWord],
    [/\d/, scanNumber],
    [/["']/, scanQuoted],
    [/[`}]/, scanTemplate],
    [/[{}]/, noteBrace],
  ]),
  symbols: SYMBOLS,
};

export const LEXICON: Lexicon = {
  keywords: [...RESERVED, "match", "with", "is", "base", "extension", "type"],
  types: /^[A-Z]\w*$/,
  constants: CONSTANTS,
  name: /#?[A-Za-z_]\w*/,
  number: new RegExp(NUMBER.source),
  strings: [/"(?:[^"\\]|\\.)*"/, /'(?:[^'\\]|\\.)+'/],
  longString: { open: /`/, content: /[^`\\]+|\\.?/, close: /`/ },
  lineComment: RULES.lineComment,
  blockComment: RULES.blockComment,
};

export function scan(source: string, from?: number): Scanner {
  return new Scanner(source, RULES, from).scanAll();
}

/** What a string, a character or a piece of a template stands for. */
export function textOf({ type, text }: Token): string {
  return unescape(text.slice(1, type === TEMPLATE_HEAD || type === TEMPLATE_MIDDLE ? -2 : -1));
}

function scanWord(scanner: Scanner): boolean {
  const { source, position } = scanner;
  const initial = source[position] === "#" ? position + 1 : position;
  if (!INITIALS.at(source, initial)) return false;
  const end = LETTERS.skip(source, initial);
  const word = source.slice(position, end);
  const nameType = CAPITALS.at(source, initial) ? UPPER_NAME : NAME;
  scanner.emit(KEYWORDS.has(word) ? word : nameType, end, word);
  return true;
}

function scanNumber(scanner: Scanner): boolean {
  if (scanner.emitPlainNumber(INTEGER)) return true;
  const span = { start: scanner.position, end: scanner.match(NUMBER) };
  const text = scanner.source.slice(span.start, span.end);
  const hexadecimal = /^0x/i.test(text);
  const whole = hexadecimal || !/\D/.test(text);
  if (whole && text.length > 18 && !fits(text, hexadecimal ? 2n ** 64n - 1n : 2n ** 63n)) {
    scanner.report(span, {
      message: "This number does not fit in an `Int`",
      note: "An `Int` has 64 bits, so the largest is 9223372036854775807.",
      fixes: hexadecimal ? [] : [{ start: span.end, end: span.end, text: ".0", title: "Make it a `Float`" }],
    });
  }
  scanner.emit(whole ? INTEGER : FLOAT, span.end);
  return true;
}

function fits(digits: string, limit: bigint): boolean {
  return Number(digits) < 1e20 && BigInt(digits) <= limit;
}

function scanQuoted(scanner: Scanner): boolean {
  const { source, position: start } = scanner;
  const quote = source.charAt(start);
  const content = CONTENTS.get(quote);
  if (!content) return false;
  const end = scanner.match(content, start + 1);
  const inside = source.slice(start + 1, end);
  const isCharacter = quote === "'";
  if (source[end] !== quote)
    return unclosed(
      scanner,
      end,
      isCharacter ? "character" : "string",
      quote,
      !isCharacter || isOneCharacter(inside),
    );

  const span = { start, end: end + 1 };
  if (checkEscapes(scanner, end) && isCharacter && !isOneCharacter(inside)) {
    scanner.report(span, {
      message: "Single quotes hold exactly one character",
      fixes: inside.includes('"') ? [] : [replacement(span, `"${inside}"`)],
    });
  }
  scanner.emit(isCharacter ? CHARACTER : STRING, span.end);
  return true;
}

/** A template without holes is just a string. */
function scanTemplate(scanner: Scanner): boolean {
  const { source, position, open: braces } = scanner;
  const resumes = source[position] === "}" && braces.at(-1) === "${";
  if (!resumes && source[position] !== "`") return false;
  if (resumes) braces.pop();
  const end = scanner.match(TEMPLATE_CONTENT, position + 1);
  if (source[end] !== "`" && source[end] !== "$")
    return unclosed(scanner, source.length, "template", "`", end === source.length);
  checkEscapes(scanner, end);
  if (source[end] === "`") scanner.emit(resumes ? TEMPLATE_TAIL : STRING, end + 1);
  else {
    braces.push("${");
    scanner.emit(resumes ? TEMPLATE_MIDDLE : TEMPLATE_HEAD, end + 2);
  }
  return true;
}

/** @param closes Whether a quote at the end would make a proper literal. */
function unclosed(scanner: Scanner, end: number, what: string, quote: string, closes: boolean): true {
  const fixes = closes ? [{ start: end, end, text: quote, title: "Add the closing quote" }] : [];
  scanner.report({ start: scanner.position, end }, { message: `This ${what} has no closing quote`, fixes });
  scanner.emit(INVALID, end);
  return true;
}

function isOneCharacter(inside: string): boolean {
  return /^[^]$/u.test(unescape(inside));
}

function checkEscapes(scanner: Scanner, end: number): boolean {
  const faults = [...escapeFaults(scanner.source.slice(scanner.position, end), scanner.position)];
  // A second backslash would be a second character.
  const isCharacter = scanner.source[scanner.position] === "'";
  for (const fault of faults) scanner.report(fault, isCharacter ? fault.message : fault);
  return faults.length === 0;
}

/** Leaves the token to be read as a symbol. */
function noteBrace({ source, position, open }: Scanner): false {
  if (source[position] === "{") open.push("{");
  else open.pop();
  return false;
}
