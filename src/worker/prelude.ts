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
  const hidden = nodesOf(lead, outline);
  const renumber = (index: number): number => (index > 0 ? Math.max(0, index - hidden) : index);
  const shift = <T extends Span>(span: T): T => shifted(span, lead);
  const lines = lead.split(/\r\n?|\n/).length - 1;

  const shiftNode = (node: OutlineNode): OutlineNode => ({
    ...shift(node),
    parent: renumber(node.parent),
    implied: node.implied && node.parent > hidden,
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
    answers.flatMap((answer) => {
      if (answer.node > hidden) return [{ ...shift(answer), node: renumber(answer.node) }];
      const body = answer.end > lead.length ? outline[hidden + 1] : undefined;
      return body ? [{ ...shift({ ...answer, start: body.start }), node: 1 }] : [];
    });

  return {
    ...snapshot,
    outline: outline.filter((_, index) => index === 0 || index > hidden).map(shiftNode),
    diagnostics: diagnostics.map(shiftProblem),
    results: shiftAnswers(results),
    statements: shiftAnswers(statements),
  };
}

/**
 * How many nodes belong to the lead. Its last statements may have joined the source's first expression, as Dafny's
 * `var x := 3;` does to make a let. Then they count too, and what is left of that item is the expression alone.
 */
function nodesOf(lead: string, outline: OutlineNode[]): number {
  let [index, end] = [1, 0];
  let firstJoined: number | undefined;
  for (let node = outline[index]; node && node.start < lead.length; node = outline[index]) {
    const isJoined = node.end > lead.length;
    if (isJoined) firstJoined ??= index;
    else end = node.end;
    index += isJoined ? 1 : node.size;
  }
  const endsInStatement = /^.?\s*;/s.test(lead.slice(Math.max(0, end - 1)));
  return (endsInStatement ? index : (firstJoined ?? index)) - 1;
}

function fromPrelude({ kind, severity, message, note, line }: LocatedProblem): LocatedProblem {
  const located = `In line ${line} of the hidden prelude: ${message}`;
  return { kind, severity, note, message: located, start: 0, end: 0, line: 1, column: 1, isInPrelude: true };
}
