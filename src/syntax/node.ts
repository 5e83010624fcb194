import type { Operator } from "./operators";
import type { Span } from "./span";

/** A node's children are whichever of its fields hold nodes, so languages need no visitors for shared views. */
export interface SyntaxNode extends Span {
  kind: string;
  /** Set on operators, suffixes and open-ended forms. */
  operator?: Operator;
  /** Where `operator` is written. */
  mark?: Span;
}

/** An expression of a language whose own forms are `Form`. */
export type Tree<Form> = Form | Binary<Form> | Prefix<Form> | Row<Form> | Parenthesized<Form> | ErrorNode;

/** One written infix operator. */
export interface Link<Form> {
  operator: Operator;
  mark: Span;
  /** The `k` of Dafny's `==#[k]`. */
  argument?: Tree<Form> | undefined;
}

export interface Binary<Form> extends Span, Link<Form> {
  kind: "binary";
  left: Tree<Form>;
  right: Tree<Form>;
}

export interface Prefix<Form> extends Span {
  kind: "prefix";
  operator: Operator;
  mark: Span;
  operand: Tree<Form>;
}

/** Operands side by side: a chain such as `a < b < c`, or a row that the language refuses to group. */
export interface Row<Form> extends Span {
  kind: "chain" | "ambiguous";
  /** The first link's operator. */
  operator: Operator;
  operands: Tree<Form>[];
  links: Link<Form>[];
}

export interface Parenthesized<Form> extends Span {
  kind: "parenthesized";
  inner: Tree<Form>;
}

/** Something missing, or text that could not be read. */
export interface ErrorNode extends Span {
  kind: "error";
}

/** `…` or `...`: something that the author has left out. */
export interface Elision extends Span {
  kind: "elision";
}

export type OperatorNode<Form> = Binary<Form> | Prefix<Form> | Row<Form> | Parenthesized<Form>;

interface Child {
  node: SyntaxNode;
  /** The name of the field that holds it. */
  role: string;
}

/** In source order. */
export function childrenOf(parent: SyntaxNode): Child[] {
  return commonChildren(parent as OperatorNode<SyntaxNode>) ?? childrenInFields(parent);
}

/** Most nodes are of these two kinds, and looking through a node's fields is slow. */
function commonChildren(node: OperatorNode<SyntaxNode>): Child[] | undefined {
  if (node.kind === "parenthesized") return [{ node: node.inner, role: "inner" }];
  if (node.kind !== "binary" || node.argument) return undefined;
  return [
    { node: node.left, role: "left" },
    { node: node.right, role: "right" },
  ];
}

function childrenInFields(parent: SyntaxNode): Child[] {
  const children: Child[] = [];
  collect(parent, children);
  for (let index = 1; index < children.length; index++)
    if (bySource(children[index - 1] as Child, children[index] as Child) > 0) return children.sort(bySource);
  return children;
}

function bySource(a: Child, b: Child): number {
  return a.node.start - b.node.start || a.node.end - b.node.end;
}

function collect(holder: object, children: Child[]): void {
  for (const role in holder) {
    if (role === "kind" || role === "start" || role === "end" || role === "operator" || role === "mark")
      continue;
    const value = (holder as Record<string, unknown>)[role];
    if (Array.isArray(value)) for (const item of value) collectItem(item, role, children);
    else collectItem(value, role, children);
  }
}

function collectItem(item: unknown, role: string, children: Child[]): void {
  if (typeof item !== "object" || item === null || "layout" in item) return;
  if ("kind" in item) children.push({ node: item as SyntaxNode, role });
  else collect(item, children);
}

/** Visits a tree in preorder, without recursion. What `visit` returns is handed to the node's children. */
export function descend<T>(
  root: SyntaxNode,
  seed: T,
  visit: (node: SyntaxNode, fromParent: T, role: string) => T | typeof PRUNE,
): void {
  const pending: Child[] = [{ node: root, role: "" }];
  const handedDown = [seed];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const fromParent = visit(next.node, handedDown.pop() as T, next.role);
    if (fromParent === PRUNE) continue;
    const children = childrenOf(next.node);
    for (let child = children.pop(); child; child = children.pop()) {
      pending.push(child);
      handedDown.push(fromParent);
    }
  }
}

/** The same for a visitor that hands nothing on. */
export function walk(root: SyntaxNode, visit: (node: SyntaxNode) => unknown): void {
  descend(root, null, (node) => (visit(node) === PRUNE ? PRUNE : null));
}

/** Returned by a visitor to leave out a node's children. */
export const PRUNE = Symbol("prune");

export function findNode(root: SyntaxNode, test: (node: SyntaxNode) => boolean): SyntaxNode | undefined {
  let found: SyntaxNode | undefined;
  walk(root, (node) => {
    if (!found && test(node)) found = node;
    return found ? PRUNE : undefined;
  });
  return found;
}

export function withoutParentheses<Form extends SyntaxNode>(node: Tree<Form>): Tree<Form> {
  while (node.kind === "parenthesized") node = (node as Parenthesized<Form>).inner;
  return node;
}

/** The places where a node's operators are written. */
export function marksOf(node: SyntaxNode): Span[] {
  if (node.mark) return [node.mark];
  return "links" in node ? (node as Row<SyntaxNode>).links.map((link) => link.mark) : [];
}
