import {
  and,
  apply,
  bitVector,
  equals,
  implies,
  ite,
  noEncoding,
  not,
  numeral,
  type Term as Formula,
  TRUE,
} from "../../../solver/terms";
import type { Operation, Term } from "../ir/nodes";
import { INTEGER, isDiscrete, type Type } from "../ir/types";
import type { Executor } from "./executor";
import {
  atMost,
  between,
  fromPosition,
  known,
  lengthOf,
  plus,
  refuse,
  type Symbolic,
  toPosition,
  widthOf,
  within,
} from "./symbols";

type Binary = (a: Formula, b: Formula) => Formula;

const head =
  (name: string): Binary =>
  (a, b) =>
    apply(name, a, b);
const negated = (a: Formula): Formula => plus("0", a, "-");
/** SMT-LIB's division leaves a remainder that is never negative. Ada's is symmetric about zero. */
const symmetric =
  (name: string): Binary =>
  (a, b) =>
    ite(apply(">=", a, "0"), apply(name, a, b), negated(apply(name, negated(a), b)));

const INTEGERS: Record<string, Binary | undefined> = {
  "+": (a, b) => plus(a, b),
  "-": (a, b) => plus(a, b, "-"),
  "*": head("*"),
  "/": symmetric("div"),
  rem: symmetric("mod"),
  mod: (a, b) =>
    (known(b) ?? 0n) > 0n
      ? apply("mod", a, b)
      : ite(apply(">", b, "0"), apply("mod", a, b), negated(apply("mod", negated(a), b))),
  negate: negated,
  identity: (a) => a,
  abs: (a) => ite(apply("<", a, "0"), negated(a), a),
  succ: (a) => plus(a, "1"),
  pred: (a) => plus(a, "1", "-"),
};

const VECTORS: Record<string, string | undefined> = {
  ...{
    "+": "bvadd",
    "-": "bvsub",
    "*": "bvmul",
    "/": "bvudiv",
    rem: "bvurem",
    mod: "bvurem",
    negate: "bvneg",
  },
  ...{ and: "bvand", or: "bvor", xor: "bvxor", not: "bvnot" },
};

const LOGIC = new Set(["and", "or", "xor", "not"]);

const SHIFTS: Record<string, string | undefined> = {
  Shift_Left: "bvshl",
  Shift_Right: "bvlshr",
  Shift_Right_Arithmetic: "bvashr",
  Rotate_Left: "ext_rotate_left",
  Rotate_Right: "ext_rotate_right",
};

export function scalarOperation(e: Executor, term: Term & Operation, operands: Symbolic[]): Formula {
  const { name, type } = term;
  const from = term.operands[0]?.type ?? type;
  if (!isDiscrete(type) || !isDiscrete(from)) return isDiscrete(from) ? unknownOperation(term) : refuse(from);
  const [a, b = TRUE, c = TRUE, d = TRUE] = operands as [Formula, ...Formula[]];
  switch (name) {
    case "=":
      return equals(a, b);
    case "/=":
      return not(equals(a, b));
    case "<=":
      return atMost(from, a, b);
    case ">=":
      return atMost(from, b, a);
    case "<":
      return not(atMost(from, b, a));
    case ">":
      return not(atMost(from, a, b));
    case "min":
      return ite(atMost(from, a, b), a, b);
    case "max":
      return ite(atMost(from, a, b), b, a);
    case "valid":
      return TRUE;
    case "range check":
      e.require(between(type, b, a, c));
      return a;
    case "constraint check":
      e.require(implies(atMost(type, a, b), and(atMost(type, c, a), atMost(type, b, d))));
      return b;
    case "length":
      return lengthOf({ low: toPosition(from, a), high: toPosition(from, b) });
    case "convert":
    case "pos":
    case "val":
      return resized(e, a, from, type) ?? checked(e, type, toPosition(from, a));
    default:
      if (name === "mod" && operands.length === 1)
        return resized(undefined, a, from, type) ?? wrapped(type, toPosition(from, a));
      return type.category === "boolean" && LOGIC.has(name)
        ? apply(name, ...(operands as Formula[]))
        : arithmetic(e, term, a, b);
  }
}

export function unknownOperation({ name, type }: Term & Operation): never {
  return isDiscrete(type) || type.category === "array" || type.category === "unknown"
    ? noEncoding(`Fixity cannot give the operation \`${name}\` to Z3`)
    : refuse(type);
}

/** The value at a position, which must lie in the type's base range. */
function checked(e: Executor, type: Type, position: Formula): Formula {
  const named = e.name("value", "Int", position);
  if (isDiscrete(type) && type.base)
    e.require(within(named, { low: numeral(type.base.low), high: numeral(type.base.high) }));
  return fromPosition(type, named);
}

function wrapped(type: Type, position: Formula): Formula {
  return type.category !== "modular" || widthOf(type)
    ? fromPosition(type, position)
    : apply("mod", position, numeral(type.modulus));
}

/** From one bit-vector to another, which spares Z3 the way through the integers. With `e`, no bits may be lost. */
function resized(e: Executor | undefined, value: Formula, from: Type, to: Type): Formula | undefined {
  const [before, after] = [widthOf(from), widthOf(to)];
  if (!before || !after) return undefined;
  if (after >= before) return apply(`(_ zero_extend ${after - before})`, value);
  e?.require(apply("bvult", value, bitVector(1n << BigInt(after), before)));
  return apply(`(_ extract ${after - 1} 0)`, value);
}

function arithmetic(e: Executor, term: Term & Operation, a: Formula, b: Formula): Formula {
  const { name, type, operands } = term;
  const width = widthOf(type);
  if (name === "**") return power(e, type, a, b);
  if (name === "/" || name === "rem" || name === "mod") e.require(not(equals(b, fromPosition(type, "0"))));
  const [vector, shift, integer] = [VECTORS[name], SHIFTS[name], INTEGERS[name]];
  if (width && shift) {
    const limit = String(width);
    return apply(
      shift,
      a,
      fromPosition(
        type,
        name.startsWith("Rotate") ? apply("mod", b, limit) : ite(apply("<", b, limit), b, limit),
      ),
    );
  }
  if (width && vector) return apply(vector, ...[a, b].slice(0, operands.length));
  if (width && (name === "succ" || name === "pred"))
    return apply(name === "succ" ? "bvadd" : "bvsub", a, bitVector(1n, width));
  if (width && integer) return a;
  if (integer)
    return type.category === "modular"
      ? wrapped(type, integer(a, b))
      : checked(e, type, integer(toPosition(type, a), b));
  if (type.category !== "modular" || !vector) return unknownOperation(term);
  if (name === "not") return plus(numeral(type.base.high), a, "-");
  const bits = (value: Formula): Formula => apply(`(_ int2bv ${type.modulus.toString(2).length})`, value);
  return wrapped(type, apply("bv2nat", apply(vector, bits(a), bits(b))));
}

/** Beyond this, any power of 2 or more overflows or wraps to nothing. */
const MAX_EXPONENT = 128;

function power(e: Executor, type: Type, base: Formula, exponent: Formula): Formula {
  const [width, count, number] = [widthOf(type), known(exponent), known(toPosition(type, base))];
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
    e.theory.query.approximation ??= `Fixity gives Z3 only the powers up to ${MAX_EXPONENT}`;
  }
  const value = (times: number): Formula => fromPosition(type, numeral(number ** BigInt(times)));
  let table = value(MAX_EXPONENT);
  for (let times = MAX_EXPONENT - 1; times >= 0; times--)
    table = ite(equals(exponent, String(times)), value(times), table);
  return width ? table : finish(table);
}
