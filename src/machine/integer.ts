import { beyond, charge, figure, LIMITS } from "./limits";

/** An unbounded integer: a number whenever it is a safe one, else a bigint. So `===` and `<` just work. */
export type Integer = number | bigint;

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const MIN_SAFE = -MAX_SAFE;
/** What any operation on bigints costs, however small they are. */
const BIGINT_STEPS = 24;

export function integer(value: bigint): Integer {
  charge(BIGINT_STEPS, 0);
  if (value >= MIN_SAFE && value <= MAX_SAFE) return Number(value);
  const bits = roughBits(value);
  if (bits > LIMITS.integerBits) throw tooLarge();
  charge(8 + bits / 32);
  return value;
}

function tooLarge(): Error {
  return beyond(`An integer can have up to ${figure(LIMITS.integerBits)} bits in Fixity`);
}

const bounds: [bigint, bigint][] = [];

/** The least power of two, from 64 on, that is no less than the number of bits. */
export function roughBits(value: bigint): number {
  for (let index = 0, bits = 64; ; index++, bits *= 2) {
    const [low, high] = (bounds[index] ??= [-(1n << BigInt(bits)), 1n << BigInt(bits)]);
    if (low < value && value < high) return bits;
  }
}

export function bitLength(value: bigint): number {
  const digits = (value < 0n ? -value : value).toString(16);
  return 4 * (digits.length - 1) + 32 - Math.clz32(parseInt(digits.charAt(0), 16));
}

/** Multiplying and dividing take more than linear time. */
function chargeProduct(a: bigint, b: bigint): void {
  charge((roughBits(a) / 64) * Math.sqrt(roughBits(b) / 64) * 2);
}

export function add(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a + b)) return a + b;
  return integer(BigInt(a) + BigInt(b));
}

export function subtract(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a - b)) return a - b;
  return integer(BigInt(a) - BigInt(b));
}

// Adding 0 turns JavaScript's negative zero into zero, here and below.
export function multiply(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a * b)) return a * b + 0;
  chargeProduct(BigInt(a), BigInt(b));
  return integer(BigInt(a) * BigInt(b));
}

export function negate(a: Integer): Integer {
  return subtract(0, a);
}

export function absolute(a: Integer): Integer {
  return a < 0 ? negate(a) : a;
}

/** Rounds toward zero. As with all divisions here, the caller rules out a zero divisor. */
export function truncatedQuotient(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") return (a - (a % b)) / b + 0;
  chargeProduct(BigInt(a), BigInt(b));
  return integer(BigInt(a) / BigInt(b));
}

/** Has the sign of `a`. */
export function truncatedRemainder(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") return (a % b) + 0;
  chargeProduct(BigInt(a), BigInt(b));
  return integer(BigInt(a) % BigInt(b));
}

/** Never negative. */
export function euclideanRemainder(a: Integer, b: Integer): Integer {
  const remainder = truncatedRemainder(a, b);
  return remainder < 0 ? add(remainder, absolute(b)) : remainder;
}

export function euclideanQuotient(a: Integer, b: Integer): Integer {
  return truncatedQuotient(a < 0 ? subtract(a, euclideanRemainder(a, b)) : a, b);
}

/** @param exponent Not negative. */
export function power(base: Integer, exponent: Integer): Integer {
  if (base === 0 || base === 1 || base === -1)
    return exponent === 0 ? 1 : BigInt(exponent) % 2n === 0n ? base * base : base;
  if ((bitLength(BigInt(base)) - 1) * Number(exponent) > LIMITS.integerBits) throw tooLarge();
  const result = BigInt(base) ** BigInt(exponent);
  chargeProduct(result, result);
  return integer(result);
}

export function compare(a: Integer, b: Integer): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** From `low` up to but not including `high`. With no `high` it never ends. */
export function* range(low: Integer, high?: Integer): Generator<Integer> {
  for (let next = low; high === undefined || next < high; next = add(next, 1)) yield next;
}
