import type { Query } from "../../solver/query";
import { type CheckResult, type Question, scriptOf, solve, type Solver } from "../../solver/solver";
import type { Term } from "../../solver/terms";

/** In Z3's units. Each takes about a second at most, and a claim may take several questions. */
const WORK = { quick: 2_000_000, slow: 250_000 };
/** With these, Z3 does far fewer units in a second. */
const SLOW = /\((?:forall|exists|define-funs?-rec|Seq|Array) /;
/** For non-linear arithmetic and sequences, where Z3 does not count all its work. */
const SECONDS = { patterns: 5, other: 3 };
/** How much more of each there is for those who want to try longer. */
const PATIENCE = { work: 20, seconds: 8 };

type Purpose = "claim" | "side";

/** Puts each question to Z3 once. */
export class Questions {
  private readonly answers = new Map<string, CheckResult>();

  constructor(
    private readonly solver: Solver,
    private readonly isPatient: boolean,
  ) {}

  /** Whether the assertions can all hold. For a claim, a model gives the values of the witnesses. */
  async check(query: Query, assertions: Term[], purpose: Purpose): Promise<CheckResult> {
    const question = this.question(query, assertions, purpose);
    const script = scriptOf(question);
    const known = this.answers.get(script);
    const lacksValues = known?.status === "sat" && known.values.length < (question.wanted?.length ?? 0);
    const answer = known && !lacksValues ? known : await solve(this.solver, question);
    this.answers.set(script, answer);
    return answer;
  }

  async isImpossible(query: Query, assertions: Term[]): Promise<boolean> {
    return (await this.check(query, assertions, "side")).status === "unsat";
  }

  script(query: Query, assertions: Term[]): string {
    return scriptOf(this.question(query, assertions, "claim"));
  }

  private question(query: Query, assertions: Term[], purpose: Purpose): Question {
    const { usesPatterns, witnesses } = query;
    const commands = query.text(assertions);
    const work = purpose === "claim" && !usesPatterns && !SLOW.test(commands) ? WORK.quick : WORK.slow;
    const seconds = usesPatterns ? SECONDS.patterns : SECONDS.other;
    return {
      commands,
      wanted: purpose === "claim" && !usesPatterns ? witnesses.flatMap(({ terms }) => terms) : [],
      work: this.isPatient ? work * PATIENCE.work : work,
      seconds: this.isPatient ? seconds * PATIENCE.seconds : seconds,
      usesPatterns,
    };
  }
}
