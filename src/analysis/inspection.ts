import type { FrontEnd } from "../languages/front-end";
import type { Problem } from "../syntax/diagnostic";
import type { SyntaxNode } from "../syntax/node";
import { positionsIn, spanOf } from "../syntax/span";
import { Evaluation, type Outcome } from "./evaluation";
import { Examination } from "./examination";
import { hintsIn } from "./hints";
import type { InputTexts } from "./inputs";
import { outlineOf } from "./outline";
import type { Answer, LocatedProblem, Snapshot } from "./snapshot";

export type Phase = "parse" | "check" | "evaluate";

export interface InspectionOptions {
  until?: Phase;
  inputs?: InputTexts;
}

/** One text's way through the phases. It parses and checks at once, and evaluates as it is advanced. */
export class Inspection {
  readonly examination: Examination;
  private readonly evaluation: Evaluation | undefined;
  private readonly hints: Problem[];

  constructor(
    private readonly frontEnd: FrontEnd,
    private readonly source: string,
    { until = "evaluate", inputs }: InspectionOptions = {},
  ) {
    this.examination = new Examination(frontEnd, source, { check: until !== "parse", inputs });
    const { checked, parsed } = this.examination;
    this.hints = checked
      ? hintsIn(frontEnd, parsed).filter((hint) => !this.examination.inBrokenItem(hint))
      : [];
    if (checked && until === "evaluate") this.evaluation = new Evaluation(this.examination, checked);
  }

  /** The share of the step budget that has been used, from 0 to 1. */
  get progress(): number {
    return this.evaluation?.budget.progress ?? 0;
  }

  get output(): string {
    return this.evaluation?.output.text ?? "";
  }

  /** Evaluates for a few milliseconds at most. Returns true when nothing is left. */
  advance(): boolean {
    return this.evaluation?.advance() ?? true;
  }

  finish(): this {
    while (!this.advance());
    return this;
  }

  stop(): void {
    this.evaluation?.stop();
  }

  /** Nothing, while the run has not reached the expression. */
  outcomeOf(expression: SyntaxNode): Outcome | undefined {
    if (this.evaluation) return this.evaluation.outcomes.get(expression);
    const problem = this.examination.errorIn(expression);
    return problem
      ? { outcome: "error", reason: problem.message, problem }
      : { outcome: "unknown", reason: "It was not evaluated" };
  }

  diagnostics(): LocatedProblem[] {
    return this.locate(this.problems());
  }

  snapshot(): Snapshot {
    const { parsed, checked, inputs } = this.examination;
    const { nodes, items } = outlineOf(this.frontEnd, this.examination, this.evaluation);
    const problems = this.problems();
    const indices = new Map(problems.map((problem, index) => [problem, index]));
    const results = parsed.expressions.map((expression): Answer => {
      const { problem, ...outcome } = {
        problem: undefined,
        ...(this.outcomeOf(expression) ?? { outcome: "pending" as const }),
      };
      return {
        ...spanOf(expression),
        ...outcome,
        node: items.get(expression) ?? 0,
        type: checked?.typeOf(expression),
        diagnostic: problem && indices.get(problem),
        variables: (checked?.freeVariables(expression) ?? []).map((variable) => ({
          ...variable,
          error: inputs.errorIn(variable.name, expression),
        })),
      };
    });
    return { outline: nodes, diagnostics: this.locate(problems), results, output: this.output };
  }

  private problems(): Problem[] {
    return [...this.examination.problems, ...this.hints, ...(this.evaluation?.problems ?? [])].sort(
      (a, b) => a.start - b.start,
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
