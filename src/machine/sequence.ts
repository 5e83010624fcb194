import { List } from "immutable";
import { charge, checkElements } from "./limits";
import { Structure, type Value } from "./value";

/** What a new version of a list costs, and each element that is put into it. */
const VERSION_STEPS = 60;
const ELEMENT_STEPS = 8;
/** A new version copies a path through the tree. */
const VERSION_BYTES = 600;

/** An immutable sequence. Slicing and updating share the rest, and joining takes time in the shorter operand. */
export class Sequence<T extends Value = Value> extends Structure {
  readonly length: number;

  private constructor(private readonly list: List<T>) {
    super();
    this.length = list.size;
    charge(VERSION_STEPS, VERSION_BYTES);
  }

  static of<T extends Value>(elements: T[]): Sequence<T> {
    checkElements(elements.length);
    charge(ELEMENT_STEPS * elements.length);
    return new Sequence(List(elements));
  }

  /** The caller checks the bounds, here and below. */
  at(index: number): T {
    return this.list.get(index) as T;
  }

  slice(from: number, to = this.length): Sequence<T> {
    return new Sequence(this.list.slice(from, to));
  }

  with(index: number, element: T): Sequence<T> {
    return new Sequence(this.list.set(index, element));
  }

  concat(other: Sequence<T>): Sequence<T> {
    checkElements(this.length + other.length);
    const appends = other.length <= this.length;
    const [long, short] = appends ? [this, other] : [other, this];
    if (short.length === 0) return long;
    charge(ELEMENT_STEPS * short.length);
    const joined = long.list.withMutations((list) => {
      if (appends) for (const element of short.list) list.push(element);
      else for (let index = short.length - 1; index >= 0; index--) list.unshift(short.at(index));
    });
    return new Sequence(joined);
  }

  toArray(): T[] {
    charge(2 * this.length);
    return this.list.toArray();
  }

  [Symbol.iterator](): Iterator<T> {
    return this.list.values();
  }

  parts(): readonly Value[] {
    return this.toArray();
  }

  matches(other: this): boolean {
    return this.length === other.length;
  }

  protected seed(): number {
    return this.length;
  }
}
