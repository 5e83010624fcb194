import type { Outline } from "../worker/outline";
import { isStep, isStepOfLongRun } from "./runs";

/** Past these, more detail would only be harder to read. */
const LIMITS = { depth: 12, parts: 40, nodes: 500 };

/** The part of an expression that is drawn in full. It is bounded, so its users may recurse over it. */
export interface Window {
  root: number;
  /** The parts of each node that is drawn in full. Other nodes are folded. */
  open: Map<number, Part[]>;
}

/** A child, or an operand of a run. Where `count` is more than one, it stands for several that are left out. */
export interface Part {
  first: number;
  last: number;
  count: number;
}

interface WindowOptions {
  /** Which runs get one bracket, instead of one for each step. */
  runs: keyof typeof MERGES;
  /** The window on a large expression follows this node. */
  selected?: number;
  /** The selected node and its operands keep their brackets, even as steps of a run. */
  showsSteps?: boolean;
}

const MERGES = { none: () => false, long: isStepOfLongRun, all: isStep };

export function windowOn(outline: Outline, subject: number, options: WindowOptions): Window {
  const { runs, selected = subject, showsSteps } = options;
  const isShown = (node: number): boolean => node === selected || outline.parent(node) === selected;
  const isMerged = (node: number): boolean => !(showsSteps && isShown(node)) && MERGES[runs](outline, node);
  const inside = outline.holds(subject, selected)
    ? outline.path(selected).slice(outline.depth(subject) + 1)
    : [];
  const path = [subject, ...inside.filter((node) => !isMerged(node))];
  const root = rootOn(outline, path) ?? subject;
  const onPath = new Set(path);
  const open = new Map<number, Part[]>();
  const queue = [{ node: root, depth: 0 }];
  for (const { node, depth } of queue) {
    const fits = depth < LIMITS.depth && queue.length < LIMITS.nodes;
    if (!fits && !onPath.has(node)) continue;
    const parts = pageOf(operandsOf(outline, node, isMerged), onPath);
    open.set(node, parts);
    for (const { first, count } of parts)
      if (count === 1) queue.push({ node: first, depth: depth + Number(isTier(outline, first)) });
  }
  return { root, open };
}

/** A node's children, where each merged one gives way to its own. */
function operandsOf(outline: Outline, parent: number, isMerged: (node: number) => boolean): number[] {
  const operands: number[] = [];
  let node = parent + 1;
  while (node < outline.after(parent)) {
    if (isMerged(node)) {
      node++;
    } else {
      operands.push(node);
      node = outline.after(node);
    }
  }
  return operands;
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
function pageOf(operands: number[], onPath: Set<number>): Part[] {
  const at = operands.findIndex((operand) => onPath.has(operand));
  const page = at === operands.length - 1 ? 0 : Math.floor(Math.max(0, at) / LIMITS.parts);
  const isLeftOut = (index: number): boolean =>
    index > 0 && index < operands.length - 1 && Math.floor(index / LIMITS.parts) !== page;
  const parts: Part[] = [];
  operands.forEach((operand, index) => {
    const previous = parts.at(-1);
    if (previous && isLeftOut(index) && isLeftOut(index - 1)) {
      previous.last = operand;
      previous.count++;
    } else {
      parts.push({ first: operand, last: operand, count: 1 });
    }
  });
  return parts;
}
