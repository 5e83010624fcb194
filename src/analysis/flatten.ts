import type { FrontEnd } from "../languages/front-end";
import type { Probe } from "../machine/code";
import { operandsIn } from "../syntax/grouping";
import { descend, marksOf, type Row, type SyntaxNode } from "../syntax/node";
import { excerpt, spanOf } from "../syntax/span";
import type { Token } from "../syntax/token";
import type { Evaluator } from "./evaluator";
import type { StaticAnalysis } from "./static-analysis";
import type { OutlineNode } from "./snapshot";

interface Above {
  index: number;
  inExpression: boolean;
  /** The nearest probed node above has been evaluated or skipped, so a node without visits was not needed. */
  settled: boolean;
}

interface FlatTree {
  nodes: OutlineNode[];
  /** The index of each step. */
  steps: Map<SyntaxNode, number>;
}

/** Flattens the tree, with all that is known of each node. */
export function flatten(
  frontEnd: FrontEnd,
  { parsed, checked }: StaticAnalysis,
  evaluator?: Evaluator,
): FlatTree {
  const nodes: OutlineNode[] = [];
  const steps = new Map(parsed.steps.map(({ node }) => [node, 0]));
  const implied = new Set<SyntaxNode>();

  descend<Above>(parsed.tree, { index: -1, inExpression: false, settled: false }, (node, above, role) => {
    const isExpression = frontEnd.isExpression(node);
    if (isExpression && !above.inExpression) {
      for (const operand of operandsIn(node, parsed.tokens))
        if (operand.shown && !operand.written) implied.add(operand.node);
    }
    const probe = evaluator?.probes.get(node);
    const status = evaluator?.failures.has(node) ? "failed" : statusOf(probe, above.settled);
    const index = nodes.length;
    if (steps.has(node)) steps.set(node, index);
    nodes.push({
      start: node.start,
      end: node.end,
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
      status,
      value: status === "evaluated" ? evaluator?.probes.preview(node) : undefined,
      visits: probe?.visits ?? 0,
    });
    const settled = probe ? status === "evaluated" || status === "skipped" : above.settled;
    return { index, inExpression: above.inExpression || isExpression, settled };
  });

  // What throws or jumps gives no value, but it was not skipped if a part of it has run.
  const entered = new Set<OutlineNode>();
  for (const node of nodes.toReversed()) {
    if (node.status === "skipped" && entered.has(node)) node.status = undefined;
    const parent = nodes[node.parent];
    if (!parent) continue;
    parent.size += node.size;
    if (node.visits > 0 || entered.has(node)) entered.add(parent);
  }
  return { nodes, steps };
}

function statusOf(probe: Probe | undefined, settled: boolean): OutlineNode["status"] {
  if (!probe) return undefined;
  return probe.visits > 0 ? "evaluated" : settled ? "skipped" : undefined;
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
