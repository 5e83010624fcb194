import {
  absolute,
  add,
  bitLength,
  euclideanRemainder,
  type Integer,
  negate,
  range as countTo,
} from "../../../machine/integer";
import { Rational } from "../../../machine/rational";
import type { Span } from "../../../syntax/span";
import { failCheck } from "../run/exceptions";
import { decimalsOf, image, valueOf } from "../run/images";
import {
  adjacentFloat,
  capacityOf,
  convertNumber,
  exactly,
  fitsBase,
  rounded,
  roundedToEven,
  truncated,
} from "../run/numbers";
import { brief } from "../run/show";
import {
  type ArrayValue,
  compareScalars,
  type Discrete,
  positionOf,
  type Scalar,
  stringOf,
  textOf,
  valueAt,
} from "../run/values";
import { type Attribute, keyOf } from "../syntax/tree";
import type { Checker } from "./checker";
import { boundsOf } from "./checks";
import { type Meaning, meaningOf } from "./names";
import type { Callable } from "./scope";
import { STRING } from "./standard";
import { fold, settle, staticInterval, staticValues } from "./statics";
import { constant, operation, type Primitive, type Term } from "./terms";
import {
  isDiscrete,
  isEnumeration,
  plain,
  type Subtype,
  type Type,
  UNIVERSAL_INTEGER,
  UNIVERSAL_REAL,
} from "./types";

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
  const values = key.endsWith("_valid") && isDiscrete(type) ? staticValues(subtype) : undefined;
  const position =
    key === "first_valid" ? values?.[0]?.low : key === "last_valid" ? values?.at(-1)?.high : undefined;
  if (position !== undefined) return meaningOf(constant(valueAt(type, position), type, node));
  if (key.startsWith("enum_") && c.represented.has(type)) return undefined;
  const number = numberAttribute(c, key, subtype);
  if (number !== undefined)
    return meaningOf(constant(number, number instanceof Rational ? UNIVERSAL_REAL : UNIVERSAL_INTEGER, node));
  const callable = functionAttribute(c, key, c.source.slice(node.start, node.end), type);
  return callable && { is: "overloads", candidates: [callable] };
}

function numberAttribute(c: Checker, key: string, subtype: Subtype): Integer | Rational | undefined {
  const { type } = subtype;
  if (key === "size") return c.represented.has(type) ? undefined : sizeOf(subtype);
  if (key === "width") return widthOf(subtype);
  if (key === "modulus" && type.category === "modular") return type.modulus;
  if (key === "digits" && "digits" in type)
    return subtype === plain(type) && type.category === "float" ? (type.width === 32 ? 6 : 15) : type.digits;
  if (type.category !== "fixed") return undefined;
  return key === "delta"
    ? type.delta
    : key === "small"
      ? type.small
      : key === "aft"
        ? decimalsOf(type)
        : undefined;
}

/** The length of its longest image. */
function widthOf(subtype: Subtype): number | undefined {
  const { type } = subtype;
  const range = isDiscrete(type) ? staticInterval(boundsOf(subtype)) : undefined;
  if (!range || range.low > range.high) return range && 0;
  const positions =
    isEnumeration(type) && range.high <= 0xffff
      ? [...countTo(range.low, add(range.high, 1))]
      : [range.low, range.high];
  return positions.reduce<number>(
    (most, position) => Math.max(most, image(type, valueAt(type, position)).length),
    0,
  );
}

/** The fewest bits that hold all its values. */
function sizeOf(subtype: Subtype): number | undefined {
  const { type } = subtype;
  if (type.category === "float") return type.width;
  const range = isDiscrete(type) && subtype !== plain(type) ? staticInterval(boundsOf(subtype)) : undefined;
  if (!range || range.low > range.high) return undefined;
  const bits = (value: Integer): number => (value <= 0 ? 0 : bitLength(BigInt(value)));
  return range.low < 0
    ? 1 + Math.max(bits(add(absolute(range.low), -1)), bits(range.high))
    : bits(range.high);
}

