import { applyAll, type Term } from "../../../solver/terms";
import type { OperatorNode } from "../../../syntax/node";
import { type InfixName, infixName, type PrefixName, prefixName } from "../syntax/operators";
import type { Form } from "../syntax/tree";

const PREFIX: Record<PrefixName, string> = { not: "not", negate: "-" };

// SMT-LIB's `div` and `mod` are B3's, even at zero.
const INFIX: Record<Exclude<InfixName, "followsFrom">, string> = {
  equivalent: "=",
  implies: "=>",
  and: "and",
  or: "or",
  equal: "=",
  unequal: "distinct",
  less: "<",
  atMost: "<=",
  greater: ">",
  atLeast: ">=",
  add: "+",
  subtract: "-",
  multiply: "*",
  divide: "div",
  remainder: "mod",
};

export function encodeOperator(node: OperatorNode<Form>, operands: Term[]): Term {
  if (node.kind === "parenthesized") return operands[0] as Term;
  if (node.kind === "prefix") return applyAll(PREFIX[prefixName(node.operator)], operands);
  const name = infixName(node.operator);
  return name === "followsFrom"
    ? applyAll(INFIX.implies, operands.toReversed())
    : applyAll(INFIX[name], operands);
}
