import { type Integer, negate } from "../../../../machine/integer";
import { Rational } from "../../../../machine/rational";
import { type Callable, type FloatType, type FloatWidth, type Type, UNIVERSAL_INTEGER } from "../../ir/types";
import { type Attribute, keyOf } from "../../syntax/tree";
import type { Scalar } from "../../values";
import { failCheck } from "../../values/exceptions";
import {
  adjacentFloat,
  exponentOf,
  FORMATS,
  hasMinus,
  largestFloat,
  powerOf,
  roundToFloat,
  withSign,
} from "../../values/floats";
import { convertNumber, exactly, rounded, roundedToEven, truncated } from "../../values/numbers";
import type { Checker } from "../checker";
import { staticFunction } from "./functions";

// The attributes that only floating-point types have.

export function floatConstant(key: string, { width }: FloatType): Scalar | undefined {
  const { mantissa, leastExponent, greatestExponent } = FORMATS[width];
  switch (key) {
    case "machine_mantissa":
    case "model_mantissa":
      return mantissa;
    case "machine_emin":
    case "model_emin":
      return leastExponent;
    case "machine_emax":
      return greatestExponent;
    case "model_epsilon":
      return powerOf(2, 1 - mantissa);
    case "model_small":
      return powerOf(2, leastExponent - 1);
    case "safe_first":
      return largestFloat(width).negated();
    case "safe_last":
      return largestFloat(width);
    case "denorm":
    case "signed_zeros":
    case "machine_rounds":
      return true;
    case "machine_overflows":
      return false;
    default:
      return undefined;
  }
}

/** Those of Ada 83, which GNAT still has. They follow from the subtype's digits. */
export function oldFloatConstant(key: string, digits: number): Scalar | undefined {
  const mantissa = Math.ceil(digits * Math.log2(10)) + 1;
  const emax = 4 * mantissa;
  switch (key) {
    case "mantissa":
      return mantissa;
    case "emax":
      return emax;
    case "epsilon":
      return powerOf(2, 1 - mantissa);
    case "small":
      return powerOf(2, -emax - 1);
    case "large":
      return powerOf(2, emax).minus(powerOf(2, emax - mantissa));
    default:
      return undefined;
  }
}

const ROUNDINGS = new Map<string, (value: Rational) => Integer>([
  ["floor", (value) => value.floor()],
  ["ceiling", (value) => negate(value.negated().floor())],
  ["truncation", truncated],
  ["rounding", rounded],
  ["machine_rounding", rounded],
  ["unbiased_rounding", roundedToEven],
]);

export function floatFunction(c: Checker, node: Attribute, type: FloatType): Callable | undefined {
  const key = keyOf(node.name);
  const { width } = type;
  /** `compute` takes and gives exact values. */
  const taking = (
    parameters: Type[],
    compute: (a: Rational, b: Rational, isStatic: boolean) => Rational,
  ): Callable =>
    staticFunction(c, node, parameters, type, (exact) => (a: Scalar, b: Scalar = 0) => {
      const result = compute(exactly(a), exactly(b), exact);
      return exact ? result : convertNumber(type, result);
    });
  const round = ROUNDINGS.get(key);
  // A zero keeps the sign of what it was rounded from, except where GNAT works these two out while compiling.
  if (round)
    return taking([type], (value, _, exact) => {
      const whole = Rational.of(round(value));
      return exact && (key === "ceiling" || key === "truncation") ? whole : withSign(whole, hasMinus(value));
    });
  switch (key) {
    case "succ":
    case "pred":
      return taking([type], (value, _, exact) => neighbour(value, key === "succ" ? 1 : -1, width, exact));
    case "adjacent":
      return taking([type, type], (value, towards, exact) =>
        value.matches(towards) ? value : neighbour(value, towards.compare(value), width, exact),
      );
    case "machine":
    case "model":
      return taking([type], (value) => roundToFloat(value, width));
    case "exponent":
      return staticFunction(
        c,
        node,
        [type],
        UNIVERSAL_INTEGER,
        () => (value: Scalar) => exponentOf(exactly(value)),
      );
    case "fraction":
      return taking([type], (value) => scaled(value, -exponentOf(value)));
    case "compose":
      return taking([type, UNIVERSAL_INTEGER], (value, exponent) =>
        scaled(value, whole(exponent) - exponentOf(value)),
      );
    case "scaling":
      return taking([type, UNIVERSAL_INTEGER], (value, exponent) => scaled(value, whole(exponent)));
    case "leading_part":
      return taking([type, UNIVERSAL_INTEGER], (value, digits) => leadingPart(value, whole(digits)));
    case "copy_sign":
      return taking([type, type], (value, sign) => withSign(value, hasMinus(sign)));
    case "remainder":
      return taking([type, type], (a, b, exact) => remainder(a, b, exact));
    default:
      return undefined;
  }
}

/** Beyond this, any float overflows or vanishes. */
const MAX_SHIFT = 40_000;

function whole({ numerator }: Rational): number {
  return Math.max(-MAX_SHIFT, Math.min(Number(numerator), MAX_SHIFT));
}

function scaled(value: Rational, exponent: number): Rational {
  return withSign(value.times(powerOf(2, exponent)), hasMinus(value));
}

/** In a static expression GNAT gives a zero the sign of the direction. */
function neighbour(value: Rational, direction: number, width: FloatWidth, exact: boolean): Rational {
  const next = adjacentFloat(value, direction, width);
  return exact && next.numerator === 0n ? withSign(next, direction < 0) : next;
}

function leadingPart(value: Rational, digits: number): Rational {
  if (digits < 1) failCheck(`\`'Leading_Part\` keeps at least one digit, but this asks for ${digits}`);
  const shift = digits - exponentOf(value);
  return withSign(scaled(Rational.of(truncated(scaled(value, shift))), -shift), hasMinus(value));
}

/** What is left after taking away the nearest multiple. */
function remainder(a: Rational, b: Rational, exact: boolean): Rational {
  if (b.numerator === 0n) failCheck("Division by zero: the divisor of `'Remainder` is 0.0");
  const rest = a.minus(b.times(Rational.of(roundedToEven(a.over(b)))));
  return rest.numerator === 0n && !exact ? withSign(rest, hasMinus(a)) : rest;
}
