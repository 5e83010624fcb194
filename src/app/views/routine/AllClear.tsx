import type { ReactNode } from "react";
import type { Analysis } from "../../../worker/client";
import { useWorkspace } from "../../state/workspace";

/** Greets a text that has just been opened, if all of it has been checked and nothing is wrong. */
export function AllClear({ analysis }: { analysis: Analysis }): ReactNode {
  const isUntouched = useWorkspace(({ cursor }) => cursor === undefined);
  if (!isUntouched || analysis.diagnostics.some(({ hint }) => !hint)) return null;
  return <p className="answer-remark">No syntax or type errors.</p>;
}
