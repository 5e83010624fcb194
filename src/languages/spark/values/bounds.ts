import { add, compare } from "../../../machine/integer";
import { constant, type IrNode, isStatic } from "../ir/nodes";
import type { Bounds, Interval, Subtype } from "../ir/types";
import { type Discrete, positionOf, type Scalar } from ".";
import { baseRange } from "./numbers";

export function staticValue(ir: IrNode | undefined): Scalar | undefined {
  return ir?.kind === "constant" && isStatic(ir) ? (ir.value as Scalar) : undefined;
}

export function staticInterval({ low, high }: Bounds): Interval | undefined {
  const first = staticValue(low);
  const last = staticValue(high);
  if (first === undefined || last === undefined) return undefined;
  return { low: positionOf(first as Discrete), high: positionOf(last as Discrete) };
}

export function includes(intervals: readonly Interval[], value: Discrete): boolean {
  return intervals.some(({ low, high }) => low <= positionOf(value) && positionOf(value) <= high);
}

/** The parts of `whole` that none of `parts` covers. */
export function without(whole: readonly Interval[], parts: readonly Interval[]): Interval[] {
  const sorted = parts.filter(({ low, high }) => low <= high).sort((a, b) => compare(a.low, b.low));
  return whole.flatMap(({ low, high }) => {
    const gaps: Interval[] = [];
    for (const part of sorted) {
      if (part.low > high || part.high < low) continue;
      if (part.low > low) gaps.push({ low, high: add(part.low, -1) });
      low = add(part.high, 1);
    }
    return low <= high ? [...gaps, { low, high }] : gaps;
  });
}

export function boundsOf({ type, range }: Subtype): Bounds {
  if (range) return range;
  const [low, high] = baseRange(type) ?? [];
  return { low: constant(low, type), high: constant(high, type) };
}

export function flatBounds(bounds: readonly Bounds[]): IrNode[] {
  return bounds.flatMap(({ low, high }) => [low, high]);
}
