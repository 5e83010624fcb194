import { type LevelSpec, type Operator, type OperatorName, OperatorTable } from "../../../syntax/operators";

/** The levels of the real compiler, numbered from the tightest. */
const LEVELS = [
  {
    number: "",
    name: "Open-ended forms",
    associativity: "open",
    // prettier-ignore
    open: {
      if: "if", lambda: "->", pureLambda: "~>", throw: "throw", return: "return", break: "break", yield: "yield",
      for: "for", while: "while", do: "do", loop: "loop",
    },
  },
  // Skip allows no parentheses around a mutation, so the grouping adds none.
  {
    number: "12",
    name: "Mutation",
    associativity: "none",
    evident: true,
    infix: { assign: "=", assignByMethod: "=." },
  },
  { number: "11", name: "Copy", associativity: "postfix", postfix: { with: "with" } },
  { number: "10", name: "Pipe", associativity: "left", infix: { pipe: "|>" } },
  { number: "9", name: "Or", associativity: "left", infix: { or: "||" } },
  { number: "8", name: "And", associativity: "left", infix: { and: "&&" } },
  { number: "7", name: "Equality", associativity: "left", infix: { equal: "==", unequal: "!=" } },
  {
    number: "6",
    name: "Comparison",
    associativity: "left",
    infix: { less: "<", atMost: "<=", greater: ">", atLeast: ">=" },
  },
  { number: "5", name: "Addition", associativity: "left", infix: { add: "+", subtract: "-" } },
  {
    number: "4",
    name: "Multiplication",
    associativity: "left",
    infix: { multiply: "*", divide: "/", remainder: "%" },
  },
  {
    number: "3",
    name: "Matching",
    associativity: "postfix",
    postfix: { match: "match", is: "is", as: "as" },
  },
  {
    number: "2",
    name: "Prefix",
    associativity: "prefix",
    prefix: { negate: "-", not: "!", await: "await", async: "async", mutable: "mutable" },
  },
  {
    number: "1",
    name: "Suffix",
    associativity: "postfix",
    evident: true,
    postfix: { member: ".", staticMember: "::", call: "()", namedCall: "{}", index: "[]" },
  },
] as const satisfies LevelSpec[];

export const OPERATORS = new OperatorTable("Skip", LEVELS);

export type InfixName = OperatorName<typeof LEVELS, "infix">;
type PrefixName = OperatorName<typeof LEVELS, "prefix">;
type PostfixName = OperatorName<typeof LEVELS, "postfix">;

export function infixName({ name }: Operator): InfixName {
  return name as InfixName;
}

export function prefixName({ name }: Operator): PrefixName {
  return name as PrefixName;
}

export function postfixName({ name }: Operator): PostfixName {
  return name as PostfixName;
}

/** `=` or `=.`. */
export function isAssignment(operator: Operator): boolean {
  const name = infixName(operator);
  return name === "assign" || name === "assignByMethod";
}

/** The method of the left or only operand that an operator calls. */
export const METHODS = {
  equal: "==",
  unequal: "!=",
  less: "<",
  atMost: "<=",
  greater: ">",
  atLeast: ">=",
  add: "+",
  subtract: "-",
  multiply: "*",
  divide: "/",
  remainder: "%",
  negate: "negate",
  not: "!",
} satisfies Partial<Record<InfixName | PrefixName, string>>;

export type MethodOperator = keyof typeof METHODS;

/** The operators that a class can define, as methods of the same name. */
export const METHOD_SYMBOLS = new Set("== != < <= > >= + - * / % ! && ||".split(" "));
