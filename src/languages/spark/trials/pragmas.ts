import { findNode, type SyntaxNode } from "../../../syntax/node";
import type { IrRoutine } from "../ir/nodes";
import { keyOf, type Pragma, type SubprogramDeclaration } from "../syntax/tree";

export function pragmaName(node: SyntaxNode): string | undefined {
  return node.kind === "pragma" ? keyOf((node as Pragma).name) : undefined;
}

export function hasAssumption({ spans }: IrRoutine): boolean {
  const declarations = spans.filter((span) => "kind" in span) as SubprogramDeclaration[];
  return declarations.some((node) => findNode(node, (part) => pragmaName(part) === "assume"));
}
