import { type ChainFault, OperatorTable } from "../../../syntax/operators";

export const OPERATORS = new OperatorTable("Ada", [
  {
    number: "",
    name: "Forms in parentheses",
    associativity: "open",
    bracketed: true,
    open: ["if", "case", "for all", "for some", "declare"],
  },
  {
    number: "1",
    name: "Logic",
    associativity: "left",
    mixes: false,
    infix: ["and", "and then", "or", "or else", "xor"],
  },
  {
    number: "2",
    name: "Relation",
    associativity: "none",
    conjunction: "and",
    chainFault,
    infix: ["=", "/=", "<", "<=", ">", ">=", "in", "not in"],
    open: ["raise"],
  },
  { number: "3", name: "Addition", associativity: "left", operand: "5", infix: ["+", "-", "&"] },
  { number: "4", name: "Sign", associativity: "prefix", operand: "5", prefix: ["+", "-"] },
  { number: "5", name: "Multiplication", associativity: "left", infix: ["*", "/", "mod", "rem"] },
  { number: "6", name: "Factor", associativity: "none", mixes: false, infix: ["**"], prefix: ["abs", "not"] },
  { number: "7", name: "Suffix", associativity: "postfix", evident: true, postfix: [".", "()", "'"] },
]);

export const RELATION = OPERATORS.get("infix", "=").level;

/** Whoever writes `A < B < C` means both comparisons. */
function chainFault(symbols: readonly string[]): ChainFault | undefined {
  const note = "Ada compares only two values at a time.";
  return symbols.every((symbol) => /^[<>]/.test(symbol)) ? { between: [0, 1], note } : undefined;
}
