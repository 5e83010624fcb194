import { type ReactNode, useEffect, useMemo, useRef } from "react";
import type { Move, ParseTrace } from "../../../analysis/explain/parse-trace";
import { levelStyle } from "../../ui/levels";
import { type Box, columnsOf, place, type Placed, ROW } from "./layout";

const CHIP_HEIGHT = 20;

/** The input, what waits and the trees so far, each below the tokens that it came from. */
export function ParserState({ trace, move }: { trace: ParseTrace; move: Move }): ReactNode {
  const columns = useMemo(() => columnsOf(trace), [trace]);
  const { waiting, trees } = place(trace, move, columns);
  const next = columns.find(({ start }) => start >= move.offset);
  const width = Math.max(...[...columns, ...trees].map((box) => box.x + box.width / 2)) + 4;
  const height = Math.max(ROW.trees, ...trees.map(({ y }) => y)) + CHIP_HEIGHT / 2 + 3;

  const scroller = useRef<HTMLDivElement>(null);
  const focus = ([...waiting, ...trees].find(({ id }) => id === move.made) ?? trees[0])?.x ?? 0;
  useEffect(() => {
    scroller.current?.scrollTo({ left: focus - scroller.current.clientWidth / 2 });
  }, [focus]);

  const labels = (parts: Placed[]): string => parts.map(({ part }) => part.label).join(", ") || "none";
  const roots = trees.filter(({ parent }) => !parent);
  const summary = `Next token: ${next?.text ?? "none"}. Waiting: ${labels(waiting)}. Trees: ${labels(roots)}.`;
  return (
    <div className="parser-state">
      <div className="parser-legend" aria-hidden>
        <span>Input</span>
        <span>Waiting</span>
        <span>Trees</span>
      </div>
      <div className="parser-drawing" role="img" aria-label={summary} tabIndex={0} ref={scroller}>
        <svg aria-hidden width={width} height={height}>
          {columns.map((token) => (
            <g
              key={token.start}
              className="token"
              data-next={token === next}
              data-read={token.start < move.offset}
            >
              <Chip {...token} y={ROW.input} label={token.text} />
            </g>
          ))}
          {trees.map(({ id, x, y, parent }) => parent && <path key={id} d={edge(parent, x, y)} />)}
          {waiting.map((node) => (
            <Node key={node.id} className="waiting" node={node} isNew={node.id === move.made} />
          ))}
          {trees.map((node) => (
            <Node key={node.id} className="built" node={node} isNew={node.id === move.made} />
          ))}
        </svg>
      </div>
    </div>
  );
}

function edge(parent: Placed, x: number, y: number): string {
  const top = parent.y + CHIP_HEIGHT / 2;
  const side = Math.sign(x - parent.x);
  // From the parent's side where there is room, so that an edge never runs through a neighbour.
  if (Math.abs(x - parent.x) < parent.width / 2 + 4) return `M${x} ${top}V${y - CHIP_HEIGHT / 2}`;
  const bend = Math.min(8, Math.abs(x - parent.x) - parent.width / 2);
  return `M${parent.x + (side * parent.width) / 2} ${parent.y}H${x - side * bend}q${side * bend} 0 ${side * bend} 8V${y - CHIP_HEIGHT / 2}`;
}

function Node({ node, className, isNew }: { node: Placed; className: string; isNew: boolean }): ReactNode {
  const { level, label, isRefused } = node.part;
  return (
    <g
      className={level === undefined ? className : `${className} level`}
      style={level === undefined ? undefined : levelStyle(level)}
      data-new={isNew}
      data-refused={isRefused}
    >
      <Chip x={node.x} y={node.y} width={node.width} label={label} />
    </g>
  );
}

function Chip({ x, y, width, label }: Box & { y: number; label: string }): ReactNode {
  return (
    <>
      <rect x={x - width / 2} y={y - CHIP_HEIGHT / 2} width={width} height={CHIP_HEIGHT} rx={5} />
      <text x={x} y={y}>
        {label}
      </text>
    </>
  );
}
