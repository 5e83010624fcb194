import { Fault } from "../../../machine/fault";
import { Rational } from "../../../machine/rational";
import { type FloatType, plain, type Subtype } from "../ir/types";
import { type Generic, optional, type Package, type ParameterProfile, passed } from "../scopes/package";
import type { Scalar } from "../values";
import { arithmetic } from "../values/arithmetic";
import { type AdaException, failCheck, raise } from "../values/exceptions";
import { powerOf } from "../values/floats";
import { convertNumber, MAX_DECIMAL_DIGITS, nearest } from "../values/numbers";
import { brief } from "../values/show";
import { isDecimal } from "./number-io";

const ARGUMENT_ERROR: AdaException = { name: "Argument_Error" };

const PI = Rational.fromDecimal("3.14159265358979323846264338327950288419716939937511");
const E = Rational.fromDecimal("2.71828182845904523536028747135266249775724709369996");

export function numerics(unit: Package): void {
  unit.numbers({ Pi: PI, π: PI, e: E });
  unit.exceptions(ARGUMENT_ERROR);
}

export function decimal(unit: Package): void {
  const scale = MAX_DECIMAL_DIGITS;
  unit.numbers({
    Max_Scale: scale,
    Min_Scale: -scale,
    Min_Delta: powerOf(10, -scale),
    Max_Delta: powerOf(10, scale),
    Max_Decimal_Digits: scale,
  });
  const formals = ["Dividend", "Divisor", "Quotient", "Remainder"].map((role) => ({
    name: `${role}_Type`,
    type: { kind: "a decimal type", accepts: isDecimal },
  }));
  unit.generic("Divide", { formals, isSubprogram: true, instantiate: divide });
}

function divide(
  unit: Package,
  Dividend: Subtype,
  Divisor: Subtype,
  quotient: Subtype,
  remainder: Subtype,
): void {
  const profile = {
    Dividend,
    Divisor,
    Quotient: passed("out", quotient),
    Remainder: passed("out", remainder),
  };
  const over = arithmetic("divide", quotient.type, false) as (a: Rational, b: Rational) => Rational;
  unit.procedure(unit.name, profile, (a: Rational, b: Rational) => {
    const result = over(a, b);
    return [result, convertNumber(remainder.type, a.minus(result.times(b)))];
  });
}

export const GENERIC_ELEMENTARY_FUNCTIONS: Generic = {
  is: "generic",
  formals: [
    {
      name: "Float_Type",
      type: { kind: "a floating-point type", accepts: ({ category }) => category === "float" },
    },
  ],
  instantiate: elementaryFunctions,
};

/** Gives a NaN outside its domain, and an infinity at a pole. */
type Elementary = (...operands: number[]) => number;

const OF_ONE: Record<string, Elementary> = {
  Sqrt: Math.sqrt,
  Log: Math.log,
  Exp: Math.exp,
  Sinh: Math.sinh,
  Cosh: Math.cosh,
  Tanh: Math.tanh,
  Coth: (x) => 1 / Math.tanh(x),
  Arcsinh: Math.asinh,
  Arccosh: Math.acosh,
  Arctanh: Math.atanh,
  Arccoth: (x) => Math.atanh(1 / x),
};

/** Each with its values at 0, 1, 2 and 3 quarters of a cycle, which are exact. */
const PERIODIC: Record<string, [Elementary, number[]]> = {
  Sin: [Math.sin, [0, 1, 0, -1]],
  Cos: [Math.cos, [1, 0, -1, 0]],
  Tan: [Math.tan, [0, Infinity, 0, Infinity]],
  Cot: [(x) => 1 / Math.tan(x), [Infinity, 0, Infinity, 0]],
};

function angle(y: number, x: number): number {
  return x === 0 && y === 0 ? NaN : Math.atan2(y, x);
}

function realPower(base: number, exponent: number): number {
  return base < 0 || (base === 0 && exponent === 0) ? NaN : base ** exponent;
}

export function elementaryFunctions(unit: Package, { type }: Subtype): void {
  const X = plain(type);
  const one = optional(X, nearest(type, 1));
  const add = (name: string, profile: ParameterProfile, compute: Elementary): void =>
    unit.function(
      name,
      profile,
      X,
      (...operands: number[]) => checked(name, type as FloatType, compute, operands),
      // Only a square root is rounded in the same way everywhere.
      name === "Sqrt" ? name : "elementary function",
    );
  for (const [name, compute] of Object.entries(OF_ONE)) add(name, { X }, compute);
  add("Log", { X, Base: X }, (x, base) => (base <= 0 || base === 1 ? NaN : Math.log(x) / Math.log(base)));
  add('"**"', { Left: X, Right: X }, realPower);
  for (const [name, [compute, quarters]] of Object.entries(PERIODIC)) {
    add(name, { X }, compute);
    add(name, { X, Cycle: X }, (x, cycle) => {
      const turns = cycle > 0 ? (x % cycle) / cycle : NaN;
      return Number.isInteger(turns * 4) ? (quarters.at(turns * 4) as number) : compute(turns * 2 * Math.PI);
    });
  }
  const inverses: [string, ParameterProfile, Elementary][] = [
    ["Arcsin", { X }, Math.asin],
    ["Arccos", { X }, Math.acos],
    ["Arctan", { Y: X, X: one }, angle],
    ["Arccot", { X, Y: one }, (x, y) => angle(y, x)],
  ];
  for (const [name, profile, compute] of inverses) {
    add(name, profile, compute);
    add(name, { ...profile, Cycle: X }, (...operands) => {
      const cycle = operands.at(-1) as number;
      return cycle > 0 ? (compute(...operands) / (2 * Math.PI)) * cycle : NaN;
    });
  }
}

function checked(name: string, type: FloatType, compute: Elementary, operands: number[]): Scalar {
  if (type.width === 80)
    throw new Fault("unsupported", "Fixity has no elementary functions for floats of more than 15 digits");
  const result = nearest(type, compute(...operands)) as number;
  if (Number.isFinite(result)) return result;
  const call = `${name} (${operands.map((operand) => brief(type, operand)).join(", ")})`;
  if (Number.isNaN(result)) return raise(ARGUMENT_ERROR, `${call} is not defined`);
  return failCheck(`${call} is infinite, or does not fit \`${type.name}\``);
}
