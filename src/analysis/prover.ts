import type { FrontEnd, Obligation } from "../languages/front-end";
import { Fault } from "../machine/fault";
import { Query } from "../solver/query";
import type { SExpression } from "../solver/s-expression";
import { SolverUnavailable } from "../solver/session";
import { type CheckResult, scriptOf, solve, type Solver } from "../solver/solver";
import { NoEncoding, noEncoding, not, type Term } from "../solver/terms";
import { isError, listed } from "../syntax/diagnostic";
import { type Span, spanOf } from "../syntax/span";
import { isStackOverflow } from "../syntax/stack-overflow";
import { assumptionsAbove, guessesIn, obstacleToProof } from "./claim-context";
import type { Claim } from "./contract";
import type { Outcome } from "./outcome";
import { Pipeline } from "./pipeline";
import { runAt } from "./single-run";
import type { LocatedProblem } from "./snapshot";

export interface Judgement extends Claim {
  title?: string;
  /** The types that the verdict takes for granted, where they are only a guess. */
  guesses?: string;
  /** The SMT-LIB text that was sent, if it came to that. */
  script?: string;
}

type Finding = Omit<Claim, keyof Span>;
type Counterexample = Record<string, string>;

const unknown = (reason: string): Finding => ({ verdict: "unknown", reason });

const DISAGREEMENT = unknown("Z3 offered a counterexample, but the claim is true when run on it");
const CONTRADICTION = unknown("The axioms contradict each other, so they would prove anything");

/** Settles one text's claims. Whatever is in doubt is unknown. */
export class Prover {
  private readonly pipeline: Pipeline;

  constructor(
    private readonly frontEnd: FrontEnd,
    private readonly source: string,
    private readonly solver: Solver,
  ) {
    this.pipeline = new Pipeline(frontEnd, source, { until: "check" });
  }

  diagnostics(): LocatedProblem[] {
    return this.pipeline.diagnostics();
  }

  /** In source order. An expression with an error is no claim: its diagnostic speaks for it. */
  async obligations(): Promise<Obligation[]> {
    const { statics } = this.pipeline;
    const everything = { start: 0, end: this.source.length };
    const all = await (statics.checked?.obligations?.() ?? Promise.resolve([])).catch((thrown: unknown) => [
      { ...everything, encode: () => noEncoding(reasonFor(thrown)) },
    ]);
    return all.filter((obligation) => !statics.errorIn(obligation)).sort((a, b) => a.start - b.start);
  }

  /** Rejects only if the solver cannot be started. */
  async judge(obligation: Obligation): Promise<Judgement> {
    const { statics } = this.pipeline;
    const about = { ...spanOf(obligation), title: obligation.title, guesses: guessesIn(obligation, statics) };
    const obstacle = obstacleToProof(obligation, statics);
    if (obstacle !== undefined) return { ...about, ...unknown(obstacle) };
    const query = new Query();
    const ask = (side: Query, goal: Term): Promise<boolean> => this.isImpossible(side, not(goal));
    try {
      const goal = await obligation.encode(query, ask);
      const assertion = obligation.possibility ? goal : not(goal);
      const finding = obligation.possibility
        ? await this.reach(query, goal)
        : await this.decide(obligation, query, goal);
      return {
        ...about,
        ...this.underAssumptions(obligation, this.orByRunning(obligation, finding)),
        script: scriptOf(query.text([assertion])),
      };
    } catch (thrown) {
      if (thrown instanceof SolverUnavailable) throw thrown;
      return { ...about, ...this.orByRunning(obligation, unknown(reasonFor(thrown))) };
    }
  }

  /** Z3 is not told the assumptions above a claim, so a counterexample counts only if it meets them. */
  private underAssumptions(claim: Span, finding: Finding): Finding {
    const inputs = finding.counterexample;
    if (!inputs || Object.keys(inputs).length === 0) return finding;
    const holds = ({ start }: Span): boolean =>
      isTrue(runAt(this.frontEnd, this.source, start, { inputs })?.outcome);
    return assumptionsAbove(claim, this.pipeline.statics).every(holds)
      ? finding
      : unknown("It does not hold by itself, and Prove does not use the assumptions above it");
  }

  private async decide(obligation: Obligation, query: Query, goal: Term): Promise<Finding> {
    let answer = await this.search(query, [not(goal)]);
    if (answer.status === "unsat") {
      // What proves the opposite too proves nothing.
      const absurd = query.hasAxioms && (await this.isImpossible(query, goal));
      return absurd ? CONTRADICTION : { verdict: "proved" };
    }
    if (query.narrowings.length > 0) {
      const narrowed = await this.search(query, [not(goal), ...query.narrowings]);
      if (narrowed.status === "sat") answer = narrowed;
      else if (answer.status === "sat")
        return unknown("Z3 found no counterexample that is small enough to write down");
    }
    return answer.status === "sat" ? this.confirm(obligation, query, answer.values) : unknown(answer.reason);
  }

