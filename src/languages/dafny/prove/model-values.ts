// Reads Dafny's values from a model of Z3's.
import { Dictionary } from "../../../machine/dictionary";
import { integer } from "../../../machine/integer";
import { Rational } from "../../../machine/rational";
import { Sequence } from "../../../machine/sequence";
import { Character, Compound, type Value } from "../../../machine/value";
import { readFraction, readInteger, type SExpression } from "../../../solver/s-expression";
import { isScalarValue } from "../../../syntax/unicode";
import { argument, type Known, shape, type Type } from "../check/types";
import { Collection, ghostMask } from "../run/values/data";
import type { Encoder } from "./encoder";
import { familyOf, isAbstract } from "./sorts";

/** Z3 gives a list inside another value any length that is left open. So a long one is cut, and a run tells whether that matters. */
const MAX_INNER_LENGTH = 1000;

/** A key, and what Z3's array has there. */
export type Cell = [SExpression | undefined, SExpression | undefined];

export function isBlank(content: SExpression | undefined): boolean {
  return typeof content === "string" && /^(?:false|0|none_.*)$/.test(content);
}

/** A map's value, or how many times an element is there. */
export function contentOf(e: Encoder, type: Known, content: SExpression | undefined): Value {
  const family = familyOf(type);
  if (family === "map") return valueOf(e, content?.[1], argument(type, 1));
  const count = family === "bag" ? readInteger(content) : 1n;
  return count === undefined || count < 0n ? undefined : integer(count);
}

/** @param cells Of those with one key, the last counts. */
export function collectionOf(e: Encoder, type: Known, cells: Cell[]): Value {
  const family = familyOf(type);
  const latest = [...new Map(cells.map((cell) => [JSON.stringify(cell[0]), cell])).values()];
  const entries = latest
    .filter(([, content]) => !isBlank(content))
    .map(([key, content]) => [valueOf(e, key, argument(type)), contentOf(e, type, content)] as const);
  const kind = family === "bag" ? "multiset" : (family as "set" | "map");
  return all(entries.flat()) && new Collection(kind, Dictionary.of(entries));
}

function all(values: Value[]): Value[] | undefined {
  return values.includes(undefined) ? undefined : values;
}

/** Nothing, if it is no value that Dafny can write. */
export function valueOf(e: Encoder, value: SExpression | undefined, type: Type): Value {
  const known = shape(type);
  const whole = readInteger(value);
  switch (known.tag) {
    case "bool":
      return value === undefined ? undefined : value === "true";
    case "int":
    case "bv":
      return whole === undefined ? undefined : integer(whole);
    case "char":
      return isScalarValue(Number(whole)) ? Character.of(Number(whole)) : undefined;
    case "real": {
      const parts = readFraction(value);
      return parts && Rational.of(...parts);
    }
    case "seq": {
      const elements = all(unitsOf(value).map((unit) => valueOf(e, unit, argument(known))));
      return elements && Sequence.of(elements);
    }
    case "set":
    case "iset":
    case "multiset":
    case "map":
    case "imap":
      return collectionOf(e, known, storedIn(value));
    case "arrow":
      return undefined;
    default: {
      // Z3 numbers the values of an abstract type. Integers stand in for them.
      if (isAbstract(known))
        return known.symbol?.form === "parameter" ? Number(String(value).split("!").at(-1)) : undefined;
      const [head, ...operands] = typeof value === "string" ? [value] : (value ?? []);
      const variant = e.theory.sorts.variantsOf(known).find(({ symbol }) => symbol === head);
      const fields =
        variant && all(variant.fields.map((field, index) => valueOf(e, operands[index], field.type)));
      return fields && new Compound(variant.origin ?? ghostMask(known.ghosts), fields);
    }
  }
}

function unitsOf(sequence: SExpression | undefined): (SExpression | undefined)[] {
  const [head, ...operands] = Array.isArray(sequence) ? sequence : [];
  if (head === "seq.++") return operands.flatMap(unitsOf);
  if (head === "seq.unit") return operands;
  const length = Number(readInteger(operands[0]));
  if (String(head).startsWith("long_"))
    return Array.from({ length: length > MAX_INNER_LENGTH ? 1 : length }, (_, index) =>
      itemAt(operands[1], String(index)),
    );
  return head === "as" ? [] : [undefined];
}

function itemAt(array: SExpression | undefined, index: string): SExpression | undefined {
  const [head, first, key, content] = Array.isArray(array) ? array : [];
  if (head === "store") return key === index ? content : itemAt(first, index);
  return Array.isArray(head) ? first : undefined;
}

function storedIn(array: SExpression | undefined): Cell[] {
  const [head, first, key, content] = Array.isArray(array) ? array : [];
  if (head === "store") return [...storedIn(first), [key, content]];
  return Array.isArray(head) && isBlank(first) ? [] : [[undefined, undefined]];
}
