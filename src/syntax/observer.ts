import type { Cursor } from "./cursor";
import type { SyntaxNode } from "./node";
import type { Operator } from "./operators";
import type { Span } from "./span";

/** What the Pratt engine has just done. A `rival` is the last operator that waits inside the same brackets. */
export type ParseEvent =
  /** It was called for an expression, perhaps by a form that is half read. */
  | { kind: "begin" }
  /** It took a `(` that groups. */
  | { kind: "open" }
  /** It has an atom, or a whole form or group. */
  | { kind: "operand"; node: SyntaxNode }
  | { kind: "wait"; operator: Operator; mark: Span; rival: Operator | undefined }
  | { kind: "suffix"; node: SyntaxNode; rival: Operator | undefined }
  /** The waiting `operator`, with the rest of its row, got its operands because of what comes `next`. */
  | { kind: "reduce"; node: SyntaxNode; operator: Operator; next: Operator | undefined };

/** Without one, no event is even built. It hears nothing of a look-ahead. */
export type Observer = (event: ParseEvent, cursor: Cursor) => void;
