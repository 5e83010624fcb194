import { readAll, type SExpression, withoutLets } from "./s-expression";
import type { Term } from "./terms";

/** One question for Z3, in a context of its own. */
export interface Z3Request {
  script: string;
  /** Sent next, if the script's output is just this word. */
  followUps: Record<"sat" | "unsat" | "unknown", string>;
  /** Its deadline. */
  seconds: number;
}

/** Gives Z3's output for the script and for the follow-up. It rejects with `SolverTimeout` at its deadline. */
export type Solver = (request: Z3Request) => Promise<[string, string]>;

export class SolverTimeout extends Error {}

export type CheckResult = { status: "unsat" } | { status: "sat"; values: SExpression[] } | Undecided;

export interface Undecided {
  status: "unknown";
  reason: string;
  /** What it had too little of, if more might help. */
  lacked?: "work" | "time";
}

export const OUT_OF_WORK: Undecided = {
  status: "unknown",
  reason: "Z3 gave up after the work that Fixity allows it",
  lacked: "work",
};

export interface Question {
  commands: string;
  /** The terms whose values to read from a model. */
  wanted?: Term[];
  /** In Z3's own units, which do not depend on the machine. */
  work: number;
  /** For the theories that do not count their work well. */
  seconds: number;
  usesPatterns?: boolean;
}

// Plain `check-sat` and `:timeout` start threads, which a page without isolation headers cannot have.
const CHECK = "(check-sat-using (if (and has-quantifiers (or is-lia is-lra)) qsat smt))";
const BY_PATTERNS = ":auto_config false :mbqi false :case_split 3 :delay_units true";
/** Each instance of a quantifier slows all that follows, which Z3's units do not show. */
const WORK_PER_INSTANCE = 48;
const STATISTICS = "(get-info :all-statistics)";

function maxInstances(work: number): number {
  return Math.round(work / WORK_PER_INSTANCE);
}

export function scriptOf({ commands, work, usesPatterns }: Question): string {
  const instances = `:qi.max_instances ${maxInstances(work)}`;
  const check = usesPatterns ? `(check-sat-using (using-params smt ${BY_PATTERNS} ${instances}))` : CHECK;
  return `(set-option :rlimit ${work})\n${commands}\n${check}\n`;
}

/** Also tells how much of its work Z3 has used. */
export async function solve(
  solver: Solver,
  question: Question,
): Promise<{ answer: CheckResult; used: number }> {
  const { wanted = [], seconds, work, usesPatterns } = question;
  const values = wanted.length > 0 ? `(get-value (${wanted.join(" ")}))` : "";
  const followUps = {
    sat: values + STATISTICS,
    unsat: STATISTICS,
    unknown: `(get-info :reason-unknown)${STATISTICS}`,
  };
  let output: [string, string];
  try {
    output = await solver({ script: scriptOf(question), followUps, seconds });
  } catch (thrown) {
    if (!(thrown instanceof SolverTimeout)) throw thrown;
    return { answer: { status: "unknown", reason: thrown.message, lacked: "time" }, used: work };
  }
  const [status, details] = [output[0].trim(), output[1]];
  const count = (name: string): number => Number(new RegExp(`:${name} +(\\d+)`).exec(details)?.[1] ?? 0);
  const lacksInstances = usesPatterns === true && count("quant-instantiations") >= maxInstances(work);
  const lacksWork = status === "unknown" && (lacksInstances || /resource limit|canceled/.test(details));
  return { answer: lacksWork ? OUT_OF_WORK : answerOf(status, details, wanted), used: count("rlimit-count") };
}

function answerOf(status: string, details: string, wanted: Term[]): CheckResult {
  if (status === "unsat") return { status };
  if (status === "sat" && !details.startsWith("(error")) {
    const [pairs = []] = wanted.length > 0 ? (readAll(details) as [SExpression, SExpression][][]) : [];
    return { status, values: pairs.map(([, value]) => withoutLets(value)) };
  }
  // After an error Z3 goes on without the faulty command, so whatever else it says means nothing.
  return { status: "unknown", reason: explain(`${status} ${details}`) };
}

function explain(output: string): string {
  const error = /\(error "([^]*?)"\)/.exec(output)?.[1];
  if (error) return `Z3 could not take the question: ${error.trim()}`;
  const reason = /:reason-unknown (.*)/.exec(output)?.[1] ?? "";
  if (reason.includes("quantifiers")) return "Z3 could not settle the quantifiers";
  return reason.includes("arithmetic")
    ? "Z3 could not settle the non-linear arithmetic"
    : "Z3 could not settle it";
}
