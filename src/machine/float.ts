import { hashOf, Structure, type Value } from "./value";

/** An IEEE 754 number. Equality compares bits, so NaN equals itself and the two zeros differ. */
export class Float extends Structure {
  readonly value: number;

  constructor(
    value: number,
    readonly width: 32 | 64 = 64,
  ) {
    super();
    this.value = width === 32 ? Math.fround(value) : value;
  }

  parts(): readonly Value[] {
    return [];
  }

  matches(other: this): boolean {
    return Object.is(this.value, other.value);
  }

  protected seed(): number {
    return hashOf(this.value);
  }
}
