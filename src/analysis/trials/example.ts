import type { FrontEnd } from "../../languages/front-end";
import type { Harness, InputText, Runnable } from "../../languages/runnable";
import { newProbe, type Probe } from "../../machine/code";
import type { SyntaxNode } from "../../syntax/node";
import { contains, type Span } from "../../syntax/span";
import type { StaticAnalysis } from "../static-analysis";
import { CallRun } from "./call-run";
import { Candidates } from "./candidates";
import { constantsIn } from "./constants";
import { DirectRunner } from "./direct-runner";
import { harnessFor } from "./harness";
import { Random } from "./random";
import { write } from "./realise";
import type { Sample } from "./samples";
import type { Style } from "./style";

/** How far some inputs get: the number of conjuncts of the precondition that hold, or one of these. */
const ADMITTED = 1000;
const REACHED = 1001;
const FINISHED = 1002;

const STEPS_PER_RUN = 60_000;
const MAX_STEPS = 3_000_000;
/** Running a call as text means checking the whole document once more. */
const MAX_ATTEMPTS = { direct: 600, asText: 12 };

/** The first draws avoid what shows nothing: empty collections, zeros, repetitions and untouched fields. */
const TELLING: Partial<Style> = {
  length: 3,
  least: 1n,
  most: undefined,
  extremes: 0,
  mentioned: 0,
  repeats: 0,
  untouched: 0,
};

/** Finds small inputs for a routine that meet its precondition and, if possible, reach one place in it. */
export class Examples {
  readonly harness: Harness;
  private readonly place = newProbe();
  private isPlaceProbed = false;

  constructor(
    private readonly frontEnd: FrontEnd,
    private readonly statics: StaticAnalysis,
    private readonly runnable: Runnable,
    private readonly target: Span,
  ) {
    const probe = (node: SyntaxNode): Probe => {
      if (!contains(target, node)) return newProbe();
      this.isPlaceProbed = true;
      return this.place;
    };
    const trying = { routine: runnable, round: newProbe };
    this.harness = harnessFor(statics, runnable, { tracing: true, probe, trying });
  }

  draw(seed: number): InputText[] {
    const { inputs, direct } = this.harness;
    const shapes = inputs.map(({ shape }) => shape);
    const candidates = new Candidates(shapes, constantsIn(this.statics.parsed.tokens), new Random(seed));
    const runner = direct && new DirectRunner(direct);
    const attempts = shapes.length === 0 ? 0 : MAX_ATTEMPTS[runner ? "direct" : "asText"];
    let best = { samples: [] as readonly Sample[], score: -1 };
    for (
      let attempt = 0;
      attempt < attempts && best.score < FINISHED && (runner?.used ?? 0) < MAX_STEPS;
      attempt++
    ) {
      const samples =
        attempt < attempts / 10
          ? candidates.next(2, attempt % 2 === 0 ? { ...TELLING, order: "distinct" } : TELLING)
          : candidates.next(1 + (attempt % 3), { extremes: 0 });
      if (!samples) continue;
      const score = runner ? this.scoreOf(runner, samples) : this.scoreAsText(samples);
      if (score < ADMITTED) candidates.refuse(samples, score);
      else candidates.accept(samples);
      if (score > best.score) best = { samples, score };
    }
    return write(inputs, best.samples);
  }

  private scoreOf(runner: DirectRunner, samples: readonly Sample[]): number {
    const ending = runner.run(samples, STEPS_PER_RUN, () => (this.place.visits = 0));
    if (ending.is === "refused") return ending.progress;
    if (this.isPlaceProbed && this.place.visits === 0) return ADMITTED;
    return ending.is === "unfinished" ? REACHED : FINISHED;
  }

  private scoreAsText(samples: readonly Sample[]): number {
    const { harness, runnable, target } = this;
    const run = new CallRun(
      this.frontEnd,
      this.statics.parsed.source,
      harness.call(write(harness.inputs, samples)),
      true,
    );
    const reached = new Set<SyntaxNode>();
    const outcome = run.run(1, {
      trying: { routine: runnable, round: newProbe },
      watcher: (_, node) => contains(target, node) && reached.add(node),
    });
    if (run.isRefusal(outcome)) return 0;
    if (reached.size === 0) return ADMITTED;
    return outcome.outcome === "value" ? FINISHED : REACHED;
  }
}
