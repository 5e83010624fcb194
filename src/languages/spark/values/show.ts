import { add, bitLength, type Integer, range as countTo } from "../../../machine/integer";
import { Rational } from "../../../machine/rational";
import { enclosed, integerText, type Piece, type Pieces, render } from "../../../machine/text";
import type { Value } from "../../../machine/value";
import {
  type ArrayType,
  type FloatWidth,
  type Interval,
  isCharacter,
  isEnumeration,
  type RecordType,
  type Type,
} from "../ir/types";
import { ABSENT, type ArrayValue, type Discrete, lengthOf, positionOf, type RecordValue, valueAt } from ".";
import { exponentOf, largestFloat, magnitude, roundToFloat } from "./floats";
import { formatReal, roundToDigits } from "./formats";

/**
 * A value as Ada source text.
 * @param keepsBounds Whether a string that starts at an unusual index is written as an aggregate, which shows that.
 */
export function show(type: Type, value: Value, limit: number, keepsBounds = false): Piece {
  if (value === undefined) return "<>";
  if (type.category === "array") return showArray(type, value as ArrayValue, limit, keepsBounds);
  if (type.category === "record") return showRecord(type, value as RecordValue, limit);
  if (type.category === "private") return type.show(value as never);
  if (type.category === "float" && typeof value === "number") return showFloat(value, type.width);
  if (type.category === "float") return showExtended(value as Rational, limit);
  if (value instanceof Rational) return showRational(value, limit);
  if (!isEnumeration(type)) return integerText(value as Integer, limit);
  const position = Number(positionOf(value as Discrete));
  const literal = type.literals ? type.literals[position] : characterLiteral(position);
  return literal ?? `${type.name}'Val (${position})`;
}

/** For messages. */
export function brief(type: Type, value: Value): string {
  return render([show(type, value, 60)], 60).text;
}

export function briefRange(type: Type, { low, high }: Interval): string {
  return `${brief(type, valueAt(type, low))} .. ${brief(type, valueAt(type, high))}`;
}

export function characterLiteral(code: number): string | undefined {
  const character = code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : "\0";
  return /[\p{C}\p{Zl}\p{Zp}]/u.test(character) ? undefined : `'${character}'`;
}

function showRational(value: Rational, limit: number): string {
  const short = bitLength(value.denominator) + bitLength(value.numerator) < 20_000;
  const whole = (part: bigint): string => `${integerText(part, limit)}.0`;
  if (value.isInteger) return whole(value.numerator);
  return (short ? value.toDecimal() : undefined) ?? `${whole(value.numerator)} / ${whole(value.denominator)}`;
}

const LARGEST_SINGLE = (2 - 2 ** -23) * 2 ** 127;

/** The fewest digits that read back as the same float. */
function showFloat(value: number, width: FloatWidth): string {
  let shortest = value;
  for (let digits = 9; width === 32 && digits > 0; digits--) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) shortest = candidate;
  }
  // A literal beyond the greatest float is illegal, even if it would round to it.
  if (width === 32 && Math.abs(shortest) > LARGEST_SINGLE) shortest = Math.sign(value) * 3.4028234e38;
  const text = Object.is(value, -0) ? "-0" : String(shortest);
  return text.replace(/^-?\d+(?=e|$)/, "$&.0").toUpperCase();
}

/** A float of 80 bits, or the exact value of a static expression. */
function showExtended(value: Rational, limit: number): string {
  const isModerate = Math.abs(exponentOf(value)) < 70;
  if (!roundToFloat(value, 80).matches(value) && isModerate) return showRational(value, limit);
  const readsBack = (decimal: Rational): boolean =>
    roundToFloat(decimal, 80).matches(value) && magnitude(decimal).compare(largestFloat(80)) <= 0;
  let digits = 1;
  while (digits < 21 && !readsBack(roundToDigits(value, digits))) digits++;
  const shortest = roundToDigits(value, digits);
  return isModerate
    ? showRational(shortest, limit)
    : formatReal(shortest, { fore: 1, aft: digits - 1, exp: 1 });
}

function* showRecord({ components }: RecordType, { fields }: RecordValue, limit: number): Pieces {
  const present = [...components.entries()].filter(([at]) => fields[at] !== ABSENT);
  if (present.length === 0) yield "(null record)";
  else
    yield enclosed(
      "(",
      present,
      ([at, { name, subtype }]) => [`${name} => `, show(subtype.type, fields[at], limit)],
      ")",
    );
}

/** Positional where that gives the same bounds, else named. */
function showArray(
  type: ArrayType,
  array: ArrayValue,
  limit: number,
  keepsBounds: boolean,
  dimension = 0,
  from = array.offset,
): Piece {
  const range = array.bounds[dimension] as Interval;
  const index = type.indices[dimension] as ArrayType["component"];
  const length = Number(lengthOf(range));
  const last = dimension === array.bounds.length - 1;
  const first = index.range?.low;
  const usual = first?.kind === "constant" ? positionOf(first.value as Discrete) : 0;
  const isPlain = !keepsBounds || (range.low === usual && range.high >= add(usual, -1));
  const text = last && isPlain ? asString(type.component.type, array.store, from, length, limit) : undefined;
  if (text !== undefined) return text;

  const stride = array.bounds.slice(dimension + 1).reduce((size, inner) => size * Number(lengthOf(inner)), 1);
  const item = (at: number): Piece =>
    last
      ? show(type.component.type, array.store[from + at], limit)
      : showArray(type, array, limit, keepsBounds, dimension + 1, from + at * stride);
  if (length === 0) return [`(${briefRange(index.type, range)} => `, last ? "<>" : item(0), ")"];
  const name = (at: number): Piece =>
    length > 1 && range.low === usual
      ? ""
      : `${brief(index.type, valueAt(index.type, add(range.low, at)))} => `;
  return enclosed("(", countTo(0, length), (_, at) => [name(at), item(at)], ")");
}

function asString(
  type: Type,
  store: Value[],
  from: number,
  length: number,
  limit: number,
): string | undefined {
  if (!isCharacter(type)) return undefined;
  const literals = store
    .slice(from, from + Math.min(length, limit))
    .map((code) => show(type, code, limit) as string);
  if (!literals.every((literal) => literal.startsWith("'"))) return undefined;
  return `"${literals
    .map((literal) => literal.slice(1, -1))
    .join("")
    .replaceAll('"', '""')}"`;
}
