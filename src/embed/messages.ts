// A cached script may meet a newer frame, or the reverse. So a field that is added here must be optional.
import type { Inputs } from "../links/inputs";

/** One piece of a grouped expression. */
export interface PreviewWord {
  text: string;
  /** The colour of its precedence level, for operators and the parentheses around them. */
  hue?: number;
  inserted?: boolean;
}

export interface PreviewResult {
  grouping: PreviewWord[];
  value?: string;
  type?: string;
  /** Why there is no value. Empty if that is not worth saying. */
  reason: string;
}

/** A line such as "4 assertions hold", or a call with its value. */
export type Finding = (string | { code: string } | { value: string })[];

/** What a snippet shows before it is opened. Code in `reason` and `problems` stands between backticks. */
export interface Preview {
  results: PreviewResult[];
  findings?: Finding[];
  /** The inputs that the results depend on, each as `x = -1`. */
  inputs?: string[];
  problems: string[];
  /** A few words that stand for the problems, where those are folded away. */
  problemsTitle?: string;
  output: string;
  /** What a reader must know about the run. */
  note?: string;
}

export interface PreviewRequest {
  language: string;
  source: string;
  prelude: string;
  inputs: Inputs;
  /** Asks only for what adds to a manual's page. */
  brief?: boolean;
  /** The prelude is the blocks above, which have shown their own output and problems. */
  continues?: boolean;
}

/** From a page to the frames that it embeds. */
export type HostMessage =
  | ({ fixity: "preview"; id: number } & PreviewRequest)
  | { fixity: "theme"; theme: "light" | "dark" }
  | { fixity: "measure" };

export type FrameMessage =
  | { fixity: "ready" }
  | { fixity: "preview"; id: number; preview: Preview }
  | { fixity: "height"; height: number }
  | { fixity: "close"; isEdited?: boolean };
