import { integer } from "../../../../machine/integer";
import { greatestCommonDivisor, Rational } from "../../../../machine/rational";
import type { InfixName } from "../../syntax/operators";

// Dafny's compiled code never reduces a fraction, and `print` shows that. So in a program, each real remembers the
// denominator that it would have there.
const denominators = new WeakMap<Rational, bigint>();

function denominatorOf(real: Rational): bigint {
  return denominators.get(real) ?? real.denominator;
}

function numeratorOf(real: Rational): bigint {
  return real.numerator * (denominatorOf(real) / real.denominator);
}

function over(real: Rational, denominator: bigint): Rational {
  if (denominator !== real.denominator) denominators.set(real, BigInt(integer(denominator)));
  return real;
}

/** A literal is its digits over a power of ten. */
export function unreducedLiteral(real: Rational): Rational {
  const places = real.toDecimal()?.split(".")[1] ?? "0";
  return over(real, places === "0" ? 1n : 10n ** BigInt(places.length));
}

function commonDenominator(a: Rational, b: Rational): bigint {
  if (a.numerator === 0n || b.numerator === 0n) return denominatorOf(a.numerator === 0n ? b : a);
  return (denominatorOf(a) / greatestCommonDivisor(denominatorOf(a), denominatorOf(b))) * denominatorOf(b);
}

type RealOperators = Partial<Record<InfixName, (a: Rational, b: Rational) => Rational>>;

export const REDUCED: RealOperators = {
  add: (a, b) => a.plus(b),
  subtract: (a, b) => a.minus(b),
  multiply: (a, b) => a.times(b),
  divide: (a, b) => a.over(b),
};

export const UNREDUCED: RealOperators = {
  add: (a, b) => over(a.plus(b), commonDenominator(a, b)),
  subtract: (a, b) => over(a.minus(b), commonDenominator(a, b)),
  multiply: (a, b) => over(a.times(b), denominatorOf(a) * denominatorOf(b)),
  divide: (a, b) => over(a.over(b), denominatorOf(a) * numeratorOf(b) * (b.numerator < 0n ? -1n : 1n)),
};

export function negatedReal(real: Rational): Rational {
  return over(real.negated(), denominatorOf(real));
}

export function printedReal(real: Rational): string {
  const numerator = numeratorOf(real);
  const denominator = denominatorOf(real);
  if (numerator === 0n || denominator === 1n) return `${String(numerator)}.0`;
  const places = Rational.of(1, denominator).toDecimal()?.split(".")[1]?.length;
  if (places === undefined) return `(${String(numerator)}.0 / ${String(denominator)}.0)`;
  const [whole = "", fraction = ""] = real.toDecimal()?.split(".") ?? [];
  return `${whole}.${fraction.padEnd(places, "0")}`;
}
