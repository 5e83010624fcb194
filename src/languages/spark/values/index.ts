import { add, compare, type Integer, subtract } from "../../../machine/integer";
import { charge, checkElements } from "../../../machine/limits";
import { Rational } from "../../../machine/rational";
import type { Value } from "../../../machine/value";
import { type Interval, isComposite, type Type } from "../ir/types";
import { hasNoValue } from "./exceptions";

/**
 * An enumeration's value is its position, except that a Boolean is the machine's own. A float of up to 64 bits
 * is a number, and any other real is a fraction. A scalar that has no value yet is `undefined`.
 */
export type Scalar = Integer | boolean | Rational;
export type Discrete = Integer | boolean;

/** A window on a store of elements, last index fastest. Slices share the store, and assignments write into it. */
export class ArrayValue {
  readonly length: number;

  constructor(
    readonly bounds: readonly Interval[],
    readonly store: Value[],
    readonly offset = 0,
  ) {
    this.length = countOf(bounds);
    charge(40, 250);
  }

  /** The bounds of the first dimension. */
  get range(): Interval {
    return this.bounds[0] as Interval;
  }

  /** A list of its own. */
  elements(): Value[] {
    charge(this.length, 8 * this.length);
    return this.store.slice(this.offset, this.offset + this.length);
  }
}

/** Stands for a component of a variant that the record does not have. */
export const ABSENT = null;

/** An extension's fields follow its parent's, so it can be read as a value of the parent type. */
export class RecordValue {
  /** Its discriminants cannot change, although they have defaults. */
  constrained = false;

  constructor(readonly fields: Value[]) {
    charge(16 + fields.length, 130 + 8 * fields.length);
  }
}

export function positionOf(value: Discrete): Integer {
  return typeof value === "boolean" ? Number(value) : value;
}

export function valueAt(type: Type, position: Integer): Discrete {
  return type.category === "boolean" ? position === 1 : position;
}

export function lengthOf({ low, high }: Interval): Integer {
  return high < low ? 0 : add(subtract(high, low), 1);
}

function countOf(bounds: readonly Interval[]): number {
  const lengths = bounds.map((range) => Number(lengthOf(range)));
  return lengths.includes(0) ? 0 : lengths.reduce((product, length) => product * length);
}

export function filled(bounds: readonly Interval[], element: () => Value): ArrayValue {
  const count = countOf(bounds);
  checkElements(count);
  charge(3 * count, 12 * count);
  const store: Value[] = [];
  while (store.length < count) store.push(element());
  return new ArrayValue(bounds, store);
}

export function stringOf(text: string): ArrayValue {
  charge(40 + 10 * text.length, 8 * text.length);
  const codes = Array.from(text, (character) => character.codePointAt(0));
  return new ArrayValue([{ low: 1, high: codes.length }], codes);
}

export function textOf(string: ArrayValue): string {
  charge(30 + 8 * string.length, 0);
  return string
    .elements()
    .map((code) => String.fromCodePoint(Number(code ?? hasNoValue("A character"))))
    .join("");
}

export function compareScalars(a: Scalar, b: Scalar): number {
  return typeof a === "object" ? a.compare(b as Rational) : compare(a as Integer, b as Integer);
}

export function copy(type: Type, value: Value): Value {
  if (type.category === "array") {
    const { bounds } = value as ArrayValue;
    const component = type.component.type;
    const elements = (value as ArrayValue).elements();
    return new ArrayValue(
      bounds,
      isComposite(component) ? elements.map((item) => copy(component, item)) : elements,
    );
  }
  if (type.category !== "record" || value === ABSENT) return value;
  const { fields, constrained } = value as RecordValue;
  const twin = new RecordValue(
    type.components.map(({ subtype }, at) =>
      fields[at] === ABSENT ? ABSENT : copy(subtype.type, fields[at]),
    ),
  );
  twin.constrained = constrained;
  return twin;
}

/** Ada's predefined equality, which ignores bounds. */
export function equals(type: Type, a: Value, b: Value): boolean {
  if (a === undefined || b === undefined) return hasNoValue("A component");
  if (a === ABSENT || b === ABSENT) return a === b;
  if (type.category === "record") {
    const ours = (a as RecordValue).fields;
    const theirs = (b as RecordValue).fields;
    charge(type.components.length);
    return type.components.every(({ subtype }, at) => equals(subtype.type, ours[at], theirs[at]));
  }
  if (type.category !== "array") return a instanceof Rational ? a.matches(b as Rational) : a === b;
  const left = a as ArrayValue;
  const right = b as ArrayValue;
  if (left.length === 0 || right.length === 0) return left.length === right.length;
  if (!sameLengths(left.bounds, right.bounds)) return false;
  const theirs = right.elements();

  return left.elements().every((element, at) => equals(type.component.type, element, theirs[at]));
}

export function sameLengths(a: readonly Interval[], b: readonly Interval[]): boolean {
  return a.every((range, dimension) => lengthOf(range) === lengthOf(b[dimension] as Interval));
}

/** Whether every scalar inside has a value. */
export function isDefined(value: Value): boolean {
  if (value instanceof ArrayValue) return value.elements().every(isDefined);
  return value instanceof RecordValue ? value.fields.every(isDefined) : value !== undefined;
}
