import { type SyntaxNode, walk } from "../../../../syntax/node";
import { append } from "../../../multimap";
import type { Model } from "../model";
import type { Member, TypeSymbol } from "../names/symbols";

type Declared = Member | TypeSymbol;

/** Whether `callee` is `caller`, or leads to it. */
export function leadsTo({ uses }: Model, callee: Member, caller: Member): boolean {
  const reached = new Set<Declared>([callee]);
  for (const next of reached)
    for (const used of uses.get(next) ?? []) if (used.is === "member") reached.add(used);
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

/**
 * Makes a test of whether two declarations lead to each other along some kind of edge, or are the same. Ask it only
 * once all bodies are checked.
 */
export function cycleTest(
  edges: (model: Model, from: Declared) => Declared[],
): (model: Model, a: Declared, b: Declared) => boolean {
  const cycles = new WeakMap<Model, Map<Declared, Declared>>();
  return (model, a, b) => {
    const leaders =
      cycles.get(model) ??
      stronglyConnected([...model.members, ...model.typeSymbols], (from) => edges(model, from));
    cycles.set(model, leaders);
    return (leaders.get(a) ?? a) === (leaders.get(b) ?? b);
  };
}

export function membersUsedBy({ uses }: Model, user: Declared): Member[] {
  return [...(uses.get(user) ?? [])].filter((used) => used.is === "member");
}

/** For the call graph. */
export const inOneCycle = cycleTest(membersUsedBy);

/** Kosaraju's algorithm. Gives each declaration the leader of its component. */
function stronglyConnected(
  members: Declared[],
  calleesOf: (caller: Declared) => Declared[],
): Map<Declared, Declared> {
  const callers = new Map<Declared, Declared[]>();
  for (const member of members) for (const callee of calleesOf(member)) append(callers, callee, member);

  const seen = new Set<Declared>();
  const finished: Declared[] = [];
  const pending = members.map((member) => ({ member, isDone: false }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { member, isDone } = next;
    if (isDone) finished.push(member);
    if (seen.has(member)) continue;
    seen.add(member);
    pending.push({ member, isDone: true });
    for (const callee of calleesOf(member)) pending.push({ member: callee, isDone: false });
  }

  const leaders = new Map<Declared, Declared>();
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
