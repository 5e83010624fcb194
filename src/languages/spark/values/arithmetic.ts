import type { Fault } from "../../../machine/fault";
import * as integers from "../../../machine/integer";
import type { Integer } from "../../../machine/integer";
import { Rational } from "../../../machine/rational";
import type { IrPrimitive } from "../ir/nodes";
import {
  type FixedType,
  type FloatType,
  INTEGER,
  type IntegerType,
  type ModularType,
  type Type,
} from "../ir/types";
import { type Arithmetic, type Logic, spellingOf } from "../syntax/operators";
import type { Scalar } from ".";
import { failCheck } from "./exceptions";
import { hasMinus, magnitude, roundToFloat, withSign } from "./floats";
import { capacityOf, exactly, fitsBase, multipleOfSmall } from "./numbers";
import { brief } from "./show";

type Table<Name extends Arithmetic, T> = Record<Name, (a: T, b: never) => T>;
type RealArithmetic = Exclude<Arithmetic, "modulo" | "remainder">;

/**
 * The primitive for an arithmetic operator whose result has this type.
 * @param exact In a static expression nothing overflows, and floats are not rounded.
 */
export function arithmetic(name: Arithmetic, type: Type, exact: boolean): IrPrimitive {
  if (type.category === "modular") return modular(name, type);
  if (type.category === "integer") return exact ? INTEGERS[name] : checkedInteger(name, type);
  return real(name as RealArithmetic, type, exact);
}

function real(name: RealArithmetic, type: Type, exact: boolean): IrPrimitive {
  if (type.category === "fixed") return fixed(name, type, exact);
  if (type.category !== "float" || exact) return RATIONALS[name];
  return type.width === 80 ? extendedFloat(name, type) : checkedFloat(name, type);
}

function pick<Name extends Arithmetic, T>(table: Table<Name, T>, name: Name): (a: T, b: T) => T {
  return table[name] as (a: T, b: T) => T;
}

function divisionByZero(name: Arithmetic, dividend: string): never {
  return failCheck(`Division by zero: this is ${dividend} ${spellingOf(name)} 0`);
}

function dividing(name: Arithmetic, divide: (a: Integer, b: Integer) => Integer): typeof divide {
  return (a, b) => (b === 0 ? divisionByZero(name, brief(INTEGER, a)) : divide(a, b));
}

function naturalExponent(exponent: Integer): Integer {
  return exponent < 0
    ? failCheck(`An integer cannot be raised to a negative power, and this one is ${exponent}`)
    : exponent;
}

/** Has the sign of `b`. */
function modulo(a: Integer, b: Integer): Integer {
  const remainder = integers.truncatedRemainder(a, b);
  return remainder !== 0 && remainder < 0 !== b < 0 ? integers.add(remainder, b) : remainder;
}

const INTEGERS: Table<Arithmetic, Integer> = {
  add: integers.add,
  subtract: integers.subtract,
  multiply: integers.multiply,
  divide: dividing("divide", integers.truncatedQuotient),
  remainder: dividing("remainder", integers.truncatedRemainder),
  modulo: dividing("modulo", modulo),
  power: (base, exponent: Integer) => integers.power(base, naturalExponent(exponent)),

  negate: integers.negate,
  identity: (a) => a,
  abs: integers.absolute,
};

const OVERFLOW = "Overflow: ";

export function isOverflow({ message }: Fault): boolean {
  return message.startsWith(OVERFLOW);
}

function overflow(
  name: Arithmetic,
  type: Type,
  a: Scalar,
  b: Scalar | undefined,
  result?: Scalar,
  note?: string,
): never {
  const operand = (value: Scalar, of = type): string => brief(of, value).replace(/^-.*/, "($&)");
  const written =
    b === undefined
      ? `${name === "abs" ? "abs " : "-"}${operand(a)}`
      : `${operand(a)} ${spellingOf(name)} ${operand(b, name === "power" || typeof b !== typeof a ? INTEGER : type)}`;
  const outcome = result === undefined ? "" : ` is ${brief(type, result)}, which`;
  return failCheck(`${OVERFLOW}${written}${outcome} does not fit ${capacityOf(type)}`, note);
}

function checkedInteger(name: Arithmetic, type: IntegerType): IrPrimitive {
  const compute = pick(INTEGERS, name);
  if (!type.base) return compute;
  const { low, high } = type.base;
  const checked = (a: Integer, b: Integer): Integer => {
    const result = compute(a, b);
    return result < low || result > high ? overflow(name, type, a, b, result) : result;
  };
  // Up to 32 bits a sum is exact as a number, and sums are most of what programs do.
  if (typeof low === "number" && typeof high === "number") {
    if (name === "add")
      return (a: number, b: number) => (a + b >= low && a + b <= high ? a + b : checked(a, b));
    if (name === "subtract")
      return (a: number, b: number) => (a - b >= low && a - b <= high ? a - b : checked(a, b));
  }
  if (name !== "power") return checked;
  return (a: Integer, b: Integer) =>
    b > 128 && integers.absolute(a) > 1 ? overflow(name, type, a, b) : checked(a, b);
}

