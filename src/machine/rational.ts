import { bitLength, type Integer, integer, power } from "./integer";
import { charge } from "./limits";
import { hashOf, mix, Structure, type Value } from "./value";

/** An exact fraction in lowest terms, with a positive denominator. */
export class Rational extends Structure {
  protected constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {
    super();
  }

  /** @param denominator Not zero. */
  static of(numerator: Integer, denominator: Integer = 1n): Rational {
    const [top, bottom] = [BigInt(integer(BigInt(numerator))), BigInt(integer(BigInt(denominator)))];
    const divisor = greatestCommonDivisor(top, bottom) * (bottom < 0n ? -1n : 1n);
    return new Rational(top / divisor, bottom / divisor);
  }

  /** Reads `12.5e-3`. Any part but the digits may be missing. */
  static fromDecimal(text: string): Rational {
    const [mantissa = "", exponent = "0"] = text.toLowerCase().split("e");
    const [whole = "", fraction = ""] = mantissa.split(".");
    const digits = BigInt(whole + fraction);
    const shift = BigInt(exponent) - BigInt(fraction.length);
    if (digits === 0n) return Rational.of(0);
    return shift < 0n
      ? Rational.of(digits, power(10, integer(-shift)))
      : Rational.of(digits * BigInt(power(10, integer(shift))));
  }

  /** The exact value of a finite float. */
  static fromFloat(float: number): Rational {
    let doublings = 0n;
    for (; !Number.isInteger(float); doublings++) float *= 2;
    return Rational.of(BigInt(float), 1n << doublings);
  }

  get isInteger(): boolean {
    return this.denominator === 1n;
  }

  plus({ numerator, denominator }: Rational): Rational {
    return Rational.of(
      this.numerator * denominator + numerator * this.denominator,
      this.denominator * denominator,
    );
  }

  minus(other: Rational): Rational {
    return this.plus(other.negated());
  }

  times({ numerator, denominator }: Rational): Rational {
    return Rational.of(this.numerator * numerator, this.denominator * denominator);
  }

  /** @param divisor Not zero. */
  over(divisor: Rational): Rational {
    return Rational.of(this.numerator * divisor.denominator, this.denominator * divisor.numerator);
  }

  negated(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  compare({ numerator, denominator }: Rational): number {
    const difference = integer(this.numerator * denominator - numerator * this.denominator);
    return difference < 0 ? -1 : difference > 0 ? 1 : 0;
  }

  floor(): Integer {
    const { numerator, denominator } = this;
    return integer(numerator / denominator - (numerator % denominator < 0n ? 1n : 0n));
  }

  /** The nearest float of that width, ties to even. It rounds once, which `Number(a) / Number(b)` would not. */
  toFloat(width: 32 | 64 = 64): number {
    if (this.numerator < 0n) return -this.negated().toFloat(width);
    if (this.numerator === 0n) return 0;
    const [precision, leastExponent] = width === 32 ? [24, -149] : [53, -1074];
    const scaled = (exponent: number): [bigint, bigint] =>
      exponent < 0
        ? [this.numerator << BigInt(-exponent), this.denominator]
        : [this.numerator, this.denominator << BigInt(exponent)];
    const estimate = bitLength(this.numerator) - bitLength(this.denominator);
    const [top, bottom] = scaled(estimate);
    const exponent = Math.max(estimate + (top < bottom ? 0 : 1) - precision, leastExponent);
    const [dividend, divisor] = scaled(exponent);
    const [quotient, twiceRemainder] = [dividend / divisor, 2n * (dividend % divisor)];
    const up = twiceRemainder > divisor || (twiceRemainder === divisor && quotient % 2n === 1n);
    const float =
      Number(quotient + (up ? 1n : 0n)) * 2 ** (exponent >> 1) * 2 ** (exponent - (exponent >> 1));
    return width === 32 ? Math.fround(float) : float;
  }

  /** Such as `-0.25` or `3.0`, if the digits end. */
  toDecimal(): string | undefined {
    const { numerator, denominator } = this;
    const places = bitLength(denominator);
    const scaled = (numerator < 0n ? -numerator : numerator) * 10n ** BigInt(places);
    if (scaled % denominator !== 0n) return undefined;
    const digits = (scaled / denominator).toString().padStart(places + 1, "0");
    let end = digits.length;
    while (end > digits.length - places + 1 && digits[end - 1] === "0") end--;
    return `${numerator < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places, end)}`;
  }

  parts(): readonly Value[] {
    return [];
  }

  matches(other: this): boolean {
    return this.numerator === other.numerator && this.denominator === other.denominator;
  }

  protected seed(): number {
    return mix(hashOf(Number(this.numerator & 0xffffffffn)), hashOf(Number(this.denominator & 0xffffffffn)));
  }
}

export function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  const isLarge = b > 0xffffffffffffffffn || b < 0n;
  if (isLarge && a !== 0n && (a | b) % 2n === 0n) {
    // A wide float is mostly a power of two, on which Euclid would spend thousands of steps.
    const [twosOfA, twosOfB] = [a & -a, b & -b];
    return (twosOfA < twosOfB ? twosOfA : twosOfB) * greatestCommonDivisor(a / twosOfA, b / twosOfB);
  }
  const cost = isLarge ? 8 + bitLength(b) / 128 : 8;
  while (b !== 0n) {
    charge(cost);
    [a, b] = [b, a % b];
  }
  return a < 0n ? -a : a;
}
