import type { Code, Probe } from "../machine/code";
import type { Output, Rendered } from "../machine/text";
import type { Value } from "../machine/value";
import type { Query } from "../solver/query";
import type { Term } from "../solver/terms";
import type { Problem } from "../syntax/diagnostic";
import type { Parsed } from "../syntax/document";
import type { SyntaxNode } from "../syntax/node";
import type { OperatorTable } from "../syntax/operators";
import type { Span } from "../syntax/span";
import type { Guide } from "./guide";
import type { Profile } from "./profile";

/** All that the rest of Fixity knows of a language. */
export interface FrontEnd {
  profile: Profile;
  table: OperatorTable;
  guide: Guide;
  /** @param from Where to start. What stands before is passed over. */
  parse: (source: string, from?: number) => Parsed;
  isExpression: (node: SyntaxNode) => boolean;
  /**
   * Also given trees with syntax errors. What it reports inside a broken top-level item is not shown.
   * `tracing` says in advance what `Runtime.tracing` will.
   */
  check: (parsed: Parsed, inputs: Inputs, tracing: boolean) => Checked;
}

/**
 * Gives the expression that the user has entered for a free variable of `user`, as a fresh tree each time. Its text lies in
 * `parsed.source`, after the document.
 */
export type Inputs = (name: string, user: SyntaxNode) => SyntaxNode | undefined;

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
  /** What there is to prove. Fetches the language's encoder. */
  obligations?: () => Promise<Obligation[]>;
}

/** A boolean bare expression, or something that a declaration must make true. */
export interface Obligation extends Span {
  /** Says what kind it is, where its text does not: "Invariant on entry". */
  title?: string;
  /**
   * Fills the query, and returns the term that must always hold. That includes being well-formed.
   * Throws `NoEncoding`. Only asked when neither the claim nor any declaration has an error.
   */
  encode: (query: Query, ask: Ask) => Term | Promise<Term>;
  /** It claims that the goal can be true, not that it must be. */
  possibility?: boolean;
  /**
   * For a claim that the machine can run: a bare expression whose value is the claim's for this counterexample.
   * Free variables get their values as inputs. The claim's own text will do, unless it has bound witnesses.
   */
  replay?: (counterexample: Readonly<Record<string, string>>) => string;
  /** Without free variables, a run that gives `true` with no warning is as good as a proof. */
  settledByRunning?: boolean;
}

/** Whether the solver can prove a side goal, such as that a function terminates. */
export type Ask = (query: Query, goal: Term) => Promise<boolean>;

/** What compiled code needs from its surroundings. */
export interface Runtime {
  output: Output;
  /** Where to record a node's value, for the views. */
  probe: (node: SyntaxNode) => Probe;
  /** Whether the values inside functions are wanted too. */
  tracing: boolean;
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
