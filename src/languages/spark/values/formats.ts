import { absolute, type Integer } from "../../../machine/integer";
import { Rational } from "../../../machine/rational";
import type { FloatType } from "../ir/types";
import type { Scalar } from ".";
import { exponentOf, FORMATS, hasMinus, magnitude, powerOf, withSign } from "./floats";
import { exactly, rounded, truncated } from "./numbers";

/** How `Put` lays out a real: the widths before the point, after it, and of the exponent, which is left out for 0. */
interface RealLayout {
  fore: number;
  aft: number;
  exp: number;
}

/** The exponent of the first digit that is not 0. */
function decimalExponent(value: Rational): number {
  if (value.numerator === 0n) return 0;
  const estimate = Math.floor(exponentOf(value) * Math.log10(2));
  return magnitude(value).compare(powerOf(10, estimate)) < 0 ? estimate - 1 : estimate;
}

export function roundToDigits(value: Rational, digits: number): Rational {
  const unit = powerOf(10, decimalExponent(value) + 1 - digits);
  return withSign(unit.times(Rational.of(rounded(value.over(unit)))), hasMinus(value));
}

export function formatReal(value: Rational, { fore, aft, exp }: RealLayout): string {
  const decimals = Math.max(aft, 1);
  const exponent = exp > 0 ? decimalExponent(roundToDigits(value, decimals + 1)) : 0;
  const count = rounded(magnitude(value).times(powerOf(10, decimals - exponent)));
  const digits = String(count).padStart(decimals + 1, "0");
  const whole = `${hasMinus(value) ? "-" : ""}${digits.slice(0, -decimals)}`;
  const suffix = `E${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(exp - 1, "0")}`;
  return `${whole.padStart(fore)}.${digits.slice(-decimals)}${exp > 0 ? suffix : ""}`;
}

/** Such as `-255` or `-16#FF#`. */
export function formatInteger(value: Integer, base: number): string {
  const digits = absolute(value).toString(base).toUpperCase();
  return `${value < 0 ? "-" : ""}${base === 10 ? digits : `${base}#${digits}#`}`;
}

/** GNAT works out twice as many digits as a float's format has, and writes zeros for the rest. */
export function formatFloat({ width }: FloatType, value: Scalar, layout: RealLayout): string {
  return formatReal(roundToDigits(exactly(value), 2 * FORMATS[width].digits), layout);
}

/** GNAT cuts the digits off, and takes `exp` as the exponent itself. */
export function formatBigReal(value: Rational, { fore, aft, exp }: RealLayout): string {
  const count = truncated(magnitude(value).times(powerOf(10, aft)));
  const digits = String(count).padStart(aft + exp + 1, "0");
  const point = digits.length - aft - exp;
  const whole = `${value.numerator < 0n ? "-" : ""}${digits.slice(0, point)}`;
  return `${whole.padStart(fore)}.${digits.slice(point, point + aft)}${exp > 0 ? `E+${exp}` : ""}`;
}

/** Puts a blank where a number has no sign. */
export function withSignColumn(text: string): string {
  return text.startsWith("-") ? text : ` ${text}`;
}
