import {
  type ChainFault,
  type LevelSpec,
  type Operator,
  type OperatorName,
  OperatorTable,
} from "../../../syntax/operators";
import type { Token } from "../../../syntax/token";

const LEVELS = [
  {
    number: "",
    name: "Open-ended forms",
    associativity: "open",
    // prettier-ignore
    open: {
      if: "if", match: "match", forall: "forall", exists: "exists", set: "set", iset: "iset", map: "map", imap: "imap",
      let: "var", letOrFail: ":-", lambda: "=>", assert: "assert", assume: "assume", expect: "expect", reveal: "reveal",
      hide: "hide", calc: "calc",
    },
  },
  {
    number: "0",
    name: "Lemma call",
    associativity: "right",
    infix: { afterLemma: { symbol: ";", after: "call" } },
  },
  {
    number: "0.5",
    name: "Termination order",
    associativity: "none",
    infix: { decreasesTo: "decreases to", nonincreasesTo: "nonincreases to" },
  },
  { number: "1", name: "Equivalence", associativity: "left", infix: { equivalent: "<==>" } },
  {
    number: "2",
    name: "Implication",
    associativity: "right",
    mixes: false,
    infix: { implies: "==>", followsFrom: { symbol: "<==", associativity: "left" } },
  },
  {
    number: "3",
    name: "Logic",
    associativity: "left",
    mixes: false,
    infix: { and: "&&", or: "||" },
    prefix: { leadingAnd: "&&", leadingOr: "||" },
  },
  {
    number: "4",
    name: "Comparison",
    associativity: "chaining",
    conjunction: "&&",
    chainFault,
    infix: {
      equal: "==",
      unequal: "!=",
      less: "<",
      atMost: "<=",
      greater: ">",
      atLeast: ">=",
      in: "in",
      notIn: "!in",
      disjoint: { symbol: "!!", width: 2 },
      prefixEqual: { symbol: "==#", width: 2 },
      prefixUnequal: { symbol: "!=#", width: 2 },
    },
  },
  {
    number: "5",
    name: "Shift",
    associativity: "left",
    infix: { shiftLeft: { symbol: "<<", width: 2 }, shiftRight: { symbol: ">>", width: 2 } },
  },
  { number: "6", name: "Addition", associativity: "left", infix: { add: "+", subtract: "-" } },
  {
    number: "7",
    name: "Multiplication",
    associativity: "left",
    infix: { multiply: "*", divide: "/", remainder: "%" },
  },
  {
    number: "8",
    name: "Bitwise",
    associativity: "left",
    mixes: false,
    infix: { bitAnd: "&", bitOr: "|", bitXor: "^" },
  },
  { number: "9", name: "Conversion", associativity: "postfix", postfix: { as: "as", is: "is" } },
  {
    number: "10",
    name: "Prefix",
    associativity: "prefix",
    prefix: { negate: "-", not: "!", approximate: "~" },
  },
  {
    number: "11",
    name: "Suffix",
    associativity: "postfix",
    evident: true,
    postfix: { member: ".", index: "[]", call: "()" },
  },
] as const satisfies LevelSpec[];

export const OPERATORS = new OperatorTable("Dafny", LEVELS);

export type InfixName = OperatorName<typeof LEVELS, "infix">;
type PrefixName = OperatorName<typeof LEVELS, "prefix">;
type PostfixName = OperatorName<typeof LEVELS, "postfix">;

export type OrderName = "less" | "atMost" | "greater" | "atLeast";
export type ComparisonName =
  OrderName | "equal" | "unequal" | "prefixEqual" | "prefixUnequal" | "in" | "notIn" | "disjoint";
export type ArithmeticName = "add" | "subtract" | "multiply" | "divide" | "remainder";
export type BitwiseName = "bitAnd" | "bitOr" | "bitXor";
export type ShiftName = "shiftLeft" | "shiftRight";

export function infixName({ name }: Operator): InfixName {
  return name as InfixName;
}

export function prefixName({ name }: Operator): PrefixName {
  return name as PrefixName;
}

export function postfixName({ name }: Operator): PostfixName {
  return name as PostfixName;
}

/** For an operator of a chain, or any other of that level. */
export function comparisonName({ name }: Operator): ComparisonName {
  return name as ComparisonName;
}

export function isInfix(operator: Operator, ...names: InfixName[]): boolean {
  return names.includes(infixName(operator));
}

/** The suffixes, by the token that they start with. */
export const SUFFIXES = new Map([
  ["(", OPERATORS.get("postfix", "()")],
  ["[", OPERATORS.get("postfix", "[]")],
  [".", OPERATORS.get("postfix", ".")],
]);

export const EQUAL = OPERATORS.get("infix", "==");

/** What relates two lines of a calculation. Where nothing is written, they are equal. */
export function stepOperator(written: Token | undefined): Operator {
  return written ? OPERATORS.get("infix", written.type) : EQUAL;
}

const MEMBERSHIP: InfixName[] = ["in", "notIn"];
const UNEQUAL: InfixName[] = ["unequal", "prefixUnequal"];
const ASCENDING: InfixName[] = ["less", "atMost"];
const DESCENDING: InfixName[] = ["greater", "atLeast"];

const CHAIN_RULES: { clash: (a: InfixName, b: InfixName) => boolean; note: string }[] = [
  {
    clash: (a, b) => MEMBERSHIP.includes(a) || MEMBERSHIP.includes(b),
    note: "Membership tests never form a chain.",
  },
  { clash: (a, b) => (a === "disjoint") !== (b === "disjoint"), note: "`!!` chains only with itself." },
  {
    clash: (a, b) => UNEQUAL.includes(a) && UNEQUAL.includes(b),
    note: "A chain may hold only one `!=`, because it would not say whether the outer values differ.",
  },
  {
    clash: (a, b) =>
      (ASCENDING.includes(a) && DESCENDING.includes(b)) || (DESCENDING.includes(a) && ASCENDING.includes(b)),
    note: "A chain may ascend or descend, but not both.",
  },
];

function chainFault(operators: readonly Operator[]): ChainFault | undefined {
  const lastSeen = new Map<InfixName, number>();
  for (const [index, name] of operators.map(infixName).entries()) {
    for (const [earlier, earlierIndex] of lastSeen) {
      const rule = CHAIN_RULES.find(({ clash }) => clash(earlier, name));
      if (rule) return { between: [earlierIndex, index], note: rule.note };
    }
    lastSeen.set(name, index);
  }
  return undefined;
}
