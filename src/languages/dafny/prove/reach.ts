import { PRUNE, type SyntaxNode, walk } from "../../../syntax/node";
import type { Model } from "../check/model";
import { type Known, mentions } from "../check/types";

/** The nodes of a claim, and of each declaration that running it may come to. */
export interface Reach {
  own: SyntaxNode[];
  declared: SyntaxNode[];
}

export function reachOf(model: Model, claim: SyntaxNode): Reach {
  const roots = new Set([claim]);
  const seen = new Set<object>();
  const follow = ({ symbol }: Known): boolean => {
    const node = symbol?.node;
    if (node && "constraint" in node && node.constraint) roots.add(node.constraint);
    for (const { fields } of symbol?.constructors ?? [])
      for (const field of fields) if (field.default) roots.add(field.default);
    return false;
  };
  const reach: Reach = { own: [], declared: [] };
  for (const root of roots) {
    walk(root, (node) => {
      if (node.kind === "attribute") return PRUNE;
      reach[root === claim ? "own" : "declared"].push(node);
      const meaning = model.meanings.get(node);
      if (meaning?.is === "member use") roots.add(meaning.member.node);
      mentions(model.locals.get(node)?.type ?? model.typeOf(node), follow, seen);
      return undefined;
    });
  }
  return reach;
}
