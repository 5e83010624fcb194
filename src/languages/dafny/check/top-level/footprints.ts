import { findNode, type SyntaxNode, walk } from "../../../../syntax/node";
import { leadingLets } from "../../syntax/top-level";
import type { Expression, Statement } from "../../syntax/tree";
import { calledMethod } from "../expressions/calls";
import type { Model, StepFacts } from "../model";
import { mayHoldReferences } from "../rules/characteristics";
import { type Known, mentions, shape } from "../types";

/** Errs on the side of saying that a step changes things. */
export function completeFootprint(model: Model, root: SyntaxNode, facts: StepFacts): void {
  const { footprint } = facts;
  for (const local of facts.variables) {
    const mayChange = (part: Known): boolean => part.tag === "any" || part.tag === "arrow";
    const reference =
      mayHoldReferences(local.type) ||
      mentions(local.type, mayChange) ||
      (model.guessed.has(local) && shape(local.type).tag === "seq");
    footprint.use(local, local.name, { reference });
  }
  if (facts.role !== "statement") {
    // Of a result, only the call itself and the statements that lead into it may be calls of methods.
    const { body } = leadingLets(root as Expression);
    const mayCall = (node: SyntaxNode): boolean =>
      node.end <= body.start && node.kind === "call" && changesHeap(model, node as Expression);
    footprint.mutates =
      calledMethod(model, root as Expression) !== undefined ||
      (body !== root && findNode(root, mayCall) !== undefined);
    return;
  }
  walk(root, (part) => {
    const node = part as Statement | Expression;
    if (
      node.kind === "calculation" ||
      (node.kind === "forall statement" && node.body?.statements[0]?.kind !== "assignment")
    )
      model.ghostStatements.add(node);
    footprint.mutates ||= changesHeap(model, node);
    footprint.returns ||=
      node.kind === "return" || (node.kind === "jump" && !model.targets.has(node)) || passesFailureOn(node);
  });
}

function changesHeap(model: Model, node: Statement | Expression): boolean {
  if (node.kind === "assignment")
    return node.targets.some((target) => model.meanings.get(target)?.is !== "local");
  if (node.kind !== "call") return node.kind === "modify" || node.kind === "new object";
  const meaning = model.meanings.get(node.callee);
  if (meaning?.is === "member use")
    return meaning.member.node.kind !== "lemma" && meaning.member.form === "method";
  // An undeclared name that is called may be a method.
  return !meaning || (meaning.is === "local" && model.guessed.has(node.callee));
}

function passesFailureOn(node: Statement | Expression): boolean {
  if (node.kind !== "variables" && node.kind !== "assignment") return false;
  const initializer = node.kind === "variables" ? node.initializer : node;
  return initializer?.binder === ":-" && !initializer.keyword;
}
