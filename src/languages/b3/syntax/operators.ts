import {
  type ChainFault,
  type LevelSpec,
  type Operator,
  type OperatorName,
  OperatorTable,
} from "../../../syntax/operators";

const LEVELS = [
  {
    number: "",
    name: "Open-ended forms",
    associativity: "open",
    open: { if: "if", let: "val", forall: "forall", exists: "exists", label: ":" },
  },
  { number: "1", name: "Equivalence", associativity: "left", infix: { equivalent: "<==>" } },
  {
    number: "2",
    name: "Implication",
    associativity: "right",
    mixes: false,
    infix: { implies: "==>", followsFrom: { symbol: "<==", associativity: "left" } },
  },
  { number: "3", name: "Logic", associativity: "left", mixes: false, infix: { and: "&&", or: "||" } },
  {
    number: "4",
    name: "Comparison",
    associativity: "none",
    conjunction: "&&",
    chainFault: (): ChainFault => ({
      between: [0, 1],
      note: "Unlike Dafny, B3 compares only two values at a time.",
    }),
    infix: { equal: "==", unequal: "!=", less: "<", atMost: "<=", greater: ">", atLeast: ">=" },
  },
  { number: "5", name: "Addition", associativity: "left", infix: { add: "+", subtract: "-" } },
  {
    number: "6",
    name: "Multiplication",
    associativity: "left",
    infix: { multiply: "*", divide: "div", remainder: "mod" },
  },
  { number: "7", name: "Prefix", associativity: "prefix", prefix: { not: "!", negate: "-" } },
] as const satisfies LevelSpec[];

export const OPERATORS = new OperatorTable("B3", LEVELS);

export type InfixName = OperatorName<typeof LEVELS, "infix">;
export type PrefixName = OperatorName<typeof LEVELS, "prefix">;

export function infixName({ name }: Operator): InfixName {
  return name as InfixName;
}

export function prefixName({ name }: Operator): PrefixName {
  return name as PrefixName;
}
