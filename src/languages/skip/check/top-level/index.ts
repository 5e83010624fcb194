import { error, isError, type Problem } from "../../../../syntax/diagnostic";
import type { Parsed } from "../../../../syntax/document";
import type { SyntaxNode } from "../../../../syntax/node";
import { contains, countWhile, type Span } from "../../../../syntax/span";
import type { FreeVariable, Inputs } from "../../../front-end";
import type { Expression, Item } from "../../syntax/tree";
import { Checker, type Local } from "../checker";
import { restsOnGuess } from "../types/substitution";
import { typeText } from "../types/text";
import { variablesIn } from "./footprints";
import type { StepScope } from "./step-scope";
import { type CheckedSteps, checkSteps } from "./steps";

/**
 * The checked steps of a document. Errors, types and code come from a pass that guesses nothing about a free variable.
 * The guesses come from a pass of their own, whose errors are never shown.
 */
export class CheckedTopLevel {
  readonly facts: CheckedSteps;
  private guessed: CheckedSteps | undefined;
  private contradicted: Set<SyntaxNode | undefined> | undefined;

  constructor(
    checker: Checker,
    private readonly parsed: Parsed<Item>,
    private readonly inputs: Inputs,
  ) {
    this.facts = checkSteps(checker, parsed, inputs);
  }

  /** The errors of the text, and at an input each error that only the inputs cause. */
  get problems(): Problem[] {
    const { scopes, problems } = this.facts;
    const hasInputs = [...scopes.values()].some((scope) => inputsOf(scope).length > 0);
    if (!hasInputs || !problems.some(isError)) return problems;
    const textErrors = this.again(() => undefined, false).problems.filter(isError);
    const faulty = new Set(textErrors.map((problem) => this.stepAround(problem)));
    const origins = this.origins();
    const others = problems.flatMap((problem) => {
      const step = this.stepAround(problem);
      if (!step || !isError(problem)) return [problem];
      if (faulty.has(step)) return [];
      const own = inputsOf(scopes.get(step));
      const blamed = own.find(({ local }) => contains(problem, local.name)) ?? own[0];
      const input = blamed?.input ?? origins.get(step);
      return [input ? error("type", input, problem.message) : problem];
    });
    return [...textErrors, ...others];
  }

  /** The same steps, with a likely type for each free variable. */
  get guesses(): CheckedSteps {
    const needsGuess = (scope: StepScope): boolean =>
      [...scope.free.keys()].some(({ type }) => restsOnGuess(type));
    this.guessed ??= [...this.facts.scopes.values()].some(needsGuess)
      ? this.again(this.inputs, true)
      : this.facts;
    return this.guessed;
  }

  /** Whether a step checks under the guesses. */
  fitsGuesses(step: SyntaxNode): boolean {
    this.contradicted ??= new Set(
      this.guesses.problems.filter(isError).map((problem) => this.stepAround(problem)),
    );
    return !this.contradicted.has(step);
  }

  freeVariables(step: SyntaxNode): FreeVariable[] {
    const locals = [...(this.facts.scopes.get(step)?.free.keys() ?? [])];
    const mayGuess = locals.some(({ type }) => restsOnGuess(type)) && this.fitsGuesses(step);
    const guessed = mayGuess ? [...(this.guesses.scopes.get(step)?.free.keys() ?? [])] : [];
    const guesses = new Map(guessed.map(({ name, type }) => [name.text, typeText(type)]));
    return locals.map(({ name: { text: name }, type }) => {
      if (!restsOnGuess(type)) return { name, type: typeText(type) };
      const guess = guesses.get(name);
      return { name, type: guess === "_" ? undefined : guess, guessed: true };
    });
  }

  private again(inputs: Inputs, guesses: boolean): CheckedSteps {
    return checkSteps(
      new Checker(this.facts.checker.environment, this.parsed.source, guesses),
      this.parsed,
      inputs,
    );
  }

  stepAround(span: Span): SyntaxNode | undefined {
    const { steps } = this.parsed;
    const step = steps[countWhile(steps, ({ node }) => node.start <= span.start) - 1];
    return step && contains(step.node, span) ? step.node : undefined;
  }

  /** For each step, an input that its variables got their values from. */
  private origins(): Map<SyntaxNode, Expression | undefined> {
    const byVariable = new Map<Local, Expression | undefined>();
    const byStep = new Map<SyntaxNode, Expression | undefined>();
    for (const [step, scope] of this.facts.scopes) {
      const variables = variablesIn(this.facts.checker, scope);
      const origin =
        inputsOf(scope)[0]?.input ?? variables.map((local) => byVariable.get(local)).find(Boolean);
      byStep.set(step, origin);
      for (const local of variables)
        byVariable.set(local, scope.free.get(local) ?? byVariable.get(local) ?? origin);
    }
    return byStep;
  }
}

export function inputsOf(scope: StepScope | undefined): { local: Local; input: Expression }[] {
  return [...(scope?.free ?? [])].flatMap(([local, input]) => (input ? { local, input } : []));
}
