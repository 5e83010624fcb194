import type { Judgement } from "../analysis/prover";
import type { Z3Request } from "../solver/solver";
import type { Span } from "../syntax/span";
import type { Text } from "./protocol";

/** A claim, before or after its verdict. */
export type ListedClaim = Span & Partial<Judgement>;

export type ProofRequest =
  | { type: "prove"; text: Text }
  /** These two answer a `question`. */
  | { type: "answer"; output: [string, string] }
  | { type: "timeout"; reason: string };

export type ProofReply =
  | { type: "claims"; claims: ListedClaim[]; hasErrors: boolean }
  | { type: "question"; question: Z3Request }
  | { type: "verdict"; index: number; claim: Judgement }
  | { type: "finished" }
  | { type: "failed"; reason: string };
