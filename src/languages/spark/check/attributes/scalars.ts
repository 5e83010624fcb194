import { add, euclideanRemainder, type Integer } from "../../../../machine/integer";
import { Rational } from "../../../../machine/rational";
import { constant, operation } from "../../ir/nodes";
import { STRING, WIDE_STRING, WIDE_WIDE_STRING } from "../../ir/standard-subtypes";
import {
  BOOLEAN,
  type Callable,
  type FixedType,
  isDiscrete,
  isEnumeration,
  isReal,
  plain,
  type Subtype,
  type Type,
  UNIVERSAL_INTEGER,
  UNIVERSAL_REAL,
} from "../../ir/types";
import { type Attribute, keyOf } from "../../syntax/tree";
import {
  type ArrayValue,
  compareScalars,
  type Discrete,
  lengthOf,
  positionOf,
  type Scalar,
  textOf,
  valueAt,
} from "../../values";
import { boundsOf, staticInterval } from "../../values/bounds";
import { failCheck } from "../../values/exceptions";
import { decimalsOf, digitsOf, foreOf, valueOf, widthOf } from "../../values/images";
import { capacityOf, convertNumber, fitsBase } from "../../values/numbers";
import { brief } from "../../values/show";
import type { Checker } from "../checker";
import { type Meaning, meaningOf } from "../names";
import { staticValues } from "../types/static-predicates";
import { floatConstant, floatFunction, oldFloatConstant } from "./floats";
import { attributeFunction, staticFunction } from "./functions";

export function scalarAttribute(c: Checker, node: Attribute, subtype: Subtype): Meaning | undefined {
  const key = keyOf(node.name);
  const { type, predicates } = subtype;
  if (key === "base") return { is: "subtype", subtype: plain(type) };
  if (key === "first" || key === "last" || key === "range") {
    if (predicates.length > 0)
      return meaningOf(
        c.error(node, `${c.text(node.prefix)} has a predicate, so it has no \`'${node.name.text}\``),
      );
    const range = boundsOf(subtype);
    if (key === "range") return { is: "range", subtype: { ...subtype, range } };
    return meaningOf({ ...(key === "first" ? range.low : range.high), subtype: undefined, root: undefined });
  }
  const position = key === "first_valid" || key === "last_valid" ? validEnd(key, subtype) : undefined;
  if (position !== undefined) return meaningOf(constant(valueAt(type, position), type, node));
  const value = constantAttribute(key, subtype);
  if (value !== undefined) return meaningOf(constant(value, typeOfConstant(value), node));
  const callable =
    (type.category === "float" ? floatFunction(c, node, type) : undefined) ??
    functionAttribute(c, node, type);
  return callable && { is: "overloads", candidates: [callable] };
}

function validEnd(key: "first_valid" | "last_valid", subtype: Subtype): Integer | undefined {
  const values = isDiscrete(subtype.type) ? staticValues(subtype) : undefined;
  return key === "first_valid" ? values?.[0]?.low : values?.at(-1)?.high;
}

function typeOfConstant(value: Scalar): Type {
  if (typeof value === "boolean") return BOOLEAN;
  return value instanceof Rational ? UNIVERSAL_REAL : UNIVERSAL_INTEGER;
}

function constantAttribute(key: string, subtype: Subtype): Scalar | undefined {
  const { type } = subtype;
  if (key === "width" || key === "wide_width" || key === "wide_wide_width") return widthOf(subtype);
  if (key === "modulus" && type.category === "modular") return type.modulus;
  if (key === "machine_radix" && isReal(type)) return 2;
  if (type.category === "float")
    return key === "digits"
      ? digitsOf(subtype)
      : (floatConstant(key, type) ?? oldFloatConstant(key, digitsOf(subtype)));
  if (type.category === "fixed") return fixedConstant(key, subtype, type);
  const range = key === "range_length" ? staticInterval(boundsOf(subtype)) : undefined;
  return range && lengthOf(range);
}

