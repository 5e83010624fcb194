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

/** No prefix operator shares its name with an infix one. */
export type AdaOperator = OperatorName<typeof LEVELS, "infix"> | OperatorName<typeof LEVELS, "prefix">;

export function nameOf({ name }: Operator): AdaOperator {
  return name as AdaOperator;
}

const FAMILIES = {
  andThen: "short circuit",
  orElse: "short circuit",
  and: "logic",
  or: "logic",
  xor: "logic",
  not: "logic",
  equal: "equality",
  unequal: "equality",
  less: "ordering",
  atMost: "ordering",
  greater: "ordering",
  atLeast: "ordering",
  in: "membership",
  notIn: "membership",
  concatenate: "concatenation",
  add: "arithmetic",
  subtract: "arithmetic",
  multiply: "arithmetic",
  divide: "arithmetic",
  modulo: "arithmetic",
  remainder: "arithmetic",
  power: "arithmetic",
  identity: "arithmetic",
  negate: "arithmetic",
  abs: "arithmetic",
} as const satisfies Record<AdaOperator, string>;

type Family = (typeof FAMILIES)[AdaOperator];
type InFamily<F extends Family> = {
  [Name in AdaOperator]: (typeof FAMILIES)[Name] extends F ? Name : never;
}[AdaOperator];

export type Arithmetic = InFamily<"arithmetic">;
export type Logic = InFamily<"logic">;
export type Comparison = InFamily<"equality" | "ordering">;
/** An operator whose operands are all values. A membership test may have ranges and subtypes. */
export type ValueOperator = Exclude<AdaOperator, InFamily<"membership">>;

/** Whether it is the name of an operator of one of these families. */
export function isIn<F extends Family>(name: string, ...families: F[]): name is InFamily<F> {
  return families.includes(FAMILIES[name as AdaOperator] as F);
}

export function isComparison(name: string): name is Comparison {
  return isIn(name, "equality", "ordering");
}

/** For messages, and for the names of functions such as `"<"`. */
export function spellingOf(name: AdaOperator): string {
  return (OPERATORS.operators.find((operator) => operator.name === name) as Operator).symbol;
}

export function postfixName({ name }: Operator): OperatorName<typeof LEVELS, "postfix"> {
  return name as OperatorName<typeof LEVELS, "postfix">;
}

export const RELATION = OPERATORS.get("infix", "=").level;

/** Whoever writes `A < B < C` means both comparisons. */
function chainFault(operators: readonly Operator[]): ChainFault | undefined {
  const note = "Ada compares only two values at a time.";
  return operators.every(({ name }) => isIn(name, "ordering")) ? { between: [0, 1], note } : undefined;
}
