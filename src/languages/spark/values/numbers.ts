import { add, type Integer, integer, negate, truncatedQuotient } from "../../../machine/integer";
import { Rational } from "../../../machine/rational";
import { type FixedType, isDiscrete, type Type } from "../ir/types";
import { type Discrete, positionOf, type Scalar } from ".";
import { failCheck } from "./exceptions";
import { largestFloat, magnitude, NEGATIVE_ZERO, roundToFloat } from "./floats";
import { brief } from "./show";

const HALF = Rational.of(1, 2);

/** Halves go away from zero. */
export function rounded(value: Rational): Integer {
  return value.numerator < 0n ? negate(rounded(value.negated())) : value.plus(HALF).floor();
}

export function truncated({ numerator, denominator }: Rational): Integer {
  return truncatedQuotient(integer(numerator), integer(denominator));
}

export function roundedToEven(value: Rational): Integer {
  const nearest = rounded(value);
  return value.denominator === 2n && BigInt(nearest) % 2n !== 0n
    ? add(nearest, nearest < 0 ? 1 : -1)
    : nearest;
}

/** Any number's exact value. */
export function exactly(value: Scalar): Rational {
  if (value instanceof Rational) return value;
  if (Object.is(value, -0)) return NEGATIVE_ZERO;
  return typeof value === "number" ? Rational.fromFloat(value) : Rational.of(value as bigint);
}

export function multipleOfSmall({ small }: FixedType, value: Rational, round = truncated): Rational {
  return small.times(Rational.of(round(value.over(small))));
}

/** The least and greatest values that a scalar type can hold at all. */
export function baseRange(type: Type): [Scalar, Scalar] | undefined {
  if (type.category === "float")
    return [nearest(type, largestFloat(type.width).negated()), nearest(type, largestFloat(type.width))];
  if (type.category === "boolean") return [false, true];
  if (type.category === "fixed")
    return [type.small.times(Rational.of(type.counts.low)), type.small.times(Rational.of(type.counts.high))];
  return isDiscrete(type) && type.base ? [type.base.low, type.base.high] : undefined;
}

export function fitsBase(type: Type, value: Scalar): boolean {
  if (type.category === "float")
    return value instanceof Rational
      ? magnitude(value).compare(largestFloat(type.width)) <= 0
      : Number.isFinite(value);
  if (type.category === "fixed") {
    const count = truncated((value as Rational).over(type.small));
    return count >= type.counts.low && count <= type.counts.high;
  }
  const base = isDiscrete(type) ? type.base : undefined;
  return !base || (positionOf(value as Discrete) >= base.low && positionOf(value as Discrete) <= base.high);
}

/** "`Integer`, whose base range is -2147483648 .. 2147483647" */
export function capacityOf(type: Type): string {
  const bounds = (baseRange(type) ?? []).map((bound) => brief(type, bound));
  return `\`${type.name}\`, whose base range is ${bounds.join(" .. ")}`;
}

/** The value of a numeric type that stands for `value`, in its range or not. */
export function nearest(type: Type, value: Scalar, roundsFixed = false): Scalar {
  if (type.category === "float") {
    if (type.width === 80) return roundToFloat(exactly(value), type.width);
    if (value === NEGATIVE_ZERO) return -0;
    if (typeof value !== "number") return exactly(value).toFloat(type.width);
    return type.width === 32 ? Math.fround(value) : value;
  }
  if (type.category === "exact real") return exactly(value);
  if (type.category === "fixed")
    return multipleOfSmall(type, exactly(value), roundsFixed ? rounded : truncated);
  return typeof value === "bigint" || Number.isSafeInteger(value)
    ? add(value as Integer, 0)
    : rounded(exactly(value));
}

/** @param roundsFixed Ada leaves this open for ordinary fixed types. GNAT rounds a float and truncates the rest. */
export function convertNumber(type: Type, value: Scalar, roundsFixed = false): Scalar {
  const result = nearest(type, value, roundsFixed);
  if (fitsBase(type, result)) return result;
  const shown = type.category === "float" ? "This number" : brief(type, result);
  return failCheck(`${shown} does not fit ${capacityOf(type)}`);
}

export const MACHINE_SIZES = [8, 16, 32, 64, 128];

export const MAX_DECIMAL_DIGITS = 38;
