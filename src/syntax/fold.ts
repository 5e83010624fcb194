import type { OperatorNode, SyntaxNode, Tree } from "./node";

export interface Folder<Form, Result> {
  /** Handles a node and whatever is inside it. */
  leaf: (node: Tree<Form>) => Result;
  /** Combines the results of a node's operands. */
  combine: (node: OperatorNode<Form>, operands: Result[]) => Result;
  /** The operands to visit, in order. Defaults to `operandsOf`. With none, the node is a leaf. */
  operands?: (node: OperatorNode<Form>) => Tree<Form>[];
  /** Called before each operand but the first. */
  between?: (node: OperatorNode<Form>, next: number) => void;
}

export function isOperatorNode<Form extends SyntaxNode>(node: Tree<Form>): node is OperatorNode<Form> {
  const { kind } = node;
  return (
    kind === "binary" ||
    kind === "prefix" ||
    kind === "parenthesized" ||
    kind === "chain" ||
    kind === "ambiguous"
  );
}

export function operandsOf<Form>(node: OperatorNode<Form>): Tree<Form>[] {
  switch (node.kind) {
    case "binary":
      return [node.left, node.right];
    case "prefix":
      return [node.operand];
    case "parenthesized":
      return [node.inner];
    default:
      return node.operands;
  }
}

/** Walks operators and parentheses bottom-up on a stack of its own, so rows of any length are safe. */
export function foldOperators<Form extends SyntaxNode, Result>(
  root: Tree<Form>,
  folder: Folder<Form, Result>,
): Result {
  const open: { node: OperatorNode<Form>; operands: Tree<Form>[]; results: Result[] }[] = [];
  for (let node = root; ;) {
    if (isOperatorNode(node)) {
      const operands = (folder.operands ?? operandsOf)(node);
      if (operands[0]) {
        open.push({ node, operands, results: [] });
        node = operands[0];
        continue;
      }
    }
    for (let result = folder.leaf(node); ; open.pop()) {
      const parent = open.at(-1);
      if (!parent) return result;
      const next = parent.operands[parent.results.push(result)];
      if (next) {
        folder.between?.(parent.node, parent.results.length);
        node = next;
        break;
      }
      result = folder.combine(parent.node, parent.results);
    }
  }
}
