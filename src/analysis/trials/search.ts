import type { DirectRun } from "../../languages/runnable";
import type { Shape } from "../../languages/shape";
import type { Fault } from "../../machine/fault";
import type { Span } from "../../syntax/span";
import { Candidates } from "./candidates";
import type { Constants } from "./constants";
import { DirectRunner } from "./direct-runner";
import { Random } from "./random";
import { readSample } from "./reading";
import type { Sample } from "./samples";
import { shrink } from "./shrinking";

type Inputs = readonly Sample[];

export interface Failure {
  inputs: Inputs;
  fault: Fault;
}

/** In steps. `ofOneLongRun` is for a routine that no run has got through, such as a `Main`. */
const BUDGET = { ofOneRun: 60_000, ofOneLongRun: 30_000_000, perWantedRun: 40_000, ofShrinking: 10_000_000 };
/** What making up one candidate is worth in steps. */
const CANDIDATE_COST = 1500;
const CANDIDATES_PER_RUN = 10;
const MAX_SIZE = 8;
const EDGES_EVERY = 6;
/** Runs that go over their budget, before extreme numbers are left out. */
const MAX_OVERRUNS = 6;

/** Looks for inputs on which one routine fails, small ones first. */
export class Search {
  runs = 0;
  refusals = 0;
  /** Some input was refused by an assumption, or by one that could not be computed. */
  isHeldByAssumption = false;
  /** Why the inputs could not even be built, as long as none could. */
  buildFault: Fault | undefined;
  failure: Failure | undefined;
  /** The runs that could not be finished, with the first reason of each kind. */
  readonly unfinished = { count: 0, faults: new Map<string, { fault: Fault; inPrecondition: boolean }>() };
  /** The checks that could not be computed, and in how many runs. */
  readonly skipped = new Map<Span, { reason: string; runs: number }>();
  private readonly random: Random;
  private readonly candidates: Candidates;
  private readonly runner: DirectRunner;
  private attempts = 0;
  private hasEdgesLeft = true;
  private maxSize = MAX_SIZE;
  private overruns: Inputs[] = [];
  private stepsPerRun = BUDGET.ofOneRun;

  constructor(
    private readonly shapes: readonly Shape[],
    direct: DirectRun,
    constants: Constants,
    seed: number,
  ) {
    this.random = new Random(seed);
    this.candidates = new Candidates(shapes, constants, this.random);
    this.runner = new DirectRunner(direct);
  }

  /** All its work so far, in steps. */
  get used(): number {
    return this.runner.used + CANDIDATE_COST * this.attempts;
  }

  /** Goes on until it has a failure or that many runs, or has spent what they are worth. */
  explore(wanted: number, allowsLongRun = true): void {
    const effort = Math.max(wanted, 100);
    const lastAttempt = this.attempts + CANDIDATES_PER_RUN * effort;
    const lastStep = this.runner.used + BUDGET.perWantedRun * effort;
    while (
      this.runs < wanted &&
      !this.failure &&
      this.attempts < lastAttempt &&
      this.runner.used < lastStep
    ) {
      const size = this.nextSize();
      const inputs = this.nextInputs(size);
      if (!inputs) break;
      this.attempt(inputs, size);
    }
    const [smallestOverrun] = this.overruns;
    if (this.runs === 0 && !this.failure && smallestOverrun && allowsLongRun)
      this.attemptAtLength(smallestOverrun);
  }

  /** Tries the values that the solver has found for some of the inputs, with made-up ones for the rest. */
  adopt(texts: readonly (string | undefined)[]): void {
    const known = this.shapes.map((shape, index) => {
      const text = texts[index];
      return text === undefined ? undefined : readSample(shape, text);
    });
    for (let size = 0; size < 5 * MAX_SIZE && this.runs === 0 && !this.failure; size++) {
      const inputs = this.candidates.next(size % MAX_SIZE)?.map((sample, index) => known[index] ?? sample);
      if (inputs && this.candidates.isNew(inputs)) this.attempt(inputs, 0);
    }
  }

  smallest(failure: Failure): Failure {
    const lastStep = this.runner.used + BUDGET.ofShrinking;
    let { fault } = failure;
    const fails = (inputs: Inputs): boolean => {
      const ending = this.runner.used < lastStep ? this.runner.run(inputs, this.stepsPerRun) : undefined;
      if (ending?.is === "failed") fault = ending.fault;
      return ending?.is === "failed";
    };
    return { inputs: shrink(failure.inputs, fails), fault };
  }

  private nextInputs(size: number): Inputs | undefined {
    const { candidates } = this;
    if (this.overruns.length > MAX_OVERRUNS)
      return candidates.next(size, { extremes: 0, mentioned: 5, reach: 1 });
    if (!this.hasEdgesLeft || size < 2 || this.attempts % EDGES_EVERY > 0) return candidates.next(size);
    const atEdges = candidates.next(size, { isAtEdges: true });
    this.hasEdgesLeft = atEdges !== undefined;
    return atEdges ?? candidates.next(size);
  }

  private nextSize(): number {
    const grown = Math.floor(Math.sqrt(this.attempts / 2));
    return grown < this.maxSize ? grown : this.random.between(1, this.maxSize);
  }

  private attemptAtLength(inputs: Inputs): void {
    this.unfinished.count--;
    this.overruns = [];
    this.stepsPerRun = BUDGET.ofOneLongRun;
    this.attempt(inputs, 0);
  }

  private attempt(inputs: Inputs, size: number): void {
    this.attempts++;
    const ending = this.runner.run(inputs, this.stepsPerRun);
    if (ending.is === "refused") {
      this.buildFault = this.refusals === 0 || this.buildFault ? ending.fault : undefined;
      this.refusals++;
      if (ending.isByAssumption) this.isHeldByAssumption = true;
      this.candidates.refuse(inputs, ending.progress);
    } else if (ending.is === "unfinished") {
      this.unfinished.count++;
      if (!this.unfinished.faults.has(ending.fault.kind))
        this.unfinished.faults.set(ending.fault.kind, ending);
      if (ending.fault.kind === "limit") this.noteOverrun(inputs, size);
    } else {
      this.runs++;
      this.candidates.accept(inputs);
      if (ending.is === "failed") this.failure = { inputs, fault: ending.fault };
      else
        for (const [at, reason] of ending.skipped)
          this.skipped.set(at, { reason, runs: (this.skipped.get(at)?.runs ?? 0) + 1 });
    }
  }

  private noteOverrun(inputs: Inputs, size: number): void {
    this.overruns.push(inputs);
    if (this.overruns.length > 2 * MAX_OVERRUNS) this.maxSize = Math.max(2, Math.min(this.maxSize, size - 1));
  }
}
