import { type Counterexample, type Encoding, type Obligation, UNSETTLED } from "../../languages/obligation";
import { Fault } from "../../machine/fault";
import { Query } from "../../solver/query";
import type { SExpression } from "../../solver/s-expression";
import { SolverUnavailable } from "../../solver/session";
import { OUT_OF_WORK } from "../../solver/solver";
import { NoEncoding, not, type Term } from "../../solver/terms";
import { listed } from "../../syntax/diagnostic";
import type { Step } from "../../syntax/document";
import { isStackOverflow } from "../../syntax/stack-overflow";
import { type Allowance, AllowanceSpent } from "./allowance";
import type { BrokenDeclarations } from "./broken-declarations";
import type { ClaimContext } from "./claim-context";
import { type Finding, unknown } from "./findings";
import type { Questions } from "./questions";
import type { Replays } from "./replays";

/** An unknown that no further attempt could mend. */
type Result = Finding & { isFinal?: boolean };

const giveUp = (reason: string): Result => ({ ...unknown(reason), isFinal: true });

/** The attempts at one claim. Whatever is in doubt is unknown. */
export class Attempts {
  constructor(
    private readonly claim: Obligation,
    private readonly context: ClaimContext,
    private readonly questions: Questions,
    private readonly replays: Replays,
    private readonly broken: BrokenDeclarations,
    private readonly allowance: Allowance,
  ) {}

  /** Rejects only if the solver cannot be started. */
  async settle(): Promise<Finding> {
    try {
      return await this.tryEverything();
    } catch (thrown) {
      if (thrown instanceof SolverUnavailable) throw thrown;
      return unknown(reasonFor(thrown));
    }
  }

  private async tryEverything(): Promise<Finding> {
    const { given, essential } = this.context;
    let last = await this.tryAll(given);
    if (last.verdict === "unknown" && !last.isFinal && !last.script && essential.length < given.length)
      last = await this.tryAll(essential);
    const { isFinal, ...finding } = last;
    if (isFinal || finding.verdict !== "unknown") return finding;
    return { ...finding, ...(this.byRunning() ?? { mayTakeLonger: this.allowance.fellShort }) };
  }

  private async tryAll(above: Step[]): Promise<Result> {
    const attempts = this.claim.encodings(above).map((encoding) => () => this.attempt(encoding, above));
    if (above === this.context.given)
      attempts.splice(this.claim.searchesFirst ? 0 : 1, 0, () => this.bySearch());
    let last: Result = unknown(UNSETTLED);
    for (const attempt of attempts) {
      const result = await attempt();
      if (result.isFinal || result.verdict !== "unknown") return { script: last.script, ...result };
      const isTelling = result.reason !== UNSETTLED;
      last = { ...(isTelling ? result : last), script: last.script ?? result.script };
    }
    return last;
  }

  private async attempt(encoding: Encoding, above: Step[]): Promise<Result> {
    if (this.mustStop()) return unknown(UNSETTLED);
    const encoded = await this.encode(encoding, above);
    if ("verdict" in encoded) return encoded;
    const { query, goal } = encoded;
    const finding = this.claim.possibility ? await this.reach(query, goal) : await this.decide(query, goal);
    return { ...finding, script: this.questions.script(query, [this.claim.possibility ? goal : not(goal)]) };
  }

  private async encode(encoding: Encoding, above: Step[]): Promise<{ query: Query; goal: Term } | Result> {
    const query = new Query();
    let encoded;
    try {
      encoded = { query, goal: await encoding(query, (side, goal) => this.proves(side, goal)) };
    } catch (thrown) {
      if (thrown instanceof SolverUnavailable) throw thrown;
      encoded = unknown(thrown instanceof AllowanceSpent ? OUT_OF_WORK.reason : reasonFor(thrown));
    }
    const error = this.broken.errorAmong(query.declarations);
    if (error) return giveUp(error);
    if (this.context.assumptions.some((step) => !above.includes(step)))
      query.approximation ??= "It does not hold by itself, and Prove cannot use all the assumptions above it";
    return encoded;
  }

  private async proves(query: Query, goal: Term): Promise<boolean> {
    if (this.mustStop()) throw new AllowanceSpent();
    if (query.cannotProve || this.broken.errorAmong(query.declarations)) return false;
    const answer = await this.questions.check(query, [not(goal)], "side");
    return answer.status === "unsat" && !(await this.provesOpposite(query, goal));
  }

  /** What proves the opposite too proves nothing. */
  private async provesOpposite(query: Query, goal: Term): Promise<boolean> {
    return query.hasAxioms && (await this.questions.isImpossible(query, [goal]));
  }

  private mustStop(): boolean {
    this.allowance.fellShort ||= this.allowance.isSpent;
    return this.allowance.isSpent;
  }

