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
    return this.cause ? `\`${this.name}\` is not known: ${this.cause}` : `\`${this.name}\` has no value`;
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
