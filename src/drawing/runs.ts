// A run is a row of operators of one level, such as `a && b && c`, or a ladder of one form, such as `if … else if …`.
// The tree nests it, and each nested node is a step of the run.
import type { Outline } from "../worker/outline";

export function isStep(outline: Outline, index: number): boolean {
  const above = outline.parent(index);
  if (outline.level(index) === undefined || outline.level(index) !== outline.level(above)) return false;
  if (outline.kind(above) === "binary" && outline.kind(index) === "binary") return true;
  const [node, parent] = [outline.node(index), outline.node(above)];
  // A bullet before the first operand, as in `&& a && b`, has no parentheses of its own.
  if (parent.kind === "binary") return node.kind === "prefix" && !node.implied;
  const isLadder = node.kind === parent.kind && node.label === parent.label && node.kind !== "prefix";
  return isLadder && node.start > parent.start && node.end === parent.end;
}

/** Whether it is a step of a run that has more than one. */
export function isStepOfLongRun(outline: Outline, index: number): boolean {
  const neighbours = (): number[] => [outline.parent(index), ...outline.children(index)];
  return isStep(outline, index) && neighbours().some((other) => isStep(outline, other));
}
