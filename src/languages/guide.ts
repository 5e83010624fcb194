import type { SyntaxNode } from "../syntax/node";
import type { Phrasebook } from "./phrasebook";

/** What an operator stands for, whatever a language calls it. */
// prettier-ignore
export type Concept =
  | "add" | "subtract" | "multiply" | "divide" | "remainder" | "negate" | "not" | "and" | "or" | "implies"
  | "follows from" | "equivalent" | "equal" | "unequal" | "less" | "at most" | "greater" | "at least";

/** What Fixity needs to explain a language, and to compare it with the others. */
export interface Guide {
  /** The usual spelling first. Each spelling of `remainder` gives a reading of its own. */
  spellings: Partial<Record<Concept, string[]>>;
  /** How an operator behaves, where languages differ. Completes "In Dafny, `/` …". */
  behaviours: Record<string, string>;
  /** Fetched on first use, since only Compare needs it. */
  phrasebook: () => Promise<Phrasebook>;
  traps: Trap[];
  /** For a quantifier: its variables, and the value of the body that settles it. */
  quantifier?: (node: SyntaxNode) => { names: string[]; decisive: boolean } | undefined;
}

/** A legal grouping that readers often get wrong: one operator as the direct operand of another. */
export interface Trap {
  outer: string[];
  inner: string[];
  /** Limits it to a prefix `outer`, where the symbol is also infix. */
  prefix?: boolean;
  message: (outer: string, inner: string) => string;
}

/** The spellings that most languages share. */
export const COMMON_SPELLINGS: Guide["spellings"] = {
  add: ["+"],
  subtract: ["-"],
  multiply: ["*"],
  divide: ["/"],
  remainder: ["%"],
  negate: ["-"],
  not: ["!"],
  and: ["&&"],
  or: ["||"],
  equal: ["=="],
  unequal: ["!="],
  less: ["<"],
  "at most": ["<="],
  greater: [">"],
  "at least": [">="],
};

export const IMPLICATIONS: Guide["spellings"] = {
  implies: ["==>"],
  "follows from": ["<=="],
  equivalent: ["<==>"],
};

/** Of languages that have `<==>` and `exists`. */
export const LOGIC_TRAPS: Trap[] = [
  {
    outer: ["<==>"],
    inner: ["<==>"],
    message: () => "`<==>` does not chain: this does not say that all of them agree",
  },
  {
    outer: ["exists"],
    inner: ["==>"],
    message: () =>
      "With `==>`, `exists` holds as soon as the left side is false once. `&&` is the usual choice",
  },
];
