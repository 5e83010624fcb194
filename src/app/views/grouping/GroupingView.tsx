import { CornerLeftUp, Download } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";

import type { Analysis } from "../../../worker/client";
import { select, useWorkspace } from "../../state/workspace";
import { useSize } from "../../ui/hooks";
import { Pane } from "../../ui/Pane";
import { Popover } from "../../ui/Popover";
import { Why } from "../explain/Why";
import { onDemand } from "../on-demand";
import { Diagram } from "./Diagram";
import { useDrawing } from "./use-drawing";

/** In pixels: the height to aim for where the pane grows with its content. */
const FLOWING_HEIGHT = 560;

const ExportMenu = onDemand(async () => (await import("./ExportMenu")).ExportMenu);

interface Props {
  /** The pane has a height of its own, which the diagram should keep within. */
  isFramed?: boolean;
  /** Further buttons for its heading. */
  children?: ReactNode;
}

export function GroupingView({ isFramed = false, children }: Props): ReactNode {
  const analysis = useWorkspace((state) => state.analysis);
  const subject = useWorkspace((state) => state.subject);
  const tools = (
    <>
      <Legend />
      <div className="pane-tools">
        {analysis && subject !== undefined && (
          <Popover title="Copy or save the diagram" icon={Download} className="button quiet small icon">
            {() => <ExportMenu analysis={analysis} />}
          </Popover>
        )}
        {children}
      </div>
    </>
  );
  return (
    <Pane title="Grouping" className="grouping" tools={tools}>
      {analysis && subject !== undefined ? (
        <>
          <Grouping analysis={analysis} subject={subject} isFramed={isFramed} />
          <Why analysis={analysis} />
        </>
      ) : (
        <p className="pane-body empty">{analysis && "Each operator will get a bracket here."}</p>
      )}
    </Pane>
  );
}

function Grouping({
  analysis,
  subject,
  isFramed,
}: {
  analysis: Analysis;
  subject: number;
  isFramed: boolean;
}): ReactNode {
  const selected = useWorkspace((state) => state.selected);
  const [ref, size] = useSize();
  const width = size?.width ?? 0;
  const height = isFramed ? (size?.height ?? 0) : FLOWING_HEIGHT;
  const drawing = useDrawing({ analyzed: analysis, subject, selected, width, height });
  const isDrawn = drawing !== undefined;
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (body.current) revealSelection(body.current);
  }, [selected, subject, isDrawn]);

  return (
    <div ref={body} className="pane-body" tabIndex={0}>
      <div ref={ref} className="canvas">
        {drawing && drawing.root !== subject && (
          <button className="button small" onClick={() => select(analysis.outline.parent(drawing.root))}>
            <CornerLeftUp /> Part of a larger expression
          </button>
        )}
        {drawing && <Diagram analysis={analysis} drawing={drawing} />}
      </div>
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
        <span className="written">( )</span> written
      </span>
      <span>
        <span className="inserted">( )</span> inserted
      </span>
    </p>
  );
}
