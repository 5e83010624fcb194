import { Fault } from "./fault";
import type { Value } from "./value";

/** Stands in a top-level variable whose value is not known. */
export class Missing {
  /** @param cause What first went wrong, if the variable only suffers from that. */
  constructor(
    readonly name: string,
    readonly cause?: string,
  ) {}

  get reason(): string {
    const unset = `\`${this.name}\` has no value`;
    if (this.cause === undefined || this.cause === unset) return unset;
    return `\`${this.name}\` is not known: ${this.cause}`;
  }
}

export class MissingValue extends Fault {
  constructor(readonly missing: Missing) {
    super("unknown", missing.reason);
  }
}

export function present(value: Value): Value {
  if (value instanceof Missing) throw new MissingValue(value);
  return value;
}
