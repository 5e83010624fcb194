import type { Span } from "../../syntax/span";
import type { Claim } from "../contract";

export interface Finding extends Omit<Claim, keyof Span> {
  /** The SMT-LIB text that was sent, if it came to that. */
  script?: string;
}

export interface Judgement extends Finding, Span {
  title?: string;
  /** The types that the verdict takes for granted, where they are only a guess. */
  guesses?: string;
}

export function unknown(reason: string): Finding {
  return { verdict: "unknown", reason };
}
