import type { FrontEnd } from "../../languages/front-end";
import { isError, type Problem } from "../../syntax/diagnostic";
import type { Step } from "../../syntax/document";
import { Evaluator, type EvaluatorOptions } from "../evaluator";
import type { Outcome } from "../outcome";
import { StaticAnalysis } from "../static-analysis";

type Tracing = Pick<EvaluatorOptions, "watcher" | "trying">;

/** `isOfCall` is false for that of a step which prepares the call. */
export type CallOutcome = Outcome & { isOfCall: boolean };

/** A call that has been put below a document. Nothing else of the document's top level runs. */
export class CallRun {
  readonly statics: StaticAnalysis;
  /** Where the call's text begins. */
  readonly start: number;
  evaluator: Evaluator | undefined;

  constructor(frontEnd: FrontEnd, source: string, call: string, tracing = false) {
    this.start = source.length + 2;
    this.statics = new StaticAnalysis(frontEnd, `${source}\n\n${call}`, { check: true, tracing });
  }

  /** The first mistake in the call's own text. */
  get mistake(): Problem | undefined {
    return this.statics.problems.find((problem) => isError(problem) && problem.start >= this.start);
  }

  /** What the last step has changed, as `a = [1, 2]`. */
  get changes(): string[] {
    const last = this.steps.at(-1)?.node;
    const footprint = last && this.statics.flowAt(last).footprint;
    return (footprint && this.evaluator?.changesBy(footprint)) ?? [];
  }

  /** The outcome of the first step that has no value, or else of the last, which is the call itself. */
  run(slices: number, tracing: Tracing = {}): CallOutcome {
    const { statics, steps } = this;
    if (!statics.checked || steps.length === 0)
      return { outcome: "unknown", reason: "The text above it is not complete", isOfCall: false };
    const evaluator = new Evaluator(statics, statics.checked, { steps, ...tracing });
    this.evaluator = evaluator;
    for (let left = slices + evaluator.remaining; left > 0 && !evaluator.advance(); left--);
    const step = steps.find(({ node }) => evaluator.outcomes.get(node)?.outcome !== "value") ?? steps.at(-1);
    const outcome = (step && evaluator.outcomes.get(step.node)) ?? {
      outcome: "unknown",
      reason: "It takes too long to try here",
    };
    return { ...outcome, isOfCall: step === steps.at(-1) };
  }

  /** Whether the inputs are to blame for an outcome: they could not be made, or do not meet the precondition. */
  isRefusal(outcome: CallOutcome): boolean {
    return outcome.outcome === "error" && (!outcome.isOfCall || (outcome.problem?.start ?? 0) >= this.start);
  }

  /** A let that ends the text is followed by steps for its variables, which nothing needs. */
  private get steps(): Step[] {
    const own = this.statics.parsed.steps.filter(({ node }) => node.start >= this.start);
    const end = Math.max(...own.map(({ node }) => node.end));
    return own.slice(0, own.findIndex(({ node }) => node.end === end) + 1);
  }
}
