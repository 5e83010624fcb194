import { render } from "../../../../machine/text";
import type { Value } from "../../../../machine/value";
import { type SyntaxNode, walk } from "../../../../syntax/node";
import { contains } from "../../../../syntax/span";
import type { Round } from "../../../runnable";
import type { Local } from "../../check/checker";
import type { Loop } from "../../syntax/tree";
import type { Emitter } from "../emitter";
import { piecesOf } from "../values/show";

const MAX_LENGTH = 80;

/** In the function that the user is trying, notes the variables at the top of a loop's body, or on entry. */
export function emitRound(e: Emitter, node: SyntaxNode, list: () => Local[]): void {
  const { trying } = e.context.compiler.runtime;
  if (!trying || !e.context.probing || e.context.macro || !contains(trying.routine, node)) return;
  const locals = list();
  for (const local of locals) e.load(local);
  const describe = (values: Value[]): Round => ({
    invariants: [],
    variables: () =>
      locals.map(({ name }, index) => [name.text, render(piecesOf(values[index]), MAX_LENGTH).text]),
  });
  e.a.apply(describe, locals.length);
  e.a.record(trying.round(node));
  e.a.pop();
}

/** The variables that a loop's body uses and does not declare. */
export function variablesOf({ checker }: Emitter, { body }: Loop): Local[] {
  const found = new Set<Local>();
  walk(body, (node) => {
    const meaning = checker.bindings.get(node);
    if (meaning?.kind === "local" && !contains(body, meaning.name)) found.add(meaning);
  });
  return [...found];
}
