import { constant } from "./nodes";
import { type ArrayType, CHARACTER, INTEGER, plain, type Subtype, type Type } from "./types";

// The part of the package `Standard` that primitives and run-time checks need.

export function integerSubtype(name: string, low: number, high: number, type: Type = INTEGER): Subtype {
  return { ...plain(type), name, range: { low: constant(low, type), high: constant(high, type) } };
}

export const NATURAL = integerSubtype("Natural", 0, 2 ** 31 - 1);
export const POSITIVE = integerSubtype("Positive", 1, 2 ** 31 - 1);

function stringType(name: string, character: Type): ArrayType {
  return { category: "array", name, indices: [POSITIVE], component: plain(character), constrained: false };
}

function characterType(name: string, high: number): Type {
  return { category: "enumeration", name, base: { low: 0, high } };
}

export const STRING = stringType("String", CHARACTER);
export const WIDE_STRING = stringType("Wide_String", characterType("Wide_Character", 0xffff));
export const WIDE_WIDE_STRING = stringType(
  "Wide_Wide_String",
  characterType("Wide_Wide_Character", 2 ** 31 - 1),
);
