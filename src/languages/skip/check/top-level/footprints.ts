import { descend, type SyntaxNode, withoutParentheses } from "../../../../syntax/node";
import { FootprintBuilder } from "../../../footprint";
import type { Footprint } from "../../../front-end";
import type { Expression, Form } from "../../syntax/tree";
import { type Checker, isShared, type Local } from "../checker";
import { lookUp } from "../names/members";
import { UNKNOWN } from "../types";
import { isReference } from "../types/mutability";
import type { StepScope } from "./step-scope";
import type { CheckedSteps } from "./steps";

/** A step that may change more variables than this is taken to change everything, so that the work stays linear. */
const MAX_ELIDED_VARIABLES = 200;

/** What each step does to the top-level variables. */
export function footprintsOf({ checker, scopes }: CheckedSteps): Map<SyntaxNode, Footprint> {
  const footprints = new Map<SyntaxNode, Footprint>();
  const visible = new Set<Local>();
  for (const [node, scope] of scopes) {
    const footprint = footprintOf(checker, scope);
    if (scope.elidesStatements) {
      if (visible.size > MAX_ELIDED_VARIABLES) continue;
      for (const local of visible) use(footprint, local, true);
      footprint.mutates = true;
    }
    for (const { symbol } of footprint.uses) visible.add(symbol as Local);
    footprints.set(node, footprint);
  }
  return footprints;
}

/** The top-level variables that a step declares or mentions. */
export function variablesIn(c: Checker, scope: StepScope): Local[] {
  return footprintOf(c, scope).uses.map(({ symbol }) => symbol as Local);
}

function footprintOf(c: Checker, scope: StepScope): FootprintBuilder {
  const footprint = new FootprintBuilder();
  footprint.returns = scope.returns;
  for (const name of scope.undeclared) footprint.lack(name);
  for (const local of scope.unread) use(footprint, local, true);
  const variableAt = (node: Expression): Local | undefined => {
    const meaning = c.bindings.get(node.kind === "binding" ? node.name : node);
    return meaning?.kind === "local" && meaning.isTopLevel ? meaning : undefined;
  };

  descend<SyntaxNode | undefined>(scope.expression, undefined, (visited, parent) => {
    const node = visited as Expression;
    const assigned = node.kind === "place" ? variableAt(assignedBy(node.path)) : undefined;
    if (assigned) use(footprint, assigned, true);
    const local = variableAt(node);
    if (local) use(footprint, local, node.kind === "binding");
    const mayChange =
      local &&
      node.kind === "name" &&
      isReference(local.type) &&
      !onlyReads(c, node, parent as Expression | undefined);
    footprint.mutates ||= mayChange === true || (assigned !== undefined && leadsToChange(assigned));
    return node;
  });
  return footprint;
}

/** A lambda that captures a variable which is assigned to holds a reference to it. */
function leadsToChange(local: Local): boolean {
  return isReference(local.type) || isShared(local);
}

function use(footprint: FootprintBuilder, local: Local, assigned: boolean): void {
  footprint.use(local, local.name.text, { assigned, reference: leadsToChange(local) });
}

/** The `a` of `!a.b[0]`. In `a.!b` it is the `a.!b`, which is no variable. */
function assignedBy(path: Expression): Expression {
  let node = withoutParentheses<Form>(path);
  while ((node.kind === "member" || node.kind === "index") && !node.bang)
    node = withoutParentheses<Form>(node.target);
  return node;
}

/** Whether this use of a reference surely changes nothing through it. */
function onlyReads(c: Checker, name: Expression, parent: Expression | undefined): boolean {
  if (!parent || parent.kind === "template") return true;
  const type = c.types.get(name) ?? UNKNOWN;
  if (parent.kind === "call" && parent.target !== name) {
    const callee = c.bindings.get(parent.target);
    const isLibrary = callee?.kind === "function" && callee.scope.inLibrary;
    return isLibrary && isPlainCollection(c, name) && !isReference(c.types.get(parent) ?? UNKNOWN);
  }
  if (parent.kind === "loop") return parent.each?.collection === name && isPlainCollection(c, name);
  if (parent.kind === "index") return !parent.bang && hasHarmlessMethod(c, name, "get");
  if (parent.kind !== "member" || parent.bang) return false;
  if (lookUp(type, parent.name.text)?.member.kind === "field")
    return !isReference(c.types.get(parent) ?? UNKNOWN);
  return hasHarmlessMethod(c, name, parent.name.text);
}

/** A `readonly` method changes nothing, but it may hand out an item that can change, or an iterator itself. */
function hasHarmlessMethod(c: Checker, receiver: Expression, method: string): boolean {
  const { member, view } = lookUp(c.types.get(receiver) ?? UNKNOWN, method) ?? {};
  if (member?.kind !== "function" || member.receiverMode !== "readonly" || !view) return false;
  return !view.arguments.some(isReference) && !view.class.ancestors.has(c.environment.builtIn("Iterator"));
}

function isPlainCollection(c: Checker, node: Expression): boolean {
  return hasHarmlessMethod(c, node, "values");
}
