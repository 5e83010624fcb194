import { paceOf } from "../../solver/pace";
import type { Query } from "../../solver/query";
import {
  type CheckResult,
  OUT_OF_WORK,
  type Question,
  scriptOf,
  solve,
  type Solver,
} from "../../solver/solver";
import type { Term } from "../../solver/terms";
import type { Allowance } from "./allowance";

/**
 * A `side` goal is one that an encoding needs. A `safeguard` asks whether a proof rests on a contradiction, and a
 * `preference` for a tidier counterexample.
 */
type Purpose = "claim" | "side" | "safeguard" | "preference";

/** The most that one question gets of an allowance. Those that may be followed by many others get less. */
const SHARE = { claim: 800, safeguard: 800, side: 500, preference: 150 };
/** What the search for a proof leaves to the search for a counterexample. */
const RESERVE = 400;
/** Besides Z3's own work. A question that would get less work than an answer costs is not put. */
const COST = { ofEncoding: 2, perCharacter: 1 / 2000, ofAnswer: 15 };
/** For the work that Z3 fails to count. */
const DEADLINE_SECONDS = 2;

/** By question: what Z3 said, and how it was asked. The claims of one text share them. */
export type Answers = Map<string, { answer: CheckResult; question: Question }>;

/** Puts one claim's questions to Z3, and pays for them. None is put twice, unless it can get more work than it lacked. */
export class Questions {
  constructor(
    private readonly solver: Solver,
    private readonly answers: Answers,
    private readonly allowance: Allowance,
  ) {}

  /** Whether the assertions can all hold. For a claim, a model gives the values of the witnesses. */
  async check(query: Query, assertions: Term[], purpose: Purpose): Promise<CheckResult> {
    const answer = await this.answer(query, assertions, purpose);
    if (answer.status === "unknown" && answer.lacked && purpose !== "preference")
      this.allowance.fellShort = true;
    return answer;
  }

  /** It is asked even when the allowance is spent, since no proof stands without it. */
  async isImpossible(query: Query, assertions: Term[]): Promise<boolean> {
    return (await this.answer(query, assertions, "safeguard")).status === "unsat";
  }

  script(query: Query, assertions: Term[]): string {
    return scriptOf(this.question(query, assertions, "safeguard").question);
  }

  private async answer(query: Query, assertions: Term[], purpose: Purpose): Promise<CheckResult> {
    const { question, pace } = this.question(query, assertions, purpose);
    const { commands, work, seconds } = question;
    const key = `${String(query.usesPatterns)} ${commands}`;
    this.allowance.spend(COST.ofEncoding + COST.perCharacter * commands.length);
    const known = this.answers.get(key);
    if (known && !canBeBettered(known.answer, known.question, question)) return known.answer;
    if (work < COST.ofAnswer * pace) return OUT_OF_WORK;

    const { answer, used } = await solve(this.solver, question);
    const isLate = answer.status === "unknown" && answer.lacked === "time";
    this.allowance.spend(isLate ? 1000 * seconds : COST.ofAnswer + used / pace);
    this.answers.set(key, { answer, question });
    return answer;
  }

  private question(query: Query, assertions: Term[], purpose: Purpose): { question: Question; pace: number } {
    const { usesPatterns, witnesses } = query;
    const commands = query.text(assertions);
    const pace = paceOf(commands, usesPatterns);
    const seeksModel = (purpose === "claim" || purpose === "preference") && !usesPatterns;
    const share = this.allowance.scale * SHARE[usesPatterns ? "side" : purpose];
    const available = purpose === "safeguard" ? share : this.allowance.available(seeksModel ? 0 : RESERVE);
    const question = {
      commands,
      wanted: seeksModel ? witnesses.flatMap(({ terms }) => terms) : [],
      work: Math.round(pace * Math.min(share, available)),
      seconds: DEADLINE_SECONDS * this.allowance.scale,
      usesPatterns,
    };
    return { question, pace };
  }
}

function canBeBettered(answer: CheckResult, before: Question, { wanted = [], work }: Question): boolean {
  if (answer.status === "sat") return wanted.length > 0 && wanted.join() !== before.wanted?.join();
  return answer.status === "unknown" && answer.lacked === "work" && work > before.work;
}
