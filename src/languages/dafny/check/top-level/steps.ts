import type { Parsed } from "../../../../syntax/document";
import { PRUNE, type SyntaxNode, walk } from "../../../../syntax/node";
import { leadingLets } from "../../syntax/top-level";
import {
  clauseExpressions,
  type Expression,
  type Item,
  type Let,
  type Statement,
  type VariableStatement,
} from "../../syntax/tree";
import { Checker } from "../checker";
import { calledMethod, inferCallOrValue } from "../expressions/calls";
import { type Model, StepFacts } from "../model";
import type { Local, ModuleSymbol } from "../names/symbols";
import { localsOf } from "../rules/ghost-expressions";
import { checkStatement } from "../statements";
import { markFree, substitute, tuple, type Type } from "../types";
import { StepScope } from "./step-scope";

export interface StepState {
  node: SyntaxNode;
  facts: StepFacts;
  c: Checker;
}

export function readSteps(model: Model, module: ModuleSymbol, { steps, tree }: Parsed<Item>): StepState[] {
  const shared = new Map<string, Local>();
  const bindings = new Map<SyntaxNode | undefined, { binding: Let; owner: StepFacts }>();
  const measures = new Set<SyntaxNode>(
    clauseExpressions(
      tree.items.filter((item) => item.kind === "clause"),
      "decreases",
    ),
  );
  const messages = new Map<SyntaxNode, Expression | undefined>(
    tree.items
      .filter((item) => item.kind === "assertion")
      .map(({ condition, message }) => [condition, message]),
  );
  return steps.flatMap(({ role, node }) => {
    if (role === "statement" && node.kind === "elision") return [];
    const facts = new StepFacts(role);
    const scope = new StepScope(model, facts, shared);
    const c = Object.assign(new Checker(model, { module, hasReceiver: false }), {
      step: scope,
      twoState: true,
    });
    const ended = model.isolate(node, () => {
      const visible = bindings.get(node);
      if (visible) return readBinding(model, scope, visible.binding, visible.owner);
      if (role === "statement") return readStatement(c, scope, node as Statement);
      const { lets, body } = leadingLets(node as Expression);
      scope.leadsUntil = body.start;
      if (role === "expression") readExpression(c, node as Expression);
      else if (measures.has(node)) c.infer(node as Expression);
      else c.condition(node as Expression);
      facts.message = messages.get(node);
      if (facts.message) c.infer(facts.message);
      for (const binding of lets) bindings.set(binding.patterns[0], { binding, owner: facts });
    });
    return ended ? [{ node, facts, c }] : [];
  });
}

/** The value of a method's call is its result, or a tuple of them. */
function readExpression(c: Checker, node: Expression): void {
  inferCallOrValue(c, node);
  const use = calledMethod(c.model, node);
  if (!use) return;
  const results = use.member.results.map(({ type }) => substitute(type, use.substitution));
  c.model.types.set(node, results.length === 1 ? (results[0] as Type) : tuple(results));
}

/** `var x := *;` leaves as much open as `var x;`. */
export function givesValues({ initializer }: VariableStatement): boolean {
  return initializer?.values.some(({ kind }) => kind !== "wildcard") ?? false;
}

function readStatement(c: Checker, scope: StepScope, node: Statement): void {
  checkStatement(c, node);
  scope.publishUndeclared();
  let declaration: Statement | undefined = node;
  while (declaration?.kind === "labelled statement") declaration = declaration.body;
  if (declaration?.kind === "destructuring")
    for (const local of localsOf(c.model, declaration.pattern)) scope.publish(local, true);
  if (declaration?.kind !== "variables") return;
  const hasValue = givesValues(declaration);
  for (const local of declaration.variables.map((variable) => c.model.local(variable))) {
    if (!hasValue) markFree(local.type);
    scope.publish(local, hasValue);
  }
}

/** The let has been checked with its result. This step works its variables out once more, for the steps below. */
function readBinding(model: Model, scope: StepScope, binding: Let, owner: StepFacts): void {
  const { facts } = scope;
  const own = binding.patterns.flatMap((pattern) => localsOf(model, pattern));
  const outer = new Set(owner.variables);
  for (const value of binding.values) {
    walk(value, (node) => {
      const meaning = model.meanings.get(node);
      if (meaning?.is !== "local") return undefined;
      const { local } = meaning;
      if (owner.free.has(local)) facts.free.set(local, undefined);
      if (owner.free.has(local) || outer.has(local) || scope.isPublished(local))
        facts.footprint.use(local, local.name);
      // What stands inside a variable such as `old(x)` is not needed.
      return PRUNE;
    });
  }
  for (const name of owner.footprint.undeclared)
    if (mentionsName(model, binding, name)) facts.footprint.lack(name);
  facts.binding = binding;
  for (const local of own) scope.publish(local, true);
}

function mentionsName({ source }: Model, { start, body }: Let, name: string): boolean {
  return source.slice(start, body.start).includes(name);
}
