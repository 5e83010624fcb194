// Written here because a library for it would add 16 kB to the first screen.
import type { KeyboardEvent, PointerEvent, ReactNode } from "react";
import "./divider.css";

interface Props {
  /** `columns` stands between panes that are side by side. */
  between: "columns" | "rows";
  label: string;
  /** The first pane's share of the grid, in percent. */
  share: number;
  /** The least size of each pane, in pixels. */
  minimum: [number, number];
  /** Without a share, it asks for the one that it had at first. */
  onMove: (share?: number) => void;
}

const KEY_STEP = 5;

/** A bar between two tracks of a grid, which the pointer or the arrow keys move. */
export function Divider({ between, label, share, minimum, onMove }: Props): ReactNode {
  const inColumns = between === "columns";

  function extentAround(bar: Element): { start: number; size: number } {
    const { left, top, width, height } = (bar.parentElement as HTMLElement).getBoundingClientRect();
    return inColumns ? { start: left, size: width } : { start: top, size: height };
  }

  function move(bar: Element, wanted: number): void {
    const { size } = extentAround(bar);
    onMove(Math.min(Math.max(wanted, (100 * minimum[0]) / size), 100 - (100 * minimum[1]) / size));
  }

  function onPointerDown(event: PointerEvent): void {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function onPointerMove({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { start, size } = extentAround(currentTarget);
    move(currentTarget, (100 * ((inColumns ? clientX : clientY) - start)) / size);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [back, forth] = inColumns ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"];
    const wanted = { [back]: share - KEY_STEP, [forth]: share + KEY_STEP, Home: 0, End: 100 }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    move(event.currentTarget, wanted);
  }

  return (
    <div
      className={`divider ${between}`}
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={inColumns ? "vertical" : "horizontal"}
      aria-valuenow={Math.round(share)}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onDoubleClick={() => onMove()}
      onKeyDown={onKeyDown}
    />
  );
}
