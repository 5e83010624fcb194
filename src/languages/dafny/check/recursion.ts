import { descend, type SyntaxNode } from "../../../syntax/node";
import type { Model } from "./model";
import type { Member, TypeSymbol } from "./symbols";

/** Whether `callee` is `caller`, or leads back to it through members that count. */
export function isRecursiveWith(
  { uses }: Model,
  callee: Member,
  caller: Member,
  counts: (member: Member) => boolean = () => true,
): boolean {
  const reached = new Set<Member | TypeSymbol>([callee]);
  for (const next of reached)
    for (const used of uses.get(next) ?? []) if (used.is === "member" && counts(used)) reached.add(used);
  return reached.has(caller);
}

/** The members that some code mentions. */
export function calleesIn(model: Model, root: SyntaxNode): Member[] {
  const callees = new Set<Member>();
  descend(root, null, (node) => {
    const meaning = model.meanings.get(node);
    if (meaning?.is === "member use") callees.add(meaning.member);
    return null;
  });
  return [...callees];
}
