import type { Outline } from "../../../worker/outline";

/** Past these, more detail would only be harder to read. */
const LIMITS = { depth: 12, children: 40, nodes: 400 };

/** The part of an expression that is drawn in full. It is bounded, so its users may recurse over it. */
export interface Window {
  root: number;
  /** For each node that is drawn in full, the children that are drawn at all. Other nodes are folded. */
  open: Map<number, number[]>;
}

/** A small expression fits whole. The window on a large one follows the selected node. */
export function windowOn(outline: Outline, subject: number, selected = subject): Window {
  const path = outline.holds(subject, selected)
    ? outline.path(selected).slice(outline.depth(subject))
    : [subject];
  const root = rootOn(outline, path) ?? subject;
  const onPath = new Set(path);
  const open = new Map<number, number[]>();
  const queue = [{ node: root, depth: 0 }];
  for (const { node, depth } of queue) {
    const fits = depth < LIMITS.depth && queue.length < LIMITS.nodes;
    if (!fits && !onPath.has(node)) continue;
    const children = childrenAround(outline.children(node), onPath);
    open.set(node, children);
    for (const child of children) queue.push({ node: child, depth: depth + Number(isTier(outline, child)) });
  }
  return { root, open };
}

/** The root moves down in strides, so that the picture holds still while the selection moves a little. */
function rootOn(outline: Outline, path: number[]): number | undefined {
  const tiers = path.filter((node, index) => index === 0 || isTier(outline, node));
  const stride = LIMITS.depth - 4;
  return tiers[Math.max(0, Math.floor((tiers.length - 5) / stride) * stride)];
}

/** Parentheses and what they hold are drawn as one. */
function isTier(outline: Outline, node: number): boolean {
  return outline.kind(outline.parent(node)) !== "parenthesized" || outline.kind(node) === "parenthesized";
}

/** The first, the last, and a page of those between. */
function childrenAround(children: number[], onPath: Set<number>): number[] {
  const at = children.findIndex((child) => onPath.has(child));
  const page = at === children.length - 1 ? 0 : Math.floor(Math.max(0, at) / LIMITS.children);
  const isEnd = (index: number): boolean => index === 0 || index === children.length - 1;
  return children.filter((_, index) => isEnd(index) || Math.floor(index / LIMITS.children) === page);
}
