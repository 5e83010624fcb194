import { apply, equals, ite, noEncoding, not, numeral, type Term as Formula } from "../../../solver/terms";
import { INTEGER, isDiscrete, type Type } from "../ir/types";
import type { Arithmetic, Comparison, Logic } from "../syntax/operators";
import type { Executor } from "./executor";
import { atMost, fromPosition, known, plus, toPosition, widthOf, within } from "./symbols";

type Encoding = (a: Formula, b: Formula) => Formula;

const head =
  (name: string): Encoding =>
  (a, b) =>
    apply(name, a, b);
const negated = (a: Formula): Formula => plus("0", a, "-");
/** SMT-LIB's division leaves a remainder that is never negative. Ada's is symmetric about zero. */
const symmetric =
  (name: string): Encoding =>
  (a, b) =>
    ite(apply(">=", a, "0"), apply(name, a, b), negated(apply(name, negated(a), b)));

const INTEGERS: Record<Exclude<Arithmetic, "power">, Encoding> = {
  add: (a, b) => plus(a, b),
  subtract: (a, b) => plus(a, b, "-"),
  multiply: head("*"),
  divide: symmetric("div"),
  remainder: symmetric("mod"),
  modulo: (a, b) =>
    (known(b) ?? 0n) > 0n
      ? apply("mod", a, b)
      : ite(apply(">", b, "0"), apply("mod", a, b), negated(apply("mod", negated(a), b))),
  negate: negated,
  identity: (a) => a,
  abs: (a) => ite(apply("<", a, "0"), negated(a), a),
};

const VECTORS: Record<Exclude<Arithmetic, "power">, Encoding> = {
  add: head("bvadd"),
  subtract: head("bvsub"),
  multiply: head("bvmul"),
  divide: head("bvudiv"),
  remainder: head("bvurem"),
  modulo: head("bvurem"),
  negate: (a) => apply("bvneg", a),
  identity: (a) => a,
  abs: (a) => a,
};

const LOGIC: Record<Logic, { boolean: string; vector: string }> = {
  and: { boolean: "and", vector: "bvand" },
  or: { boolean: "or", vector: "bvor" },
  xor: { boolean: "xor", vector: "bvxor" },
  not: { boolean: "not", vector: "bvnot" },
};

/** The value at a position, which must lie in the type's base range. */
export function checked(e: Executor, type: Type, position: Formula): Formula {
  const named = e.name("value", "Int", position);
  if (isDiscrete(type) && type.base)
    e.require(within(named, { low: numeral(type.base.low), high: numeral(type.base.high) }));
  return fromPosition(type, named);
}

export function wrapped(type: Type, position: Formula): Formula {
  return type.category !== "modular" || widthOf(type)
    ? fromPosition(type, position)
    : apply("mod", position, numeral(type.modulus));
}

export function encodeComparison(name: Comparison, type: Type, a: Formula, b: Formula): Formula {
  switch (name) {
    case "equal":
      return equals(a, b);
    case "unequal":
      return not(equals(a, b));
    case "less":
      return not(atMost(type, b, a));
    case "atMost":
      return atMost(type, a, b);
    case "greater":
      return not(atMost(type, a, b));
    case "atLeast":
      return atMost(type, b, a);
  }
}

export function encodeLogic(name: Logic, type: Type, operands: Formula[]): Formula {
  const { boolean, vector } = LOGIC[name];
  if (type.category !== "modular") return apply(boolean, ...operands);
  if (widthOf(type)) return apply(vector, ...operands);
  if (name === "not") return plus(numeral(type.base.high), operands[0] as Formula, "-");
  const bits = (value: Formula): Formula => apply(`(_ int2bv ${type.modulus.toString(2).length})`, value);
  return wrapped(type, apply("bv2nat", apply(vector, ...operands.map(bits))));
}

export function encodeArithmetic(e: Executor, name: Arithmetic, type: Type, a: Formula, b: Formula): Formula {
  if (name === "power") return power(e, type, a, b);
  if (name === "divide" || name === "remainder" || name === "modulo")
    e.require(not(equals(b, fromPosition(type, "0"))));
  if (widthOf(type)) return VECTORS[name](a, b);
  if (type.category === "modular") return wrapped(type, INTEGERS[name](a, b));
  return checked(e, type, INTEGERS[name](toPosition(type, a), b));
}

/** Beyond this, any power of 2 or more overflows or wraps to nothing. */
const MAX_EXPONENT = 128;

function power(e: Executor, type: Type, base: Formula, exponent: Formula): Formula {
  const width = widthOf(type);
  const count = known(exponent);
  const number = known(toPosition(type, base));
  const finish = (position: Formula): Formula =>
    type.category === "modular" ? wrapped(type, position) : checked(e, type, position);
  e.require(atMost(INTEGER, "0", exponent));
  if (count !== undefined && count <= MAX_EXPONENT) {
    const factors = [fromPosition(type, "1"), ...Array<Formula>(Math.max(Number(count), 0)).fill(base)];
    const product = factors.reduce(head(width ? "bvmul" : "*"));
    return width ? product : finish(product);
  }
  if (number === undefined)
    return noEncoding("Fixity cannot give a power to Z3 unless its base or its exponent is fixed");
  const ends = width ? number % 2n === 0n : type.category === "integer" && type.base && number * number > 1n;
  if (!ends) {
    e.require(atMost(INTEGER, exponent, String(MAX_EXPONENT)));
    e.claim.query.approximation ??= `Fixity gives Z3 only the powers up to ${MAX_EXPONENT}`;
  }
  const value = (times: number): Formula => fromPosition(type, numeral(number ** BigInt(times)));
  let table = value(MAX_EXPONENT);
  for (let times = MAX_EXPONENT - 1; times >= 0; times--)
    table = ite(equals(exponent, String(times)), value(times), table);
  return width ? table : finish(table);
}
