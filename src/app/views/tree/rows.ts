import type { Outline } from "../../../worker/outline";

/** The nodes that have a row, in order. The root has none. A filter keeps its matches and their ancestors. */
export function visibleRows(outline: Outline, collapsed: ReadonlySet<number>, filter: string): Int32Array {
  const kept = filter === "" ? undefined : matchesWithAncestors(outline, filter);
  const rows = new Int32Array(outline.length);
  let count = 0;
  for (let node = 1; node < outline.length;) {
    const isShown = kept?.[node] !== 0;
    if (isShown) rows[count++] = node;
    node = isShown && !collapsed.has(node) ? node + 1 : outline.after(node);
  }
  return rows.subarray(0, count);
}

function matchesWithAncestors(outline: Outline, filter: string): Uint8Array {
  const matches = outline.matcher(filter);
  const kept = new Uint8Array(outline.length);
  for (let node = outline.length - 1; node > 0; node--) {
    if (kept[node] === 1 || matches(node)) kept[node] = kept[outline.parent(node)] = 1;
  }
  return kept;
}

type Move = { to: number | undefined } | { toggle: number };

/** What a key does at a row, by the conventions for ARIA trees. */
export function moveFor(
  key: string,
  outline: Outline,
  rows: Int32Array,
  row: number,
  page: number,
): Move | undefined {
  const node = rows[row];
  const by = (step: number): Move => ({ to: rows[Math.max(0, Math.min(rows.length - 1, row + step))] });
  const steps: Record<string, number> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: page,
    PageUp: -page,
    End: rows.length,
    Home: -rows.length,
  };
  const step = steps[key];
  if (step !== undefined) return by(step);
  if (node === undefined) return undefined;
  const isOpen = outline.parent(rows[row + 1] ?? 0) === node;
  if (key === "ArrowRight") return isOpen ? by(1) : { toggle: node };
  if (key === "ArrowLeft") return isOpen ? { toggle: node } : { to: outline.parent(node) || undefined };
  return key === "Enter" || key === " " ? { toggle: node } : undefined;
}
