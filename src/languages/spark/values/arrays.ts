import { cannotTell } from "../../../machine/fault";
import { add, type Integer, subtract } from "../../../machine/integer";
import { charge, checkElements } from "../../../machine/limits";
import type { Value } from "../../../machine/value";
import type { ArrayType, Interval, Type } from "../ir/types";
import {
  ArrayValue,
  compareScalars,
  type Discrete,
  filled,
  lengthOf,
  positionOf,
  sameLengths,
  type Scalar,
  valueAt,
} from ".";
import { failCheck, hasNoValue } from "./exceptions";
import { brief, briefRange } from "./show";

export function interval(low: Discrete, high: Discrete): Interval {
  return { low: positionOf(low), high: positionOf(high) };
}

/** Pairs up lower and upper bounds. */
export function intervals(bounds: readonly Discrete[]): Interval[] {
  const ranges: Interval[] = [];
  for (let at = 0; at < bounds.length; at += 2)
    ranges.push(interval(bounds[at] as Discrete, bounds[at + 1] as Discrete));
  return ranges;
}

export function indexType(type: ArrayType, dimension: number): Type {
  return (type.indices[dimension] as ArrayType["component"]).type;
}

function showBounds(type: ArrayType, bounds: readonly Interval[]): string {
  return bounds.map((range, dimension) => briefRange(indexType(type, dimension), range)).join(", ");
}

function distance(type: ArrayType, array: ArrayValue, dimension: number, index: Discrete): number {
  const range = array.bounds[dimension] as Interval;
  const position = positionOf(index);
  if (position >= range.low && position <= range.high) return Number(subtract(position, range.low));
  const of = indexType(type, dimension);
  return failCheck(`The index ${brief(of, index)} is outside the bounds ${briefRange(of, range)}`);
}

/** Where an element lies in the store. */
function locate(type: ArrayType, array: ArrayValue, indices: readonly Value[]): number {
  charge(4 * array.bounds.length, 0);
  let offset = 0;
  array.bounds.forEach((range, dimension) => {
    offset =
      offset * Number(lengthOf(range)) + distance(type, array, dimension, indices[dimension] as Discrete);
  });
  return array.offset + offset;
}

/** Takes the array and its indices. */
export function getter(type: ArrayType): (array: ArrayValue, ...indices: Discrete[]) => Value {
  if (type.indices.length > 1) return (array, ...indices) => array.store[locate(type, array, indices)];
  return (array, index) => array.store[array.offset + distance(type, array, 0, index)];
}

/** Takes the array, its indices and the new element. */
export function setter(type: ArrayType): (array: ArrayValue, ...rest: Value[]) => undefined {
  if (type.indices.length > 1)
    return (array, ...rest) => {
      array.store[locate(type, array, rest)] = rest.at(-1);
    };
  return (array, index, value) => {
    array.store[array.offset + distance(type, array, 0, index as Discrete)] = value;
  };
}

export function slice(type: ArrayType, array: ArrayValue, range: Interval): ArrayValue {
  if (range.low > range.high) return new ArrayValue([range], []);
  if (range.low < array.range.low || range.high > array.range.high)
    failCheck(
      `The slice ${showBounds(type, [range])} is outside the bounds ${showBounds(type, array.bounds)}`,
    );
  return new ArrayValue([range], array.store, array.offset + Number(subtract(range.low, array.range.low)));
}

/** Gives an array other bounds of the same lengths. */
export function slide(type: ArrayType, array: ArrayValue, bounds: readonly Interval[]): ArrayValue {
  if (sameLengths(array.bounds, bounds)) return new ArrayValue(bounds, array.store, array.offset);
  const size = (ranges: readonly Interval[]): string => ranges.map(lengthOf).join(" by ");
  return failCheck(
    `The length is ${size(array.bounds)}, but the bounds ${showBounds(type, bounds)} need ${size(bounds)}`,
  );
}

export function hasBounds(array: ArrayValue, bounds: readonly Interval[]): boolean {
  return bounds.every(({ low, high }, at) => array.bounds[at]?.low === low && array.bounds[at].high === high);
}

export function checkBounds(type: ArrayType, array: ArrayValue, bounds: readonly Interval[]): ArrayValue {
  if (hasBounds(array, bounds)) return array;
  return failCheck(
    `The bounds are ${showBounds(type, array.bounds)}, but must be ${showBounds(type, bounds)}`,
  );
}

/** Checks that a range is empty or lies within another. */
export function checkWithin(type: Type, range: Interval, allowed: Interval): Interval {
  if (range.low > range.high || (range.low >= allowed.low && range.high <= allowed.high)) return range;
  const wanted = `${lengthOf(range)} from ${brief(type, valueAt(type, range.low))} on`;
  return failCheck(`The indices must lie in ${briefRange(type, allowed)}, but this needs ${wanted}`);
}

/** Takes over the elements. */
export function vector(
  type: Type,
  elements: Value[],
  low: Integer,
  allowed: Interval,
  offset = 0,
): ArrayValue {
  const range = { low, high: add(low, elements.length - offset - 1) };
  return new ArrayValue([checkWithin(type, range, allowed)], elements, offset);
}

/** Joins an aggregate's rows into an array with one more dimension. */
export function joinRows(rows: ArrayValue, inner: readonly Interval[]): ArrayValue {
  const parts = rows.elements() as ArrayValue[];
  const bounds = parts[0]?.bounds ?? inner;
  if (bounds.length === 0) cannotTell("Fixity cannot tell the inner bounds of an aggregate without rows");
  if (!parts.every((row) => hasBounds(row, bounds)))
    failCheck("The rows of this aggregate have different bounds");
  checkElements(parts.length * (parts[0]?.length ?? 0));
  return new ArrayValue(
    [rows.range, ...bounds],
    parts.flatMap((row) => row.elements()),
  );
}

/** The same elements, numbered from 1. */
export function flatten(array: ArrayValue): ArrayValue {
  return new ArrayValue([{ low: 1, high: array.length }], array.store, array.offset);
}

function defined(array: ArrayValue): Value[] {
  return array.elements().map((element) => element ?? hasNoValue("An element"));
}

/** In dictionary order. */
export function compareArrays(left: ArrayValue, right: ArrayValue): number {
  const ours = defined(left) as Scalar[];
  const theirs = defined(right) as Scalar[];
  for (let at = 0; at < ours.length && at < theirs.length; at++) {
    const order = compareScalars(ours[at] as Scalar, theirs[at] as Scalar);
    if (order !== 0) return order;
  }
  return ours.length - theirs.length;
}

/** Applies a logical operator to the elements of one or two Boolean arrays. */
export function elementwise(
  combine: (a: boolean, b: boolean) => boolean,
  left: ArrayValue,
  right = left,
): ArrayValue {
  if (left.length !== right.length)
    failCheck(`The operands' lengths differ: they are ${left.length} and ${right.length}`);
  const ours = defined(left);
  const theirs = defined(right);
  let at = -1;
  return filled(left.bounds, () => {
    at++;
    return combine(ours[at] as boolean, theirs[at] as boolean);
  });
}
