import { withoutParentheses } from "../../../../syntax/node";
import type { Expression, Variable } from "../../syntax/tree";

/** Something that is known to hold. */
export interface Condition {
  node: Expression;
  holds: boolean;
}

export interface Comparison {
  left: Expression;
  symbol: string;
  right: Expression;
}

const NEGATIONS = new Map(
  Object.entries({ "<": ">=", "<=": ">", ">": "<=", ">=": "<", "!=": "==", "!in": "in" }),
);
const MIRRORS = new Map(Object.entries({ "<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==" }));

/** Splits what follows from `root` being true (or false) into its smallest parts, in the order of evaluation. */
export function conjuncts(root: Expression, outcome = true): Condition[] {
  const all: Condition[] = [];
  const pending = [{ node: root, holds: outcome }];
  for (let next; (next = pending.pop());) {
    const [node, { holds }] = [withoutParentheses(next.node), next];
    const symbol = node.kind === "binary" || node.kind === "prefix" ? node.operator.symbol : "";
    if (node.kind === "prefix" && ["!", "&&", "||"].includes(symbol))
      pending.push({ node: node.operand, holds: holds !== (symbol === "!") });
    else if (node.kind !== "binary") all.push({ node, holds });
    else if (symbol === (holds ? "&&" : "||"))
      pending.push({ node: node.right, holds }, { node: node.left, holds });
    else if (!holds && symbol === "==>")
      pending.push({ node: node.right, holds }, { node: node.left, holds: true });
    else if (!holds && symbol === "<==")
      pending.push({ node: node.left, holds }, { node: node.right, holds: true });
    else all.push({ node, holds });
  }
  return all;
}

export function rangesOf(variables: Variable[]): Condition[] {
  return variables.flatMap(({ range }) => (range ? conjuncts(range) : []));
}

/** The comparisons that a condition implies, each also from its other side. */
export function comparisonsIn({ node, holds }: Condition): Comparison[] {
  let direct: Comparison[] = [];
  if (node.kind === "chain" && holds) {
    const operand = (index: number): Expression => node.operands[index] as Expression;
    direct = node.links.map(({ operator }, index) => ({
      left: operand(index),
      symbol: operator.symbol,
      right: operand(index + 1),
    }));
  } else if (node.kind === "binary") {
    const symbol = holds ? node.operator.symbol : NEGATIONS.get(node.operator.symbol);
    if (symbol) direct = [{ left: node.left, symbol, right: node.right }];
  }
  return direct.flatMap((comparison) => {
    const symbol = MIRRORS.get(comparison.symbol);
    return symbol ? [comparison, { left: comparison.right, symbol, right: comparison.left }] : [comparison];
  });
}
