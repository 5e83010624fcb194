import type { Value } from "../../../../machine/value";
import { type SyntaxNode, walk } from "../../../../syntax/node";
import { contains } from "../../../../syntax/span";
import type { Round } from "../../../runnable";
import type { Local, Member } from "../../check/names/symbols";
import { type Clause, clauseExpressions, type ForLoop } from "../../syntax/tree";
import { type Emitter, THIS } from "../emitter";
import type { Instance } from "../values/heap";
import { showContents } from "../values/show";

type Shown = Local | Member;

const MAX_LENGTH = 80;

/** In the routine that the user is trying, notes the variables at the head of a loop, or on entry. */
export function emitRound(e: Emitter, node: SyntaxNode & { clauses?: Clause[] }, list: () => Shown[]): void {
  const probe = e.isTried ? e.compiler.runtime.trying?.round(node) : undefined;
  if (!probe) return;
  const shown = list();
  for (const variable of shown) e.code.load("is" in variable ? THIS : variable);
  const describe = (values: Value[]): Round => ({
    invariants: clauseExpressions(node.clauses ?? [], "invariant"),
    variables: () =>
      shown.map((variable, index) => {
        const value = "is" in variable ? (values[index] as Instance).current(variable) : values[index];
        return [variable.name, showContents(value, variable.type, MAX_LENGTH, e.model.source).text];
      }),
  });
  e.code.apply(describe, shown.length);
  e.code.record(probe);
  e.code.pop();
}

/** The variables and the receiver's fields that a loop uses, and that outlast one round. */
export function variablesOf({ model }: Emitter, loop: SyntaxNode): Shown[] {
  const found = new Set<Shown>(loop.kind === "for loop" ? [model.local((loop as ForLoop).variable)] : []);
  walk(loop, (node) => {
    const meaning = model.meanings.get(node);
    if (meaning?.is === "local" && !contains(loop, meaning.local.at) && meaning.local.name !== "_k")
      found.add(meaning.local);
    if (meaning?.is === "member use" && meaning.receiver === "this" && meaning.member.form === "field")
      found.add(meaning.member);
  });
  return [...found];
}
