import { Wrench } from "lucide-react";
import type { ReactNode } from "react";
import type { LocatedProblem } from "../../../analysis/snapshot";
import { lineAround } from "../../state/focus";
import { applyFix, moveCursor, useWorkspace } from "../../state/workspace";
import { Message } from "../../ui/Message";
import { ToneIcon } from "../../ui/ToneIcon";

/** How much of a line stands on either side of a mark, and how much of the mark itself. */
const CONTEXT = 60;

export function ProblemCard({ problem, source }: { problem: LocatedProblem; source: string }): ReactNode {
  const { severity, message, note, fixes = [] } = problem;
  const readOnly = useWorkspace((state) => state.readOnly);
  return (
    <div className={`problem-card ${severity}`}>
      <ToneIcon tone={severity} />
      <p className="problem-message">
        <Message text={message} />
      </p>
      {problem.end > 0 && <Excerpt problem={problem} source={source} />}
      {note && (
        <p className="problem-note">
          <Message text={note} />
        </p>
      )}
      {fixes.length > 0 && (
        <div className="problem-fixes">
          {fixes.map((fix, index) => (
            <button key={index} className="button small" disabled={readOnly} onClick={() => applyFix(fix)}>
              <Wrench />
              <span>
                <Message text={fix.title} />
              </span>
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

/** The lines of the problem and of its related places, with those places marked. */
function Excerpt({ problem, source }: { problem: LocatedProblem; source: string }): ReactNode {
  const places = [problem, ...(problem.related ?? []).slice(0, 4)].sort((a, b) => a.start - b.start);
  const parts: ReactNode[] = [];
  let offset = -1;
  for (const [index, { start, end }] of places.entries()) {
    if (start < offset) continue;
    const line = lineAround(source, start);
    const from = Math.max(line.start, start - CONTEXT, offset);
    if (offset >= 0 && from > offset) parts.push("\n");
    const before = source.slice(from, start);
    parts.push(from === line.start ? before.trimStart() : from > offset ? `…${before}` : before);
    const stop = Math.min(end, line.end, start + CONTEXT);
    parts.push(<mark key={index}>{source.slice(start, stop)}</mark>);
    offset = Math.min(line.end, stop + CONTEXT, Math.max(stop, places[index + 1]?.start ?? Infinity));
    parts.push(source.slice(stop, offset), offset === stop + CONTEXT ? "…" : "");
  }
  return (
    <button className="problem-excerpt" title="Select it in the editor" onClick={() => moveCursor(problem)}>
      <span className="problem-line">line {problem.line}</span>
      <code>{parts}</code>
    </button>
  );
}
