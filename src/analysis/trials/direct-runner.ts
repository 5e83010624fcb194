import type { DirectRun } from "../../languages/runnable";
import { Assembler } from "../../machine/assembler";
import { Budget } from "../../machine/budget";
import { Code, Routine, type Steps } from "../../machine/code";
import type { Fault } from "../../machine/fault";
import { type Ending, Machine } from "../../machine/machine";
import type { Span } from "../../syntax/span";
import { build } from "./realise";
import type { Sample } from "./samples";

/** How one run ended. */
type RunEnding =
  /** `skipped` holds the checks that could not be computed, with the reasons. */
  | { is: "passed"; skipped: ReadonlyMap<Span, string> }
  | { is: "failed"; fault: Fault }
  /** The inputs are not of their types, or meet only the first `progress` conjuncts of the precondition. */
  | { is: "refused"; progress: number; fault?: Fault; isByAssumption?: boolean }
  | { is: "unfinished"; fault: Fault; inPrecondition: boolean };

const SLICE = 20_000;

type Phase = "building" | "precondition" | "call";

/** Runs a routine on samples, each time with a small budget of its own. */
export class DirectRunner {
  /** The steps of all runs so far. */
  used = 0;
  private readonly code = new Code("", { start: 0, end: 0 });
  private phase: Phase = "building";
  private onBuilt: (() => void) | undefined;

  constructor(private readonly direct: DirectRun) {
    const samples = {};
    const assembler = new Assembler(this.code, [samples]);
    assembler.load(samples);
    assembler.native(([given]: [Sample[]]) => new Routine(this.phases(given)), 1);
    assembler.return();
  }

  /** @param onBuilt Hears when the inputs are there, and the routine's own run begins. */
  run(samples: readonly Sample[], steps: number, onBuilt?: () => void): RunEnding {
    this.onBuilt = onBuilt;
    const budget = new Budget({ steps, minimumSteps: 0, stepsPerCheck: steps, checkSteps: 2 * steps });
    this.direct.reset();
    const machine = new Machine(this.code, budget, [samples]);
    let ending: Ending | undefined;
    while (!ending) ending = machine.run(SLICE);
    this.used += budget.used;
    if ("fault" in ending) return this.endingOf(ending.fault, budget);
    return typeof ending.value === "number"
      ? { is: "refused", progress: ending.value }
      : { is: "passed", skipped: budget.skipped };
  }

  private *phases(samples: Sample[]): Steps<true | number> {
    this.phase = "building";
    const values = yield* build(samples);
    this.onBuilt?.();
    this.phase = "precondition";
    const verdict = yield* this.direct.precondition(values);
    if (verdict !== true) return verdict;
    this.phase = "call";
    yield* this.direct.call(values);
    return true;
  }

  /** What goes wrong in a constructor that builds an input is that constructor's failure, not this routine's. */
  private endingOf(fault: Fault, { skipped }: Budget): RunEnding {
    const { phase, direct } = this;
    if (fault.kind !== "runtime")
      return { is: "unfinished", fault, inPrecondition: phase === "precondition" };
    const isInDoubt = direct.hasAssumptions && skipped.size > 0;
    if (phase === "building") return { is: "refused", progress: 0, fault };
    return fault.details.isAssumption || isInDoubt
      ? { is: "refused", progress: 0, isByAssumption: true }
      : { is: "failed", fault };
  }
}
