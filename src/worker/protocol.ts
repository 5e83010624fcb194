import type { InputTexts } from "../analysis/inputs";
import type { Snapshot } from "../analysis/snapshot";
import type { PackedOutline } from "./outline";
import type { PageProfile } from "./profile";

export interface Text {
  language: string;
  source: string;
  /** Declarations that the source may use, and that no view shows. */
  prelude: string;
}

export interface Job extends Text {
  inputs: InputTexts;
}

/** A new `analyze` abandons the one before it. */
export type Request = { type: "analyze"; id: number; job: Job } | { type: "stop"; id: number };

export type PackedSnapshot = Omit<Snapshot, "outline"> & { outline: PackedOutline };

export type Reply =
  /** Sent once for each language, before its first snapshot. */
  | { type: "profile"; language: string; profile: PageProfile }
  | { type: "accepted"; id: number }
  /** `output` is all that the run has printed. It is left out unless it has grown. */
  | { type: "progress"; id: number; progress: number; output?: string }
  | { type: "snapshot"; id: number; snapshot: PackedSnapshot; finished: boolean }
  | { type: "failed"; id: number; reason: string };
