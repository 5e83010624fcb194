import { type SyntaxNode, walk } from "../../../../syntax/node";
import type { Model } from "../model";
import type { Member, TypeSymbol } from "../names/symbols";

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
  walk(root, (node) => {
    const meaning = model.meanings.get(node);
    if (meaning?.is === "member use") callees.add(meaning.member);
  });
  return [...callees];
}

const cycles = new WeakMap<Model, Map<Member, Member>>();

/** Whether two members lead to each other, or are the same. Ask only once checking is over. */
export function inOneCycle(model: Model, a: Member, b: Member): boolean {
  const leaders = cycles.get(model) ?? stronglyConnected(model);
  cycles.set(model, leaders);
  return (leaders.get(a) ?? a) === (leaders.get(b) ?? b);
}

/** Kosaraju's algorithm. Gives each member the leader of its component of the call graph. */
function stronglyConnected({ members, uses }: Model): Map<Member, Member> {
  const calleesOf = (member: Member): Member[] =>
    [...(uses.get(member) ?? [])].filter((used) => used.is === "member");
  const callers = new Map<Member, Member[]>(members.map((member) => [member, []]));
  for (const member of members) for (const callee of calleesOf(member)) callers.get(callee)?.push(member);

  const seen = new Set<Member>();
  const finished: Member[] = [];
  const pending = members.map((member) => ({ member, isDone: false }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { member, isDone } = next;
    if (isDone) finished.push(member);
    if (seen.has(member)) continue;
    seen.add(member);
    pending.push({ member, isDone: true });
    for (const callee of calleesOf(member)) pending.push({ member: callee, isDone: false });
  }

  const leaders = new Map<Member, Member>();
  for (const leader of finished.reverse()) {
    const component = [leader];
    for (const member of component) {
      if (leaders.has(member)) continue;
      leaders.set(member, leader);
      for (const caller of callers.get(member) ?? []) component.push(caller);
    }
  }
  return leaders;
}
