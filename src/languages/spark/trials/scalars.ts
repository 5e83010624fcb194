import { integer } from "../../../machine/integer";
import { Rational } from "../../../machine/rational";
import { render } from "../../../machine/text";
import type { NumberShape } from "../../shape";
import { isCharacter, isEnumeration, isReal, type Subtype, type Type } from "../ir/types";
import { type Discrete, positionOf, type Scalar, valueAt } from "../values";
import { boundsOf, staticValue } from "../values/bounds";
import { baseRange, exactly, nearest } from "../values/numbers";
import { show } from "../values/show";
import type { Names } from "./names";

const THOUSANDTHS = Rational.of(1, 1000);
const MAX_LENGTH = 1000;

/** Between its bounds, or those of its type where they are not static. */
export function scalars(subtype: Subtype, names: Names): NumberShape {
  const { type } = subtype;
  const bounds = boundsOf(subtype);
  const [baseLow, baseHigh] = baseRange(type) ?? [];
  const [low, high] = [staticValue(bounds.low) ?? baseLow, staticValue(bounds.high) ?? baseHigh];
  if (isReal(type)) return reals(type, low, high);
  const position = (bound: Scalar | undefined): bigint | undefined =>
    bound === undefined ? undefined : BigInt(positionOf(bound as Discrete));
  return {
    kind: "number",
    meaning: meaningOf(type),
    low: position(low),
    high: position(high),
    write: (value) => discreteText(type, value, names),
    build: (value) => valueAt(type, integer(value)),
  };
}

function meaningOf(type: Type): NumberShape["meaning"] {
  if (!isEnumeration(type)) return "quantity";
  return isCharacter(type) && !type.literals ? "character" : "choice";
}

export function discreteText(type: Type, position: bigint, names: Names): string {
  const text = textOf(type, valueAt(type, integer(position)));
  return isEnumeration(type) && !text.startsWith("'") ? names.prefixOf(type) + text : text;
}

function reals(type: Type, low: Scalar | undefined, high: Scalar | undefined): NumberShape {
  const step = type.category === "fixed" ? type.small : THOUSANDTHS;
  const stepsTo = (bound: Rational): bigint => BigInt(bound.over(step).floor());
  const valueOf = (steps: bigint): Scalar => nearest(type, step.times(Rational.of(steps)));
  return {
    kind: "number",
    meaning: "quantity",
    scale: stepsTo(Rational.of(1)) || 1n,
    low: low === undefined ? undefined : -stepsTo(exactly(low).negated()),
    high: high === undefined ? undefined : stepsTo(exactly(high)),
    write: (steps) => textOf(type, valueOf(steps)),
    build: valueOf,
  };
}

function textOf(type: Type, value: Scalar): string {
  return render([show(type, value, MAX_LENGTH)], MAX_LENGTH).text;
}
