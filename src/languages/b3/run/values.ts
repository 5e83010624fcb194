import type { Integer } from "../../../machine/integer";
import { cannotTell } from "../../../machine/fault";
import { charge } from "../../../machine/limits";
import { integerText } from "../../../machine/text";

const MAX_RESIDUE = 160;

/** A value that B3 does not specify. Evaluation goes on around it, so that a result can show how far it got. */
export class Unspecified {
  /** What is left of the expression. A `…` stands for what was not evaluated. */
  readonly residue: string;

  /** @param compound Whether the residue needs parentheses as an operand. */
  constructor(
    readonly reason: string,
    residue: string,
    readonly compound = false,
  ) {
    charge(40);
    this.residue = residue.length > MAX_RESIDUE ? "…" : residue;
  }
}

export type B3Value = Integer | boolean | Unspecified;

/** Any value at all. It is not known to equal even another one like it. */
export function arbitrary(reason: string): Unspecified {
  return new Unspecified(reason, "…");
}

/** Ends the run at a value that is unspecified. */
export function specified(value: B3Value): B3Value {
  if (!(value instanceof Unspecified)) return value;
  return cannotTell(
    value.residue === "…" ? value.reason : `${value.reason}. This comes down to \`${value.residue}\``,
  );
}

export function textOf(value: B3Value, limit = MAX_RESIDUE): string {
  return value instanceof Unspecified
    ? value.residue
    : typeof value === "boolean"
      ? String(value)
      : integerText(value, limit);
}

export function operandText(value: B3Value): string {
  return value instanceof Unspecified && value.compound ? `(${value.residue})` : textOf(value);
}
