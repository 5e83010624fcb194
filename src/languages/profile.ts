import type { Associativity, OperatorTable } from "../syntax/operators";

/** What a page needs to present a language. Plain data, so that it can cross from a worker. */
export interface Profile {
  /** The precedence levels, loosest first. */
  levels: LevelSummary[];
  lexicon: Lexicon;
  /** The first one greets a new visitor. */
  examples: Example[];
  /** For completion: the kinds of node that declare a name, and the kinds between such a node and its scope. */
  scoping: { declaring: string[]; between: string[] };
  /** The words that start a clause of a contract, in lower case. */
  contractWords: string[];
  booleanType: string;
  /** Its routines have a `DirectRun`, which Test needs. */
  isTestable?: boolean;
  /** What a reader must know about a run of a whole program. */
  runNote?: string;
}

export interface LevelSummary {
  /** The level's number in the language's manual, such as "3". Empty for open-ended forms. */
  number: string;
  name: string;
  associativity: Associativity;
  symbols: string[];
}

/** Enough of the lexical rules to colour text without waiting for the parser. */
export interface Lexicon {
  keywords: string[];
  /** Names of built-in types. */
  types: RegExp;
  /** Keywords that are values, such as `true`. */
  constants: string[];
  name: RegExp;
  number: RegExp;
  /** Whole string and character literals that fit on a line. Tried before `name`. */
  strings: RegExp[];
  /** Strings that may span lines: what opens one, a piece of its content, and what closes it. */
  longString?: { open: RegExp; content: RegExp; close: RegExp };
  lineComment: string;
  blockComment?: { open: string; close: string; nests: boolean };
}

export interface Example {
  title: string;
  source: string;
  /** What the program prints, if anything, and then what each bare expression gives. A test holds it to this. */
  gives: string[];
}

export function summarize({ levels, operators }: OperatorTable): LevelSummary[] {
  return levels.map((level) => ({
    number: level.number,
    name: level.name,
    associativity: level.associativity,
    symbols: [
      ...new Set(operators.filter((operator) => operator.level === level).map(({ symbol }) => symbol)),
    ],
  }));
}
