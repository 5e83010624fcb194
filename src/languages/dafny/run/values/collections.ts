import { Routine, type Steps } from "../../../../machine/code";
import { Dictionary } from "../../../../machine/dictionary";
import { cannotTell, fail } from "../../../../machine/fault";
import { add, type Integer, subtract } from "../../../../machine/integer";
import { charge } from "../../../../machine/limits";
import { Sequence } from "../../../../machine/sequence";
import { equal, type Value } from "../../../../machine/value";
import type { InfixName } from "../../syntax/operators";
import { Collection, Infinite, tupleOf } from "./data";
import { brief } from "./show";

export type Counts = Collection<Integer>;

export function setOf(elements: Iterable<Value>): Counts {
  return new Collection("set", Dictionary.of(Array.from(elements, (element) => [element, 1] as const)));
}

export function multisetOf(elements: Iterable<Value>): Counts {
  let counts: Dictionary<Integer> = Dictionary.EMPTY;
  for (const element of elements) counts = counts.with(element, add(counts.get(element) ?? 0, 1));
  return new Collection("multiset", counts);
}

export function mapOf(entries: Iterable<readonly [Value, Value]>): Collection {
  return new Collection("map", Dictionary.of(entries));
}

/** A sequence's elements, or the distinct elements or keys of anything else. */
export function elementsOf(collection: Sequence | Collection | Infinite): Iterable<Value> {
  if (collection instanceof Infinite) return cannotTell(collection.reason);
  return collection instanceof Sequence ? collection : collection.entries.keys();
}

export function sizeOf(collection: Sequence | Counts): Integer {
  if (collection instanceof Sequence) return collection.length;
  if (collection.kind !== "multiset") return collection.entries.size;
  if (collection.total === undefined) {
    charge(10 * collection.entries.size);
    collection.total = [...collection.entries.entries()].reduce<Integer>(
      (sum, [, count]) => add(sum, count),
      0,
    );
  }
  return collection.total;
}

export function contains(element: Value, collection: Sequence | Collection): boolean {
  if (collection instanceof Collection) return collection.entries.has(element);
  for (let index = 0; index < collection.length; index++)
    if (equal(element, collection.at(index))) return true;
  return false;
}

function bySize<V extends Value>(
  a: Collection<V>,
  b: Collection<V>,
): [small: Collection<V>, large: Collection<V>] {
  return a.entries.size <= b.entries.size ? [a, b] : [b, a];
}

/** Gives each element of `changes` a new count, and drops those that reach zero. */
function recounted(start: Counts, changes: Counts, count: (element: Value, own: Integer) => Integer): Counts {
  return withCounts(
    start,
    Array.from(changes.entries.entries(), ([element, own]) => [element, count(element, own)]),
  );
}

function withCounts(start: Counts, counts: [element: Value, count: Integer][]): Counts {
  charge(30 + 20 * counts.length, 0);
  let { entries, total } = start;
  for (const [element, count] of counts) {
    total =
      total === undefined ? total : add(subtract(total, countOf(start, element)), count > 0 ? count : 0);
    entries = count > 0 ? entries.with(element, count) : entries.withoutAll([element]);
  }
  return new Collection(start.kind, entries, total);
}

export function countOf(counts: Counts, element: Value): Integer {
  return counts.entries.get(element) ?? 0;
}

/** Each takes time in the smaller operand where it can, so growing a set one element at a time is not quadratic. */
export const SET_OPERATORS: Partial<Record<InfixName, (a: Counts, b: Counts) => Counts>> = {
  add: (a, b) => {
    const [small, large] = bySize(a, b);
    return recounted(large, small, (element, own) =>
      a.kind === "set" ? 1 : add(own, countOf(large, element)),
    );
  },
  subtract: (a, b) =>
    recounted(a, bySize(a, b)[0], (element) => subtract(countOf(a, element), countOf(b, element))),
  multiply: (a, b) => {
    const [small, large] = bySize(a, b);
    return recounted(small, small, (element, own) =>
      own < countOf(large, element) ? own : countOf(large, element),
    );
  },
};

