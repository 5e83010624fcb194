import { type CSSProperties, type KeyboardEvent, type ReactNode, useState } from "react";
import { Editor } from "../editor/Editor";
import { ParenthesesBar } from "../editor/ParenthesesBar";
import { useWorkspace, type Workspace } from "../state/workspace";
import { Divider } from "../ui/Divider";
import { OutputView, ProblemsView } from "../views/Console";
import { Details } from "../views/Details";
import { GroupingView } from "../views/grouping/GroupingView";
import { ResultView } from "../views/result/ResultView";
import { Maximize, restoreViews, useMaximized } from "./Maximize";

/** In nodes. The gap between the two keeps the panes still while an expression is typed. */
const EXPRESSION = { small: 12, large: 20 };
/** In percent: what the editor gets of the width, and the upper pane of the height. */
const SHARES = { width: 45, height: 60, shortText: 45, longText: 66 };
const SHORT_TEXT_LINES = 8;

/** One grid, so that a pane keeps its state when it moves. */
export function SideBySide(): ReactNode {
  const maximized = useMaximized((state) => state.view);
  const isTall = useNeedsHeight();
  const isShort = useWorkspace(
    ({ source }) => source.split("\n", SHORT_TEXT_LINES + 1).length <= SHORT_TEXT_LINES,
  );
  const [width = SHARES.width, setWidth] = useState<number>();
  const [chosenHeight, setHeight] = useState<number>();
  const height = chosenHeight ?? (!isTall ? SHARES.height : isShort ? SHARES.shortText : SHARES.longText);
  // Until the user says otherwise, a Result with many fields takes its room from the tabs, not from Grouping.
  const leastHeight = chosenHeight === undefined && !isTall ? "min-content" : "160px";
  const tracks: CSSProperties = {
    gridTemplateColumns: `minmax(240px, ${width}fr) auto minmax(320px, ${100 - width}fr)`,
    gridTemplateRows: `minmax(${leastHeight}, ${height}fr) auto minmax(100px, ${100 - height}fr)`,
  };

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === "Escape" && !document.querySelector(":popover-open")) restoreViews();
  }

  return (
    <div
      className="side-by-side"
      style={tracks}
      data-tall={isTall}
      data-maximized={maximized}
      onKeyDown={onKeyDown}
    >
      <div className="card source-card">
        <Editor />
        <ParenthesesBar />
        <OutputView />
        <ProblemsView />
      </div>
      <Divider
        between="columns"
        label="Width of the editor"
        share={width}
        minimum={[240, 320]}
        onMove={setWidth}
      />
      <div className="card grouping-card">
        <ResultView />
        <GroupingView isFramed>
          <Maximize view="grouping" name="the grouping" />
        </GroupingView>
      </div>
      <Divider
        between="rows"
        label={isTall ? "Height of the editor" : "Height of the grouping"}
        share={height}
        minimum={[160, 100]}
        onMove={setHeight}
      />
      <div className="card details-card">
        <Details />
        <Maximize view="details" name="this view" />
      </div>
    </div>
  );
}

/** Whether Grouping should have the whole height. It goes by the text, so nothing moves with the cursor. */
function useNeedsHeight(): boolean {
  const size = useWorkspace(sizeOfLargest);
  const [needsHeight, setNeedsHeight] = useState(false);
  const wanted = size === "medium" ? needsHeight : size === "large";
  if (wanted !== needsHeight) setNeedsHeight(wanted);
  return wanted;
}

function sizeOfLargest({ analysis }: Workspace): "small" | "medium" | "large" {
  const exceeds = (size: number): boolean | undefined =>
    analysis?.outline.expressions.some((node) => analysis.outline.after(node) - node > size);
  return exceeds(EXPRESSION.large) ? "large" : exceeds(EXPRESSION.small) ? "medium" : "small";
}
