import { Dictionary } from "../../../machine/dictionary";
import { integer } from "../../../machine/integer";
import { Rational } from "../../../machine/rational";
import { Sequence } from "../../../machine/sequence";
import { Character, Compound, type Value } from "../../../machine/value";
import { readAll, readFraction, readInteger, type SExpression } from "../../../solver/s-expression";
import { numeral, type Term } from "../../../solver/terms";
import { isScalarValue } from "../../../syntax/unicode";
import { argument, isReference, type Known, mentions, shape, type Type } from "../check/types";
import { Collection, ghostMask } from "../run/values/data";
import { show } from "../run/values/show";
import type { Input } from "./applications";
import { hasType } from "./constraints";
import type { Encoder } from "./encoder";
import { familyOf, isAbstract, isCollection } from "./sorts";

const MAX_LITERAL_LENGTH = 20_000;

/**
 * Declares a variable that the claim must hold for, whatever its value.
 * @param mustExist It is not bound by the claim, which says nothing if its type is empty.
 */
export function declareWitness(e: Encoder, { name, type: written }: Input, mustExist = false): Term {
  const { query, scope } = e.theory;
  const type = e.instance(written);
  const known = shape(type);
  const family = scope && isCollection(known) ? familyOf(known) : "list";
  const { term, terms, read } =
    family === "list" ? constant(e, name, type) : tabulation(e, name, family, known);
  if (mustExist && mayBeEmpty(type)) query.postulate(hasType(e, term, type));
  else query.assume(hasType(e, term, type));
  for (const part of family === "list" ? [type] : known.args) noteStrayValues(e, name, part);
  const text = (values: SExpression[]): string | undefined => {
    const value = read(values);
    const shown = value === undefined ? undefined : show(value, type, MAX_LITERAL_LENGTH, "");
    return shown?.complete ? shown.text : undefined;
  };
  query.witnesses.push({ name, terms, read: text });
  return term;
}

export function mayBeEmpty(type: Type): boolean {
  return mentions(
    type,
    (part) => part.symbol?.variable !== undefined || isAbstract(part) || isReference(part),
  );
}

/** Z3's sets and maps may be infinite and its counts negative, so it may find a value of this type that Dafny does not have. */
export function noteStrayValues({ theory: { query, scope } }: Encoder, name: string, type: Type): void {
  if (
    scope === undefined ||
    !mentions(type, ({ tag }) => tag === "set" || tag === "multiset" || tag === "map")
  )
    return;
  query.cannotProve = true;
  query.approximation ??= `Z3's counterexample may put an infinite collection into \`${name}\``;
}

interface Unknown {
  term: Term;
  /** Their values in a model make up its own. */
  terms: Term[];
  read: (values: SExpression[]) => Value;
}

function constant(e: Encoder, name: string, type: Type): Unknown {
  const term = e.theory.query.declare(name, e.theory.sorts.of(type));
  return {
    term,
    terms: shape(type).tag === "arrow" ? [] : [term],
    read: ([value]) => valueOf(e, value, type),
  };
}

/** Z3 would as soon answer with an infinite set, so a counterexample is built from a few elements. */
function tabulation(e: Encoder, name: string, family: "set" | "bag" | "map", type: Known): Unknown {
  const { collections, sorts } = e.theory;
  const contents = sorts.contentsOf(type);
  const { term, cells } = collections.arbitrary(family, contents, name);
  const { elements, weights } = collections.universe(contents.element);
  const cellsAt = ([key, weight, content]: SExpression[]): Cell[] =>
    Array.from({ length: Number(readInteger(weight)) }, (_, offset) => [
      offset === 0 ? key : readAll(numeral((readInteger(key) ?? 0n) + BigInt(offset)))[0],
      content,
    ]);
  return {
    term,
    terms: elements.flatMap((element, index) => [element, weights[index] ?? "", cells[index] ?? ""]),
    read: (values) =>
      collectionOf(
        e,
        type,
        elements.flatMap((_, index) => cellsAt(values.slice(3 * index))),
      ),
  };
}

/** A key, and what Z3's array has there. */
type Cell = [SExpression | undefined, SExpression | undefined];

function isBlank(content: SExpression | undefined): boolean {
  return typeof content === "string" && /^(?:false|0|none_.*)$/.test(content);
}

/** @param cells Of those with one key, the last counts. */
function collectionOf(e: Encoder, type: Known, cells: Cell[]): Value {
  const family = familyOf(type);
  const contentOf = (content: SExpression | undefined): Value => {
    if (family === "map") return valueOf(e, content?.[1], argument(type, 1));
    const count = family === "bag" ? readInteger(content) : 1n;
    return count === undefined || count < 0n ? undefined : integer(count);
  };
  const latest = [...new Map(cells.map((cell) => [JSON.stringify(cell[0]), cell])).values()];
  const entries = latest
    .filter(([, content]) => !isBlank(content))
    .map(([key, content]) => [valueOf(e, key, argument(type)), contentOf(content)] as const);
  const kind = family === "bag" ? "multiset" : (family as "set" | "map");
  return all(entries.flat()) && new Collection(kind, Dictionary.of(entries));
}

function all(values: Value[]): Value[] | undefined {
  return values.includes(undefined) ? undefined : values;
}

/** Nothing, if it is no value that Dafny can write. */
function valueOf(e: Encoder, value: SExpression | undefined, type: Type): Value {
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
  return head === "as" ? [] : [undefined];
}

function storedIn(array: SExpression | undefined): Cell[] {
  const [head, first, key, content] = Array.isArray(array) ? array : [];
  if (head === "store") return [...storedIn(first), [key, content]];
  return Array.isArray(head) && isBlank(first) ? [] : [[undefined, undefined]];
}