function fixedConstant(key: string, subtype: Subtype, type: FixedType): Scalar | undefined {
  switch (key) {
    case "delta":
      return subtype.delta ?? type.delta;
    case "small":
      return type.small;
    case "digits":
      return subtype.digits ?? type.digits;
    case "scale":
      return type.digits && String(type.delta.denominator).length - String(type.delta.numerator).length;
    case "aft":
      return decimalsOf(subtype);
    case "fore":
      return foreOf(subtype);
    case "machine_rounds":
      return false;
    case "machine_overflows":
      return true;
    default:
      return undefined;
  }
}

const TEXTS = new Map([
  ["value", STRING],
  ["wide_value", WIDE_STRING],
  ["wide_wide_value", WIDE_WIDE_STRING],
]);

function functionAttribute(c: Checker, node: Attribute, type: Type): Callable | undefined {
  const key = keyOf(node.name);
  const text = TEXTS.get(key);
  if (text) {
    const primitive = (written: ArrayValue): Scalar => valueOf(type, textOf(written));
    return attributeFunction(c, node, [text], type, (values, at) =>
      operation(key, primitive, type, values, at),
    );
  }
  const direction = key === "min" || key === "pred" ? -1 : 1;
  switch (key) {
    case "min":
    case "max":
      return staticFunction(
        c,
        node,
        [type, type],
        type,
        () => (a: Scalar, b: Scalar) => (compareScalars(a, b) * direction >= 0 ? a : b),
      );
    case "succ":
    case "pred":
      return staticFunction(
        c,
        node,
        [type],
        type,
        (exact) => (value: Scalar) => step(type, value, direction, exact),
      );
    case "mod":
      if (type.category !== "modular") return undefined;
      return staticFunction(
        c,
        node,
        [UNIVERSAL_INTEGER],
        type,
        () => (value: Integer) => euclideanRemainder(value, type.modulus),
      );
    case "round":
      if (type.category !== "fixed") return undefined;
      return staticFunction(
        c,
        node,
        [UNIVERSAL_REAL],
        type,
        () => (value: Scalar) => convertNumber(type, value, true),
      );
    default:
      return isDiscrete(type) ? positionFunction(c, node, type) : undefined;
  }
}

function positionFunction(c: Checker, node: Attribute, type: Type): Callable | undefined {
  const key = keyOf(node.name);
  const codes = isEnumeration(type) ? type.codes : undefined;
  if (key === "pos" || (key === "enum_rep" && !codes))
    return staticFunction(c, node, [type], UNIVERSAL_INTEGER, () => positionOf, "pos");
  if (key === "val" || (key === "enum_val" && !codes))
    return staticFunction(
      c,
      node,
      [UNIVERSAL_INTEGER],
      type,
      () => (position: Integer) => valueWithPosition(type, position),
      "val",
    );
  if (key === "enum_rep") return staticFunction(c, node, [type], UNIVERSAL_INTEGER, () => codeOf(type));
  if (key !== "enum_val" || !codes) return undefined;
  return staticFunction(
    c,
    node,
    [UNIVERSAL_INTEGER],
    type,
    () => (code: Integer) =>
      codes.includes(code)
        ? codes.indexOf(code)
        : failCheck(`No value of \`${type.name}\` has the code ${code}`),
  );
}

export function codeOf(type: Type): (value: Discrete) => Integer {
  const codes = isEnumeration(type) ? type.codes : undefined;
  return (value) => codes?.[Number(value)] ?? positionOf(value);
}

function valueWithPosition(type: Type, position: Integer): Discrete {
  if (fitsBase(type, position)) return valueAt(type, position);
  return failCheck(`No value has the position ${brief(UNIVERSAL_INTEGER, position)} in ${capacityOf(type)}`);
}

function step(type: Type, value: Scalar, direction: number, exact: boolean): Scalar {
  const next =
    type.category === "fixed"
      ? (value as Rational).plus(type.small.times(Rational.of(direction)))
      : add(positionOf(value as Discrete), direction);
  if (type.category === "modular") return euclideanRemainder(next as Integer, type.modulus);
  if (fitsBase(type, next) || (exact && !isEnumeration(type)))
    return next instanceof Rational ? next : valueAt(type, next);
  return failCheck(
    `Nothing comes ${direction > 0 ? "after" : "before"} ${brief(type, value)} in \`${type.name}\``,
  );
}
