import type { Problem } from "../../../../syntax/diagnostic";
import type { Parsed } from "../../../../syntax/document";
import { findNode, PRUNE, type SyntaxNode, walk } from "../../../../syntax/node";
import { countWhile } from "../../../../syntax/span";
import type { Inputs } from "../../../front-end";
import { leadingLets } from "../../syntax/top-level";
import {
  clauseExpressions,
  type Expression,
  type Item,
  type Let,
  type Statement,
  type Variables,
} from "../../syntax/tree";
import { Checker, type Strength } from "../checker";
import { calledMethod, inferCallOrValue } from "../expressions/calls";
import { Model, StepFacts } from "../model";
import type { Local, ModuleSymbol } from "../names/symbols";
import { mayHoldReferences } from "../rules/characteristics";
import { localsOf } from "../rules/ghost-expressions";
import { checkStatement } from "../statements";
import {
  argument,
  base,
  hasShape,
  INT,
  isFree,
  isOpen,
  type Known,
  make,
  markFree,
  mentions,
  shape,
  sized,
  substitute,
  tuple,
  type Type,
} from "../types";
import { StepScope } from "./step-scope";

interface Checking {
  node: SyntaxNode;
  facts: StepFacts;
  c: Checker;
}

/**
 * Checks the steps in three rounds. What the text alone gets wrong is an error. What goes wrong once an input is
 * known is that input's error. What goes wrong once Fixity has guessed only keeps the step from running.
 */
export function checkTopLevel(
  model: Model,
  module: ModuleSymbol,
  parsed: Parsed<Item>,
  inputs: Inputs,
): void {
  for (const item of parsed.tree.items)
    if (item.kind === "assertion" && item.proof)
      model.unsupported(item.proof, "Outside a method, Fixity checks an assertion but not its proof");
  let steps = readSteps(model, module, parsed);
  const round = (work: (step: Checking) => void): void => {
    steps = steps.filter((step) => model.isolate(step.node, () => work(step)));
    model.divert = undefined;
  };
  round(({ c }) => c.inference.settleLiterals("not next to free names"));
  round(({ c }) => c.inference.runChecks());
  // What is found in one step may complete what another has been waiting for.
  const misfitIn =
    (step: Checking) =>
    ({ start }: Problem): void => {
      for (const { facts } of start < parsed.tree.end ? stepsAround(steps, start) : [step])
        facts.isUntyped = true;
    };
  const arrays = arraysIn(steps);
  round((step) => checkInputs(step, inputs, arrays, misfitIn(step)));
  for (const stage of [noteGuesses, ...GUESSING]) {
    round((step) => {
      model.divert = misfitIn(step);
      stage(step);
    });
  }
  round(({ node, facts }) => {
    completeFootprint(model, node, facts);
    model.steps.set(node, facts);
  });
}

/** A let and the steps for its variables lie in one place. */
function stepsAround(steps: Checking[], offset: number): Checking[] {
  const last = countWhile(steps, ({ node }) => node.start <= offset) - 1;
  let first = last;
  while (steps[first]?.facts.binding) first--;
  return steps.slice(Math.max(first, 0), last + 1);
}

function readSteps(model: Model, module: ModuleSymbol, { steps, tree }: Parsed<Item>): Checking[] {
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
export function givesValues({ initializer }: Variables): boolean {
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

function checkInputs(
  { node, facts, c }: Checking,
  inputs: Inputs,
  arrays: Map<Type, Known>,
  noteMisfit: (problem: Problem) => void,
): void {
  const { model, step } = c;
  c.step = undefined;
  for (const local of facts.free.keys()) {
    const input = inputs(local.name, node) as Expression | undefined;
    if (!input) continue;
    facts.free.set(local, input);
    model.divert = (problem) => {
      facts.isUntyped = true;
      noteMisfit(problem);
      model.add({ ...problem, start: input.start, end: input.end });
    };
    c.infer(input);
    markFree(model.typeOf(input));
    if (!fillsArray(c, input, local, arrays)) c.assign(input, local.type, `\`${local.name}\``);
    c.inference.runChecks();
  }
  c.step = step;
}

/** The open types that some step uses as arrays. It may stand below the step that takes the input. */
function arraysIn(steps: Checking[]): Map<Type, Known> {
  const uses = steps
    .flatMap(({ c }) => c.guesses.member)
    .filter(([type, { tag }]) => tag === "array" && isFree(type));
  return new Map(uses.map(([type, array]) => [base(type), array]));
}

/** A sequence may stand for an array, and a sequence of rows for one of several dimensions. */
function fillsArray(c: Checker, input: Expression, { type }: Local, arrays: Map<Type, Known>): boolean {
  const wanted = arrays.get(base(type)) ?? shape(type);
  if (wanted.tag !== "array" || shape(c.model.typeOf(input)).tag !== "seq") return false;
  let rows = argument(wanted);
  for (let axis = 0; axis < (wanted.size ?? 1); axis++) rows = make("seq", rows);
  c.assign(input, rows, "The array's elements");
  c.inference.fits(wanted, type);
  c.model.usesHeap = true;
  return true;
}

/** What is still open now will rest on a guess, except that the literals in inputs are what they seem. */
function noteGuesses({ node, facts, c }: Checking): void {
  const { model, inference } = c;
  const given = [...facts.free].filter(([, input]) => input && !facts.isUntyped).map(([{ type }]) => type);
  const isComplete = given.length > 0 && given.length === facts.free.size;
  const bitVectors = new Set(c.bitVectors.map(base));

  for (const type of isComplete ? inference.open() : given)
    if (!bitVectors.has(base(type))) inference.settle(type);
  for (const local of facts.free.keys()) if (isOpen(local.type)) model.guessed.add(local);
  const hasFreeNames = facts.free.size > 0 || facts.variables.length > 0;
  if (!hasFreeNames && inference.open().length === 0) return;
  walk(node, (part) => {
    const type = model.types.get(part) ?? model.locals.get(part)?.type;
    if (type && isOpen(type)) model.guessed.add(part);
  });
}

function guessing(strength: Strength): (step: Checking) => void {
  return ({ c }) => {
    for (const [type, guess] of c.guesses[strength]) {
      const found = base(type);
      if (found.tag === "unknown" && !hasShape(found)) c.inference.fits(guess, type);
    }
  };
}

/** Each stage runs for all steps before the next, because they share variables. */
const GUESSING: ((step: Checking) => void)[] = [
  guessing("member"),
  guessing("index"),
  ({ c }) => {
    for (const type of c.bitVectors) if (isFree(type)) c.inference.fits(sized("bv", 32), type);
  },
  ({ c }) => c.inference.settleLiterals("all"),
  guessing("operator"),
  ({ c, facts: { free } }) => {
    c.inference.settleLiterals("all");
    for (const { type } of free.keys()) c.guess(type, INT);
  },
  guessing("last"),
  ({ c }) => {
    c.inference.settleLiterals("all");
    c.inference.runChecks();
  },
];

/** Errs on the side of saying that a step changes things. */
function completeFootprint(model: Model, root: SyntaxNode, facts: StepFacts): void {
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
