// Written here because a library for it would add 16 kB to what a link loads before its result.
import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef, useState } from "react";
import "./split.css";

interface Props {
  /** `columns` puts the panes side by side. */
  layout: "columns" | "rows";
  /** Names the bar between the panes. */
  label: string;
  /** The first pane's share at the start, in percent. */
  initial: number;
  /** The least size of each pane, in pixels. */
  minimum: [number, number];
  children: [ReactNode, ReactNode];
}

const KEY_STEP = 5;

/** Two panes, with a bar between them that the pointer or the arrow keys move. */
export function Split({ layout, label, initial, minimum, children }: Props): ReactNode {
  const [share, setShare] = useState(initial);
  const box = useRef<HTMLDivElement>(null);
  const inColumns = layout === "columns";

  function extent(): { start: number; size: number } {
    const { left, top, width, height } = (box.current as HTMLDivElement).getBoundingClientRect();
    return inColumns ? { start: left, size: width } : { start: top, size: height };
  }

  function moveTo(wanted: number): void {
    const [first, second] = minimum.map((pixels) => (100 * pixels) / extent().size) as [number, number];
    setShare(Math.min(Math.max(wanted, first), 100 - second));
  }

  function onPointerDown(event: PointerEvent): void {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function onPointerMove({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { start, size } = extent();
    moveTo((100 * ((inColumns ? clientX : clientY) - start)) / size);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [back, forth] = inColumns ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"];
    const wanted = { [back]: share - KEY_STEP, [forth]: share + KEY_STEP, Home: 0, End: 100 }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    moveTo(wanted);
  }

  const tracks = `minmax(${minimum[0]}px, ${share}fr) auto minmax(${minimum[1]}px, ${100 - share}fr)`;
  return (
    <div
      ref={box}
      className={`split ${layout}`}
      style={inColumns ? { gridTemplateColumns: tracks } : { gridTemplateRows: tracks }}
    >
      {children[0]}
      <div
        role="separator"
        tabIndex={0}
        aria-label={label}
        aria-orientation={inColumns ? "vertical" : "horizontal"}
        aria-valuenow={Math.round(share)}
        onPointerDown={onPointerDown}
        onPointerMove={onPointerMove}
        onDoubleClick={() => setShare(initial)}
        onKeyDown={onKeyDown}
      />
      {children[1]}
    </div>
  );
}
