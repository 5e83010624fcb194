import type { Parsed } from "./document";
import { childrenOf, marksOf, type Row, type SyntaxNode, withoutParentheses } from "./node";
import type { Operator } from "./operators";
import { countWhile, excerpt, type Span } from "./span";

/** A node with an operator that can be misread. Calls and indices cannot. */
export type Operation = SyntaxNode & { operator: Operator };

export function isOperation(node: SyntaxNode | undefined): node is Operation {
  return node?.operator !== undefined && !node.operator.level.evident;
}

/** The operand that a node begins or ends with. Nothing if it begins or ends with a word or sign of its own. */
export function edgeOperand(node: SyntaxNode, edge: "start" | "end"): SyntaxNode | undefined {
  const child = childrenOf(node).at(edge === "start" ? 0 : -1)?.node;
  if (child?.[edge] !== node[edge]) return undefined;
  // The last part of a `match` is a case, which ends in its body.
  return edge === "end" && child.kind === "case" ? edgeOperand(child, edge) : child;
}

/** One sentence on why `node` groups as it does. @param above Its ancestors, the nearest last. */
export function whyItGroups(node: Operation, above: SyntaxNode[], parsed: Parsed): string {
  const code = (span: Span | undefined): string => `\`${span ? excerpt(parsed.source, span, 40) : ""}\``;
  const parent = above.findLast(({ kind }) => kind !== "parenthesized");
  const written = above.at(-1) !== parent;
  const { symbol, level, associativity, fixity } = node.operator;

  if (node.kind === "ambiguous")
    return "The language does not say how these operators group, so they need parentheses.";
  if (node.kind === "chain") {
    const { links, operands } = node as Row<SyntaxNode>;
    return `These ${links.length} operators form one chain, so ${code(operands[1])} takes part in more than one comparison.`;
  }
  if (fixity === "open" && !written) return reach(node, parsed, code);
  const touches =
    parent &&
    (written ||
      edgeOperand(parent, "start") === node ||
      edgeOperand(parent, "end") === node ||
      "links" in parent);
  if (!isOperation(parent) || !touches) return onItsOwn(node, code);
  if (written) return `The parentheses keep ${code(node)} together, whatever stands around it.`;
  if (parent.operator.fixity === "open") return reach(parent, parsed, code);

  const contested = edgeOperand(
    node,
    marksOf(parent).some(({ start }) => start >= node.end) ? "end" : "start",
  );
  const takes = contested ? `so it takes ${code(contested)}` : "so it goes first";
  if (level !== parent.operator.level) return `${named(node)} binds tighter than ${named(parent)}, ${takes}.`;
  if (fixity !== "infix")
    return `${named(node)} stands nearer to its operand than \`${parent.operator.symbol}\` does, so it goes first.`;
  const which =
    symbol === parent.operator.symbol ? `the ${associativity === "right" ? "later" : "earlier"} ` : "";
  return `Level ${level.number} groups to the ${associativity} here, so ${which}\`${symbol}\` takes ${code(contested)}.`;
}

function named({ operator: { symbol, level } }: Operation): string {
  return `\`${symbol}\` (level ${level.number})`;
}

function onItsOwn(node: Operation, code: (span: Span) => string): string {
  const operands = [
    edgeOperand(node, "start"),
    node.operator.fixity === "postfix" ? undefined : edgeOperand(node, "end"),
  ].filter((part) => part !== undefined);
  const taken = operands.map(code).join(" and ");
  if (node.operator.fixity === "open")
    return `The parentheses say where this \`${node.operator.symbol}\` ends.`;
  if (!operands.some((operand) => isOperation(withoutParentheses(operand))))
    return `${named(node)} has no rival here: it takes ${taken}.`;
  return `${named(node)} is applied last, to ${taken}.`;
}

function reach(form: Operation, { tokens }: Parsed, code: (span: Span) => string): string {
  const tail = edgeOperand(form, "end");
  const before = tail && tokens[countWhile(tokens, ({ start }) => start < tail.start) - 1];
  const word = before && /^(?:else|::|=>|[-~]>)$/.test(before.text) ? before.text : form.operator.symbol;
  const first = isOperation(tail) && tail.operator.fixity !== "open" ? edgeOperand(tail, "start") : undefined;
  const inside =
    tail && first ? { start: marksOf(tail)[0]?.start ?? first.end, end: tail.end } : (tail ?? form);
  return `\`${word}\` runs as far right as it can, so ${code(inside)} is inside it.`;
}

/** Where parentheses would make `node` group in the nearest other ways, the boldest first. */
export function otherGroupings(node: Operation): Span[] {
  const [left, right] = [edgeOperand(node, "start"), edgeOperand(node, "end")];
  const isLoose = (operand: SyntaxNode | undefined): operand is Operation =>
    isOperation(operand) && operand.kind !== "chain";
  const start =
    isLoose(left) && left.operator.fixity !== "postfix" ? edgeOperand(left, "end")?.start : undefined;
  const end =
    isLoose(right) && right.operator.fixity !== "open" ? edgeOperand(right, "start")?.end : undefined;
  const spans = [
    { start, end },
    { start, end: node.end },
    { start: node.start, end },
  ];
  return spans.filter((span): span is Span => span.start !== undefined && span.end !== undefined);
}
