import { CornerLeftUp } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useRef } from "react";
import type { Analysis } from "../../../worker/client";
import { select, useWorkspace } from "../../state/workspace";
import { Pane } from "../../ui/Pane";
import { Why } from "../explain/Why";
import { Diagram } from "./Diagram";
import { piecesOf } from "./pieces";
import { windowOn } from "./window";

export function GroupingView(): ReactNode {
  const analysis = useWorkspace((state) => state.analysis);
  const subject = useWorkspace((state) => state.subject);
  return (
    <Pane title="Grouping" className="grouping" tools={<Legend />}>
      {analysis && subject !== undefined ? (
        <>
          <Grouping analysis={analysis} subject={subject} />
          <Why analysis={analysis} />
        </>
      ) : (
        <p className="pane-body empty">{analysis && "Each operator will get a bracket here."}</p>
      )}
    </Pane>
  );
}

function Grouping({ analysis, subject }: { analysis: Analysis; subject: number }): ReactNode {
  const selected = useWorkspace((state) => state.selected);
  const view = useMemo(() => windowOn(analysis.outline, subject, selected), [analysis, subject, selected]);
  const pieces = useMemo(() => piecesOf(analysis, view), [analysis, view]);
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (body.current) revealSelection(body.current);
  }, [selected, subject]);

  return (
    <div ref={body} className="pane-body" tabIndex={0}>
      {view.root !== subject && (
        <button className="button small" onClick={() => select(analysis.outline.parent(view.root))}>
          <CornerLeftUp /> Part of a larger expression
        </button>
      )}
      <Diagram analysis={analysis} pieces={pieces} />
    </div>
  );
}

/** Unlike scrollIntoView, this leaves the page around the pane where it is. */
function revealSelection(body: HTMLElement): void {
  const target = body.querySelector('[data-highlight="selected"]')?.getBoundingClientRect();
  const frame = body.getBoundingClientRect();
  if (target && (target.bottom < frame.top || target.top > frame.bottom)) {
    body.scrollTop += target.top - frame.top - frame.height / 3;
  }
}

function Legend(): ReactNode {
  return (
    <p className="legend">
      <span>
        <span className="parenthesis written">( )</span> written
      </span>
      <span>
        <span className="parenthesis inserted">( )</span> inserted
      </span>
    </p>
  );
}
