import type { Parsed } from "./document";
import { childrenOf, type SyntaxNode } from "./node";
import { contains, type Span } from "./span";

/** The nodes around a span, from the root down. */
export function pathTo({ tree }: Parsed, span: Span): SyntaxNode[] {
  const path: SyntaxNode[] = [];
  for (
    let node: SyntaxNode | undefined = tree;
    node;
    node = childrenOf(node).find((child) => contains(child.node, span))?.node
  )
    path.push(node);
  return path;
}
