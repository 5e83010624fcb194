import { hash as hashPrimitive } from "immutable";
import { cannotTell } from "./fault";
import { charge } from "./limits";

/** The checker knows which kind each value is, so the machine never asks. */
export type Value = boolean | number | bigint | string | null | undefined | object;

/** An immutable value that is compared by content. Other objects are compared by identity. */
export abstract class Structure {
  private hash: number | undefined;

  /** The values inside, in an order that equal structures share. */
  abstract parts(): readonly Value[];

  /** Compares everything but the parts. `other` is of the same class. */
  abstract matches(other: this): boolean;

  /** Hashes everything but the parts. */
  protected abstract seed(): number;

  /** With `hashCode`, what hashed collections need of a key. */
  equals(other: unknown): boolean {
    return equal(this, other as Value);
  }

  /** Works from the leaves up without recursion, because a list may be a million cells deep. */
  hashCode(): number {
    const pending: Structure[] = [this];
    while (this.hash === undefined) {
      const top = pending[pending.length - 1] as Structure;
      const parts = top.hash === undefined ? top.parts() : [];
      const before = pending.length;
      charge(4 * parts.length + 30, 0);
      for (const part of parts) if (part instanceof Structure && part.hash === undefined) pending.push(part);
      if (pending.length > before) continue;
      top.hash ??= parts.reduce<number>((sum, part) => mix(sum, hashOf(part)), top.seed());
      pending.pop();
    }
    return this.hash;
  }
}

/** A value, such as a function, of which a run cannot tell whether it equals another. */
export abstract class Incomparable {
  abstract get reason(): string;

  /** Hashed collections ask this, and so get no wrong answer either. */
  hashCode(): never {
    return cannotTell(this.reason);
  }
}

function comparable(value: Value): Value {
  return value instanceof Incomparable ? cannotTell(value.reason) : value;
}

/** For two values that are not both structures, and not identical. */
function differ(a: Value, b: Value): false {
  comparable(a);
  comparable(b);
  return false;
}

export function hashOf(value: Value): number {
  return value instanceof Structure ? value.hashCode() : hashPrimitive(comparable(value));
}

export function equal(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (!(a instanceof Structure)) return typeof a === "object" && differ(a, b);
  const pending: Value[] = [a, b];
  while (pending.length > 0) {
    const [right, left] = [pending.pop(), pending.pop()];
    if (!(left instanceof Structure && right instanceof Structure)) return differ(left, right);
    if (left.constructor !== right.constructor || !left.matches(right)) return false;
    const [ours, theirs] = [left.parts(), right.parts()];
    if (ours.length !== theirs.length) return false;
    charge(ours.length + 4, 0);
    for (let index = ours.length - 1; index >= 0; index--) {
      if (ours[index] !== theirs[index]) pending.push(ours[index], theirs[index]);
    }
  }
  return true;
}

/** A tuple, a record or a datatype's value. Its `tag` is the language's description of its form. */
export class Compound<Tag extends Value = Value> extends Structure {
  constructor(
    readonly tag: Tag,
    readonly fields: readonly Value[],
  ) {
    super();
    charge(32 + fields.length, 180 + 8 * fields.length);
  }

  parts(): readonly Value[] {
    return this.fields;
  }

  matches(other: this): boolean {
    return this.tag === other.tag;
  }

  protected seed(): number {
    return hashOf(this.tag);
  }
}

/** A Unicode code point. There is one object for each, so identity is equality. */
export class Character {
  private static readonly all = new Map<number, Character>();

  private constructor(readonly code: number) {}

  static of(code: number): Character {
    let character = Character.all.get(code);
    if (!character) Character.all.set(code, (character = new Character(code)));
    return character;
  }

  get text(): string {
    return String.fromCodePoint(this.code);
  }
}

/** The result has 30 bits, which engines store without boxing. */
export function mix(a: number, b: number): number {
  const product = Math.imul(a ^ (b + 0x3c6ef372), 0x01000193);
  return (product ^ (product >>> 15)) & 0x3fffffff;
}