const ROUNDINGS = new Map<string, (value: Rational) => Integer>([
  ["floor", (value) => value.floor()],
  ["ceiling", (value) => negate(value.negated().floor())],
  ["truncation", truncated],
  ["rounding", rounded],
  ["unbiased_rounding", roundedToEven],
]);

function functionAttribute(c: Checker, key: string, name: string, type: Type): Callable | undefined {
  const callable = (parameters: Type[], result: Type, build: Callable["build"]): Callable => ({
    is: "callable",
    name,
    parameters: parameters.map((parameter) => ({ name: "", subtype: plain(parameter), mode: "in" })),
    result: plain(result),
    exact: true,
    build,
  });
  const folding = (parameters: Type[], result: Type, primitiveFor: (exact: boolean) => Primitive): Callable =>
    callable(parameters, result, (values, at) => fold(c, key, primitiveFor, result, values, at));
  const running = (parameter: Type, primitive: Primitive): Callable =>
    callable([parameter], type, (values, at) =>
      operation(
        key,
        primitive,
        type,
        values.map((value) => settle(c, value)),
        at,
      ),
    );

  const round = type.category === "float" ? ROUNDINGS.get(key) : undefined;
  if (round)
    return folding(
      [type],
      type,
      (exact) => (value: Scalar) =>
        exact ? Rational.of(round(exactly(value))) : wholeFloat(value as number, round),
    );
  const direction = key === "min" || key === "pred" ? -1 : 1;
  switch (key) {
    case "min":
    case "max":
      return folding(
        [type, type],
        type,
        () => (a: Scalar, b: Scalar) => (compareScalars(a, b) * direction >= 0 ? a : b),
      );
    case "succ":
    case "pred":
      if (type.category === "float")
        return running(type, (value: number) =>
          convertNumber(type, adjacentFloat(value, direction, type.width)),
        );
      return folding([type], type, (exact) => (value: Scalar) => step(type, value, direction, exact));
    case "pos":
    case "enum_rep":
      return isDiscrete(type) ? folding([type], UNIVERSAL_INTEGER, () => positionOf) : undefined;
    case "val":
    case "enum_val":
      return isDiscrete(type)
        ? folding([UNIVERSAL_INTEGER], type, () => (position: Integer) => valueWithPosition(type, position))
        : undefined;
    case "mod":
      return type.category === "modular"
        ? folding(
            [UNIVERSAL_INTEGER],
            type,
            () => (value: Integer) => euclideanRemainder(value, type.modulus),
          )
        : undefined;
    case "round":
      return type.category === "fixed"
        ? folding([UNIVERSAL_REAL], type, () => (value: Scalar) => convertNumber(type, value, true))
        : undefined;
    case "remainder":
      return type.category === "float"
        ? folding(
            [type, type],
            type,
            (exact) => (a: Scalar, b: Scalar) =>
              remainder(exact ? UNIVERSAL_REAL : type, exactly(a), exactly(b)),
          )
        : undefined;
    case "image":
      return callable([type], STRING, ([value], at) => imageOf(c, value as Term, at));
    case "value":
      return running(STRING, (text: ArrayValue) => valueOf(type, textOf(text)));
    default:
      return undefined;
  }
}

/** A zero keeps the sign of what it was rounded from. */
function wholeFloat(value: number, round: (value: Rational) => Integer): number {
  return Number(round(exactly(value))) || value * 0;
}

/** What is left after taking away the nearest multiple. */
function remainder(type: Type, a: Rational, b: Rational): Scalar {
  if (b.numerator === 0n) failCheck("Division by zero: the divisor of `'Remainder` is 0.0");
  return convertNumber(type, a.minus(b.times(Rational.of(roundedToEven(a.over(b))))));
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

export function imageOf(c: Checker, value: Term, at: Span): Term {
  const { type } = value;
  if (type.category === "exact real")
    return c.error(at, {
      message: "This real number has no type, so it has no image",
      note: "Write `Float'Image (…)`.",
    });
  return operation(
    "image",
    (scalar: Scalar) => stringOf(image(type, scalar)),
    STRING,
    [settle(c, value)],
    at,
    { fresh: true },
  );
}
