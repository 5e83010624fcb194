import { add, negate } from "../../../../machine/integer";
import { Rational } from "../../../../machine/rational";
import type { FixedType, Interval, Subtype, Type } from "../../ir/types";
import type { Scalar } from "../../values";
import { MACHINE_SIZES } from "../../values/numbers";
import { machineRange, minimumSize, objectSizeFor, signedSize, valueSize } from "./sizes";
import { ranged } from "./static-numbers";

export const TOO_WIDE = "This needs more than 128 bits";

/**
 * Gives an ordinary fixed-point type its base range, and returns its first subtype. Nothing, if it is too wide.
 * Ada lets a range lose its ends. Like GNAT, this drops them where that fits the `size` or saves a machine size.
 */
export function layOutFixed(type: FixedType, size: number | undefined): Subtype | undefined {
  const { small, written = [small, small] } = type;
  const outer = {
    low: written[0].over(small).floor(),
    high: negate(written[1].over(small).negated().floor()),
  };
  const counts = machineRange(signedSize(fitted(outer, signedSize, size)));
  if (!counts) return undefined;
  type.counts = counts;
  const inside = {
    low: outer.low < counts.low ? counts.low : outer.low,
    high: outer.high > counts.high ? counts.high : outer.high,
  };
  const { low, high } = fitted(inside, minimumSize, size);
  return firstFixedSubtype(type, small.times(Rational.of(low)), small.times(Rational.of(high)));
}

/** Unlike an integer's, its objects may be smaller than those of the base type. */
export function firstFixedSubtype(type: Type, low: Scalar, high: Scalar): Subtype {
  const subtype = ranged(type, low, high);
  return { ...subtype, objectSize: objectSizeFor(subtype, valueSize(subtype) ?? Infinity) };
}

function fitted(whole: Interval, sizeOf: (range: Interval) => number, size: number | undefined): Interval {
  const low = whole.low < 0 ? add(whole.low, 1) : whole.low;
  const high = whole.high > 0 ? add(whole.high, -1) : whole.high;
  const most = sizeOf(whole);
  const least = sizeOf({ low, high });
  const shrinks = size === undefined ? least < most && MACHINE_SIZES.includes(least) : most > size;
  if (!shrinks) return whole;
  return {
    low: sizeOf({ low: whole.low, high }) === least ? whole.low : low,
    high: sizeOf({ low, high: whole.high }) === least ? whole.high : high,
  };
}
