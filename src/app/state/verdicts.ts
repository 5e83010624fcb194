import { create } from "zustand";
import type { Span } from "../../syntax/span";

/** What Prove has found about a claim, a method or a loop, in words for the editor and for Result. */
export interface Verdict extends Span {
  word: "proved" | "refuted" | "assumed" | "unknown" | "not verified";
  /** For the end of its line. */
  inline: string;
  remark: string;
  /** It lies in a declaration, or is otherwise no result. */
  standsAlone: boolean;
}

/** By where they start. They are about the text in the editor, and apart from the prover, which loads only on demand. */
export const useVerdicts = create<ReadonlyMap<number, Verdict>>(() => new Map());
