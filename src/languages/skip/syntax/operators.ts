import { OperatorTable } from "../../../syntax/operators";

/** The levels of the real compiler, numbered from the tightest. */
export const OPERATORS = new OperatorTable("Skip", [
  {
    number: "",
    name: "Open-ended forms",
    associativity: "open",
    open: ["if", "->", "~>", "throw", "return", "break", "yield", "for", "while", "do", "loop"],
  },
  // Skip allows no parentheses around a mutation, so the grouping adds none.
  { number: "12", name: "Mutation", associativity: "none", evident: true, infix: ["=", "=."] },
  { number: "11", name: "Copy", associativity: "postfix", postfix: ["with"] },
  { number: "10", name: "Pipe", associativity: "left", infix: ["|>"] },
  { number: "9", name: "Or", associativity: "left", infix: ["||"] },
  { number: "8", name: "And", associativity: "left", infix: ["&&"] },
  { number: "7", name: "Equality", associativity: "left", infix: ["==", "!="] },
  { number: "6", name: "Comparison", associativity: "left", infix: ["<", "<=", ">", ">="] },
  { number: "5", name: "Addition", associativity: "left", infix: ["+", "-"] },
  { number: "4", name: "Multiplication", associativity: "left", infix: ["*", "/", "%"] },
  { number: "3", name: "Matching", associativity: "postfix", postfix: ["match", "is", "as"] },
  { number: "2", name: "Prefix", associativity: "prefix", prefix: ["-", "!", "await", "async", "mutable"] },
  {
    number: "1",
    name: "Suffix",
    associativity: "postfix",
    evident: true,
    postfix: [".", "::", "()", "{}", "[]"],
  },
]);

/** The operators that a class can define, as methods of the same name. */
export const METHOD_SYMBOLS = new Set("== != < <= > >= + - * / % ! && ||".split(" "));
