import type { SyntaxNode } from "../syntax/node";
import type { Span } from "../syntax/span";

/** How a language reads and writes the forms that it shares with others. */
export interface Phrasebook {
  /** How it writes what is no operator. */
  phrases: Phrases;
  /** The contents of a value that is shown in words, as source text. */
  contentsOf?: (shown: string) => string;
  /** What a node stands for, if other languages have it too. */
  idiomOf: (node: SyntaxNode, typeOf: TypeOf) => Idiom | undefined;
}

/** For a free name, the type may be a guess. */
export type TypeOf = (node: SyntaxNode) => string | undefined;

/** A form that several languages have, whatever each calls it. */
export type Idiom =
  | { is: "call"; name: Span; arguments: SyntaxNode[] }
  | { is: "sequence"; items: SyntaxNode[] }
  | { is: "index"; sequence: SyntaxNode; index: SyntaxNode }
  | { is: "length" | "first index" | "last index"; sequence: SyntaxNode }
  /** A bound that is missing is that of the whole. */
  | { is: "slice"; sequence: SyntaxNode; low?: SyntaxNode; high?: SyntaxNode; includesHigh: boolean }
  | { is: "membership"; element: SyntaxNode; sequence: SyntaxNode; isNegated: boolean }
  /** Membership in values and ranges that are written out. */
  | { is: "among"; element: SyntaxNode; choices: Choice[]; isNegated: boolean }
  /** Without `otherwise`, it is true where no condition is. */
  | { is: "conditional"; branches: { condition: SyntaxNode; body: SyntaxNode }[]; otherwise?: SyntaxNode }
  | Quantification
  | { is: "group"; inner: SyntaxNode }
  /** A use of an operator that does not carry over, although others do. */
  | { is: "unshared" }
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

export type Choice = { is: "value"; value: SyntaxNode } | Interval | { is: "indices"; sequence: SyntaxNode };

interface Interval {
  is: "range";
  low: SyntaxNode;
  high: SyntaxNode;
  includesHigh: boolean;
}

export type Domain =
  { is: "integers" | "naturals" | "other" } | Interval | { is: "indices" | "elements"; sequence: SyntaxNode };

/** A language lacks what is missing here. */
export interface Phrases {
  /** A name, as a variable or function must be written. */
  name?: (text: string) => string;
  call: (name: string, list: string) => string;
  conditional: (condition: string, then: string, otherwise: string) => string;
  /** For a language with no operator for it. Without this too, it is `!a || b`. */
  implication?: (condition: string, then: string) => string;
  /** What a reader must know about a literal such as `1.5`. */
  reals?: string;
  sequences?: {
    display: (list: string) => string;
    index: (sequence: string, index: string) => string;
    length: (sequence: string) => string;
    /** `high` is one past the last, except in a language with a `firstIndex`. */
    slice: (sequence: string, low: string, high: string) => string;
    /** Without this, a quantifier says it. */
    membership?: (element: string, sequence: string) => string;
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

/** `forall i: int, j: int` */
export function integerBinder(all: boolean, names: string[]): string {
  return `${all ? "forall" : "exists"} ${names.map((name) => `${name}: int`).join(", ")}`;
}
