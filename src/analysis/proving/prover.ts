import type { FrontEnd } from "../../languages/front-end";
import type { Obligation } from "../../languages/obligation";
import type { Solver } from "../../solver/solver";
import { noEncoding } from "../../solver/terms";
import { resultAround } from "../../syntax/document";
import { type Span, spanOf } from "../../syntax/span";
import { Pipeline } from "../pipeline";
import type { LocatedProblem } from "../snapshot";
import { Allowance } from "./allowance";
import { Attempts, reasonFor } from "./attempts";
import { BrokenDeclarations } from "./broken-declarations";
import { type ClaimContext, contextOf } from "./claim-context";
import { type Judgement, unknown } from "./findings";
import { type Answers, Questions } from "./questions";
import { Replays } from "./replays";

/** What there is to prove in a text, each in source order. */
export interface Agenda {
  claims: Obligation[];
  /** The postconditions that would be claims, had they been asked for. */
  leftOut: Obligation[];
  /** What Prove does not look at, although a verifier would. */
  unverified: Obligation[];
  /** The claims that are given for others below them. */
  assumed: Set<Span>;
}

/** Settles one text's claims. */
export class Prover {
  private readonly pipeline: Pipeline;
  private readonly answers: Answers = new Map();
  private readonly broken: BrokenDeclarations;

  /** @param isPatient Whether each claim may take many times as long as usual. */
  constructor(
    private readonly frontEnd: FrontEnd,
    private readonly source: string,
    private readonly solver: Solver,
    private readonly isPatient = false,
  ) {
    this.pipeline = new Pipeline(frontEnd, source, { until: "check" });
    this.broken = new BrokenDeclarations(this.pipeline.statics);
  }

  diagnostics(): LocatedProblem[] {
    return this.pipeline.diagnostics();
  }

  /** An expression with an error is no claim: its diagnostic speaks for it. */
  async agenda(contracts: boolean): Promise<Agenda> {
    const { statics } = this.pipeline;
    const everything = { start: 0, end: this.source.length };
    const found = await (statics.checked?.obligations?.() ?? Promise.resolve([])).catch(
      (thrown: unknown): Obligation[] => [
        { ...everything, encodings: () => [() => noEncoding(reasonFor(thrown))] },
      ],
    );
    const all = found.filter((obligation) => !statics.errorIn(obligation)).sort((a, b) => a.start - b.start);
    const claims = all.filter(({ kind }) => kind === undefined || (kind === "contract" && contracts));
    return {
      claims,
      leftOut: contracts ? [] : all.filter(({ kind }) => kind === "contract"),
      unverified: all.filter(({ kind }) => kind === "unverified"),
      assumed: this.assumedAmong(claims),
    };
  }

  /** Rejects only if the solver cannot be started. */
  async judge(claim: Obligation): Promise<Judgement> {
    const context = contextOf(claim, this.pipeline.statics);
    const about = { ...spanOf(claim), title: claim.title, guesses: context.guesses };
    const obstacle = this.broken.doubtAbout(this.freeNames(claim, context)) ?? context.obstacle;
    if (obstacle !== undefined) return { ...about, ...unknown(obstacle) };
    const allowance = new Allowance(this.isPatient);
    const questions = new Questions(this.solver, this.answers, allowance);
    const replays = new Replays(this.frontEnd, claim, context, allowance);
    const attempts = new Attempts(claim, context, questions, replays, this.broken, allowance);
    return { ...about, ...(await attempts.settle()) };
  }

  private freeNames(claim: Span, { given }: ClaimContext): string[] {
    const { statics } = this.pipeline;
    const result = resultAround(statics.parsed, claim);
    const nodes = result ? [result, ...given.map(({ node }) => node)] : [];
    return nodes.flatMap((node) => statics.flowAt(node).dependencies.map(({ name }) => name));
  }

  private assumedAmong(claims: Obligation[]): Set<Span> {
    const { parsed } = this.pipeline.statics;
    const assumptions = new Set(
      parsed.steps.filter(({ role }) => role === "assumption").map(({ node }) => node),
    );
    const isAssumption = (claim: Span): boolean | undefined => {
      const result = resultAround(parsed, claim);
      return result && assumptions.has(result);
    };
    const last = claims.findLastIndex((claim) => isAssumption(claim) === false);
    return new Set(claims.slice(0, last + 1).filter(isAssumption));
  }
}
