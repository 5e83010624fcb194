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
    name: "Forms in parentheses",
    associativity: "open",
    bracketed: true,
    open: { if: "if", case: "case", forAll: "for all", forSome: "for some", declare: "declare" },
  },
  {
    number: "1",
    name: "Logic",
    associativity: "left",
    mixes: false,
    infix: { and: "and", andThen: "and then", or: "or", orElse: "or else", xor: "xor" },
  },
  {
    number: "2",
    name: "Relation",
    associativity: "none",
    conjunction: "and",
    chainFault,
    infix: {
      equal: "=",
      unequal: "/=",
      less: "<",
      atMost: "<=",
      greater: ">",
      atLeast: ">=",
      in: "in",
      notIn: "not in",
    },
    open: { raise: "raise" },
  },
  {
    number: "3",
    name: "Addition",
    associativity: "left",
    operand: "5",
    infix: { add: "+", subtract: "-", concatenate: "&" },
  },
  {
    number: "4",
    name: "Sign",
    associativity: "prefix",
    operand: "5",
    prefix: { identity: "+", negate: "-" },
  },
  {
    number: "5",
    name: "Multiplication",
    associativity: "left",
    infix: { multiply: "*", divide: "/", modulo: "mod", remainder: "rem" },
  },
  {
    number: "6",
    name: "Factor",
    associativity: "none",
    mixes: false,
    infix: { power: "**" },
    prefix: { abs: "abs", not: "not" },
  },
  {
    number: "7",
    name: "Suffix",
    associativity: "postfix",
    evident: true,
    postfix: { member: ".", apply: "()", attribute: "'" },
  },
] as const satisfies LevelSpec[];

export const OPERATORS = new OperatorTable("Ada", LEVELS);

export type InfixName = OperatorName<typeof LEVELS, "infix">;
export type PrefixName = OperatorName<typeof LEVELS, "prefix">;

export function infixName({ name }: Operator): InfixName {
  return name as InfixName;
}

export function prefixName({ name }: Operator): PrefixName {
  return name as PrefixName;
}

export const RELATION = OPERATORS.get("infix", "=").level;

const ORDERINGS: InfixName[] = ["less", "atMost", "greater", "atLeast"];

/** Whoever writes `A < B < C` means both comparisons. */
function chainFault(operators: readonly Operator[]): ChainFault | undefined {
  const note = "Ada compares only two values at a time.";
  return operators.every((operator) => ORDERINGS.includes(infixName(operator)))
    ? { between: [0, 1], note }
    : undefined;
}
