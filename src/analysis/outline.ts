import type { FrontEnd } from "../languages/front-end";
import { operandsIn } from "../syntax/grouping";
import { descend, marksOf, type Row, type SyntaxNode } from "../syntax/node";
import { excerpt, spanOf } from "../syntax/span";
import type { Token } from "../syntax/token";
import type { Evaluation } from "./evaluation";
import type { Examination } from "./examination";
import type { OutlineNode } from "./snapshot";

interface Above {
  index: number;
  inExpression: boolean;
  /** The nearest probed node above has been evaluated or skipped, so a node without visits was not needed. */
  settled: boolean;
}

export interface Outline {
  nodes: OutlineNode[];
  /** The index of each child of the root. */
  items: Map<SyntaxNode, number>;
}

/** Flattens the tree, with all that is known of each node. */
export function outlineOf(
  frontEnd: FrontEnd,
  { parsed, checked }: Examination,
  evaluation?: Evaluation,
): Outline {
  const nodes: OutlineNode[] = [];
  const items = new Map<SyntaxNode, number>();
  const implied = new Set<SyntaxNode>();

  descend<Above>(parsed.tree, { index: -1, inExpression: false, settled: false }, (node, above, role) => {
    const isExpression = frontEnd.isExpression(node);
    if (isExpression && !above.inExpression) {
      for (const operand of operandsIn(node, parsed.tokens))
        if (operand.shown && !operand.written) implied.add(operand.node);
    }
    const run = evaluation ? runOf(node, evaluation, above.settled) : { visits: 0 };
    const index = nodes.length;
    if (above.index === 0) items.set(node, index);
    nodes.push({
      ...spanOf(node),
      kind: node.kind,
      parent: above.index,
      size: 1,
      role,
      label: labelOf(node, parsed.source),
      isExpression,
      operator: node.operator && {
        level: node.operator.level.rank,
        marks: marksOf(node).map(spanOf),
        symbols: symbolsOf(node),
      },
      implied: implied.has(node),
      type: checked?.typeOf(node),
      ...run,
    });
    const settled = evaluation?.probes.has(node)
      ? run.status === "evaluated" || run.status === "skipped"
      : above.settled;
    return { index, inExpression: above.inExpression || isExpression, settled };
  });

  for (const node of nodes.toReversed()) {
    const parent = nodes[node.parent];
    if (parent) parent.size += node.size;
  }
  return { nodes, items };
}

function runOf(
  node: SyntaxNode,
  evaluation: Evaluation,
  settled: boolean,
): Pick<OutlineNode, "status" | "value" | "visits"> {
  const probe = evaluation.probes.get(node);
  const visits = probe?.visits ?? 0;
  if (evaluation.failures.has(node)) return { status: "failed", visits };
  if (probe && visits > 0)
    return { status: "evaluated", value: evaluation.preview(node, probe.value), visits };
  return probe && settled ? { status: "skipped", visits } : { visits };
}

function symbolsOf(node: SyntaxNode): string[] {
  if (!("links" in node)) return node.operator ? [node.operator.symbol] : [];
  return [...new Set((node as Row<SyntaxNode>).links.map((link) => link.operator.symbol))];
}

function labelOf(node: SyntaxNode, source: string): string {
  if ("links" in node) return symbolsOf(node).join(" ");
  const { name } = node as { name?: Token };
  const symbol = node.operator?.symbol;
  if (name)
    return excerpt(symbol === "." ? `.${name.text}` : name.text, { start: 0, end: name.text.length + 1 });
  return symbol ?? (node.kind.endsWith("type") ? excerpt(source, node) : "");
}
