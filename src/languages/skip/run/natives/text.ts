import { Float } from "../../../../machine/float";
import { integer, type Integer } from "../../../../machine/integer";
import { beyond, charge, figure, LIMITS } from "../../../../machine/limits";
import { Character, hashOf, type Value } from "../../../../machine/value";
import { raise, wrongType } from "../values/errors";
import { floatText } from "../values/float-text";
import type { Objects } from "../values/objects";
import { preview } from "../values/show";
import type { Natives } from "./native";

type PlainValue = Integer | boolean | string | Float | Character;

export function concat(a: string, b: string): string {
  if (a.length + b.length > LIMITS.elements)
    throw beyond(`A string can hold up to ${figure(LIMITS.elements)} characters in Fixity`);
  charge(12, 32 + Math.min(a.length, b.length));
  return a + b;
}

/** What `toString` gives for a primitive value, and nothing for any other. */
export function plainText(value: Value): string | undefined {
  if (value instanceof Float) return floatText(value.value);
  if (value instanceof Character) return value.text;
  return typeof value === "object" || value === undefined ? undefined : String(value);
}

/** Pays for going through a string. */
function scanned(text: string): string {
  charge(text.length / 8, text.length);
  return text;
}

/** Something to index by code point. Most strings are that already. */
function codePoints(text: string, { hasSurrogates }: Objects): string | string[] {
  if (!hasSurrogates || !/[\ud800-\udfff]/.test(scanned(text))) return text;
  charge(text.length);
  return Array.from(text);
}

function characterOf(text: string): Character {
  return Character.of(text.codePointAt(0) ?? 0);
}

/** Negative, zero or positive, or NaN where floats have no order. */
function order(a: PlainValue, b: Value, objects: Objects): number {
  if (objects.classOf(a) !== objects.classOf(b))
    wrongType(b, `of the class \`${objects.classOf(a)?.name ?? ""}\``);
  if (typeof a === "string") return compareText(a, b as string);
  const left = sortKey(a);
  const right = sortKey(b as PlainValue);
  if (left < right) return -1;
  if (left > right) return 1;
  return left === right ? 0 : NaN;
}

function sortKey(value: PlainValue): PlainValue {
  if (value instanceof Float) return value.value;
  return value instanceof Character ? value.code : value;
}

/** By code point, which is not the order of UTF-16 units. */
function compareText(a: string, b: string): number {
  let at = 0;
  if (scanned(a) === b) return 0;
  while (a[at] === b[at]) at++;
  charge(at);
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

function comparison(test: (sign: number) => boolean): Natives[string] {
  return ([a, b]: [PlainValue, Value], objects) => test(order(a, b, objects));
}

function refuse(message: string): never {
  return raise("InvariantViolation", message, message);
}

const FLOAT_WORDS = new Map(Object.entries({ inf: Infinity, "-inf": -Infinity, nan: NaN }));

export const TEXT: Natives = {
  "Primitive.==": comparison((sign) => sign === 0),
  "Primitive.!=": comparison((sign) => sign !== 0),
  "Primitive.<": comparison((sign) => sign < 0),
  "Primitive.<=": comparison((sign) => sign <= 0),
  "Primitive.>": comparison((sign) => sign > 0),
  "Primitive.>=": comparison((sign) => sign >= 0),
  "Primitive.toString": ([value]: [PlainValue]) => plainText(value),
  "Primitive.hash": ([value]: [PlainValue]) => {
    if (value instanceof Character) return hashOf(value.code);
    return hashOf(typeof value === "string" ? scanned(value) : value);
  },
  "Bool.!": ([value]: [boolean]) => !value,
  "Char.code": ([character]: [Character]) => character.code,

  "String.concat": ([a, b]: [string, string]) => concat(a, b),
  "String.length": ([text]: [string], objects) => codePoints(text, objects).length,
  "String.get": ([text, index]: [string, Integer], objects) =>
    characterOf(
      codePoints(text, objects)[Number(index)] ??
        raise("OutOfBounds", `\`${preview(text)}\` has no character at index ${index}`),
    ),
  "String.sub": ([text, start, length]: [string, Integer, Integer], objects) => {
    const all = codePoints(text, objects);
    const end = Number(start) + Number(length);
    if (start < 0 || length < 0 || end > all.length)
      raise("OutOfBounds", `\`${preview(text)}\` has no ${length} characters from index ${start}`);
    const part = all.slice(Number(start), end);
    return typeof part === "string" ? part : part.join("");
  },
  "String.contains": ([text, part]: [string, string]) => scanned(text).includes(part),
  "String.startsWith": ([text, part]: [string, string]) => text.startsWith(scanned(part)),
  "String.endsWith": ([text, part]: [string, string]) => text.endsWith(scanned(part)),
  "String.split": ([text, separator]: [string, string], objects) => {
    const parts = scanned(text).split(separator || refuse("A string cannot be split at nothing"));
    charge(2 * parts.length, 32 * parts.length);
    return objects.make("Vector", parts);
  },
  "String.chars": ([text]: [string], objects) => {
    charge(10 * text.length, 0);
    return objects.make("Vector", Array.from(text, characterOf));
  },
  "String.toInt": ([text]: [string]) =>
    /^(?:0|-?[1-9]\d{0,18})$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text)
      ? integer(BigInt(text))
      : refuse(`\`${preview(text)}\` does not spell an \`Int\``),
  "String.toFloat": ([text]: [string]) => {
    const isNumber = /^-?(?:0|[1-9]\d*)(?=[.eE])(?:\.\d+)?(?:[eE][-+]?\d+)?$/.test(scanned(text));
    return new Float(
      isNumber
        ? Number(text)
        : (FLOAT_WORDS.get(text) ?? refuse(`\`${preview(text)}\` does not spell a \`Float\``)),
    );
  },
};
