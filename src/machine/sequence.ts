import { charge, checkElements } from "./limits";
import { Structure, type Value } from "./value";

/** Storage that grows at both ends. Position -1 is `before[0]`. */
interface Store<T> {
  before: T[];
  after: T[];
}

/**
 * An immutable sequence, as a window on a shared store. Slicing moves the window. Joining writes into the store
 * when the window touches its end, so building a sequence piece by piece takes linear time.
 */
export class Sequence<T extends Value = Value> extends Structure {
  private constructor(
    private readonly store: Store<T>,
    private readonly offset: number,
    readonly length: number,
  ) {
    super();
  }

  /** Takes over the array. */
  static of<T extends Value>(elements: T[]): Sequence<T> {
    checkElements(elements.length);
    charge(16 + elements.length);
    return new Sequence({ before: [], after: elements }, 0, elements.length);
  }

  /** The caller checks the bounds, here and below. */
  at(index: number): T {
    const position = this.offset + index;
    return (position < 0 ? this.store.before[-position - 1] : this.store.after[position]) as T;
  }

  slice(from: number, to = this.length): Sequence<T> {
    charge(8);
    return new Sequence(this.store, this.offset + from, to - from);
  }

  with(index: number, element: T): Sequence<T> {
    const elements = this.toArray();
    elements[index] = element;
    return Sequence.of(elements);
  }

  concat(other: Sequence<T>): Sequence<T> {
    const length = this.length + other.length;
    if (length === this.length || length === other.length) return length === this.length ? this : other;
    checkElements(length);
    if (this.length >= other.length && this.offset + this.length === this.store.after.length) {
      charge(8 + 2 * other.length);
      for (let index = 0; index < other.length; index++) this.store.after.push(other.at(index));
      return new Sequence(this.store, this.offset, length);
    }
    if (other.length >= this.length && other.offset === -other.store.before.length) {
      charge(8 + 2 * this.length);
      for (let index = this.length - 1; index >= 0; index--) other.store.before.push(this.at(index));
      return new Sequence(other.store, other.offset - this.length, length);
    }
    return Sequence.of(this.toArray().concat(other.toArray()));
  }

  toArray(): T[] {
    const { store, offset, length } = this;
    charge(length / 2);
    const after = store.after.slice(Math.max(offset, 0), Math.max(offset + length, 0));
    return offset >= 0
      ? after
      : store.before
          .slice(Math.max(-offset - length, 0), -offset)
          .reverse()
          .concat(after);
  }

  *[Symbol.iterator](): Generator<T> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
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
