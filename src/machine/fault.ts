import type { Span } from "../syntax/span";
import type { Value } from "./value";

/**
 * Why a run cannot go on.
 * - `runtime`: the program is wrong.
 * - `limit`, `unsupported`: Fixity gives up.
 * - `unknown`: no run can tell, as with an unbounded quantifier. It is a result, not an error.
 * - `blocked`: the run reached code that has an error already reported at `at`.
 */
export type FaultKind = "runtime" | "limit" | "unsupported" | "unknown" | "blocked";

export interface FaultDetails {
  /** Defaults to the place of the failing instruction. */
  at?: Span;
  /** Moves the blame to the call, as for a false precondition. */
  blamesCaller?: boolean;
  /** The check that failed, where the blame has moved to the call. The machine fills it in. */
  origin?: Span;
  /** What is false is only assumed, so the run is outside what the program speaks of. */
  isAssumption?: boolean;
  note?: string;
  /** An exception of the language, which a `try` can catch. */
  exception?: Value;
}

export interface CallSite {
  /** The name of what was called. */
  name: string;
  at: Span;
}

export class Fault extends Error {
  /** The calls under way, innermost first. The machine fills it in. */
  calls: CallSite[] = [];

  constructor(
    readonly kind: FaultKind,
    message: string,
    readonly details: FaultDetails = {},
  ) {
    super(message);
  }
}

export function fail(message: string, details?: FaultDetails): never {
  throw new Fault("runtime", message, details);
}

export function cannotTell(reason: string, details?: FaultDetails): never {
  throw new Fault("unknown", reason, details);
}
