import { Map as PersistentMap } from "immutable";
import { charge, checkElements } from "./limits";
import { equal, hashOf, mix, Structure, type Value } from "./value";

const ENTRY_BYTES = 250;
/** What it costs to begin and end a run of changes, and to hash one entry. */
const EDIT_STEPS = 100;
const HASH_STEPS = 10;
/** From this size on, a tree is out of the processor's caches and keeps the garbage collector busy. */
const LARGE = 20_000;

interface Sized {
  size: number;
}

function lookupSteps({ size }: Sized): number {
  return size < LARGE ? 10 : 50;
}

/** What adding an entry costs. */
function entrySteps({ size }: Sized): number {
  return size < LARGE ? 80 : 260;
}

/** A new version copies a path through the tree. */
function versionBytes({ size }: Sized): number {
  return 300 + 64 * (32 - Math.clz32(size));
}

/** An immutable hashed map with structural keys. A set maps to `true`, a multiset to counts. */
export class Dictionary<V extends Value = Value> extends Structure {
  static readonly EMPTY = new Dictionary<never>(PersistentMap());

  constructor(private readonly map: PersistentMap<Value, V>) {
    super();
    checkElements(map.size);
  }

  /** Of equal keys, the last wins. */
  static of<V extends Value>(entries: Iterable<readonly [Value, V]>): Dictionary<V> {
    return (Dictionary.EMPTY as Dictionary<V>).withAll(entries);
  }

  static setOf(elements: Iterable<Value>): Dictionary<true> {
    return Dictionary.of(Array.from(elements, (element) => [element, true] as const));
  }

  get size(): number {
    return this.map.size;
  }

  has(key: Value): boolean {
    charge(lookupSteps(this.map), 0);
    return this.map.has(key);
  }

  get(key: Value): V | undefined {
    charge(lookupSteps(this.map), 0);
    return this.map.get(key);
  }

  with(key: Value, value: V): Dictionary<V> {
    charge(1.5 * entrySteps(this), versionBytes(this));
    return new Dictionary(this.map.set(key, value));
  }

  withAll(entries: Iterable<readonly [Value, V]>): Dictionary<V> {
    return this.edited((map) => {
      for (const [key, value] of entries) {
        charge(entrySteps(map), ENTRY_BYTES);
        map.set(key, value);
      }
    });
  }

  withoutAll(keys: Iterable<Value>): Dictionary<V> {
    return this.edited((map) => {
      for (const key of keys) {
        charge(entrySteps(map), ENTRY_BYTES);
        map.delete(key);
      }
    });
  }

  keys(): Iterable<Value> {
    return this.map.keys();
  }

  entries(): Iterable<[Value, V]> {
    return this.map.entries();
  }

  filter(test: (value: V, key: Value) => boolean): Dictionary<V> {
    charge(this.size * entrySteps(this), this.size * ENTRY_BYTES);
    return new Dictionary(this.map.filter(test));
  }

  every(test: (value: V, key: Value) => boolean): boolean {
    return this.map.every(test);
  }

  parts(): readonly Value[] {
    return [];
  }

  matches(other: this): boolean {
    return (
      this.size === other.size && this.every((value, key) => other.has(key) && equal(value, other.get(key)))
    );
  }

  protected seed(): number {
    charge((3 + this.size) * HASH_STEPS, 0);
    return this.map.reduce(
      (sum: number, value, key) => (sum + mix(hashOf(key), hashOf(value))) & 0x3fffffff,
      0,
    );
  }

  private edited(edit: (map: PersistentMap<Value, V>) => void): Dictionary<V> {
    charge(EDIT_STEPS, versionBytes(this));
    return new Dictionary(this.map.withMutations(edit));
  }
}

/** Fills a dictionary that nothing else sees yet, in place. */
export class DictionaryBuilder {
  private readonly map = PersistentMap<Value, Value>().asMutable();

  get(key: Value): Value {
    charge(lookupSteps(this.map), 0);
    return this.map.get(key);
  }

  add(key: Value, value: Value): this {
    charge(entrySteps(this.map), ENTRY_BYTES);
    checkElements(this.map.set(key, value).size);
    return this;
  }

  finish(): Dictionary {
    return new Dictionary(this.map.asImmutable());
  }
}
