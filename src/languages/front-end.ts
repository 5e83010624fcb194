import type { Code, Probe } from "../machine/code";
import type { Output, Rendered } from "../machine/text";
import type { Value } from "../machine/value";
import type { Problem } from "../syntax/diagnostic";
import type { Parsed } from "../syntax/document";
import type { SyntaxNode } from "../syntax/node";
import type { OperatorTable } from "../syntax/operators";
import type { Span } from "../syntax/span";
import type { Profile } from "./profile";

/** All that the rest of Fixity knows of a language. */
export interface FrontEnd {
  profile: Profile;
  table: OperatorTable;
  parse: (source: string) => Parsed;
  isExpression: (node: SyntaxNode) => boolean;
  /** Also given trees with syntax errors. What it reports inside a broken top-level item is not shown. */
  check: (parsed: Parsed, inputs: Inputs) => Checked;
}

/**
 * Gives the expression that the user has entered for a free variable, as a fresh tree each time. Its text lies in
 * `parsed.source`, after the document.
 */
export type Inputs = (name: string) => SyntaxNode | undefined;

export interface FreeVariable {
  name: string;
  type: string;
}

export interface Checked {
  problems: Problem[];
  typeOf: (node: SyntaxNode) => string | undefined;
  /** Of a bare expression, with or without inputs. It runs only when all have one. */
  freeVariables: (expression: SyntaxNode) => FreeVariable[];
  compile: (runtime: Runtime) => Program;
}

/** What compiled code needs from its surroundings. */
export interface Runtime {
  output: Output;
  /** Where to record a node's value, for the views. */
  probe: (node: SyntaxNode) => Probe;
  /** The first syntax or type error in a span. Such code must compile to a `blocked` fault at that error. */
  errorIn: (span: Span) => Problem | undefined;
  /** Adds a warning, once for each place. */
  warn: (problem: Problem) => void;
}

export interface Program {
  /** The main program, if there is one. */
  entry: () => Code | undefined;
  /** Only asked of bare expressions without errors. */
  expression: (node: SyntaxNode) => Code;
  /** The value of `node` as source text, cut short after `limit` characters. */
  show: (value: Value, node: SyntaxNode, limit: number) => Rendered;
}
