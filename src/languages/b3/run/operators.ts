import {
  add,
  euclideanQuotient,
  euclideanRemainder,
  type Integer,
  multiply,
  negate,
  subtract,
} from "../../../machine/integer";
import type { Operator } from "../../../syntax/operators";
import { type InfixName, infixName, prefixName } from "../syntax/operators";
import { type B3Value, operandText, textOf, Unspecified } from "./values";

type Binary = (a: B3Value, b: B3Value) => B3Value;

/** The values of a logical operator's left and of its right operand that decide it, and its result then. */
interface Deciding {
  left: boolean;
  right: boolean;
  result: boolean;
}

export const DECIDING: Partial<Record<InfixName, Deciding>> = {
  and: { left: false, right: false, result: false },
  or: { left: true, right: true, result: true },
  implies: { left: false, right: true, result: true },
  followsFrom: { left: true, right: false, result: true },
};

export function prefixPrimitive(operator: Operator): (a: B3Value) => B3Value {
  return (a) => {
    if (a instanceof Unspecified) return new Unspecified(a.reason, operator.symbol + operandText(a), true);
    switch (prefixName(operator)) {
      case "not":
        return !a;
      case "negate":
        return negate(a as Integer);
    }
  };
}

export function infixPrimitive(operator: Operator): Binary {
  const name = infixName(operator);
  const { symbol } = operator;
  switch (name) {
    case "and":
    case "or":
    case "implies":
    case "followsFrom":
      return logical(symbol, DECIDING[name] as Deciding);
    case "equivalent":
      return strict(symbol, (a, b) => a === b);
    case "equal":
      return equality(symbol, true);
    case "unequal":
      return equality(symbol, false);
    case "less":
      return strict(symbol, (a, b) => a < b);
    case "atMost":
      return strict(symbol, (a, b) => a <= b);
    case "greater":
      return strict(symbol, (a, b) => a > b);
    case "atLeast":
      return strict(symbol, (a, b) => a >= b);
    case "add":
      return strict(symbol, add);
    case "subtract":
      return strict(symbol, subtract);
    case "multiply":
      return strict(symbol, multiply);
    case "divide":
      return division(symbol, euclideanQuotient);
    case "remainder":
      return division(symbol, euclideanRemainder);
  }
}

function unspecifiedIn(a: B3Value, b: B3Value): Unspecified | undefined {
  if (a instanceof Unspecified) return a;
  return b instanceof Unspecified ? b : undefined;
}

function residue(reason: string, a: B3Value, symbol: string, b: B3Value): Unspecified {
  return new Unspecified(reason, `${operandText(a)} ${symbol} ${operandText(b)}`, true);
}

/** An operation that needs both of its operands. */
function strict(symbol: string, operation: (a: Integer, b: Integer) => B3Value): Binary {
  return (a, b) => {
    const open = unspecifiedIn(a, b);
    return open ? residue(open.reason, a, symbol, b) : operation(a as Integer, b as Integer);
  };
}

function division(symbol: string, divide: (a: Integer, b: Integer) => Integer): Binary {
  const reason = `B3 does not specify \`${symbol}\` by zero`;
  return strict(symbol, (a, b) => (b === 0 ? residue(reason, a, symbol, b) : divide(a, b)));
}

function equality(symbol: string, whenEqual: boolean): Binary {
  return (a, b) => {
    const open = unspecifiedIn(a, b);
    if (!open) return (a === b) === whenEqual;
    // Whatever the value is, it is the same one each time.
    const isSame = textOf(a) === textOf(b) && !open.residue.includes("…");
    return isSame ? whenEqual : residue(open.reason, a, symbol, b);
  };
}

/** For when the left operand has not decided. */
function logical(symbol: string, { right, result }: Deciding): Binary {
  return (a, b) => {
    if (b === right) return result;
    const open = unspecifiedIn(a, b);
    return open ? residue(open.reason, a, symbol, b) : !result;
  };
}
