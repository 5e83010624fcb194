// A large counterexample is made of a few runs. Z3 chooses one value of each, and a comprehension writes the rest.
import { Compound, type Value } from "../../../machine/value";
import { and, apply, FALSE, or, type Term, TRUE } from "../../../solver/terms";
import { argument, type Known, layersOf, shape, type Type } from "../check/types";
import { constructorName, show } from "../run/values/show";
import { topLevelType } from "../trials/names";
import type { Encoder } from "./encoder";
import { isVariant, type Variant } from "./sorts";

const MAX_LITERAL_LENGTH = 20_000;
/** A collection with more elements is not written out. */
export const MAX_LISTED = 100n;
/** How far into a datatype Z3 is told to put the part that a run varies. */
const MAX_DEPTH = 3;

/** So many integers, a step apart. */
interface Progression {
  first: bigint;
  step: bigint;
  count: bigint;
}

export function literal(value: Value, type: Type): string | undefined {
  const shown = value === undefined ? undefined : show(value, type, MAX_LITERAL_LENGTH, "");
  return shown?.complete ? shown.text : undefined;
}

/** The set or the map with an element like `model` for each integer. */
export function comprehension(
  e: Encoder,
  type: Known,
  { first, step, count }: Progression,
  model: Value,
  image: Value,
): string | undefined {
  const low = step === 1n ? first : 0n;
  const range = `i | ${String(low)} <= i < ${String(low + count)}`;
  const element = varied(e, model, argument(type), step === 1n ? "i" : plus(`${String(step)} * i`, first));
  if (element === undefined) return undefined;
  if (type.tag === "map" || type.tag === "imap") {
    const value = literal(image, argument(type, 1));
    return value && `(${type.tag} ${range} :: ${element === "i" ? "" : `${element} := `}${value})`;
  }
  const elements = `${range}${element === "i" ? "" : ` :: ${element}`}`;
  if (type.tag !== "multiset") return `(${type.tag} ${elements})`;
  const copies = Number(image) <= MAX_LISTED ? Number(image) : 0;
  return joined(Array<string>(copies).fill(`multiset(set ${elements})`));
}

export function repetition(value: Value, element: Type, count: bigint): string | undefined {
  const text = literal(value, element);
  return text && (count === 1n ? `[${text}]` : `seq(${String(count)}, _ => ${text})`);
}

export function ascent(from: bigint, element: Type, count: bigint): string | undefined {
  const text = numbered(element, plus("i", from));
  return text && `seq(${String(count)}, i => ${text})`;
}

function plus(expression: string, offset: bigint): string {
  if (offset === 0n) return expression;
  return offset < 0n ? `${expression} - ${String(-offset)}` : `${expression} + ${String(offset)}`;
}

/** Nothing, if there is no part or one is missing. */
export function joined(parts: (string | undefined)[]): string | undefined {
  return parts.length === 0 || parts.includes(undefined) ? undefined : parts.join(" + ");
}

/** Says that a run can be made from the value. Nothing is said of a type that has no such values at all. */
export function canBeVaried(e: Encoder, value: Term, type: Type): Term {
  const holds = (term: Term, part: Type, depth: number): Term => {
    if (numbered(part) !== undefined) return TRUE;
    if (depth === 0 || !isCompound(shape(part))) return FALSE;
    const cases = e.theory.sorts.variantsOf(part).map((variant) => {
      const fields = or(
        ...variant.fields.map((field) => holds(apply(field.selector, term), field.type, depth - 1)),
      );
      return fields === FALSE ? FALSE : and(isVariant(variant, term), fields);
    });
    return or(...cases);
  };
  const condition = holds(value, type, MAX_DEPTH);
  return condition === FALSE ? TRUE : condition;
}

export function isCompound({ tag, symbol }: Known): boolean {
  return tag === "tuple" || symbol?.form === "datatype";
}

/** Source text that is much like the value, and different for each value of an integer expression. */
function varied(e: Encoder, value: Value, type: Type, number: string): string | undefined {
  const known = shape(type);
  if (!(value instanceof Compound) || !isCompound(known)) {
    const fresh = numbered(type, number);
    const kept = known.args.length > 0 ? literal(value, type) : undefined;
    return fresh && kept && !/^(?:""|\[\]|\w*\{\})$/.test(kept) ? `${kept} + ${fresh}` : fresh;
  }
  const { tag, fields } = value as Compound;
  const variant = e.theory.sorts.variantsOf(known).find(({ origin }) => !origin || origin === tag) as Variant;
  const texts = variant.fields.map((field, index) => literal(fields[index], field.type));
  for (const [index, field] of variant.fields.entries()) {
    const text = varied(e, fields[index], field.type, number);
    if (text !== undefined) return compoundText(known, variant, texts.with(index, text));
  }
  return undefined;
}

export function compoundText(
  type: Known,
  { origin }: Variant,
  fields: (string | undefined)[],
): string | undefined {
  if (fields.includes(undefined)) return undefined;
  const labelled = fields.map((field = "", index) => {
    const { nameOnly, name = "" } = origin?.fields[index] ?? {};
    return `${nameOnly ? `${name} := ` : ""}${type.ghosts?.[index] ? "ghost " : ""}${field}`;
  });
  return `${origin ? constructorName(origin) : ""}(${labelled.join(", ")})`;
}

/** Source text for a value of the type that is different for each value of an integer expression. */
function numbered(type: Type, number = "i"): string | undefined {
  const known = shape(type);
  if (known.tag === "seq" || known.tag === "set" || known.tag === "multiset") {
    const element = numbered(argument(known), number);
    return (
      element && { seq: `[${element}]`, set: `{${element}}`, multiset: `multiset{${element}}` }[known.tag]
    );
  }
  // Integers stand in for the values of a type parameter.
  if (known.symbol?.form === "parameter") return number;
  if (!["int", "real", "char", "bv"].includes(known.tag)) return undefined;
  const newtype = layersOf(type).find(({ symbol }) => symbol?.form === "newtype");
  if (known.tag === "int" && !newtype) return number;
  return `${number.includes(" ") ? `(${number})` : number} as ${topLevelType(newtype ?? known)}`;
}
