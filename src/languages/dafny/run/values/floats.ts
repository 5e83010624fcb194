import { fail } from "../../../../machine/fault";
import { Float } from "../../../../machine/float";
import { integer } from "../../../../machine/integer";
import { Rational } from "../../../../machine/rational";
import type { Value } from "../../../../machine/value";
import type { Operator } from "../../../../syntax/operators";
import { type InfixName, infixName } from "../../syntax/operators";

type Width = Float["width"];

const ARITHMETIC: Partial<Record<InfixName, (a: number, b: number) => number>> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
};

export function unlessNaN({ value }: Float): number {
  return Number.isNaN(value) ? fail("The operand is NaN") : value;
}

export function finite(float: Float): number {
  return Number.isFinite(float.value) ? float.value : fail(`\`${floatText(float)}\` is not finite`);
}

/** Operators refuse to take or make NaN. */
export function floatOperator(operator: Operator): (a: Float, b: Float) => Float {
  const operation = ARITHMETIC[infixName(operator)] as (a: number, b: number) => number;
  return (a, b) => {
    const result = operation(unlessNaN(a), unlessNaN(b));
    if (Number.isNaN(result)) fail(`\`${floatText(a)} ${operator.symbol} ${floatText(b)}\` is not a number`);
    return new Float(result, a.width);
  };
}

function minimumNormal(width: Width): number {
  return 2 ** (width === 32 ? -126 : -1022);
}

function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

export const FLOAT_TESTS: Record<string, (float: Float) => boolean> = {
  IsNaN: ({ value }) => Number.isNaN(value),
  IsFinite: ({ value }) => Number.isFinite(value),
  IsInfinite: ({ value }) => Math.abs(value) === Infinity,
  IsZero: ({ value }) => value === 0,
  IsPositive: ({ value }) => isNegative(-value),
  IsNegative: ({ value }) => isNegative(value),
  IsNormal: ({ value, width }) => Number.isFinite(value) && Math.abs(value) >= minimumNormal(width),
  IsSubnormal: ({ value, width }) => value !== 0 && Math.abs(value) < minimumNormal(width),
};

export function floatConstant(name: string, width: Width): Float | undefined {
  const largest = width === 32 ? (2 - 2 ** -23) * 2 ** 127 : Number.MAX_VALUE;
  const constants: Record<string, number | undefined> = {
    NaN,
    PositiveInfinity: Infinity,
    NegativeInfinity: -Infinity,
    Pi: Math.PI,
    E: Math.E,
    MaxValue: largest,
    MinValue: -largest,
    MinNormal: minimumNormal(width),
    MinSubnormal: width === 32 ? 2 ** -149 : Number.MIN_VALUE,
    Epsilon: width === 32 ? 2 ** -23 : Number.EPSILON,
  };
  const value = constants[name];
  return value === undefined ? undefined : new Float(value, width);
}

function roundToEven(value: number): number {
  const nearest = Math.round(value);
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : nearest;
}

/** Those that give a float give a number here. */
const FUNCTIONS: Record<string, (a: Float, b: Float) => number | boolean> = {
  Add: (a, b) => a.value + b.value,
  Sub: (a, b) => a.value - b.value,
  Mul: (a, b) => a.value * b.value,
  Div: (a, b) => a.value / b.value,
  Neg: (a) => -a.value,
  Equal: (a, b) => a.value === b.value,
  Less: (a, b) => a.value < b.value,
  LessOrEqual: (a, b) => a.value <= b.value,
  Greater: (a, b) => a.value > b.value,
  GreaterOrEqual: (a, b) => a.value >= b.value,
  Abs: (a) => Math.abs(unlessNaN(a)),
  Floor: (a) => Math.floor(unlessNaN(a)),
  Ceiling: (a) => Math.ceil(unlessNaN(a)),
  Round: (a) => roundToEven(unlessNaN(a)),
  Min: (a, b) => Math.min(unlessNaN(a), unlessNaN(b)),
  Max: (a, b) => Math.max(unlessNaN(a), unlessNaN(b)),
  Sqrt: (a) =>
    unlessNaN(a) < 0 ? fail(`\`${floatText(a)}\` is negative, so it has no square root`) : Math.sqrt(a.value),
  FromFp32: (a) => a.value,
  FromFp64: (a) => a.value,
};

export function floatFunction(name: string, width: Width): (operands: never) => Value {
  if (name === "ToInt") return ([a]: [Float]) => integer(BigInt(Math.trunc(finite(a))));
  if (name === "FromReal") return ([a]: [Rational]) => new Float(a.toFloat(width), width);
  const apply = FUNCTIONS[name] as (a: Float, b: Float) => number | boolean;
  return ([a, b]: [Float, Float]) => {
    const result = apply(a, b);
    return typeof result === "boolean" ? result : new Float(result, width);
  };
}

/** The fewest digits that read back as this float. */
export function shortestDigits({ value, width }: Float): string {
  for (let digits = 1; width === 32 && digits < 9; digits++) {
    if (Math.fround(Number(value.toPrecision(digits))) === value)
      return String(Number(value.toPrecision(digits)));
  }
  return String(width === 32 ? Number(value.toPrecision(9)) : value);
}

export function floatText(float: Float): string {
  const { value, width } = float;
  if (Number.isNaN(value)) return `fp${width}.NaN`;
  if (!Number.isFinite(value)) return `fp${width}.${value > 0 ? "PositiveInfinity" : "NegativeInfinity"}`;
  const digits = shortestDigits(new Float(Math.abs(value), width)).replace("e+", "e");
  const exact = Rational.fromDecimal(digits).equals(Rational.fromFloat(Math.abs(value)));
  return `${exact ? "" : "~"}${isNegative(value) ? "-" : ""}${digits}${/^\d+$/.test(digits) ? ".0" : ""}`;
}
