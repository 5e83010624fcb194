import type { Answer, LocatedProblem, OutlineNode, Snapshot } from "../analysis/snapshot";
import type { Span } from "../syntax/span";

/** What stands before the source when there is a prelude. The blank line ends its last declaration. */
export function leadIn(prelude: string): string {
  return prelude === "" ? "" : `${prelude}\n\n`;
}

/** Turns a place in `lead + source` into one in the source alone. */
export function shifted<T extends Span>(span: T, lead: string): T {
  return { ...span, start: Math.max(0, span.start - lead.length), end: Math.max(0, span.end - lead.length) };
}

/** Turns a snapshot of `lead + source` into one of the source alone. The prelude's diagnostics stay. */
export function withoutLead(snapshot: Snapshot, lead: string): Snapshot {
  if (lead === "") return snapshot;
  const { outline, diagnostics, results, statements } = snapshot;
  const hidden = nodesBefore(outline, lead.length);
  const renumber = (index: number): number => (index > 0 ? index - hidden : index);
  const shift = <T extends Span>(span: T): T => shifted(span, lead);
  const lines = lead.split(/\r\n?|\n/).length - 1;

  const shiftNode = (node: OutlineNode): OutlineNode => ({
    ...shift(node),
    parent: renumber(node.parent),
    size: node.parent < 0 ? node.size - hidden : node.size,
    operator: node.operator && { ...node.operator, marks: node.operator.marks.map(shift) },
  });
  const shiftProblem = (problem: LocatedProblem): LocatedProblem => {
    if (problem.start < lead.length) return fromPrelude(problem);
    const related = problem.related?.filter(({ start }) => start >= lead.length).map(shift);
    const fixes = problem.fixes?.filter(({ start }) => start >= lead.length).map(shift);
    return { ...shift(problem), line: problem.line - lines, related, fixes };
  };
  const shiftAnswers = (answers: Answer[]): Answer[] =>
    answers.filter(({ node }) => node > hidden).map((it) => ({ ...shift(it), node: renumber(it.node) }));

  return {
    ...snapshot,
    outline: outline.filter((_, index) => index === 0 || index > hidden).map(shiftNode),
    diagnostics: diagnostics.map(shiftProblem),
    results: shiftAnswers(results),
    statements: shiftAnswers(statements),
  };
}

/** How many nodes the top-level items that end before `offset` have. */
function nodesBefore(outline: OutlineNode[], offset: number): number {
  let index = 1;
  for (let item = outline[index]; item && item.end <= offset; item = outline[index]) index += item.size;
  return index - 1;
}

function fromPrelude({ kind, severity, message, note, line }: LocatedProblem): LocatedProblem {
  const located = `In line ${line} of the hidden prelude: ${message}`;
  return { kind, severity, note, message: located, start: 0, end: 0, line: 1, column: 1 };
}
