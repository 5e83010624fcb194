import { add, type Integer, integer, multiply, negate, power } from "../../../machine/integer";
import { Rational } from "../../../machine/rational";
import { type EnumerationType, type FixedType, isEnumeration, isInteger, type Type } from "../check/types";
import { numeralFault, readNumeral } from "../syntax/numerals";
import { failCheck } from "./exceptions";
import { convertNumber, rounded } from "./numbers";
import { characterLiteral } from "./show";
import { type Discrete, positionOf, type Scalar, valueAt } from "./values";

/** The names of the control characters, from 0 and from 127. */
export const CONTROLS =
  `NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM
  SUB ESC FS GS RS US`.split(/\s+/);
const HIGH_CONTROLS =
  `DEL RESERVED_128 RESERVED_129 BPH NBH RESERVED_132 NEL SSA ESA HTS HTJ VTS PLD PLU RI SS2 SS3 DCS
  PU1 PU2 STS CCH MW SPA EPA SOS RESERVED_153 SCI CSI ST OSC PM APC`.split(/\s+/);

/** The attribute `Image`. */
export function image(type: Type, value: Scalar): string {
  if (isEnumeration(type)) return enumerationImage(type, Number(positionOf(value as Discrete)));
  let text = value instanceof Rational ? fixedImage(type as FixedType, value) : String(value);
  if (type.category === "float") {
    const sign = Object.is(value, -0) ? "-" : "";
    const digits = (value as number).toExponential(Math.max(type.digits - 1, 1));
    text =
      sign +
      digits.replace(/e(.)(\d+)/, (_, mark: string, size: string) => `E${mark}${size.padStart(2, "0")}`);
  }
  return text.startsWith("-") ? text : ` ${text}`;
}

function enumerationImage({ literals }: EnumerationType, position: number): string {
  const literal = literals?.[position];
  if (literal) return literal.startsWith("'") ? literal : literal.toUpperCase();
  const name = position === 173 ? "SOFT_HYPHEN" : (CONTROLS[position] ?? HIGH_CONTROLS[position - 127]);
  return name ?? characterLiteral(position) ?? `Hex_${position.toString(16).toUpperCase().padStart(8, "0")}`;
}

/** The attribute `Aft`: how many decimals tell the type's values apart. */
export function decimalsOf({ delta }: FixedType): number {
  let decimals = 1;
  while (delta.numerator * BigInt(power(10, decimals)) < delta.denominator) decimals++;
  return decimals;
}

function fixedImage(type: FixedType, value: Rational): string {
  const decimals = decimalsOf(type);
  const count = rounded(value.times(Rational.of(power(10, decimals))));
  const digits = String(count < 0 ? negate(count) : count).padStart(decimals + 1, "0");
  return `${value.numerator < 0n ? "-" : ""}${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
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
  return convertNumber(type, text.startsWith("-") ? exact.negated() : exact, true);
}
