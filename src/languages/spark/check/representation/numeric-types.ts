import { add, type Integer, negate, power } from "../../../../machine/integer";
import { Rational } from "../../../../machine/rational";
import {
  completeType,
  type FixedType,
  type Interval,
  modularType,
  plain,
  signedRange,
  type Subtype,
  type Type,
  UNIVERSAL_INTEGER,
  UNIVERSAL_REAL,
} from "../../ir/types";
import type { Expression, RealType, TypeDefinition } from "../../syntax/tree";
import type { Scalar } from "../../values";
import { exponentOf, FORMATS, largestFloat, magnitude, powerOf } from "../../values/floats";
import { digitsOf } from "../../values/images";
import { MAX_DECIMAL_DIGITS, nearest } from "../../values/numbers";
import type { Checker } from "../checker";
import { firstFixedSubtype, layOutFixed, TOO_WIDE } from "./fixed-layout";
import { machineRange, signedSize } from "./sizes";
import { ranged, refuse, staticNumber, unlessRefused } from "./static-numbers";

type Definition = TypeDefinition & { kind: "integer type" | "modular type" | "real type" };

export function numericType(c: Checker, node: Definition, identity: Type): Subtype {
  return unlessRefused(() => {
    if (node.kind === "real type")
      return node.delta ? fixedType(c, node, node.delta, identity) : floatType(c, node, identity);
    if (node.kind === "integer type") {
      const [low, high] = staticBounds(c, node.range, UNIVERSAL_INTEGER) as [Integer, Integer];
      return ranged(
        completeType(identity, { category: "integer", base: baseFor(c, { low, high }, node.range) }),
        low,
        high,
      );
    }
    const modulus = staticNumber(c, node.modulus, UNIVERSAL_INTEGER) as Integer;
    if (modulus < 1 || modulus > 2n ** 128n)
      refuse(c, node.modulus, "A modulus lies between 1 and `2 ** 128`");
    return plain(completeType(identity, modularType(modulus)));
  });
}

function staticBounds(c: Checker, node: Expression, type: Type): Scalar[] {
  if (node.kind === "elision") return [staticNumber(c, node, type)];
  if (node.kind !== "range")
    refuse(c, node, `Expected two bounds with \`..\` between them, but found ${c.text(node)}`);
  return [staticNumber(c, node.low, type), staticNumber(c, node.high, type)];
}

/** As in GNAT: the smallest of the machine's signed ranges that is enough. */
function baseFor(c: Checker, range: Interval, at: Expression): Interval {
  return machineRange(signedSize(range)) ?? refuse(c, at, TOO_WIDE);
}

function floatType(c: Checker, node: RealType, identity: Type): Subtype {
  const digits = Number(staticNumber(c, node.digits as Expression, UNIVERSAL_INTEGER));
  if (digits < 1) refuse(c, node.digits as Expression, "A floating-point type has at least one digit");
  const bounds = node.range ? (staticBounds(c, node.range, UNIVERSAL_REAL) as Rational[]) : [];
  const width = ([32, 64, 80] as const).find(
    (candidate) =>
      digits <= FORMATS[candidate].digits &&
      bounds.every((bound) => magnitude(bound).compare(largestFloat(candidate)) <= 0),
  );
  if (!width)
    refuse(
      c,
      node.digits as Expression,
      "No floating-point type of the machine has more than 18 digits or such a range",
    );
  const type = completeType(identity, { category: "float", width });
  const [low, high] = bounds.map((bound) => nearest(type, bound));
  return { ...(low === undefined || high === undefined ? plain(type) : ranged(type, low, high)), digits };
}

function fixedType(c: Checker, node: RealType, given: Expression, identity: Type): Subtype {
  const delta = staticNumber(c, given, UNIVERSAL_REAL) as Rational;
  if (delta.numerator <= 0n) refuse(c, given, "A delta must be positive");
  const written = node.range && (staticBounds(c, node.range, UNIVERSAL_REAL) as [Rational, Rational]);
  if (!node.digits) {
    if (!written) refuse(c, given, "A fixed-point type needs a `range` or `digits`");
    const small = powerOf(2, exponentOf(delta) - 1);
    const type = completeType(identity, {
      category: "fixed",
      small,
      delta,
      written,
      counts: signedRange(128),
    });
    return layOutFixed(type as FixedType, undefined) ?? refuse(c, given, TOO_WIDE);
  }
  if (!/^10*$/.test(String(delta.numerator * delta.denominator)))
    refuse(c, given, "A decimal type's delta is a power of ten");
  const digits = Number(staticNumber(c, node.digits, UNIVERSAL_INTEGER));
  if (digits < 1 || digits > MAX_DECIMAL_DIGITS)
    refuse(c, node.digits, `A decimal type has between 1 and ${MAX_DECIMAL_DIGITS} digits`);
  const most = add(power(10, digits), -1);
  const counts = baseFor(c, { low: negate(most), high: most }, given);
  const type = completeType(identity, { category: "fixed", small: delta, delta, digits, counts });
  const [low, high] = written ?? decimalRange(delta, digits);
  return { ...firstFixedSubtype(type, nearest(type, low), nearest(type, high)), digits };
}

function decimalRange(delta: Rational, digits: number): [Rational, Rational] {
  const most = delta.times(Rational.of(add(power(10, digits), -1)));
  return [most.negated(), most];
}

/** `Float digits 3` or `Volt delta 0.5`. Only a decimal subtype's range depends on it. */
export function withPrecision(c: Checker, parent: Subtype, node: Expression): Subtype {
  const { type } = parent;
  return unlessRefused(() => {
    if (type.category === "fixed" && type.digits === undefined)
      return { ...parent, delta: staticDelta(c, node, parent.delta ?? type.delta) };
    if (type.category !== "fixed" && type.category !== "float")
      refuse(c, node, `\`${type.name}\` is not a real type, so it has no \`digits\` or \`delta\``);
    const digits = Number(staticNumber(c, node, UNIVERSAL_INTEGER));
    const most = type.category === "fixed" ? (parent.digits ?? type.digits ?? 0) : digitsOf(parent);
    if (digits < 1 || digits > most)
      refuse(c, node, `A subtype of this one has between 1 and ${most} digits`);
    const range =
      type.category === "fixed" ? ranged(type, ...decimalRange(type.delta, digits)).range : parent.range;
    return { ...parent, digits, range };
  });
}

function staticDelta(c: Checker, node: Expression, least: Rational): Rational {
  const delta = staticNumber(c, node, UNIVERSAL_REAL) as Rational;
  return delta.compare(least) >= 0
    ? delta
    : refuse(c, node, "A subtype's delta cannot be less than its parent's");
}
