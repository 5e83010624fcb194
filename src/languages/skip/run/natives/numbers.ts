import { cannotTell } from "../../../../machine/fault";
import { Float } from "../../../../machine/float";
import {
  add,
  integer,
  type Integer,
  multiply,
  subtract,
  truncatedQuotient,
  truncatedRemainder,
} from "../../../../machine/integer";
import { Character, type Value } from "../../../../machine/value";
import { isScalarValue } from "../../../../syntax/unicode";
import { type InfixName, type MethodOperator, METHODS } from "../../syntax/operators";
import { raise, wrongType } from "../values/errors";
import { preview } from "../values/show";
import type { Native, Natives } from "./native";

function int(value: Value): Integer {
  return typeof value === "number" || typeof value === "bigint" ? value : wrongType(value, "an `Int`");
}

function wrap(value: Integer): Integer {
  return typeof value === "number" ? value : integer(BigInt.asIntN(64, value));
}

function divisor(a: Value, b: Value): Integer {
  return b === 0 ? raise("DivisionByZeroException", `Cannot divide ${int(a)} by zero`) : int(b);
}

function onBits(operation: (a: bigint, b: bigint) => bigint): Native {
  return ([a, b]: [Integer, Integer]) => integer(BigInt.asIntN(64, operation(BigInt(a), BigInt(b))));
}

function distance(bits: bigint): bigint {
  return bits >= 0 && bits < 64
    ? bits
    : cannotTell(`The spec does not say what a shift by ${bits} bits gives`);
}

type IntOperation = (a: Value, b: Value) => Value;

/** Where the checker knows the left operand's type, these are used without dispatch. */
export const INT_OPERATORS: Record<MethodOperator & InfixName, IntOperation> = {
  add: (a, b) => wrap(add(int(a), int(b))),
  subtract: (a, b) => wrap(subtract(int(a), int(b))),
  multiply: (a, b) => wrap(multiply(int(a), int(b))),
  divide: (a, b) => wrap(truncatedQuotient(int(a), divisor(a, b))),
  remainder: (a, b) => truncatedRemainder(int(a), divisor(a, b)),
  equal: (a, b) => int(a) === int(b),
  unequal: (a, b) => int(a) !== int(b),
  less: (a, b) => int(a) < int(b),
  atMost: (a, b) => int(a) <= int(b),
  greater: (a, b) => int(a) > int(b),
  atLeast: (a, b) => int(a) >= int(b),
};

function onFloat(operation: (value: number) => number): Native {
  return ([a]: [Float]) => new Float(operation(a.value));
}

/** C's `pow`. JavaScript's gives NaN where 1 is raised to NaN, or 1 or -1 to infinity. */
function power(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}

export const NUMBERS: Natives = {
  ...Object.fromEntries(
    Object.entries(INT_OPERATORS).map(([name, operation]) => [
      `Int.${METHODS[name as MethodOperator]}`,
      ([a, b]: Value[]) => operation(a, b),
    ]),
  ),
  "Int.and": onBits((a, b) => a & b),
  "Int.or": onBits((a, b) => a | b),
  "Int.xor": onBits((a, b) => a ^ b),
  "Int.shl": onBits((a, b) => a << distance(b)),
  "Int.shr": onBits((a, b) => a >> distance(b)),
  "Int.ushr": onBits((a, b) => BigInt.asUintN(64, a) >> distance(b)),
  "Int.negate": ([a]: [Integer]) => wrap(subtract(0, a)),
  "Int.toFloat": ([a]: [Integer]) => new Float(Number(a)),
  "Int.chr": ([code]: [Integer], objects) => {
    objects.hasSurrogates ||= code > 0xffff;
    const message = `${code} is not the code of a character`;
    return isScalarValue(code) ? Character.of(Number(code)) : raise("InvariantViolation", message, message);
  },
  "Float.+": ([a, b]: [Float, Float]) => new Float(a.value + b.value),
  "Float.-": ([a, b]: [Float, Float]) => new Float(a.value - b.value),
  "Float.*": ([a, b]: [Float, Float]) => new Float(a.value * b.value),
  "Float./": ([a, b]: [Float, Float]) => new Float(a.value / b.value),
  "Float.negate": ([a]: [Float]) => new Float(-a.value),
  "Math.floor": onFloat(Math.floor),
  "Math.ceil": onFloat(Math.ceil),
  // A half goes away from zero.
  "Math.round": onFloat((value) => Math.sign(value) * Math.round(Math.abs(value))),
  "Math.sqrt": onFloat(Math.sqrt),
  "Math.sin": onFloat(Math.sin),
  "Math.cos": onFloat(Math.cos),
  "Math.asin": onFloat(Math.asin),
  "Math.acos": onFloat(Math.acos),
  "Math.pow": ([a, b]: [Float, Float]) => new Float(power(a.value, b.value)),
  "Float.toInt": ([a]: [Float]) =>
    a.value >= -(2 ** 63) && a.value < 2 ** 63
      ? integer(BigInt(Math.trunc(a.value)))
      : cannotTell(`Skip does not say which \`Int\` \`${preview(a)}\` becomes`),
};
