import { PRUNE, type SyntaxNode, walk } from "../../../syntax/node";
import type { Model } from "../check/model";
import type { Member } from "../check/names/symbols";
import { calleesIn, inOneCycle } from "../check/rules/call-graph";
import { isReference, type Known, mentions } from "../check/types";
import { isCollection } from "./sorts";

/** The nodes of a claim, and of each declaration that running it may come to. */
export interface Reach {
  own: SyntaxNode[];
  declared: SyntaxNode[];
}

export function reachOf(model: Model, ...parts: SyntaxNode[]): Reach {
  const roots = new Set(parts);
  const own = new Set(parts);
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
      reach[own.has(root) ? "own" : "declared"].push(node);
      const meaning = model.meanings.get(node);
      if (meaning?.is === "member use") roots.add(meaning.member.node);
      mentions(model.locals.get(node)?.type ?? model.typeOf(node), follow, seen);
      return undefined;
    });
  }
  return reach;
}

/** Whether a call of it may lead to another. A function's own call in its postcondition only stands for its result. */
export function isRecursive(model: Model, member: Member): boolean {
  const { node } = member;
  const body = "body" in node ? node.body : undefined;
  if (body && calleesIn(model, body).includes(member)) return true;
  const used = [...(model.uses.get(member) ?? [])];
  return used.some((other) => other.is === "member" && other !== member && inOneCycle(model, other, member));
}

/** The functions and lemmas that some nodes mention. */
export function membersAmong(model: Model, nodes: SyntaxNode[]): Set<Member> {
  const meanings = nodes.map((node) => model.meanings.get(node));
  return new Set(meanings.flatMap((meaning) => (meaning?.is === "member use" ? [meaning.member] : [])));
}

export function mayReadHeap(model: Model, { own, declared }: Reach): boolean {
  const seen = new Set<object>();
  return [...own, ...declared].some(
    (node) => node.kind === "wildcard" || mentions(model.typeOf(node), isReference, seen),
  );
}

/** Whether Z3 is better off with laws than with its own theories, as it is for collections, objects and recursions. */
export function needsLaws(model: Model, { own, declared }: Reach): boolean {
  const nodes = [...own, ...declared];
  const seen = new Set<object>();
  return (
    nodes.some((node) =>
      mentions(
        model.locals.get(node)?.type ?? model.typeOf(node),
        (part) => isCollection(part) || isReference(part),
        seen,
      ),
    ) || [...membersAmong(model, nodes)].some((member) => isRecursive(model, member))
  );
}