  private async reach(query: Query, goal: Term): Promise<Finding> {
    const answer = await solve(this.solver, query.text([goal]));
    if (answer.status === "unsat")
      return { verdict: "refuted", reason: "No execution gets here with this true" };
    if (answer.status === "unknown") return unknown(answer.reason);
    return query.approximation ? unknown(query.approximation) : { verdict: "proved" };
  }

  private async isImpossible(query: Query, term: Term): Promise<boolean> {
    return (await solve(this.solver, query.text([term]), [], "side")).status === "unsat";
  }

  private search(query: Query, assertions: Term[]): Promise<CheckResult> {
    return solve(
      this.solver,
      query.text(assertions),
      query.witnesses.flatMap(({ terms }) => terms),
    );
  }

  /** Runs the solver's counterexample where that is possible. */
  private confirm(obligation: Obligation, query: Query, values: SExpression[]): Finding {
    const entries = query.witnesses.map(
      ({ name, terms, read }) => [name, read(values.splice(0, terms.length))] as const,
    );
    const counterexample = Object.fromEntries(
      entries.filter(([, text]) => text !== undefined),
    ) as Counterexample;
    const unwritten = entries.filter(([, text]) => text === undefined).map(([name]) => name);
    const run = unwritten.length === 0 ? this.run(obligation, counterexample) : undefined;
    const refutation = run && refutationBy(run.outcome);
    if (refutation) return { ...refutation, counterexample };
    if (run?.outcome.outcome === "value" && !run.doubtful)
      return query.approximation ? unknown(query.approximation) : DISAGREEMENT;
    if (query.approximation) return unknown(query.approximation);
    const caveat =
      unwritten.length > 0 ? `It also depends on ${listed(unwritten)}, which no literal can show` : undefined;
    const reason =
      caveat ??
      (run?.outcome.outcome === "unknown" ? `It does not always hold. ${run.outcome.reason}` : undefined);
    return { verdict: "refuted", counterexample, ...(reason && { reason }) };
  }

  /** A claim without variables needs no solver. */
  private orByRunning(obligation: Obligation, finding: Finding): Finding {
    const isOpen = finding.verdict === "unknown" && finding !== CONTRADICTION && finding !== DISAGREEMENT;
    const run = isOpen ? this.run(obligation, {}) : undefined;
    if (!run) return finding;
    if (run.chose) return unknown("It depends on a choice that the language leaves open");
    if (isTrue(run.outcome) && obligation.settledByRunning && !run.doubtful)
      return { verdict: "proved", reason: "It was evaluated" };
    return refutationBy(run.outcome) ?? finding;
  }

  /** `doubtful` says that the run skipped a check or made a choice, and `chose` that it made a choice. */
  private run(
    { start, end, replay }: Obligation,
    inputs: Counterexample,
  ): { outcome: Outcome; doubtful: boolean; chose: boolean } | undefined {
    if (!replay) return undefined;
    const text = this.source.slice(0, start) + replay(inputs) + this.source.slice(end);
    const run = runAt(this.frontEnd, text, start, { inputs, proving: true });
    if (!run || run.statics.errorIn(run.node)) return undefined;
    const warnings = run.evaluator.problems.filter((problem) => !isError(problem));
    const chose = warnings.some(({ kind }) => kind === "runtime");
    return { outcome: run.outcome, doubtful: warnings.length > 0, chose };
  }
}

function isTrue(outcome: Outcome | undefined): boolean {
  return outcome?.outcome === "value" && /^true$/i.test(outcome.value);
}

function refutationBy(outcome: Outcome): Finding | undefined {
  if (outcome.outcome === "value") return /^false$/i.test(outcome.value) ? { verdict: "refuted" } : undefined;
  const illFormed = outcome.outcome === "error" && outcome.problem?.kind === "runtime";
  return illFormed ? { verdict: "refuted", reason: `It is not well-formed: ${outcome.reason}` } : undefined;
}

function reasonFor(thrown: unknown): string {
  if (thrown instanceof NoEncoding || thrown instanceof Fault) return thrown.message;
  return isStackOverflow(thrown)
    ? "The claim is nested too deeply for Fixity"
    : `Fixity has a bug and cannot encode this: ${String(thrown)}`;
}
