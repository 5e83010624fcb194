import type { Judgement } from "../analysis/proving/findings";
import type { Z3Request } from "../solver/solver";
import type { Span } from "../syntax/span";
import type { Text } from "./protocol";

/** A claim, before or after its verdict. */
export interface ListedClaim extends Span, Partial<Omit<Judgement, keyof Span>> {
  /** It is given for the claims below it, and gets no verdict. */
  isAssumed?: boolean;
}

/** What a text has to prove. */
export interface Listing {
  claims: ListedClaim[];
  /** The names of methods, and the loops outside them. */
  unverified: ListedClaim[];
  hasErrors: boolean;
}

export type ProofRequest =
  /** With `longer`, only those claims are tried, and with more patience. */
  | { type: "prove"; text: Text; longer?: number[] }
  /** These two answer a `question`. */
  | { type: "answer"; output: [string, string] }
  | { type: "timeout"; reason: string };

export type ProofReply =
  | { type: "listing"; listing: Listing }
  | { type: "question"; question: Z3Request }
  | { type: "verdict"; index: number; claim: Judgement }
  | { type: "finished" }
  | { type: "failed"; reason: string };
