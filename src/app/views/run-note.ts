import type { LocatedProblem } from "../../analysis/snapshot";
import type { Analysis } from "../../worker/client";

/** What the language says about runs, if one of these problems may be a declaration's failed contract. */
export function runNoteOn(problems: LocatedProblem[], analysis: Analysis): string | undefined {
  const { outline, results, statements, prelude, profile } = analysis;
  const hasDeclarations = prelude !== "" || outline.childCount(0) > results.length + statements.length;
  return hasDeclarations && problems.some(({ kind }) => kind === "runtime") ? profile.runNote : undefined;
}
