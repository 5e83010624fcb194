import { type ChainFault, OperatorTable } from "../../../syntax/operators";

export const OPERATORS = new OperatorTable("Dafny", [
  {
    number: "",
    name: "Open-ended forms",
    associativity: "open",
    // prettier-ignore
    open: [
      "if", "match", "forall", "exists", "set", "iset", "map", "imap", "var", ":-", "=>",
      "assert", "assume", "expect", "reveal", "hide", "calc",
    ],
  },
  { number: "0", name: "Lemma call", associativity: "right", infix: [{ symbol: ";", after: "call" }] },
  {
    number: "0.5",
    name: "Termination order",
    associativity: "none",
    infix: ["decreases to", "nonincreases to"],
  },
  { number: "1", name: "Equivalence", associativity: "left", infix: ["<==>"] },
  {
    number: "2",
    name: "Implication",
    associativity: "right",
    mixes: false,
    infix: ["==>", { symbol: "<==", associativity: "left" }],
  },
  {
    number: "3",
    name: "Logic",
    associativity: "left",
    mixes: false,
    infix: ["&&", "||"],
    prefix: ["&&", "||"],
  },
  {
    number: "4",
    name: "Comparison",
    associativity: "chaining",
    conjunction: "&&",
    chainFault,
    infix: [
      ...["==", "!=", "<", "<=", ">", ">=", "in", "!in"],
      ...["!!", "==#", "!=#"].map((symbol) => ({ symbol, width: 2 })),
    ],
  },
  {
    number: "5",
    name: "Shift",
    associativity: "left",
    infix: ["<<", ">>"].map((symbol) => ({ symbol, width: 2 })),
  },
  { number: "6", name: "Addition", associativity: "left", infix: ["+", "-"] },
  { number: "7", name: "Multiplication", associativity: "left", infix: ["*", "/", "%"] },
  { number: "8", name: "Bitwise", associativity: "left", mixes: false, infix: ["&", "|", "^"] },
  { number: "9", name: "Conversion", associativity: "postfix", postfix: ["as", "is"] },
  { number: "10", name: "Prefix", associativity: "prefix", prefix: ["-", "!", "~"] },
  { number: "11", name: "Suffix", associativity: "postfix", evident: true, postfix: [".", "[]", "()"] },
]);

const CHAIN_RULES: { clash: (a: string, b: string) => boolean; note: string }[] = [
  { clash: (a, b) => a.endsWith("in") || b.endsWith("in"), note: "Membership tests never form a chain." },
  { clash: (a, b) => (a === "!!") !== (b === "!!"), note: "`!!` chains only with itself." },
  {
    clash: (a, b) => a.startsWith("!=") && b.startsWith("!="),
    note: "A chain may hold only one `!=`, because it would not say whether the outer values differ.",
  },
  {
    clash: (a, b) => ["<>", "><"].includes(a.charAt(0) + b.charAt(0)),
    note: "A chain may ascend or descend, but not both.",
  },
];

function chainFault(symbols: readonly string[]): ChainFault | undefined {
  const lastSeen = new Map<string, number>();
  for (const [index, symbol] of symbols.entries()) {
    for (const [earlier, earlierIndex] of lastSeen) {
      const rule = CHAIN_RULES.find(({ clash }) => clash(earlier, symbol));
      if (rule) return { between: [earlierIndex, index], note: rule.note };
    }
    lastSeen.set(symbol, index);
  }
  return undefined;
}
