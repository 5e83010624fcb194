import type { Inputs } from "../links/inputs";

/** One piece of a grouped expression. */
export interface PreviewWord {
  text: string;
  /** The colour of its precedence level, for operators and the parentheses around them. */
  hue?: number;
  inserted?: boolean;
}

/** What a snippet shows before it is opened. Code in `reason` and `problems` stands between backticks. */
export interface Preview {
  results: { grouping: PreviewWord[]; value?: string; type?: string; reason: string }[];
  /** The inputs that the results depend on, each as `x = -1`. */
  inputs?: string[];
  problems: string[];
  output: string;
  /** What a reader must know about the run. */
  note?: string;
}

/** From a page to the frames that it embeds. */
export type HostMessage =
  | { fixity: "preview"; id: number; language: string; source: string; prelude: string; inputs: Inputs }
  | { fixity: "theme"; theme: "light" | "dark" };

export type FrameMessage =
  | { fixity: "ready" }
  | { fixity: "preview"; id: number; preview: Preview }
  | { fixity: "height"; height: number };