function modular(name: Arithmetic, { modulus }: ModularType): IrPrimitive {
  if (name === "power")
    return (a: Integer, b: Integer) => modularPower(a, Number(naturalExponent(b)), modulus);
  const compute = pick(INTEGERS, name);
  return (a: Integer, b: Integer) => modulo(compute(a, b), modulus);
}

const BITWISE: Record<Exclude<Logic, "not">, (a: bigint, b: bigint) => bigint> = {
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
};

/** The primitive for a logical operator of a modular type. */
export function bitwise(name: Logic, { modulus, base }: ModularType): IrPrimitive {
  if (name === "not") return (a: Integer) => integers.subtract(base.high, a);
  const combine = BITWISE[name];
  return (a: Integer, b: Integer) => modulo(integers.integer(combine(BigInt(a), BigInt(b))), modulus);
}

function modularPower(base: Integer, exponent: number, modulus: Integer): Integer {
  if (exponent === 0) return modulo(1, modulus);
  const root = modularPower(base, Math.floor(exponent / 2), modulus);
  return modulo(integers.multiply(integers.multiply(root, root), exponent % 2 === 1 ? base : 1), modulus);
}

function quotient(a: Rational, b: Rational): Rational {
  return b.numerator === 0n ? divisionByZero("divide", brief(INTEGER, a)) : a.over(b);
}

/** A product or quotient has a sign even if it is zero. */
function signed(result: Rational, a: Scalar, b: Scalar): Rational {
  return withSign(result, hasMinus(exactly(a)) !== hasMinus(exactly(b)));
}

// `*` and `/` may have an integer on one side.
const RATIONALS: Table<RealArithmetic, Rational> = {
  add: (a, b: Rational) => a.plus(b),
  subtract: (a, b: Rational) => a.minus(b),
  multiply: (a, b: Scalar) => signed(exactly(a).times(exactly(b)), a, b),
  divide: (a, b: Scalar) => signed(quotient(a, exactly(b)), a, b),
  power: ({ numerator, denominator }, exponent: Integer) => {
    const raised = (part: bigint): Integer =>
      integers.power(integers.integer(part), integers.absolute(exponent));
    const result = Rational.of(raised(numerator), raised(denominator));
    return exponent < 0 ? quotient(Rational.of(1), result) : result;
  },
  negate: (a) => withSign(a, !hasMinus(a)),
  identity: (a) => a,
  abs: magnitude,
};

function fixed(name: RealArithmetic, type: FixedType, exact: boolean): IrPrimitive {
  const compute = pick(RATIONALS, name);
  return (a: Rational, b: Rational) => {
    const result = multipleOfSmall(type, compute(a, b));
    return exact || fitsBase(type, result) ? result : overflow(name, type, exactly(a), b, result);
  };
}

const FLOATS: Table<Exclude<RealArithmetic, "power">, number> = {
  add: (a, b: number) => a + b,
  subtract: (a, b: number) => a - b,
  multiply: (a, b: number) => a * b,
  divide: (a, b: number) => a / b,
  negate: (a) => -a,
  identity: (a) => a,
  abs: Math.abs,
};

const INFINITE = "SPARK demands that this cannot happen. GNAT goes on with an infinity or a NaN.";

function checkedFloat(name: RealArithmetic, type: FloatType): IrPrimitive {
  const round = type.width === 32 ? Math.fround : (value: number): number => value;
  const compute =
    name === "power" ? (a: number, b: number): number => floatPower(a, b, round) : pick(FLOATS, name);
  return (a: number, b: number) => {
    const result = round(compute(a, b));
    if (Number.isFinite(result)) return result;
    if (name === "divide" && b === 0)
      return failCheck(`Division by zero: this is ${brief(type, a)} / 0.0`, INFINITE);
    return overflow(name, type, a, b, undefined, INFINITE);
  };
}

function extendedFloat(name: RealArithmetic, type: FloatType): IrPrimitive {
  const compute = name === "power" ? extendedPower : pick(RATIONALS, name);
  return (a: Rational, b: never) => {
    const result = roundToFloat(compute(a, b), type.width);
    return fitsBase(type, result) ? result : overflow(name, type, a, b, undefined, INFINITE);
  };
}

/** Squares repeatedly, and rounds each product. */
function extendedPower(base: Rational, exponent: number): Rational {
  let result = Rational.of(1);
  let factor = base;
  for (let rest = Math.abs(exponent); rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result = roundToFloat(result.times(factor), 80);
    if (rest > 1) factor = roundToFloat(factor.times(factor), 80);
  }
  return exponent < 0 ? quotient(Rational.of(1), result) : result;
}

/** Ada leaves the order of the multiplications open. Like GNAT, this rounds each one only for small powers. */
function floatPower(base: number, exponent: number, round: (value: number) => number): number {
  if (exponent === 3) return round(base * base) * base;
  return exponent === 4 ? round(base * base) ** 2 : base ** exponent;
}
