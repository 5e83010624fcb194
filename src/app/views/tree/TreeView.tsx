import { Search } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useState } from "react";
import type { Analysis } from "../../../worker/client";
import type { Outline } from "../../../worker/outline";
import { firstWhere } from "../../state/focus";
import { select, useWorkspace } from "../../state/workspace";
import { nodeEvents } from "../node-events";
import { afterEdit, type Fold, foldAt, nodeOf } from "./folds";
import { moveFor, visibleRows } from "./rows";
import "./tree.css";
import { TreeRow } from "./TreeRow";
import { useVirtualRows } from "./virtual-rows";

const INDENT = { step: 18, most: 220 };

export function TreeView({ analysis }: { analysis: Analysis }): ReactNode {
  const [filter, setFilter] = useState("");
  return (
    <>
      <label className="tree-filter">
        <Search />
        <input
          type="search"
          aria-label="Filter the tree"
          placeholder="Filter"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
      </label>
      <Tree analysis={analysis} filter={filter.trim()} />
    </>
  );
}

function Tree({ analysis, filter }: { analysis: Analysis; filter: string }): ReactNode {
  const { outline } = analysis;
  const selected = useWorkspace((state) => state.selected);
  const subject = useWorkspace((state) => state.subject);
  const [collapsed, toggle] = useCollapsed(analysis, filter);
  const rows = useMemo(() => visibleRows(outline, collapsed, filter), [outline, collapsed, filter]);
  const { scroller, height, first, last, perPage, topOf, reveal } = useVirtualRows(rows.length);

  const current = rowOf(outline, rows, selected);
  const followed = current < 0 ? rowOf(outline, rows, subject) : current;
  useEffect(() => reveal(Math.max(0, followed)), [followed, reveal]);

  function onKeyDown(event: KeyboardEvent): void {
    const move = moveFor(event.key, outline, rows, current, perPage);
    if (!move || event.altKey || event.metaKey) return;
    event.preventDefault();
    if ("toggle" in move) toggle(move.toggle);
    else if (move.to !== undefined) select(move.to);
  }

  if (rows.length === 0) {
    return <p className="pane-body empty">{filter ? "No node matches the filter." : "The text is empty."}</p>;
  }
  const shown = Array.from(rows.subarray(first, last));
  const indentOf = indentation(shown.map((node) => outline.depth(node)));
  return (
    <div
      className="pane-body tree"
      role="tree"
      aria-label="Syntax tree"
      aria-activedescendant={first <= current && current < last ? `node-${rows[current] ?? 0}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
      {...scroller}
      {...nodeEvents}
    >
      <div className="tree-rows" style={{ height }}>
        {shown.map((node, index) => (
          <TreeRow
            key={node}
            analysis={analysis}
            index={node}
            top={topOf(first + index)}
            indent={indentOf(outline.depth(node))}
            isSelected={first + index === current}
            isCollapsed={collapsed.has(node)}
            onToggle={toggle}
          />
        ))}
      </div>
    </div>
  );
}

/** Folds follow their text through edits. A filter should hide no match, so a new one opens everything. */
function useCollapsed(
  { source, outline }: Analysis,
  filter: string,
): [ReadonlySet<number>, (node: number) => void] {
  const [state, setState] = useState({ source, filter, folds: [] as Fold[] });
  if (state.source !== source || state.filter !== filter)
    setState({
      source,
      filter,
      folds: state.filter === filter ? afterEdit(state.folds, state.source, source) : [],
    });
  const { folds } = state;
  const collapsed = useMemo(
    () => new Set(folds.flatMap((fold) => nodeOf(outline, fold) ?? [])),
    [outline, folds],
  );
  function toggle(node: number): void {
    const others = folds.filter((fold) => nodeOf(outline, fold) !== node);
    setState({ source, filter, folds: collapsed.has(node) ? others : [...others, foldAt(outline, node)] });
  }
  return [collapsed, toggle];
}

/** The row of a node, or else that of its nearest ancestor with one. -1 if there is none. */
function rowOf(outline: Outline, rows: Int32Array, wanted: number | undefined): number {
  for (let node = wanted ?? 0; node > 0; node = outline.parent(node)) {
    const row = firstWhere(rows.length, (at) => (rows[at] ?? 0) >= node);
    if (rows[row] === node) return row;
  }
  return -1;
}

/** Deep in a tree, indentation counts from the shallowest row in sight, and then tightens. */
function indentation(depths: number[]): (depth: number) => number {
  const deepest = Math.max(...depths);
  const base = Math.max(1, Math.min(...depths, deepest - Math.floor(INDENT.most / INDENT.step)));
  const step = Math.min(INDENT.step, INDENT.most / (deepest - base));
  return (depth) => (depth - base) * step;
}
