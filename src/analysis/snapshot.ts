import type { FreeVariable } from "../languages/front-end";
import type { Problem } from "../syntax/diagnostic";
import type { Position, Span } from "../syntax/span";

/** Everything that the page shows about one text. Plain data, so that it can cross from a worker. */
export interface Snapshot {
  /** The syntax tree in preorder. The root is at index 0. */
  outline: OutlineNode[];
  /** In source order. */
  diagnostics: LocatedProblem[];
  /** One for each bare expression, top-level clause and top-level assertion, in source order. */
  results: Answer[];
  /** One for each other top-level statement. Its value lists the variables that it has changed, if any. */
  statements: Answer[];
  output: string;
}

export type LocatedProblem = Problem & Position & { isInPrelude?: boolean };

export interface Answer extends Span {
  /** The expression's index in the outline. */
  node: number;
  /** `pending` until the run has reached it. */
  outcome: "value" | "error" | "unknown" | "pending";
  /** It is the condition of a top-level assertion. */
  isAssertion: boolean;
  type?: string;
  value?: string;
  /** Why there is no value. Code stands between backticks. */
  reason?: string;
  /** The index of the diagnostic behind an error, which may lie in a declaration. */
  diagnostic?: number;
  /** The free variables that it depends on, whether or not they have been given values. */
  variables: InputField[];
}

export interface InputField extends FreeVariable {
  /** Its name among the inputs. */
  key: string;
  /** What is wrong with the text entered for it. */
  error?: string;
}

export interface OutlineNode extends Span {
  /** Such as `binary`, `call` or `function`. Written parentheses are `parenthesized`, gaps are `error`. */
  kind: string;
  /** -1 for the root. */
  parent: number;
  /** The number of nodes in this subtree, so the next sibling is at this node's index plus `size`. */
  size: number;
  /** What it is to its parent, such as `left` or `condition`. */
  role: string;
  /** Its operator, name or literal text. May be empty. */
  label: string;
  isExpression: boolean;
  /** Present on operators, suffixes and open-ended forms such as `if`. */
  operator?: {
    /** An index into the profile's levels. */
    level: number;
    /** Where it is written. A chain has several places. */
    marks: Span[];
    /** As the table spells them. A chain may have several. */
    symbols: string[];
  };
  /** The grouping puts parentheses around this node, and the user wrote none. */
  implied: boolean;
  type?: string;
  /**
   * `skipped`: the run finished and had no need of this node. `failed`: the run failed in this node itself.
   * Absent where nothing is known: in function bodies, and wherever a failure cut the run short.
   */
  status?: "evaluated" | "skipped" | "failed";
  /** Shortened if long. With several `visits` it is the last value. */
  value?: string;
  /** How often it was evaluated: more than once inside a quantifier or lambda. */
  visits: number;
}
