import { add, bitLength, type Integer, negate, power } from "../../../machine/integer";
import { Rational } from "../../../machine/rational";
import { exactly, nearest, truncated } from "../run/numbers";
import type { Scalar } from "../run/values";
import { type Aspect, type Expression, keyOf, type RealType, type TypeDefinition } from "../syntax/tree";
import type { Checker } from "./checker";
import { resolve } from "./expressions";
import { staticValue } from "./statics";
import { constant, partsOf, spoiled } from "./terms";
import {
  becomes,
  type Interval,
  modularType,
  plain,
  signedRange,
  type Subtype,
  type Type,
  UNIVERSAL_INTEGER,
  UNIVERSAL_REAL,
} from "./types";

type Definition = TypeDefinition & { kind: "integer type" | "modular type" | "real type" };

/** Ends a definition that has no meaning. */
class Refusal extends Error {
  constructor(readonly type: Type) {
    super();
  }
}

export function numericType(c: Checker, node: Definition, aspects: Aspect[], identity: Type): Subtype {
  try {
    if (node.kind === "real type")
      return node.delta ? fixedType(c, node, node.delta, aspects, identity) : floatType(c, node, identity);
    if (node.kind === "integer type") {
      const [low, high] = staticBounds(c, node.range, UNIVERSAL_INTEGER) as [Integer, Integer];
      return ranged(
        becomes(identity, { category: "integer", base: baseFor(c, { low, high }, node.range) }),
        low,
        high,
      );
    }
    const modulus = staticNumber(c, node.modulus, UNIVERSAL_INTEGER) as Integer;
    if (modulus < 1 || modulus > 2n ** 128n)
      refuse(c, node.modulus, "A modulus lies between 1 and `2 ** 128`");
    return plain(becomes(identity, modularType(modulus)));
  } catch (thrown) {
    if (thrown instanceof Refusal) return plain(thrown.type);
    throw thrown;
  }
}

function refuse(c: Checker, node: Expression, message: string): never {
  throw new Refusal(c.error(node, message).type);
}

function staticNumber(c: Checker, node: Expression, type: Type): Scalar {
  const term = resolve(c, node, plain(type));
  const unknown = [...partsOf(term)].find(({ kind }) => kind === "fault");
  if (unknown) throw new Refusal(spoiled([unknown.type], node).type);
  const value =
    staticValue(term) ?? refuse(c, node, `${c.text(node)} is not static, as a type's definition must be`);
  return type === UNIVERSAL_REAL ? exactly(value) : value;
}

function staticBounds(c: Checker, node: Expression, type: Type): Scalar[] {
  if (node.kind !== "range")
    refuse(c, node, `Expected two bounds with \`..\` between them, but found ${c.text(node)}`);
  return [staticNumber(c, node.low, type), staticNumber(c, node.high, type)];
}

function ranged(type: Type, low: Scalar, high: Scalar): Subtype {
  return { ...plain(type), range: { low: constant(low, type), high: constant(high, type) } };
}

/** As in GNAT: the smallest of the machine's signed ranges that is enough. */
function baseFor(c: Checker, { low, high }: Interval, at: Expression): Interval {
  const fits = (base: Interval): boolean =>
    [low, high].every((bound) => base.low <= bound && bound <= base.high);
  return [8, 16, 32, 64, 128].map(signedRange).find(fits) ?? refuse(c, at, "This needs more than 128 bits");
}

function floatType(c: Checker, node: RealType, identity: Type): Subtype {
  const digits = Number(staticNumber(c, node.digits as Expression, UNIVERSAL_INTEGER));
  if (digits < 1) refuse(c, node.digits as Expression, "A floating-point type has at least one digit");
  if (digits > 15)
    return plain(c.unsupported(node, "Fixity has no floating-point type with more than 15 digits").type);
  const bounds = node.range ? (staticBounds(c, node.range, UNIVERSAL_REAL) as Rational[]) : [];
  const narrow = digits <= 6 && bounds.every((bound) => Number.isFinite(bound.toFloat(32)));
  const type = becomes(identity, { category: "float", width: narrow ? 32 : 64, digits });
  const [low, high] = bounds.map((bound) => nearest(type, bound));
  return low === undefined || high === undefined ? plain(type) : ranged(type, low, high);
}

function fixedType(
  c: Checker,
  node: RealType,
  written: Expression,
  aspects: Aspect[],
  identity: Type,
): Subtype {
  const delta = staticNumber(c, written, UNIVERSAL_REAL) as Rational;
  if (delta.numerator <= 0n) refuse(c, written, "A delta must be positive");
  const digits = node.digits && Number(staticNumber(c, node.digits, UNIVERSAL_INTEGER));
  if (digits !== undefined && !/^10*$/.test(String(delta.numerator * delta.denominator)))
    refuse(c, written, "A decimal type's delta is a power of ten");
  const chosen = aspects.find(({ name }) => keyOf(name) === "small")?.value;
  const small = chosen
    ? (staticNumber(c, chosen, UNIVERSAL_REAL) as Rational)
    : digits === undefined
      ? powerOfTwoBelow(delta)
      : delta;
  if (small.numerator <= 0n) refuse(c, chosen ?? written, "A small must be positive");
  if (digits === undefined && !node.range)
    refuse(c, written, "A fixed-point type needs a `range` or `digits`");

  const most = add(power(10, Math.max(digits ?? 0, 0)), -1);
  const given =
    node.range &&
    staticBounds(c, node.range, UNIVERSAL_REAL).map((bound) => truncated((bound as Rational).over(small)));
  const [low, high] = (given ?? [negate(most), most]) as [Integer, Integer];
  // The ends of an ordinary type's range are left out if that saves space.
  const needed =
    digits === undefined ? { low: add(low, 1), high: add(high, -1) } : { low: negate(most), high: most };
  const counts = baseFor(c, needed, node.range ?? written);
  const type = becomes(identity, { category: "fixed", small, delta, digits, counts });
  const value = (count: Integer): Rational => small.times(Rational.of(count));
  return ranged(
    type,
    value(low < counts.low ? counts.low : low),
    value(high > counts.high ? counts.high : high),
  );
}

function powerOfTwoBelow(value: Rational): Rational {
  const exponent = bitLength(value.numerator) - bitLength(value.denominator);
  const estimate = exponent < 0 ? Rational.of(1, power(2, -exponent)) : Rational.of(power(2, exponent));
  return estimate.compare(value) > 0 ? estimate.over(Rational.of(2)) : estimate;
}
