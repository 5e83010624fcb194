import {
  add,
  euclideanQuotient,
  euclideanRemainder,
  type Integer,
  multiply,
  negate,
  subtract,
} from "../../../machine/integer";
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

function leftOver(reason: string, a: B3Value, symbol: string, b: B3Value): Unspecified {
  return new Unspecified(reason, `${operandText(a)} ${symbol} ${operandText(b)}`, true);
}

function division(
  symbol: string,
  divide: (a: Integer, b: Integer) => Integer,
): (a: Integer, b: Integer) => B3Value {
  return (a, b) =>
    b === 0 ? leftOver(`B3 does not specify \`${symbol}\` by zero`, a, symbol, b) : divide(a, b);
}

const OPERATIONS: Record<string, (a: never, b: never) => B3Value> = {
  "+": add,
  "-": subtract,
  "*": multiply,
  div: division("div", euclideanQuotient),
  mod: division("mod", euclideanRemainder),
  "<": (a: Integer, b: Integer) => a < b,
  "<=": (a: Integer, b: Integer) => a <= b,
  ">": (a: Integer, b: Integer) => a > b,
  ">=": (a: Integer, b: Integer) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<==>": (a, b) => a === b,
};

export function strictOperator(symbol: string): (a: B3Value, b: B3Value) => B3Value {
  const operation = OPERATIONS[symbol] as (a: B3Value, b: B3Value) => B3Value;
  return (a, b) => {
    const open = a instanceof Unspecified ? a : b instanceof Unspecified ? b : undefined;
    if (!open) return operation(a, b);
    // Whatever the value is, it is the same one each time.
    const same = textOf(a) === textOf(b) && !open.residue.includes("…");
    return same && (symbol === "==" || symbol === "!=")
      ? symbol === "=="
      : leftOver(open.reason, a, symbol, b);
  };
}

/** For each logical operator, the values of its left and of its right operand that decide it, and the result then. */
export const DECIDING: Record<string, { left: boolean; right: boolean; result: boolean } | undefined> = {
  "&&": { left: false, right: false, result: false },
  "||": { left: true, right: true, result: true },
  "==>": { left: false, right: true, result: true },
  "<==": { left: true, right: false, result: true },
};

/** For when the left operand has not decided. */
export function logicalOperator(
  symbol: string,
  right: boolean,
  result: boolean,
): (a: B3Value, b: B3Value) => B3Value {
  return (a, b) => {
    if (b === right) return result;
    const open = a instanceof Unspecified ? a : b instanceof Unspecified ? b : undefined;
    return open ? leftOver(open.reason, a, symbol, b) : !result;
  };
}

export function prefixOperator(symbol: string): (a: B3Value) => B3Value {
  return (a) => {
    if (a instanceof Unspecified) return new Unspecified(a.reason, symbol + operandText(a), true);
    return typeof a === "boolean" ? !a : negate(a);
  };
}
