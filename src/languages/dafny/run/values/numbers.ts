import type { BinaryPrimitive } from "../../../../machine/assembler";
import { fail } from "../../../../machine/fault";
import { Float } from "../../../../machine/float";
import {
  add,
  euclideanQuotient,
  euclideanRemainder,
  type Integer,
  integer,
  multiply,
  subtract,
} from "../../../../machine/integer";
import { Rational } from "../../../../machine/rational";
import { Character, type Value } from "../../../../machine/value";
import { isScalarValue } from "../../../../syntax/unicode";
import type { Rotation } from "../../check/expressions/built-ins";
import type { Known } from "../../check/types";
import type { ArithmeticName, BitwiseName, ShiftName } from "../../syntax/operators";
import { finite } from "./floats";
import { brief } from "./show";

export function divisionByZero(dividend: Value): never {
  return fail(`Division of ${brief(dividend)} by zero`);
}

export const INTEGER_OPERATORS: Record<ArithmeticName, (a: Integer, b: Integer) => Integer> = {
  add,
  subtract,
  multiply,
  divide: (a, b) => (b === 0 ? divisionByZero(a) : euclideanQuotient(a, b)),
  remainder: (a, b) => (b === 0 ? divisionByZero(a) : euclideanRemainder(a, b)),
};

export function subtractOrdinals(a: Integer, b: Integer): Integer {
  return b > a ? fail(`The ordinal ${brief(a)} is less than ${brief(b)}`) : subtract(a, b);
}

export function wrap(value: Integer, width: number): Integer {
  if (typeof value === "number" && width <= 32) return (value >>> 0) % 2 ** width;
  return integer(BigInt.asUintN(width, BigInt(value)));
}

const BITWISE: Record<BitwiseName, (a: bigint, b: bigint) => bigint> = {
  bitAnd: (a, b) => a & b,
  bitOr: (a, b) => a | b,
  bitXor: (a, b) => a ^ b,
};

export function bitwiseOperator(name: BitwiseName, width: number): BinaryPrimitive {
  const bitwise = BITWISE[name];
  return (a: Integer, b: Integer) => wrap(bitwise(BigInt(a), BigInt(b)), width);
}

export function wrappingOperator(name: ArithmeticName, width: number): BinaryPrimitive {
  const arithmetic = INTEGER_OPERATORS[name];
  return (a: Integer, b: Integer) => wrap(arithmetic(a, b), width);
}

const SHIFTS: Record<ShiftName | Rotation, (a: bigint, b: bigint, width: bigint) => bigint> = {
  shiftLeft: (a, b) => a << b,
  shiftRight: (a, b) => a >> b,
  RotateLeft: (a, b, width) => (a << b) | (a >> (width - b)),
  RotateRight: (a, b, width) => (a >> b) | (a << (width - b)),
};

export function shiftOperator(name: ShiftName | Rotation, width: number): BinaryPrimitive {
  const shift = SHIFTS[name];
  return (a: Integer, b: Integer) => {
    if (b < 0 || b > width) fail(`A \`bv${width}\` can be moved by 0 to ${width} bits, not by ${brief(b)}`);
    return wrap(shift(BigInt(a), BigInt(b), BigInt(width)), width);
  };
}

export function characterOf(code: Integer): Character {
  return isScalarValue(code) ? Character.of(Number(code)) : fail(`No character has the code ${brief(code)}`);
}

export function integerOf(value: Integer | Character): Integer {
  return value instanceof Character ? value.code : value;
}

type Numeric = Integer | Character | Rational | Float;

/** The same number in another type, or nothing if it has no such number. Dafny never rounds or wraps here. */
export function converted(value: Numeric, { tag, size = 0 }: Known): Value {
  if (value instanceof Float && tag === "fp") {
    const narrowed = new Float(value.value, size as 32 | 64);
    return Object.is(narrowed.value, value.value) ? narrowed : undefined;
  }
  if (value instanceof Float) return converted(Rational.fromFloat(finite(value)), { tag, size, args: [] });
  if (tag === "real" || tag === "fp") {
    const real = value instanceof Rational ? value : Rational.of(integerOf(value));
    if (tag === "real") return real;
    const float = real.toFloat(size as 32 | 64);
    return Number.isFinite(float) && Rational.fromFloat(float).equals(real)
      ? new Float(float, size as 32 | 64)
      : undefined;
  }
  if (value instanceof Rational && !value.isInteger) return undefined;
  const whole = value instanceof Rational ? value.floor() : integerOf(value);
  if (tag === "char") return isScalarValue(whole) ? Character.of(Number(whole)) : undefined;
  return tag === "int" || (whole >= 0 && (tag !== "bv" || wrap(whole, size) === whole)) ? whole : undefined;
}
