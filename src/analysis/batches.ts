import { combinedFix, counted, type Problem } from "../syntax/diagnostic";
import { spanOf } from "../syntax/span";

/** Maps each problem to the one that is shown for it. Those of one batch share it, and with it one repair. */
export function mergeBatches(source: string, problems: readonly Problem[]): Map<Problem, Problem> {
  const shown = new Map(problems.map((problem) => [problem, problem]));
  const batches = new Map<string, Problem[]>();
  for (const problem of problems) {
    if (problem.batch === undefined) continue;
    const members = batches.get(problem.batch) ?? [];
    members.push(problem);
    batches.set(problem.batch, members);
  }
  for (const [title, members] of batches) {
    const [first, ...others] = members;
    if (!first || others.length === 0) continue;
    const edits = members.flatMap(({ fixes = [] }) => fixes.slice(0, 1));
    const more = `The text has ${counted(others.length, "more place")} of this kind.`;
    const merged: Problem = {
      ...first,
      note: first.note ? `${first.note} ${more}` : more,
      related: others.map(spanOf),
      fixes: [combinedFix(source, edits, title)],
    };
    for (const member of members) shown.set(member, merged);
  }
  return shown;
}
