import type { Steps } from "../machine/code";
import type { Value } from "../machine/value";
import type { Span } from "../syntax/span";
import type { Runtime } from "./front-end";
import type { Shape } from "./shape";

/** A function, method, lemma or subprogram with a body, which can be run on made-up inputs. */
export interface Runnable extends Span {
  /** Qualified: `Purse.Pay`. */
  name: string;
  /** Where else its contract is written, as on a declaration apart from the body. */
  elsewhere?: Span[];
  /** The conditions of its assertions and postconditions. */
  assertions: Span[];
  /** Throws a `Fault` that says why, if it cannot be run. */
  harness: (runtime: Runtime) => Harness;
}

export interface Harness {
  /** All that a run depends on: its parameters, and perhaps a receiver, its fields, or global variables. */
  inputs: RoutineInput[];
  /**
   * Top-level text that, put below the document, runs the routine once. It is given a text for each input, which a shape has
   * written or the user has typed. The last step's value is the run's result.
   */
  call: (texts: readonly InputText[]) => string;
  /** Runs it without going through text, which is many times faster. Test needs this. */
  direct?: DirectRun;
  /** Top-level text that ends in a claim whose counterexamples, by the inputs' names, meet the precondition. */
  denial?: string;
}

export interface RoutineInput {
  name: string;
  /** As the language writes it. */
  type: string;
  shape: Shape;
}

export interface InputText {
  /** Statements that must come first, since they make the objects that the expression names. */
  setUp: string;
  /** Empty for an optional input that is left as it is. */
  expression: string;
}

/** A run in three phases. The inputs are built after `reset`. */
export interface DirectRun {
  /** Undoes all that earlier runs have changed. */
  reset: () => void;
  /** Puts the inputs in place. Gives `true` if they meet the precondition, and else how many of its conjuncts held. */
  precondition: (values: Value[]) => Steps<true | number>;
  call: (values: Value[]) => Steps;
  /** What the text takes for granted. A run that skips a check cannot be blamed if there is any. */
  hasAssumptions: boolean;
  /** Why no failure can be blamed on the routine, such as a contract that Fixity ignores. */
  excuse?: string;
}

/** What a traced run records, with `Runtime.trying`, at the head of a loop and on entering a routine. */
export interface Round {
  /** The conditions of the loop's invariants. */
  invariants: Span[];
  /** It brings the last round up to date, because the invariants stand further down. */
  isUpdate?: boolean;
  /** The names and values of the variables that matter there. Asked at once, or never. */
  variables: () => [name: string, value: string][];
}
