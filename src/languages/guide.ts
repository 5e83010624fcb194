import type { SyntaxNode } from "../syntax/node";
import type { Span } from "../syntax/span";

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
  /** How it writes what is no operator. */
  phrases: Phrases;
  /** What a node stands for, if other languages have it too. */
  idiomOf: (node: SyntaxNode, typeOf: TypeOf) => Idiom | undefined;
  traps: Trap[];
  /** For a quantifier: its variables, and the value of the body that settles it. */
  quantifier?: (node: SyntaxNode) => { names: string[]; decisive: boolean } | undefined;
}

/** For a free name, the type may be a guess. */
export type TypeOf = (node: SyntaxNode) => string | undefined;

/** A form that several languages have, whatever each calls it. */
export type Idiom =
  | { is: "call"; name: Span; arguments: SyntaxNode[] }
  | { is: "sequence"; items: SyntaxNode[] }
  | { is: "index"; sequence: SyntaxNode; index: SyntaxNode }
  | { is: "length" | "first index" | "last index"; sequence: SyntaxNode }
  | { is: "membership"; element: SyntaxNode; sequence: SyntaxNode }
  /** Without `otherwise`, it is true where no condition is. */
  | { is: "conditional"; branches: { condition: SyntaxNode; body: SyntaxNode }[]; otherwise?: SyntaxNode }
  | Quantification
  | { is: "group"; inner: SyntaxNode }
  /** An operator with a shared spelling and a meaning of its own, like `+` on sets. */
  | { is: "overloaded" };

export interface Quantification {
  is: "quantifier";
  all: boolean;
  variables: { name: Span; domain: Domain }[];
  /** What the variables must satisfy to count. */
  guards: SyntaxNode[];
  body: SyntaxNode;
}

export type Domain =
  | { is: "integers" | "naturals" | "other" }
  | { is: "range"; low: SyntaxNode; high: SyntaxNode; includesHigh: boolean }
  | { is: "indices" | "elements"; sequence: SyntaxNode };

/** A language lacks what is missing here. */
export interface Phrases {
  /** A name, as a variable or function must be written. */
  name?: (text: string) => string;
  call: (name: string, list: string) => string;
  conditional: (condition: string, then: string, otherwise: string) => string;
  /** For a language with no operator for it. Without this too, it is `!a || b`. */
  implication?: (condition: string, then: string) => string;
  sequences?: {
    display: (list: string) => string;
    index: (sequence: string, index: string) => string;
    length: (sequence: string) => string;
    /** For a language whose indices need not start at 0. Only a name can be indexed there. */
    firstIndex?: (sequence: string) => string;
    quantifier: (all: boolean, name: string, sequence: string, body: string) => string;
  };
  /** Over all integers, or else over a range. */
  quantifier:
    | { unbounded: (all: boolean, names: string[], body: string) => string }
    | {
        bounded: (all: boolean, name: string, low: string, high: string, body: string) => string;
        includesHigh: boolean;
      };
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

/** `forall i: int, j: int` */
export function integerBinder(all: boolean, names: string[]): string {
  return `${all ? "forall" : "exists"} ${names.map((name) => `${name}: int`).join(", ")}`;
}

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
