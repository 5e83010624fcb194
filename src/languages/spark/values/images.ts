import {
  add,
  type Integer,
  integer,
  multiply,
  negate,
  power,
  range as countTo,
} from "../../../machine/integer";
import { charge } from "../../../machine/limits";
import { Rational } from "../../../machine/rational";
import type { Value } from "../../../machine/value";
import {
  type ArrayType,
  type EnumerationType,
  type FixedType,
  type FloatType,
  type Interval,
  isComposite,
  isDiscrete,
  isEnumeration,
  isInteger,
  isReal,
  plain,
  type RecordType,
  rootOf,
  type Subtype,
  type Type,
} from "../ir/types";
import { numeralFault, readNumeral } from "../syntax/numerals";
import {
  ABSENT,
  type ArrayValue,
  type Discrete,
  lengthOf,
  positionOf,
  type RecordValue,
  type Scalar,
  textOf,
  valueAt,
} from ".";
import { boundsOf, flatBounds, staticInterval, staticValue } from "./bounds";
import { failCheck, hasNoValue } from "./exceptions";
import { FORMATS, magnitude, withSign } from "./floats";
import { formatBigReal, formatFloat, formatInteger, formatReal, withSignColumn } from "./formats";
import { convertNumber } from "./numbers";
import { characterLiteral } from "./show";

/** The names of the control characters, from 0 and from 127. */
export const CONTROLS =
  `NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM
  SUB ESC FS GS RS US`.split(/\s+/);
const HIGH_CONTROLS =
  `DEL RESERVED_128 RESERVED_129 BPH NBH RESERVED_132 NEL SSA ESA HTS HTJ VTS PLD PLU RI SS2 SS3 DCS
  PU1 PU2 STS CCH MW SPA EPA SOS RESERVED_153 SCI CSI ST OSC PM APC`.split(/\s+/);

/** The attribute `Image`. */
export function image(subtype: Subtype, value: Value, indent = 0): string {
  const { type } = subtype;
  if (value === undefined) return hasNoValue("A component");
  if (type.category === "array") return arrayImage(type, value as ArrayValue, indent);
  if (type.category === "record") return recordImage(type, value as RecordValue, indent);
  if (isEnumeration(type)) return enumerationImage(type, Number(positionOf(value as Discrete)));
  if (type.category === "float")
    return withSignColumn(
      formatFloat(type, value as Scalar, { fore: 1, aft: digitsOf(subtype) - 1, exp: 3 }),
    );
  if (type.category === "fixed")
    return withSignColumn(formatReal(value as Rational, { fore: 1, aft: decimalsOf(subtype), exp: 0 }));
  if (value instanceof Rational) return formatBigReal(value, { fore: 2, aft: 3, exp: 0 });
  return withSignColumn(formatInteger(value as Integer, 10));
}

function newLine(indent: number): string {
  return `\n${" ".repeat(indent)}`;
}

function recordImage({ components }: RecordType, { fields }: RecordValue, indent: number): string {
  const parts = components.flatMap(({ name, subtype }, position) =>
    fields[position] === ABSENT
      ? []
      : [`${name.toUpperCase()} => ${image(plain(subtype.type), fields[position], indent + 1)}`],
  );
  return parts.length === 0
    ? "(NULL RECORD)"
    : `${newLine(indent)}(${parts.join(`,${newLine(indent + 1)}`)})`;
}

function arrayImage(type: ArrayType, array: ArrayValue, indent: number): string {
  if (/^(Wide_)*String$/.test(rootOf(type).name)) return `"${textOf(array).replaceAll('"', '""')}"`;
  const elements = array.elements();
  const row = (dimension: number, from: number, count: number): string => {
    const depth = indent + dimension;
    const length = Number(lengthOf(array.bounds[dimension] as Interval));
    const isLast = dimension === array.bounds.length - 1;
    const stride = count / length;
    charge(16 * length);
    const items = Array.from({ length }, (_, at) =>
      isLast
        ? image(plain(type.component.type), elements[from + at], depth + 1)
        : row(dimension + 1, from + at * stride, stride),
    );
    let separator = ", ";
    if (!isLast || isComposite(type.component.type))
      separator = items[0]?.startsWith("\n") ? ",\n" : `,${newLine(depth + 1)}`;
    return `${newLine(depth)}[${items.join(separator)}]`;
  };
  return row(0, 0, elements.length);
}

