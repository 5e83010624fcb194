import type { OperatorNode, SyntaxNode, Tree } from "./node";

interface Folder<Form, Result> {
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
  // Forms nest by recursion through here, so every frame saved is depth gained.
  if (!isOperatorNode(root)) return folder.leaf(root);
  return foldTree<Tree<Form>, Result>(root, {
    operands: (node) => (isOperatorNode(node) ? (folder.operands ?? operandsOf)(node) : []),
    between: folder.between as TreeFolder<Tree<Form>, Result>["between"],
    leaf: folder.leaf,
    combine: folder.combine as TreeFolder<Tree<Form>, Result>["combine"],
  });
}

interface TreeFolder<Node, Result> {
  /** Called on the way down. */
  operands: (node: Node) => readonly Node[];
  between?: (node: Node, next: number) => void;
  combine: (node: Node, operands: Result[]) => Result;
  /** Takes the place of `combine` for a node without operands. */
  leaf?: (node: Node) => Result;
}

/** The same for any tree, such as a language's checked form. */
export function foldTree<Node, Result>(root: Node, folder: TreeFolder<Node, Result>): Result {
  const open = [{ node: root, operands: folder.operands(root), results: [] as Result[] }];
  for (;;) {
    const { node, operands, results } = open.at(-1) as (typeof open)[number];
    const next = operands[results.length];
    if (next) {
      if (results.length > 0) folder.between?.(node, results.length);
      open.push({ node: next, operands: folder.operands(next), results: [] });
      continue;
    }
    open.pop();
    const result = results.length === 0 && folder.leaf ? folder.leaf(node) : folder.combine(node, results);
    const parent = open.at(-1);
    if (!parent) return result;
    parent.results.push(result);
  }
}
