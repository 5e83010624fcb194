import { type Closure, invoke, type Steps } from "../../../../machine/code";
import type { Dictionary } from "../../../../machine/dictionary";
import { cannotTell } from "../../../../machine/fault";
import type { Integer } from "../../../../machine/integer";
import { Sequence } from "../../../../machine/sequence";
import { Character, Compound, Incomparable, Structure, type Value } from "../../../../machine/value";
import type { Span } from "../../../../syntax/span";
import type { Constructor } from "../../check/names/symbols";

// Integers, bit-vectors and ordinals are `Integer`s, reals are `Rational`s, and sequences are `Sequence`s.

export type Data = Compound<Constructor>;

/** Its tag has a `g` for each ghost component and a `-` for each other, or is empty if none is ghost. */
type TupleValue = Compound<string>;

export function tupleOf(components: Value[], ghosts = ""): TupleValue {
  return new Compound(ghosts, components);
}

export function ghostMask(ghosts: boolean[] = []): string {
  return ghosts.map((ghost) => (ghost ? "g" : "-")).join("");
}

export function stringOf(text: string): Sequence<Character> {
  return Sequence.of(Array.from(text, (character) => Character.of(character.codePointAt(0) ?? 0)));
}

/** A set maps its elements to 1 and a multiset to their counts, so the two share their operations. */
export class Collection<V extends Value = Value> extends Structure {
  constructor(
    readonly kind: "set" | "multiset" | "map",
    readonly entries: Dictionary<V>,
    /** The sum of a multiset's counts, once it is known. */
    public total?: Integer,
  ) {
    super();
  }

  parts(): readonly Value[] {
    return [this.entries];
  }

  matches(): boolean {
    return true;
  }

  protected seed(): number {
    return 0;
  }
}

/** An `iset` or `imap` that can only be asked about one key at a time. */
export class Infinite extends Incomparable {
  /** @param source The comprehension, if it can stand for the value. */
  constructor(
    readonly has: (key: Value) => Steps<boolean>,
    readonly get: (key: Value) => Steps,
    readonly source?: Span,
  ) {
    super();
  }

  get reason(): string {
    return "An infinite set or map can only be asked about one element at a time";
  }
}

/** A field of a codatatype's value that has not been needed yet. */
export class Thunk extends Incomparable {
  value: Value;

  constructor(private pending: Closure | undefined) {
    super();
  }

  get isForced(): boolean {
    return !this.pending;
  }

  get reason(): string {
    return "Values that may be infinite cannot be compared here";
  }

  *force(): Steps {
    if (this.pending) this.value = yield* invoke(this.pending);
    this.pending = undefined;
    return this.value;
  }
}

/** Stands for a ghost value that could not be computed. */
export class Lost extends Incomparable {
  get reason(): string {
    return "It depends on a ghost value that could not be computed";
  }
}

export function unlessLost(value: Value): Value {
  return value instanceof Lost ? cannotTell(value.reason) : value;
}

/** What a variable holds until it is assigned: the default of its type, if there is one. */
export class Unset {
  constructor(readonly fallback: Value) {}
}

/** The values directly inside a value. */
export function partsOf(value: Value): readonly Value[] {
  if (value instanceof Collection) return [...(value as Collection).entries.entries()].flat();
  return value instanceof Compound || value instanceof Sequence ? value.parts() : [];
}