export function isSubset(a: Counts, b: Counts): boolean {
  return (
    a.entries.size <= b.entries.size && a.entries.every((count, element) => count <= countOf(b, element))
  );
}

export function areDisjoint(a: Counts, b: Counts): boolean {
  const [small, large] = bySize(a, b);
  return small.entries.every((_, element) => !large.entries.has(element));
}

export function withCount([counts, element, count]: [Counts, Value, Integer]): Counts {
  if (count < 0) fail(`A multiset cannot hold an element ${brief(count)} times`);
  return withCounts(counts, [[element, count]]);
}

export function* subsetsOf(elements: Value[]): Generator<Counts> {
  for (let mask = 0n; mask >> BigInt(elements.length) === 0n; mask++) {
    charge(4 * elements.length);
    yield setOf(elements.filter((_, index) => (mask >> BigInt(index)) & 1n));
  }
}

export function merged(a: Collection, b: Collection): Collection {
  if (a.entries.size >= b.entries.size) return new Collection("map", a.entries.withAll(b.entries.entries()));
  return new Collection(
    "map",
    b.entries.withAll([...a.entries.entries()].filter(([key]) => !b.entries.has(key))),
  );
}

export function withoutKeys(map: Collection, keys: Counts): Collection {
  return new Collection("map", map.entries.withoutAll(keys.entries.keys()));
}

export function valueAt(map: Collection, key: Value): Value {
  const value = map.entries.get(key);
  return value === undefined ? missingKey(key) : value;
}

function missingKey(key: Value): never {
  return fail(`The map has no key ${brief(key)}`);
}

export const MAP_VIEWS: Record<string, (map: Collection | Infinite) => Value> = {
  Keys: (map) => (map instanceof Infinite ? new Infinite(map.has, map.get) : setOf(map.entries.keys())),
  Values: (map) => setOf(Array.from(listed(map).entries.entries(), ([, value]) => value)),
  Items: (map) => setOf(Array.from(listed(map).entries.entries(), (entry) => tupleOf(entry))),
};

export function listed<V extends Value>(collection: Collection<V> | Infinite): Collection<V> {
  return collection instanceof Infinite ? cannotTell(collection.reason) : collection;
}

// An `iset` or `imap` may be either a `Collection` or `Infinite`.

type Perhaps = Collection | Infinite;

function* has(collection: Perhaps, key: Value): Steps<boolean> {
  return collection instanceof Infinite ? yield* collection.has(key) : collection.entries.has(key);
}

function* get(map: Perhaps, key: Value): Steps {
  if (map instanceof Collection) return valueAt(map, key);
  return (yield* map.has(key)) ? yield* map.get(key) : missingKey(key);
}

export function containsPerhaps([key, collection]: [Value, Perhaps]): Routine {
  return new Routine(has(collection, key));
}

export function valueAtPerhaps([map, key]: [Perhaps, Value]): Routine {
  return new Routine(get(map, key));
}

/** `+`, `-` or `*`, worked out one key at a time if either operand is infinite. */
export function combinePerhaps(
  name: InfixName,
  finite: (a: never, b: never) => Value,
): (a: Perhaps, b: Perhaps) => Value {
  return (a, b) => {
    if (a instanceof Collection && b instanceof Collection) return finite(a as never, b as never);
    return new Infinite(
      function* (key) {
        const inLeft = yield* has(a, key);
        if (name === "add") return inLeft || (yield* has(b, key));
        if (name === "subtract") return inLeft && !(yield* has(b, key));
        return inLeft && (yield* has(b, key));
      },
      function* (key) {
        return yield* get(name === "add" && (yield* has(b, key)) ? b : a, key);
      },
    );
  };
}

/** Whether each element of a finite set is in another set (`inside`), or each is not. */
export function* allElements(finite: Perhaps, other: Perhaps, inside: boolean): Steps<boolean> {
  for (const element of elementsOf(finite)) if ((yield* has(other, element)) !== inside) return false;
  return true;
}