/** The attribute `Digits` of a floating-point subtype. */
export function digitsOf({ type, digits }: Subtype): number {
  return digits ?? FORMATS[(type as FloatType).width].digits;
}

function enumerationImage({ literals }: EnumerationType, position: number): string {
  const literal = literals?.[position];
  if (literal) return literal.startsWith("'") ? literal : literal.toUpperCase();
  const name = position === 173 ? "SOFT_HYPHEN" : (CONTROLS[position] ?? HIGH_CONTROLS[position - 127]);
  return name ?? characterLiteral(position) ?? `Hex_${position.toString(16).toUpperCase().padStart(8, "0")}`;
}

/** The attribute `Aft`: how many decimals tell the type's values apart. */
export function decimalsOf({ type, delta = (type as FixedType).delta }: Subtype): number {
  let decimals = 1;
  while (delta.numerator * BigInt(power(10, decimals)) < delta.denominator) decimals++;
  return decimals;
}

/** The value of a numeric literal without faults. */
export function numberOf(text: string): Integer | Rational {
  const { base, whole, fraction, exponent } = readNumeral(text) ?? failCheck(`${text} is not a number`);
  const digits = whole + (fraction ?? "");
  const mantissa = base === 10 ? integer(BigInt(digits)) : inBase(digits, base);
  const shift = mantissa === 0 ? 0 : integer(BigInt(exponent) - BigInt(fraction?.length ?? 0));
  if (shift < 0) return Rational.of(mantissa, power(base, negate(shift)));
  const scaled = multiply(mantissa, power(base, shift));
  return fraction === undefined ? scaled : Rational.of(scaled);
}

function inBase(digits: string, base: number): Integer {
  if (digits.length <= 12) return parseInt(digits, base);
  const half = digits.length >> 1;
  return add(
    multiply(inBase(digits.slice(0, -half), base), power(base, half)),
    inBase(digits.slice(-half), base),
  );
}

/** The attribute `Value`. */
export function valueOf(type: Type, written: string): Scalar {
  const text = written.replace(/^[ \t]+|[ \t]+$/g, "");
  const refuse = (): never => failCheck(`"${written.slice(0, 60)}" is not a value of \`${type.name}\``);
  if (isEnumeration(type)) {
    const wanted = text.startsWith("'") ? text : text.toUpperCase();
    for (let position = 0; position <= type.base.high && position < 0x10000; position++)
      if (enumerationImage(type, position) === wanted) return valueAt(type, position);
    return refuse();
  }
  let numeral = text.replace(/^[-+]/, "");
  // Here a real may lack its point, or the digits on one side of it.
  if (!isInteger(type) && !numeral.includes("#"))
    numeral = numeral.replace(
      /^(?=\.?\d)([\d_]*)\.?([\d_]*)/,
      (_, whole: string, rest: string) => `${whole || "0"}.${rest || "0"}`,
    );
  if (numeralFault(numeral) || (isInteger(type) && numeral.includes("."))) return refuse();
  const number = numberOf(numeral);
  const exact = number instanceof Rational ? number : Rational.of(number);
  return convertNumber(type, withSign(exact, text.startsWith("-")), true);
}

/** The attribute `Fore`: how many characters the values need before the point, with a sign. */
export function foreOf(subtype: Subtype): number | undefined {
  const bounds = flatBounds([boundsOf(subtype)]).map(staticValue);
  if (!bounds.every((bound) => bound instanceof Rational)) return undefined;
  return 1 + Math.max(...bounds.map((bound) => String(magnitude(bound).floor()).length));
}

/** The length of its longest image. */
export function widthOf(subtype: Subtype): number | undefined {
  const { type } = subtype;
  if (isReal(type)) {
    const bounds = flatBounds([boundsOf(subtype)]).map(staticValue);
    return bounds.includes(undefined)
      ? undefined
      : Math.max(...bounds.map((bound) => image(subtype, bound).length));
  }
  const range = isDiscrete(type) ? staticInterval(boundsOf(subtype)) : undefined;
  if (!range || range.low > range.high) return range && 0;
  const positions =
    isEnumeration(type) && range.high <= 0xffff
      ? [...countTo(range.low, add(range.high, 1))]
      : [range.low, range.high];
  return positions.reduce<number>(
    (most, position) => Math.max(most, image(subtype, valueAt(type, position)).length),
    0,
  );
}
