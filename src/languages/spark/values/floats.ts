import { bitLength, power } from "../../../machine/integer";
import { Rational } from "../../../machine/rational";
import type { FloatWidth } from "../ir/types";
import { roundedToEven } from "./numbers";

/** The machine's formats. An exponent is that of a fraction between 0.5 and 1, as in Ada's attributes. */
export const FORMATS = {
  32: { digits: 6, mantissa: 24, leastExponent: -125, greatestExponent: 128, size: 32 },
  64: { digits: 15, mantissa: 53, leastExponent: -1021, greatestExponent: 1024, size: 64 },
  80: { digits: 18, mantissa: 64, leastExponent: -16381, greatestExponent: 16384, size: 128 },
};

/** It equals zero, and is told from it by identity alone. */
export const NEGATIVE_ZERO = Rational.of(0);

export function hasMinus(value: Rational): boolean {
  return value.numerator < 0n || value === NEGATIVE_ZERO;
}

export function magnitude(value: Rational): Rational {
  return hasMinus(value) ? value.negated() : value;
}

export function withSign(value: Rational, isNegative: boolean): Rational {
  if (!isNegative) return magnitude(value);
  return value.numerator === 0n ? NEGATIVE_ZERO : magnitude(value).negated();
}

export function powerOf(base: number, exponent: number): Rational {
  return exponent < 0 ? Rational.of(1, power(base, -exponent)) : Rational.of(power(base, exponent));
}

/** The attribute `Exponent`: the least power of two that exceeds the magnitude, or 0 for zero. */
export function exponentOf(value: Rational): number {
  if (value.numerator === 0n) return 0;
  const positive = magnitude(value);
  const estimate = bitLength(positive.numerator) - bitLength(positive.denominator);
  return positive.compare(powerOf(2, estimate)) < 0 ? estimate : estimate + 1;
}

/** The distance between the floats around a value. */
function spacingAt(value: Rational, width: FloatWidth): Rational {
  const { mantissa, leastExponent } = FORMATS[width];
  const exponent = value.numerator === 0n ? leastExponent : Math.max(exponentOf(value), leastExponent);
  return powerOf(2, exponent - mantissa);
}

/** The nearest float, as if there were no greatest one. */
export function roundToFloat(value: Rational, width: FloatWidth): Rational {
  const spacing = spacingAt(value, width);
  return withSign(spacing.times(Rational.of(roundedToEven(value.over(spacing)))), hasMinus(value));
}

const largest = new Map<FloatWidth, Rational>();

export function largestFloat(width: FloatWidth): Rational {
  const { mantissa, greatestExponent } = FORMATS[width];
  const value =
    largest.get(width) ?? powerOf(2, greatestExponent).minus(powerOf(2, greatestExponent - mantissa));
  largest.set(width, value);
  return value;
}

/** The next float upwards (1) or downwards (-1). */
export function adjacentFloat(value: Rational, direction: number, width: FloatWidth): Rational {
  const float = roundToFloat(value, width);
  if (float.compare(value) === direction) return float;
  const towardsZero = float.numerator !== 0n && float.numerator < 0n === direction > 0;
  // Just below a power of two the floats lie twice as close.
  const inside = magnitude(float).minus(spacingAt(float, width).over(Rational.of(2)));
  const step = spacingAt(towardsZero ? inside : float, width).times(Rational.of(direction));
  return withSign(float.plus(step), towardsZero ? hasMinus(float) : direction < 0);
}
