import { OperatorTable } from "../../../syntax/operators";

export const OPERATORS = new OperatorTable("Ada", [
  {
    number: "",
    name: "Forms in parentheses",
    associativity: "open",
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
