// A run is a row of operators of one level, such as `a && b && c`, or a ladder of one form, such as `if … else if …`.
// The tree nests it, and each nested node is a step of the run.
import type { Outline } from "../worker/outline";

export function isStep(outline: Outline, index: number): boolean {
  const above = outline.parent(index);
  if (outline.level(index) === undefined || outline.level(index) !== outline.level(above)) return false;
  const kind = outline.kind(index);
  // A bullet before the first operand, as in `&& a && b`, has no parentheses of its own.
  if (outline.kind(above) === "binary")
    return kind === "binary" || (kind === "prefix" && !outline.node(index).implied);
  const [inner, outer] = [outline.span(index), outline.span(above)];
  const isLastPart = inner.start > outer.start && inner.end === outer.end;
  const isLadder = isLastPart && kind === outline.kind(above) && kind !== "prefix";
  return isLadder && outline.node(index).label === outline.node(above).label;
}

/** Whether it is a step of a run that has more than one. */
export function isStepOfLongRun(outline: Outline, index: number): boolean {
  const neighbours = (): number[] => [outline.parent(index), ...outline.children(index)];
  return isStep(outline, index) && neighbours().some((other) => isStep(outline, other));
}
