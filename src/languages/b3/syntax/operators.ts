import { OperatorTable } from "../../../syntax/operators";

export const OPERATORS = new OperatorTable("B3", [
  {
    number: "",
    name: "Open-ended forms",
    associativity: "open",
    open: ["if", "val", "forall", "exists", ":"],
  },
  { number: "1", name: "Equivalence", associativity: "left", infix: ["<==>"] },
  {
    number: "2",
    name: "Implication",
    associativity: "right",
    mixes: false,
    infix: ["==>", { symbol: "<==", associativity: "left" }],
  },
  { number: "3", name: "Logic", associativity: "left", mixes: false, infix: ["&&", "||"] },
  {
    number: "4",
    name: "Comparison",
    associativity: "none",
    conjunction: "&&",
    chainFault: () => ({ between: [0, 1], note: "Unlike Dafny, B3 compares only two values at a time." }),
    infix: ["==", "!=", "<", "<=", ">", ">="],
  },
  { number: "5", name: "Addition", associativity: "left", infix: ["+", "-"] },
  { number: "6", name: "Multiplication", associativity: "left", infix: ["*", "div", "mod"] },
  { number: "7", name: "Prefix", associativity: "prefix", prefix: ["!", "-"] },
]);
