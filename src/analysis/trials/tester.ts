import type { FrontEnd } from "../../languages/front-end";
import type { Harness, Runnable } from "../../languages/runnable";
import type { Problem } from "../../syntax/diagnostic";
import { positionsIn, spanOf } from "../../syntax/span";
import type { Claim, Trial } from "../contract";
import { Pipeline } from "../pipeline";
import { publicDiagnostic } from "../report";
import type { LocatedProblem } from "../snapshot";
import { CallRun } from "./call-run";
import { caveatsOf, whyUntested } from "./caveats";
import { type Constants, constantsIn } from "./constants";
import { harnessFor, obstacleIn } from "./harness";
import { fieldText } from "./input-text";
import { write } from "./realise";
import { type Failure, Search } from "./search";

export interface TrialReport extends Trial {
  /** If it failed: the text of each input, by its name. */
  inputs?: Record<string, string>;
}

type Finding = Omit<TrialReport, "name" | "start" | "end">;

interface TestOptions {
  seed?: number;
  runs?: number;
  /** A routine that no short run gets through is not given a long one. */
  isHasty?: boolean;
  /** Gives the verdict on a text's last claim. It is asked only when no made-up input meets a precondition. */
  judgeLastClaim?: (source: string) => Promise<Claim | undefined>;
}

const DEFAULT_RUNS = 200;
/** In steps, for all the routines of a text at the default number of runs. */
const TOTAL_BUDGET = 2_000_000_000;
/** What checking one character of the text once more is worth in steps. */
const CHECKING_COST = 100;
/** Enough for any run that has failed within the search's budgets. */
const CONFIRMING_SLICES = 250;

const untested = (reason: string): Finding => ({ verdict: "untested", runs: 0, reason });

/** Runs one text's routines on made-up inputs. It blames one only after the call's text has failed too. */
export class Tester {
  /** Its work so far, in steps. */
  used = 0;
  private readonly pipeline: Pipeline;
  private readonly source: string;
  private readonly constants: Constants;
  private readonly budget: number;

  constructor(
    private readonly frontEnd: FrontEnd,
    source: string,
    private readonly options: TestOptions = {},
  ) {
    this.pipeline = new Pipeline(frontEnd, source, { until: "check" });
    const { parsed } = this.pipeline.statics;
    this.source = parsed.source;
    this.constants = constantsIn(parsed.tokens);
    this.budget = TOTAL_BUDGET * Math.max(1, (options.runs ?? 0) / DEFAULT_RUNS);
  }

  diagnostics(): LocatedProblem[] {
    return this.pipeline.diagnostics();
  }

  async runnables(): Promise<Runnable[]> {
    return (await this.pipeline.statics.checked?.runnables?.()) ?? [];
  }

  async test(runnable: Runnable): Promise<TrialReport> {
    const finding = await this.examine(runnable).catch((thrown: unknown) => untested(obstacleIn(thrown)));
    return { ...spanOf(runnable), name: runnable.name, ...finding };
  }

  private async examine(runnable: Runnable): Promise<Finding> {
    if (this.used >= this.budget)
      return untested("The routines above it have used up the steps that Fixity allows");
    const { seed = 0, runs = DEFAULT_RUNS } = this.options;
    const warnings: Problem[] = [];
    const harness = harnessFor(this.pipeline.statics, runnable, {
      warn: (problem) => warnings.push(problem),
    });
    if (!harness.direct) return untested("Test is not available for this language");
    const shapes = harness.inputs.map(({ shape }) => shape);
    const search = new Search(shapes, harness.direct, this.constants, seed);
    search.explore(runs, !this.options.isHasty);
    const claim = search.runs === 0 && search.refusals > 0 ? await this.askSolver(harness) : undefined;
    if (claim?.counterexample) {
      const values = new Map(Object.entries(claim.counterexample));
      search.adopt(harness.inputs.map(({ name }) => values.get(name)));
      if (search.runs > 0) search.explore(runs);
    }
    const failure = search.failure && search.smallest(search.failure);
    this.used += search.used;
    if (failure) return this.confirm(runnable, harness, failure, search.runs);
    if (search.runs === 0)
      return untested(
        claim?.verdict === "proved" ? "No input can meet the precondition" : whyUntested(search),
      );
    const reason = caveatsOf(search, warnings, this.source);
    return { verdict: "passed", runs: search.runs, ...(reason !== undefined && { reason }) };
  }

  /** Without the solver the search has merely found nothing, so its failing to start is no error. */
  private async askSolver({ denial }: Harness): Promise<Claim | undefined> {
    if (denial === undefined) return undefined;
    this.used += CHECKING_COST * this.source.length + TOTAL_BUDGET / 50;
    return this.options.judgeLastClaim?.(`${this.source}\n\n${denial}`).catch(() => undefined);
  }

  private confirm(
    runnable: Runnable,
    harness: Harness,
    { inputs: samples, fault }: Failure,
    runs: number,
  ): Finding {
    const texts = write(harness.inputs, samples);
    const call = harness.call(texts);
    const replay = new CallRun(this.frontEnd, this.source, call);
    const outcome = replay.run(CONFIRMING_SLICES);
    this.used += CHECKING_COST * this.source.length + (replay.evaluator?.budget.used ?? 0);
    const problem = outcome.outcome === "error" ? outcome.problem : undefined;
    // Some faults of a contract itself are blamed on the call, as a false precondition is.
    const isRepeated =
      problem?.kind === "runtime" &&
      (!replay.isRefusal(outcome) || (outcome.isOfCall && problem.message === fault.message));
    const code = `\`${call.replaceAll("\n", " ")}\``;
    if (!isRepeated)
      return untested(
        `A run went wrong, but ${code} below the text does not repeat that: ${outcome.outcome === "value" ? "it passes there" : outcome.reason}`,
      );
    if (harness.direct?.excuse)
      return untested(`${code} fails, but that may be no fault: ${harness.direct.excuse}`);
    const place = spanOf(problem.start < replay.start ? problem : (fault.details.origin ?? runnable));
    const diagnostic = publicDiagnostic({ ...problem, ...place, ...positionsIn(this.source)(place.start) });
    const inputs = Object.fromEntries(
      texts.map((text, index) => [harness.inputs[index]?.name ?? "", fieldText(text)]),
    );
    return { verdict: "failed", runs, call, diagnostic, inputs };
  }
}

export function publicTrial(report: TrialReport): Trial {
  const trial = { ...report };
  delete trial.inputs;
  return trial;
}
