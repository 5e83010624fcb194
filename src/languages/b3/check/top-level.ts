import type { Parsed, Step } from "../../../syntax/document";
import { type SyntaxNode, walk } from "../../../syntax/node";
import type { Inputs } from "../../front-end";
import { isolated } from "../../isolation";
import type { Expression, Item, Let, Statement } from "../syntax/tree";
import { Checker } from "./expressions";
import { type Local, type Model, StepFacts } from "./model";
import { StatementChecker } from "./statements";
import { StepScope } from "./step-scope";

/** Checks the steps in order. The inputs come last, so that a misfit is blamed on the input and not on the text. */
export function checkTopLevel(model: Model, { tree, steps }: Parsed<Item>, inputs: Inputs): void {
  const visible = new Map<string, Local>();
  const untyped = new Set<SyntaxNode>(tree.items.map(withoutProbe));
  const lets = new Map<SyntaxNode, { node: Let; owner: StepFacts }>();

  function checkStep({ role, node }: Step, scope: StepScope): void {
    const c = new StatementChecker(model, scope);
    const binding = lets.get(node);
    if (binding) checkBinding(model, binding.node, binding.owner, scope);
    else if (role === "statement") checkStatement(c, node as Statement, scope);
    else if (untyped.has(node)) c.infer(node as Expression);
    else c.expect(node as Expression, "bool", "This condition");
    for (let inner = node as Expression; inner.kind === "let"; inner = inner.body)
      lets.set(inner.variable, { node: inner, owner: scope.facts });
  }

  for (const step of steps.filter(({ node, role }) => role !== "statement" || node.kind !== "elision")) {
    const facts = new StepFacts();
    isolated(step.node, model.problems, () => {
      checkStep(step, new StepScope(facts, visible, step.role === "statement"));
      model.steps.set(step.node, facts);
    });
  }
  for (const [node, facts] of model.steps) checkInputs(model, node, facts, inputs);
}

/** What follows `probe` may have any type, like a bare expression. */
function withoutProbe(item: Item): Item {
  return item.kind === "predicate" && item.name.text === "probe" ? item.condition : item;
}

function checkStatement(c: StatementChecker, node: Statement, scope: StepScope): void {
  c.checkStatement(node);
  if (node.kind === "declaration") scope.publish(c.model.local(node.variable), node.value !== undefined);
}

/** The let around it has been checked. This step works its value out once more, for the steps below. */
function checkBinding(model: Model, { variable, value }: Let, owner: StepFacts, scope: StepScope): void {
  const { facts } = scope;
  walk(value, (node) => {
    const local = model.locals.get(node);
    if (local && owner.free.has(local)) facts.free.set(local, undefined);
    if (local && (owner.free.has(local) || scope.isVisible(local))) facts.footprint.use(local, local.name);
  });
  for (const name of owner.footprint.undeclared) facts.footprint.lack(name);
  facts.binding = value;
  scope.publish(model.local(variable), true);
}

function checkInputs(model: Model, step: SyntaxNode, { free }: StepFacts, inputs: Inputs): void {
  for (const local of free.keys()) {
    const input = inputs(local.name, step) as Expression | undefined;
    if (input) new Checker(model).expect(input, local.type, `\`${local.name}\``);
    free.set(local, input);
  }
}