  private async decide(query: Query, goal: Term): Promise<Result> {
    const answer = await this.questions.check(query, [not(goal)], "claim");
    if (answer.status === "unsat")
      return query.cannotProve ? unknown(query.approximation ?? UNSETTLED) : this.qualifiedProof(query, goal);
    if (query.usesPatterns) return unknown(UNSETTLED);
    if (query.narrowings.length > 0) {
      const narrowed = await this.questions.check(query, [not(goal), ...query.narrowings], "claim");
      if (narrowed.status === "sat") return this.confirm(query, narrowed.values);
      if (answer.status === "sat")
        query.approximation ??= "Z3 found no small counterexample, and no large one that a run confirms";
    }
    if (answer.status === "unknown") return unknown(answer.reason);
    const tidy = await this.tidiest(query, [not(goal)], answer.values);
    const result = this.confirm(query, tidy);
    const isDone = result.verdict === "refuted" || tidy === answer.values || this.allowance.isSpent;
    return isDone ? result : this.confirm(query, answer.values);
  }

  private async tidiest(query: Query, assertions: Term[], model: SExpression[]): Promise<SExpression[]> {
    const { preferences } = query;
    if (preferences.length === 0) return model;
    const ideal = await this.questions.check(query, [...assertions, ...preferences], "preference");
    if (ideal.status === "sat") return ideal.values;
    for (const preference of preferences) {
      const answer = await this.questions.check(query, [...assertions, preference], "preference");
      if (answer.status === "unknown") break;
      if (answer.status === "sat") [assertions, model] = [[...assertions, preference], answer.values];
    }
    return model;
  }

  /** Says what a proof rests on, unless that is absurd. */
  private async qualifiedProof(query: Query, goal: Term): Promise<Result> {
    if (await this.provesOpposite(query, goal))
      return giveUp("The axioms contradict each other, so they would prove anything");
    const isVacuous =
      query.assumptions.length > 0 && (await this.questions.isImpossible(query, query.assumptions));
    if (isVacuous && this.claim.kind !== "contract")
      return giveUp("The assumptions above contradict each other, so they would prove anything");
    const remarks = [
      isVacuous ? "No arguments meet the precondition" : undefined,
      query.trusted.size > 0 ? `It takes on trust the contract of ${listed([...query.trusted])}` : undefined,
      this.claim.whatIsShown,
    ].filter(Boolean);
    return remarks.length > 0 ? { verdict: "proved", reason: remarks.join(". ") } : { verdict: "proved" };
  }

  private async reach(query: Query, goal: Term): Promise<Finding> {
    const answer = await this.questions.check(query, [goal], "claim");
    if (answer.status === "unsat")
      return { verdict: "refuted", reason: "No execution gets here with this true" };
    if (answer.status === "unknown") return unknown(answer.reason);
    return query.approximation ? unknown(query.approximation) : { verdict: "proved" };
  }

  /** Runs the solver's counterexample where that is possible. */
  private confirm(query: Query, model: SExpression[]): Result {
    const values = [...model];
    const counterexample: Record<string, string> = {};
    const unwritten: string[] = [];
    for (const { name, terms, read } of query.witnesses) {
      const text = read(values.splice(0, terms.length));
      if (text === undefined) unwritten.push(name);
      else Object.defineProperty(counterexample, name, { value: text, enumerable: true, writable: true });
    }
    const seen = unwritten.length === 0 ? this.replays.observe(counterexample) : undefined;
    if (seen?.is === "false") return this.refuted(counterexample, seen.reason);
    if (query.approximation) return unknown(query.approximation);
    if (seen?.is === "unreached")
      return unknown(
        "It does not hold by itself, but a statement above may never end for the counterexample",
      );
    if (seen?.is === "excluded" || (seen?.is === "true" && !seen.isDoubtful))
      return giveUp("Z3 offered a counterexample, but the claim is true when run on it");
    if (unwritten.length > 0)
      return this.refuted(
        counterexample,
        `It also depends on ${listed(unwritten)}, which no literal can show`,
      );
    const reason = seen?.is === "open" && seen.reason ? `It does not always hold. ${seen.reason}` : undefined;
    return this.refuted(counterexample, reason);
  }

  private async bySearch(): Promise<Result> {
    const { inputs, diagnostic } = (await this.replays.search()) ?? {};
    if (!inputs) return unknown(UNSETTLED);
    // Test has repeated the very call that a contract is about.
    if (this.claim.kind === "contract") return this.refuted(inputs, diagnostic?.message.split("\n")[0]);
    const seen = this.replays.observe(inputs);
    return seen.is === "false" ? this.refuted(inputs, seen.reason) : unknown(UNSETTLED);
  }

  /** A claim without variables needs no solver. */
  private byRunning(): Finding | undefined {
    const seen = this.replays.observe({});
    if (seen.is === "open" && seen.madeChoice && seen.reason) return unknown(seen.reason);
    if (seen.is === "false") return this.refuted(undefined, seen.reason);
    return seen.is === "true" && this.claim.settledByRunning && !seen.isDoubtful
      ? { verdict: "proved", reason: "It was evaluated" }
      : undefined;
  }

  private refuted(counterexample: Counterexample | undefined, reason: string | undefined): Result {
    const { doubt } = this.context;
    return doubt ? giveUp(doubt) : { verdict: "refuted", counterexample, reason };
  }
}

export function reasonFor(thrown: unknown): string {
  if (thrown instanceof NoEncoding || thrown instanceof Fault) return thrown.message;
  return isStackOverflow(thrown)
    ? "The claim is nested too deeply for Fixity"
    : `Fixity has a bug and cannot encode this: ${String(thrown)}`;
}
