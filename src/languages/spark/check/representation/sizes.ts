import { add, bitLength, type Integer, negate } from "../../../../machine/integer";
import { charge } from "../../../../machine/limits";
import type { Rational } from "../../../../machine/rational";
import { NODE_COST } from "../../ir/nodes";
import {
  type ArrayType,
  discriminantsOf,
  type Interval,
  isEnumeration,
  isScalar,
  plain,
  type RecordType,
  signedRange,
  type Subtype,
} from "../../ir/types";
import { type Discrete, lengthOf, positionOf, type Scalar } from "../../values";
import { boundsOf, flatBounds, staticInterval, staticValue } from "../../values/bounds";
import { FORMATS } from "../../values/floats";
import { MACHINE_SIZES, truncated } from "../../values/numbers";

// Sizes in bits, as GNAT chooses them. Where Fixity cannot tell one, it is missing.

function machineSize(bits: number): number | undefined {
  return MACHINE_SIZES.find((size) => size >= bits);
}

export function machineRange(bits: number): Interval | undefined {
  const size = machineSize(bits);
  return size === undefined ? undefined : signedRange(size);
}

function bitsOf(value: Integer): number {
  const positive = value < 0 ? add(negate(value), -1) : value;
  return positive === 0 ? 0 : bitLength(BigInt(positive));
}

export function signedSize({ low, high }: Interval): number {
  return 1 + Math.max(bitsOf(low), bitsOf(high));
}

export function minimumSize(range: Interval): number {
  if (range.low > range.high) return 0;
  return range.low < 0 ? signedSize(range) : bitsOf(range.high);
}

/** The integers that stand for a discrete or fixed-point subtype's bounds in memory. */
function storedRange(subtype: Subtype): Interval | undefined {
  const { type } = subtype;
  const [low, high] = flatBounds([boundsOf(subtype)]).map(staticValue);
  if (low === undefined || high === undefined) return undefined;
  const stored = (value: Scalar): Integer => {
    if (type.category === "fixed") return truncated((value as Rational).over(type.small));
    const position = positionOf(value as Discrete);
    return (isEnumeration(type) ? type.codes?.[Number(position)] : undefined) ?? position;
  };
  return { low: stored(low), high: stored(high) };
}

/** The attribute `Size` of a subtype: the fewest bits that hold its values. */
export function valueSize(subtype: Subtype): number | undefined {
  const { type, size } = subtype;
  if (size !== undefined) return size;
  if (type.category === "float") return FORMATS[type.width].size;
  if (type.category === "record") return recordLayout(type)?.size;
  if (type.category === "array") {
    const component = componentSize(type);
    const lengths = subtype.indices?.map(staticInterval);
    if (component === undefined || !lengths?.every((range) => range !== undefined)) return undefined;
    return lengths.reduce((bits, range) => bits * Number(lengthOf(range)), component);
  }
  const range = isScalar(type) ? storedRange(subtype) : undefined;
  return range && minimumSize(range);
}

/** The size of a variable or component. */
export function objectSize(subtype: Subtype): number | undefined {
  const { type } = subtype;
  if (subtype.objectSize !== undefined) return subtype.objectSize;
  if (isScalar(type)) return machineSize(valueSize(plain(type)) ?? Infinity);
  const size = valueSize(subtype);
  const alignment = alignmentOf(subtype);
  return size === undefined || alignment === undefined ? undefined : roundUp(size, alignment);
}

export function componentSize(type: ArrayType): number | undefined {
  return type.hasOwnLayout ? type.componentSize : objectSize(type.component);
}

/** In bits. */
export function alignmentOf(subtype: Subtype): number | undefined {
  const { type } = subtype;
  if (type.hasOwnLayout) return undefined;
  if (isScalar(type)) return objectSize(subtype);
  if (subtype.size !== undefined) return undefined;
  if (type.category === "array") return alignmentOf(type.component);
  return type.category === "record" ? recordLayout(type)?.alignment : undefined;
}

interface RecordLayout {
  size: number;
  alignment: number;
}

const layouts = new WeakMap<RecordType, RecordLayout | undefined>();

function recordLayout(type: RecordType): RecordLayout | undefined {
  if (!layouts.has(type)) layouts.set(type, layOutRecord(type));
  return layouts.get(type);
}

/** GNAT keeps the components of a plain record in order. It may move those of any other. */
function layOutRecord(type: RecordType): RecordLayout | undefined {
  if (type.hasOwnLayout || type.tagged || discriminantsOf(type).length > 0) return undefined;
  const layout = { size: 0, alignment: 8 };
  let end = 0;
  for (const { subtype } of type.components) {
    charge(NODE_COST);
    const size = objectSize(subtype);
    const alignment = alignmentOf(subtype);
    if (size === undefined || alignment === undefined) return undefined;
    const start = roundUp(end, alignment);
    end = start + size;
    // The padding at the end of a last component is not counted.
    layout.size = subtype.type.category === "record" ? start + (valueSize(subtype) ?? size) : end;
    layout.alignment = Math.max(layout.alignment, alignment);
  }
  return layout;
}

function roundUp(size: number, unit: number): number {
  return Math.ceil(size / unit) * unit;
}

/** The size of an object whose subtype has this `Size`. */
export function objectSizeFor(subtype: Subtype, size: number): number | undefined {
  return isScalar(subtype.type) ? machineSize(size) : undefined;
}
