import { Closure } from "../../../../machine/code";
import { Float } from "../../../../machine/float";
import { compare } from "../../../../machine/integer";
import { charge } from "../../../../machine/limits";
import { Rational } from "../../../../machine/rational";
import { Sequence } from "../../../../machine/sequence";
import { enclosed, integerText, type Pieces, render, type Rendered } from "../../../../machine/text";
import { Character, Compound, hashOf, type Value } from "../../../../machine/value";
import { excerpt, type Span } from "../../../../syntax/span";
import type { Member } from "../../check/names/symbols";
import {
  ANY,
  argument,
  type Known,
  mayBeInfinite,
  shape,
  substitute,
  substitutionOf,
  type Type,
} from "../../check/types";
import { typeText } from "../../check/types/text";
import { quote } from "../../syntax/escapes";
import { Collection, type Data, Infinite, Thunk, Unset } from "./data";
import { floatText } from "./floats";
import { Instance } from "./heap";

/** A value for a message, between backticks. */
export function brief(value: Value, type: Type = ANY): string {
  return `\`${show(value, type, 60, "").text}\``;
}

/** Like `show`, but an array is its elements and an object its fields, as the user enters them. */
export function showContents(value: Value, type: Type, limit: number, source: string): Rendered {
  const held = value instanceof Unset ? value.fallback : value;
  if (!(held instanceof Instance) || held.dimensions.length > 1) return show(held, type, limit, source);
  if (held.type.tag === "array")
    return show(Sequence.of(held.elements.slice(0, limit)), held.type, limit, source);
  const field = ([member, content]: [Member, Value]): Pieces => [
    `${member.name} := `,
    show(content, member.type, limit, source).text,
  ];
  return render(enclosed(`${typeText(held.type)}(`, held.fields, field, ")"), limit);
}

/** A value as Dafny source text. Its type tells `""` from `[]` and `iset{}` from `{}`. */
export function show(root: Value, rootType: Type, limit: number, source: string): Rendered {
  function* pieces(value: Value, type: Type): Pieces {
    const known = shape(type);
    if (typeof value === "number" || typeof value === "bigint") yield integerText(value, limit);
    else if (typeof value === "boolean" || value === null) yield String(value);
    else if (value instanceof Character) yield quote(value.text, "'");
    else if (value instanceof Rational) yield realText(value, limit);
    else if (value instanceof Float) yield floatText(value);
    else if (value instanceof Sequence) yield sequence(value as Sequence, argument(known));
    else if (value instanceof Collection) yield collection(value as Collection, known);
    else if (value instanceof Compound) yield compound(value as Compound, known);
    else if (value instanceof Thunk) yield value.isForced ? pieces(value.value, type) : "…";
    else if (value instanceof Unset) yield pieces(value.fallback, type);
    else if (value instanceof Instance) yield instance(value);
    else if (value instanceof Closure) yield written(value.code.source);
    else yield value instanceof Infinite ? written(value.source) : "…";
  }

  function written(span: Span | undefined): string {
    return span && source ? excerpt(source, span, Infinity) : "…";
  }

  function sequence(value: Sequence, element: Type): Pieces {
    const isString = value.length > 0 ? value.at(0) instanceof Character : shape(element).tag === "char";
    if (!isString) return enclosed("[", value, (item) => pieces(item, element), "]");
    const shown = value.slice(0, Math.min(value.length, limit)) as Sequence<Character>;
    return [quote(Array.from(shown, ({ text }) => text).join(""), '"')];
  }

  function collection(value: Collection, known: Known): Pieces {
    const entries = sortedEntries(value);
    const key = argument(known);
    const isInfinite = mayBeInfinite(known);
    if (value.kind === "map")
      return enclosed(
        isInfinite ? "imap[" : "map[",
        entries,
        ([k, v]) => [pieces(k, key), " := ", pieces(v, argument(known, 1))],
        "]",
      );
    const setOpener = isInfinite ? "iset{" : "{";
    return enclosed(
      value.kind === "multiset" ? "multiset{" : setOpener,
      repeated(entries),
      (item) => pieces(item, key),
      "}",
    );
  }

  function compound(value: Compound, known: Known): Pieces {
    const { tag, fields } = value;
    if (typeof tag === "string")
      return enclosed(
        "(",
        fields,
        (item, index) => [tag[index] === "g" ? "ghost " : "", pieces(item, argument(known, index))],
        ")",
      );
    const constructor = (value as Data).tag;
    const name = constructorName(constructor);
    const field = (item: Value, index: number): Pieces => {
      const { type = ANY, nameOnly, name: label } = constructor.fields[index] ?? {};
      return [nameOnly ? `${label ?? ""} := ` : "", pieces(item, substitute(type, substitutionOf(known)))];
    };
    return fields.length === 0 ? [name] : enclosed(`${name}(`, fields, field, ")");
  }

  /** No source text means this very object, so this is only a description. */
  function instance({ type, dimensions, elements }: Instance): Pieces {
    const name = `an instance of ${typeText({ ...type, nullable: false })}`;
    return dimensions.length === 1
      ? enclosed("an array of [", elements, (item) => pieces(item, argument(type)), "]")
      : [name];
  }

  return render(pieces(root, rootType), limit);
}

