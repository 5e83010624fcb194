import { withoutParentheses } from "../../../../syntax/node";
import { type InfixName, infixName, isInfix, prefixName } from "../../syntax/operators";
import type { Expression, Variable } from "../../syntax/tree";

/** Something that is known to hold. */
export interface Condition {
  node: Expression;
  holds: boolean;
}

export interface Comparison {
  left: Expression;
  relation: InfixName;
  right: Expression;
}

type Relations = Partial<Record<InfixName, InfixName>>;

const NEGATIONS: Relations = {
  less: "atLeast",
  atMost: "greater",
  greater: "atMost",
  atLeast: "less",
  unequal: "equal",
  notIn: "in",
};
const MIRRORS: Relations = {
  less: "greater",
  atMost: "atLeast",
  greater: "less",
  atLeast: "atMost",
  equal: "equal",
};

/** Splits what follows from `root` being true (or false) into its smallest parts, in the order of evaluation. */
export function conjuncts(root: Expression, outcome = true): Condition[] {
  const all: Condition[] = [];
  const pending = [{ node: root, holds: outcome }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const condition = { node: withoutParentheses(next.node), holds: next.holds };
    const parts = consequences(condition);
    if (parts) pending.push(...parts.reverse());
    else all.push(condition);
  }
  return all;
}

/** What a condition says of its operands, if it says all that it does through them. */
function consequences({ node, holds }: Condition): Condition[] | undefined {
  if (node.kind === "prefix") {
    const name = prefixName(node.operator);
    if (name === "not") return [{ node: node.operand, holds: !holds }];
    return name === "leadingAnd" || name === "leadingOr" ? [{ node: node.operand, holds }] : undefined;
  }
  if (node.kind !== "binary") return undefined;
  const { operator, left, right } = node;
  if (isInfix(operator, holds ? "and" : "or")) return [left, right].map((side) => ({ node: side, holds }));
  if (holds || !isInfix(operator, "implies", "followsFrom")) return undefined;
  const [premise, conclusion] = isInfix(operator, "implies") ? [left, right] : [right, left];
  return [
    { node: premise, holds: true },
    { node: conclusion, holds: false },
  ];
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
      relation: infixName(operator),
      right: operand(index + 1),
    }));
  } else if (node.kind === "binary") {
    const name = infixName(node.operator);
    const relation = holds ? name : NEGATIONS[name];
    if (relation) direct = [{ left: node.left, relation, right: node.right }];
  }
  return direct.flatMap((comparison) => {
    const relation = MIRRORS[comparison.relation];
    return relation
      ? [comparison, { left: comparison.right, relation, right: comparison.left }]
      : [comparison];
  });
}
