import type { TrialReport } from "../analysis/trials/tester";
import type { Span } from "../syntax/span";
import type { Text } from "./protocol";

export interface TestRequest extends Text {
  seed: number;
}

export type ListedTrial = Span & Pick<TrialReport, "name"> & Partial<TrialReport>;

export type TestReply =
  | { type: "routines"; trials: ListedTrial[] }
  /** No made-up input has met a precondition, so Z3 is being fetched or asked. */
  | { type: "solving" }
  | { type: "trial"; index: number; trial: ListedTrial }
  | { type: "finished" }
  | { type: "failed"; reason: string };
