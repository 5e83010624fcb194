import type { Integer } from "../../../machine/integer";
import type { Value } from "../../../machine/value";
import {
  and,
  apply,
  bitVector,
  bitVectorSort,
  equals,
  ite,
  noEncoding,
  numeral,
  type Sort,
  type Term as Formula,
} from "../../../solver/terms";
import { isDiscrete, type Type } from "../ir/types";
import { ArrayValue } from "../values";

/** Bounds and indices are positions, of sort `Int`. */
export interface Extent {
  low: Formula;
  high: Formula;
}

/** An array is a function of its indices, so slicing and updating need no theory of their own. */
export interface SymbolicArray {
  bounds: Extent[];
  at: (indices: Formula[]) => Symbolic;
  /** While an aggregate is being built: whether an element is still to be given. */
  isBlank?: (index: Formula) => Formula;
}

/** A scalar, an array, a record's fields, or nothing where no value has been given. */
export type Symbolic = Formula | SymbolicArray | Symbolic[] | undefined;

/** The width of a modular type that is encoded as a bit-vector. */
export function widthOf(type: Type): number | undefined {
  const digits = type.category === "modular" ? type.modulus.toString(2) : "";
  return /^10+$/.test(digits) ? digits.length - 1 : undefined;
}

export function sortOf(type: Type): Sort {
  if (!isDiscrete(type)) return refuse(type);
  const width = widthOf(type);
  if (width) return bitVectorSort(width);
  return type.category === "boolean" ? "Bool" : "Int";
}

export function refuse({ name }: Type): never {
  return noEncoding(`Fixity cannot give values of type \`${name}\` to Z3`);
}

/** The number that a formula is, if it is written as one. */
export function known(formula: Formula): bigint | undefined {
  const [, negative, digits = negative] = /^(?:\(- (\d+)\)|(\d+))$/.exec(formula) ?? [];
  return digits === undefined ? undefined : BigInt(negative ? `-${digits}` : digits);
}

export function plus(a: Formula, b: Formula, sign: "+" | "-" = "+"): Formula {
  const x = known(a);
  const y = known(b);
  if (x !== undefined && y !== undefined) return numeral(sign === "+" ? x + y : x - y);
  return y === 0n ? a : apply(sign, a, b);
}

export function toPosition(type: Type, value: Formula): Formula {
  if (type.category === "boolean") {
    if (value === "true") return "1";
    return value === "false" ? "0" : ite(value, "1", "0");
  }
  return widthOf(type) ? (/^\(_ bv(\d+) \d+\)$/.exec(value)?.[1] ?? apply("bv2nat", value)) : value;
}

export function fromPosition(type: Type, position: Formula): Formula {
  const width = widthOf(type);
  const number = known(position);
  if (type.category === "boolean")
    return number === undefined ? equals(position, "1") : String(number === 1n);
  if (!width) return position;
  return number === undefined ? apply(`(_ int2bv ${width})`, position) : bitVector(number, width);
}

export function atMost(type: Type, a: Formula, b: Formula): Formula {
  return widthOf(type) ? apply("bvule", a, b) : apply("<=", toPosition(type, a), toPosition(type, b));
}

export function between(type: Type, low: Formula, value: Formula, high: Formula): Formula {
  return and(atMost(type, low, value), atMost(type, value, high));
}

export function within(position: Formula, { low, high }: Extent): Formula {
  return apply("<=", low, position, high);
}

export function lengthOf({ low, high }: Extent): Formula {
  const count = plus(plus(high, low, "-"), "1");
  const number = known(count);
  return number === undefined ? ite(apply("<", high, low), "0", count) : numeral(number < 0n ? 0 : number);
}

/** One of two values of one type. If either is missing, so is the result. */
export function either(condition: Formula, a: Symbolic, b: Symbolic): Symbolic {
  if (a === b || a === undefined || b === undefined) return a === b ? a : undefined;
  if (typeof a === "string") return ite(condition, a, b as Formula);
  if (Array.isArray(a))
    return a.map((field, position) => either(condition, field, (b as Symbolic[])[position]));
  const other = b as SymbolicArray;
  const bounds = a.bounds.map(({ low, high }, dimension) => {
    const theirs = other.bounds[dimension] as Extent;
    return { low: ite(condition, low, theirs.low), high: ite(condition, high, theirs.high) };
  });
  return { bounds, at: (indices: Formula[]) => either(condition, a.at(indices), other.at(indices)) };
}

/** An array with these elements from `low` on. */
export function listing(low: Formula, elements: Symbolic[], filler: Symbolic): SymbolicArray {
  const at = ([index = low]: Formula[]): Symbolic =>
    elements.reduceRight(
      (rest, element, offset) => either(equals(index, plus(low, String(offset))), element, rest),
      filler,
    );
  return { bounds: [{ low, high: plus(low, numeral(elements.length - 1)) }], at };
}

/** Any value of a type, for places that no run reads. */
export function anything(type: Type): Symbolic {
  if (type.category === "record") return type.components.map(({ subtype }) => anything(subtype.type));
  if (type.category !== "array") return isDiscrete(type) ? fromPosition(type, "0") : refuse(type);
  const bounds = type.indices.map(() => ({ low: "1", high: "0" }));
  return { bounds, at: () => anything(type.component.type) };
}

export function symbolOf(type: Type, value: Value): Symbolic {
  if (value === undefined) return undefined;
  if (value instanceof ArrayValue && type.category === "array")
    return listing(numeral(value.range.low), value.elements().map(String), anything(type.component.type));
  return isDiscrete(type)
    ? fromPosition(type, numeral(typeof value === "boolean" ? Number(value) : (value as Integer)))
    : refuse(type);
}
