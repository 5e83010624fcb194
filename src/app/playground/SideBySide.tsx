import { type KeyboardEvent, type ReactNode, useState } from "react";
import { Editor } from "../editor/Editor";
import { ParenthesesBar } from "../editor/ParenthesesBar";
import { useWorkspace } from "../state/workspace";
import { Divider } from "../ui/Divider";
import { OutputView, ProblemsView } from "../views/Console";
import { Details } from "../views/Details";
import { GroupingView } from "../views/grouping/GroupingView";
import { ResultView } from "../views/result/ResultView";
import { gridFor, hasShortText, sizeOfLargest } from "./layout";
import { Maximize, restoreViews, useMaximized } from "./Maximize";

/** One grid, so that a pane keeps its state when it moves. */
export function SideBySide(): ReactNode {
  const maximized = useMaximized((state) => state.view);
  const isTall = useNeedsHeight();
  const isShortText = useWorkspace(hasShortText);
  const [chosenWidth, setWidth] = useState<number>();
  const [chosenHeight, setHeight] = useState<number>();
  const { width, height, tracks } = gridFor({
    isTall,
    isShortText,
    width: chosenWidth,
    height: chosenHeight,
  });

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
