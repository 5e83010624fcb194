import { List } from "immutable";
import { charge, checkElements } from "./limits";
import { Structure, type Value } from "./value";

/** What a new version of a list costs, and each element that is put into it. */
const VERSION_STEPS = 60;
const ELEMENT_STEPS = 8;
const LOOKUP_STEPS = 4;
/** A new version copies a path through the tree. */
const VERSION_BYTES = 600;
/** So many arguments fit any stack. */
const BATCH = 256;

/** An immutable sequence. Slicing and updating share the rest, and joining takes time in the shorter operand. */
export class Sequence<T extends Value = Value> extends Structure {
  private static count = 0;
  readonly length: number;
  /** Stands for it without keeping it alive. */
  private readonly serial = ++Sequence.count;

  /** @param source The serial of the sequence that it was cut from. */
  private constructor(
    private readonly list: List<T>,
    private readonly source = 0,
  ) {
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
    charge(LOOKUP_STEPS, 0);
    return this.list.get(index) as T;
  }

  slice(from: number, to = this.length): Sequence<T> {
    return new Sequence(this.list.slice(from, to), this.serial);
  }

  /** Whether `slice` made it from that very sequence, which a recursion can tell without comparing elements. */
  isSliceOf(whole: Sequence): boolean {
    return this.source === whole.serial;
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
    const elements = short.toArray();
    const joined = long.list.withMutations((list) => {
      // To make room is the dear part, so elements go in many at a time.
      for (let done = 0; done < elements.length; done += BATCH) {
        if (appends) list.push(...elements.slice(done, done + BATCH));
        else list.unshift(...elements.slice(-done - BATCH, elements.length - done));
      }
    });
    return new Sequence(joined);
  }

  toArray(): T[] {
    charge(4 * this.length);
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
