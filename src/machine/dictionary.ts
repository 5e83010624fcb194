import { Map as PersistentMap } from "immutable";
import { charge, checkElements } from "./limits";
import { equal, hashOf, mix, Structure, type Value } from "./value";

/** What adding an entry costs, mostly in memory. */
const ENTRY_STEPS = 120;
const ENTRY_BYTES = 250;
const LOOKUP_STEPS = 10;
/** A new version copies a path through the tree. */
const VERSION_BYTES = 800;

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
    charge(LOOKUP_STEPS, 0);
    return this.map.has(key);
  }

  get(key: Value): V | undefined {
    charge(LOOKUP_STEPS, 0);
    return this.map.get(key);
  }

  with(key: Value, value: V): Dictionary<V> {
    charge(ENTRY_STEPS, VERSION_BYTES);
    return new Dictionary(this.map.set(key, value));
  }

  withAll(entries: Iterable<readonly [Value, V]>): Dictionary<V> {
    return this.edited((map) => {
      for (const [key, value] of entries) {
        charge(ENTRY_STEPS);
        map.set(key, value);
      }
    });
  }

  withoutAll(keys: Iterable<Value>): Dictionary<V> {
    return this.edited((map) => {
      for (const key of keys) {
        charge(ENTRY_STEPS);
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
    charge(this.size * ENTRY_STEPS);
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
    charge(this.size * LOOKUP_STEPS);
    return this.map.reduce(
      (sum: number, value, key) => (sum + mix(hashOf(key), hashOf(value))) & 0x3fffffff,
      0,
    );
  }

  private edited(edit: (map: PersistentMap<Value, V>) => void): Dictionary<V> {
    return new Dictionary(this.map.withMutations(edit));
  }
}

/** Fills a dictionary that nothing else sees yet, in place. */
export class DictionaryBuilder {
  private readonly map = PersistentMap<Value, Value>().asMutable();

  get(key: Value): Value {
    charge(LOOKUP_STEPS, 0);
    return this.map.get(key);
  }

  add(key: Value, value: Value): this {
    charge(ENTRY_STEPS, ENTRY_BYTES);
    checkElements(this.map.set(key, value).size);
    return this;
  }

  finish(): Dictionary {
    return new Dictionary(this.map.asImmutable());
  }
}
