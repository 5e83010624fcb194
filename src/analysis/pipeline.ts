import type { FrontEnd } from "../languages/front-end";
import { type Problem, warning } from "../syntax/diagnostic";
import { resultAround, type Step } from "../syntax/document";
import type { SyntaxNode } from "../syntax/node";
import { positionsIn, spanOf } from "../syntax/span";
import { mergeBatches } from "./batches";
import { Evaluator } from "./evaluator";
import { StaticAnalysis } from "./static-analysis";
import { hintsIn } from "./hints";
import type { InputTexts } from "./inputs";
import type { Outcome } from "./outcome";
import { flatten } from "./flatten";
import type { Answer, LocatedProblem, Snapshot } from "./snapshot";

type Phase = "parse" | "check" | "evaluate";

interface PipelineOptions {
  until?: Phase;
  inputs?: InputTexts;
}

/** One text's way through the phases. It parses and checks at once, and evaluates as it is advanced. */
export class Pipeline {
  readonly statics: StaticAnalysis;
  private readonly evaluator: Evaluator | undefined;
  private readonly hints: Problem[];

  constructor(
    private readonly frontEnd: FrontEnd,
    private readonly source: string,
    { until = "evaluate", inputs }: PipelineOptions = {},
  ) {
    this.statics = new StaticAnalysis(frontEnd, source, { check: until !== "parse", inputs });
    const { checked, parsed } = this.statics;
    this.hints = checked ? hintsIn(frontEnd, parsed).filter((hint) => !this.statics.inBrokenItem(hint)) : [];
    if (checked && until === "evaluate") this.evaluator = new Evaluator(this.statics, checked);
  }

  /** The share of the step budget that has been used, from 0 to 1. */
  get progress(): number {
    return this.evaluator?.budget.progress ?? 0;
  }

  get output(): string {
    return this.evaluator?.output.text ?? "";
  }

  /** Evaluates for a few milliseconds at most. Returns true when nothing is left. */
  advance(): boolean {
    return this.evaluator?.advance() ?? true;
  }

  finish(): this {
    while (!this.advance());
    return this;
  }

  stop(): void {
    this.evaluator?.stop();
  }

  /** Nothing, while the run has not reached the expression. */
  outcomeOf(expression: SyntaxNode): Outcome | undefined {
    if (this.evaluator) return this.evaluator.outcomes.get(expression);
    const problem = this.statics.errorIn(expression);
    return problem
      ? { outcome: "error", reason: problem.message, problem }
      : { outcome: "unknown", reason: "It was not evaluated" };
  }

  diagnostics(): LocatedProblem[] {
    const problems = [...this.problems(), ...this.unfinishedStatements()];
    return problems.length === 0 ? [] : this.locate([...new Set(this.shownProblems(problems).values())]);
  }

  snapshot(): Snapshot {
    const { parsed, checked, inputs } = this.statics;
    const outline = flatten(this.frontEnd, this.statics, this.evaluator);
    const shown = this.shownProblems(this.problems());
    const problems = [...new Set(shown.values())];
    const indices = new Map(problems.map((problem, index) => [problem, index]));
    const answerFor = ({ node, role }: Step): Answer => {
      const outcome = this.outcomeOf(node);
      const problem = outcome?.outcome === "error" ? outcome.problem : undefined;
      return {
        ...spanOf(node),
        outcome: outcome?.outcome ?? "pending",
        isAssertion: role === "assertion",
        value: outcome?.outcome === "value" ? outcome.value : undefined,
        reason: outcome?.outcome === "value" ? undefined : outcome?.reason,
        node: outline.steps.get(node) ?? 0,
        type: checked?.typeOf(node),
        diagnostic: problem && indices.get(shown.get(problem) ?? problem),
        variables: this.statics.flowAt(node).dependencies.map(({ step, ...variable }) => ({
          ...variable,
          key: inputs.keyFor(variable.name, step),
          error: inputs.errorIn(variable.name, step),
        })),
      };
    };
    return {
      outline: outline.nodes,
      diagnostics: this.locate(problems),
      results: parsed.steps.filter(({ role }) => role !== "statement").map(answerFor),
      statements: parsed.steps.filter(({ role }) => role === "statement").map(answerFor),
      output: this.output,
    };
  }

  private problems(): Problem[] {
    const { wrappings, problems } = this.statics;
    return [...wrappings, ...problems, ...this.hints, ...(this.evaluator?.problems ?? [])];
  }

  /** A report has no outcomes of statements, and cut-off output must not pass for all of it. */
  private unfinishedStatements(): Problem[] {
    const { parsed } = this.statics;
    if (!this.evaluator) return [];
    return parsed.steps.flatMap(({ node }) => {
      const outcome = !resultAround(parsed, node) ? this.evaluator?.outcomes.get(node) : undefined;
      if (outcome?.outcome !== "unknown" || outcome.cause !== undefined || node.kind === "elision") return [];
      return [warning("unsupported", node, `This statement did not run to its end: ${outcome.reason}`)];
    });
  }

  private shownProblems(problems: Problem[]): Map<Problem, Problem> {
    return mergeBatches(
      this.source,
      problems.sort((a, b) => a.start - b.start),
    );
  }

  private locate(problems: Problem[]): LocatedProblem[] {
    if (problems.length === 0) return [];
    const positionAt = positionsIn(this.source);
    return problems.map((problem) => ({
      ...problem,
      ...positionAt(problem.start),
      related: problem.related?.filter(({ end }) => end <= this.source.length).map(spanOf),
    }));
  }
}
