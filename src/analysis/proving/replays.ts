// Tries a claim on the machine.
import type { FrontEnd } from "../../languages/front-end";
import { type Counterexample, type Obligation, OPEN_CHOICE, type Replay } from "../../languages/obligation";
import { isError } from "../../syntax/diagnostic";
import type { Step } from "../../syntax/document";
import { SLICE } from "../evaluator";
import type { Outcome } from "../outcome";
import { runAt, runIn, type RunOptions, type SingleRun } from "../single-run";
import { Tester, type TrialReport } from "../trials/tester";
import type { Allowance } from "./allowance";
import type { ClaimContext } from "./claim-context";

type Observation =
  /** A run is doubtful if it skipped a check. */
  | { is: "true"; isDoubtful: boolean }
  | { is: "false"; reason?: string }
  /** The values break an assumption or a precondition. */
  | { is: "excluded" }
  /** A statement above has not ended, and may never. */
  | { is: "unreached" }
  | { is: "open"; reason?: string };

const STEPS_PER_MILLISECOND = 60_000;
/** A run gets this much even when the allowance is spent, so that no counterexample is lost for want of a short one. */
const LEAST_RUN = 200;
/** In milliseconds, for checking the text of a run. */
const COST_PER_CHARACTER = 1 / 200;
const SEARCH = { usual: { runs: 150, isHasty: true }, patient: { runs: 5_000 } };

export class Replays {
  constructor(
    private readonly frontEnd: FrontEnd,
    private readonly claim: Obligation,
    private readonly context: ClaimContext,
    private readonly allowance: Allowance,
  ) {}

  /** Has Test look for inputs that break the claim. */
  async search(): Promise<TrialReport | undefined> {
    const routine = this.claim.asRoutine?.(this.context.given);
    if (!routine) return undefined;
    const tester = new Tester(
      this.frontEnd,
      routine.source,
      this.allowance.isPatient ? SEARCH.patient : SEARCH.usual,
    );
    const runnable = (await tester.runnables()).find(({ start }) => start === routine.start);
    const report = runnable && (await tester.test(runnable));
    this.allowance.spend(COST_PER_CHARACTER * routine.source.length + tester.used / STEPS_PER_MILLISECOND);
    return report;
  }

  observe(inputs: Counterexample): Observation & { madeChoice?: boolean } {
    const replay = this.claim.replay?.(inputs, this.context.given);
    const own = replay && this.runWith(inputs, replay);
    if (!own || own.statics.errorIn(own.node)) return { is: "open" };
    if (own.evaluator.remaining > 1) return { is: "unreached" };
    const warnings = own.evaluator.problems.filter((problem) => !isError(problem));
    const failure = failureAbove(own, this.context.given);
    const seen = failure?.seen ?? observed(own.outcome, replay, warnings.length > 0);
    if (warnings.some(({ kind }) => kind === "runtime"))
      return { is: "open", reason: OPEN_CHOICE, madeChoice: true };
    if (seen.is !== "false") return seen;
    const mayBeUnsuited = warnings.length > 0 || (!failure && seen.reason !== undefined);
    if (mayBeUnsuited && !this.suits(inputs, replay, own)) return { is: "open" };

    for (const { node } of this.context.assumptions) {
      if (failure && failure.start < node.start) break;
      // What stands above the claim is the same in its replay.
      const outcome = this.run((options) => runIn(own.statics, node.start, options))?.outcome;
      if (outcome?.outcome !== "value") return { is: "open" };
      if (!isTrue(outcome.value)) return { is: "excluded" };
    }
    return seen;
  }

  /** Whether the values are well-formed and have their types, beyond doubt. */
  private suits(inputs: Counterexample, { control }: Replay, own: SingleRun): boolean {
    if (Object.keys(inputs).length === 0) return true;
    if (!control) return own.evaluator.budget.skipped.size === 0;
    const run = this.runWith(inputs, control);
    return run?.outcome.outcome === "value" && run.evaluator.problems.length === 0;
  }

  private runWith(inputs: Counterexample, { source, start }: Replay): SingleRun | undefined {
    this.allowance.spend(COST_PER_CHARACTER * source.length);
    return this.run((options) => runAt(this.frontEnd, source, start, { ...options, inputs }));
  }

  /** Lets a run take what is left. */
  private run(start: (options: RunOptions) => SingleRun | undefined): SingleRun | undefined {
    const steps = STEPS_PER_MILLISECOND * Math.max(LEAST_RUN, this.allowance.available());
    const run = start({ slices: Math.ceil(steps / SLICE), proving: true });
    this.allowance.spend((run?.evaluator.budget.used ?? 0) / STEPS_PER_MILLISECOND);
    if (run && run.evaluator.remaining > 0) this.allowance.fellShort = true;
    return run;
  }
}

function isTrue(value: string): boolean {
  return value.toLowerCase() === "true";
}

function observed(outcome: Outcome, { start, isCall }: Replay, isDoubtful: boolean): Observation {
  if (outcome.outcome === "value")
    return isTrue(outcome.value) ? { is: "true", isDoubtful } : { is: "false" };
  if (outcome.outcome === "unknown") return { is: "open", reason: outcome.reason };
  if (outcome.problem?.kind !== "runtime") return { is: "open" };
  if (!isCall) return { is: "false", reason: `It is not well-formed: ${outcome.reason}` };
  if (outcome.problem.start >= start) return { is: "excluded" };
  // The check that was skipped may be that of a precondition.
  return isDoubtful ? { is: "open" } : { is: "false", reason: outcome.reason };
}

function failureAbove(
  { evaluator }: SingleRun,
  above: Step[],
): { start: number; seen: Observation } | undefined {
  const starts = new Set(above.map(({ node }) => node.start));
  for (const [{ start }, outcome] of evaluator.outcomes) {
    if (starts.has(start) && outcome.outcome === "error" && outcome.problem?.kind === "runtime")
      return { start, seen: { is: "false", reason: `A statement above fails: ${outcome.reason}` } };
  }
  return undefined;
}
