import type { InfixName, PrefixName } from "../syntax/operators";
import type { Type } from "./types";

/** All operands of an operator have one type. */
interface Signature {
  operand: Type;
  result: Type;
}

export const PREFIX_SIGNATURES: Record<PrefixName, Signature> = {
  not: { operand: "bool", result: "bool" },
  negate: { operand: "int", result: "int" },
};

export function infixSignature(name: InfixName, left: Type): Signature {
  switch (name) {
    case "equivalent":
    case "implies":
    case "followsFrom":
    case "and":
    case "or":
      return { operand: "bool", result: "bool" };
    case "equal":
    case "unequal":
      return { operand: left, result: "bool" };
    case "less":
    case "atMost":
    case "greater":
    case "atLeast":
      return { operand: "int", result: "bool" };
    case "add":
    case "subtract":
    case "multiply":
    case "divide":
    case "remainder":
      return { operand: "int", result: "int" };
  }
}
