import type { Code, Probe } from "../machine/code";
import type { Output, Rendered } from "../machine/text";
import type { Value } from "../machine/value";
import type { Problem } from "../syntax/diagnostic";
import type { Parsed } from "../syntax/document";
import type { SyntaxNode } from "../syntax/node";
import type { Observer } from "../syntax/observer";
import type { OperatorTable } from "../syntax/operators";
import type { Span } from "../syntax/span";
import type { Guide } from "./guide";
import type { Navigator } from "./navigation";
import type { Obligation } from "./obligation";
import type { Profile } from "./profile";
import type { Runnable } from "./runnable";

/** All that the rest of Fixity knows of a language. */
export interface FrontEnd {
  profile: Profile;
  table: OperatorTable;
  guide: Guide;
  /** @param from Where to start. What stands before is passed over. */
  parse: (source: string, from?: number, observer?: Observer) => Parsed;
  isExpression: (node: SyntaxNode) => boolean;
  /** Gives the same text for the names of two inputs that mean the same. They come with spaces only between words. */
  inputKey?: (name: string) => string;
  /**
   * Also given trees with syntax errors. What it reports inside a broken top-level item is not shown.
   * `tracing` says in advance what `Runtime.tracing` will.
   */
  check: (parsed: Parsed, inputs: Inputs, tracing: boolean) => Checked;
}

/**
 * Gives the expression that the user has entered for a free variable of the step `user`, as a fresh tree each time. Its text lies in
 * `parsed.source`, after the document.
 */
export type Inputs = (name: string, user: SyntaxNode) => SyntaxNode | undefined;

/** What takes an input: an undeclared name, `old(r)`, or a variable that is declared with no value. */
export interface FreeVariable {
  name: string;
  /** Missing if its uses suggest none. */
  type?: string;
  /** Its uses allow other types too. */
  guessed?: boolean;
}

/** A top-level variable, as one step uses it. */
export interface Use {
  /** The same object in every step. */
  symbol: object;
  name: string;
  /** The step may give it a value. An input does not count. */
  assigned: boolean;
  /** Its value may be, or may hold, something that can change in place. */
  reference: boolean;
  /** A declaration, and not a step, gives it its first value. */
  preset?: boolean;
}

/** What a step shares with the steps around it. */
export interface Footprint {
  /** The top-level variables that it declares or mentions, each once. */
  uses: Use[];
  /** It may change something in place, through one of its references. */
  mutates: boolean;
  /** It holds a `return`. */
  returns: boolean;
  /** The undeclared names that no input can supply, such as types and modules. With any, it does not run. */
  undeclared: string[];
}

/** What the code of a statement gives when it has run a `return`. */
export const RETURNED: Value = {};

export interface Checked {
  problems: Problem[];
  /** Nothing for a type that rests on a guess. */
  typeOf: (node: SyntaxNode) => string | undefined;
  /**
   * Of a step, with or without inputs. An expression runs only when all have one. A statement runs until it needs one, and
   * they are top-level variables from there on.
   */
  freeVariables: (step: SyntaxNode) => FreeVariable[];
  /** Nothing if the step could not be checked. */
  footprint: (step: SyntaxNode) => Footprint | undefined;
  compile: (runtime: Runtime) => Program;
  /** Says what names stand for. Fetches the code for that. */
  navigator: () => Promise<Navigator>;
  /** The routines that can be tried and tested, in source order. Fetches the code for that. */
  runnables?: () => Promise<Runnable[]>;
  /** What there is to prove. Fetches the language's encoder. */
  obligations?: () => Promise<Obligation[]>;
}

/** What compiled code needs from its surroundings. */
export interface Runtime {
  output: Output;
  /** Takes what keeps values outside the machine, so that their memory is counted. */
  holders?: object[];
  /** Where to record a node's value, for the views. */
  probe: (node: SyntaxNode) => Probe;
  /** Whether the values inside functions are wanted too. */
  tracing: boolean;
  /** The routine that the user is trying. All its values are wanted, those of its contract too, and its rounds. */
  trying?: { routine: Span; round: (loopOrRoutine: SyntaxNode) => Probe };
  /** The run is one of Test's, so its inputs were not allocated by the text. */
  testing?: boolean;
  /** The run is to settle a claim, so a check is worth making even where it takes long. */
  proving?: boolean;
  /** The first syntax or type error in a span. Such code must compile to a `blocked` fault at that error. */
  errorIn: (span: Span) => Problem | undefined;
  /** Adds a warning, once for each place. */
  warn: (problem: Problem) => void;
}

export interface Program {
  /** The main program, if there is one. */
  entry: () => Code | undefined;
  /** What must run first when a routine is called without the main program, such as the statements of packages. */
  prologue?: () => Code;
  /**
   * Only asked of steps without errors. The code's first slots are the step's `uses`, in order. They may hold `Missing`,
   * and what they hold in the end is kept.
   */
  step: (node: SyntaxNode) => Code;
  /** The value of a top-level variable, as `show` gives it. */
  showVariable: (value: Value, symbol: object, limit: number) => Rendered;
  /** The value of `node` as source text, cut short after `limit` characters. */
  show: (value: Value, node: SyntaxNode, limit: number) => Rendered;
}