/** As the top level must write it. */
export function constructorName({ owner, name }: Data["tag"]): string {
  const isShared = (owner.module.constructors.get(name)?.length ?? 0) > 1;
  return [owner.module.path, isShared ? owner.name : "", name].filter(Boolean).join(".");
}

function realText(real: Rational, limit: number): string {
  const top = integerText(real.numerator, limit);
  const bottom = integerText(real.denominator, limit);
  return (top.length + bottom.length <= limit ? real.toDecimal() : undefined) ?? `${top}.0 / ${bottom}.0`;
}

export function* repeated(entries: [Value, Value][]): Generator<Value> {
  for (const [element, count] of entries)
    for (let index = 0; index < (count as number); index++) yield element;
}

const sorted = new WeakMap<Collection, [Value, Value][]>();

export function sortedEntries(collection: Collection): [Value, Value][] {
  const entries =
    sorted.get(collection) ?? [...collection.entries.entries()].sort(([a], [b]) => order(a, b, 0));
  sorted.set(collection, entries);
  return entries;
}

const MAX_SORTED = 1000;

/**
 * A collection's keys in an order that equal collections share. A large one is not sorted, because a recursion may
 * choose from it again and again: its table is in the order of hashes, which only leaves ties to settle.
 */
export function* canonicalKeys(collection: Collection): Generator<Value> {
  if (collection.entries.size <= MAX_SORTED) {
    charge(8 * collection.entries.size);
    for (const [key] of sortedEntries(collection)) yield key;
    return;
  }
  let ties: Value[] = [];
  for (const key of collection.entries.keys()) {
    if (ties.length > 0 && hashOf(key) !== hashOf(ties[0])) {
      yield* ties.sort((a, b) => order(a, b, 0));
      ties = [];
    }
    ties.push(key);
  }
  yield* ties.sort((a, b) => order(a, b, 0));
}

const MAX_SORT_DEPTH = 200;

/** Any fixed order would do. This one is what a reader expects. */
function order(a: Value, b: Value, depth: number): number {
  if (a instanceof Rational && b instanceof Rational) return a.compare(b);
  const left = sortKey(a);
  const right = sortKey(b);
  if (typeof left !== "object" || typeof right !== "object") return compare(left as number, right as number);
  for (let index = 0; index < Math.min(left.length, right.length) && depth < MAX_SORT_DEPTH; index++) {
    const result = order(left.at(index), right.at(index), depth + 1);
    if (result !== 0) return result;
  }
  return left.length - right.length;
}

function sortKey(value: Value): number | bigint | { length: number; at: (index: number) => Value } {
  if (typeof value === "bigint" || value instanceof Sequence) return value;
  if (value instanceof Character) return value.code;
  if (value instanceof Float) return value.value;
  if (value instanceof Collection) return sortedEntries(value as Collection).flat();
  if (value instanceof Instance) return value.serial;
  if (!(value instanceof Compound)) return value === null ? -1 : Number(value);
  const { tag, fields } = value as Data | Compound<string>;
  return typeof tag === "string" ? fields : [tag.owner.constructors.indexOf(tag), ...fields];
}
