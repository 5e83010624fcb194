import { readAll, type SExpression, withoutLets } from "./s-expression";
import type { Term } from "./terms";

/** One question for Z3, in a context of its own. */
export interface Z3Request {
  script: string;
  /** Sent next, if the script's output is just this word. */
  followUps: { sat: string; unknown: string };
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
const WORK_PER_INSTANCE = 80;

export function scriptOf({ commands, work, usesPatterns }: Question): string {
  const instances = `:qi.max_instances ${Math.round(work / WORK_PER_INSTANCE)}`;
  const check = usesPatterns ? `(check-sat-using (using-params smt ${BY_PATTERNS} ${instances}))` : CHECK;
  return `(set-option :rlimit ${work})\n${commands}\n${check}\n`;
}

export async function solve(solver: Solver, question: Question): Promise<CheckResult> {
  const { wanted = [], seconds } = question;
  const sat = wanted.length > 0 ? `(get-value (${wanted.join(" ")}))` : "";
  let output: [string, string];
  try {
    output = await solver({
      script: scriptOf(question),
      followUps: { sat, unknown: "(get-info :reason-unknown)" },
      seconds,
    });
  } catch (thrown) {
    if (thrown instanceof SolverTimeout) return { status: "unknown", reason: thrown.message, lacked: "time" };
    throw thrown;
  }
  const [status, details] = [output[0].trim(), output[1]];
  if (status === "unsat") return { status };
  if (status === "sat" && !details.startsWith("(error")) {
    const pairs = (readAll(details)[0] ?? []) as [SExpression, SExpression][];
    return { status, values: pairs.map(([, value]) => withoutLets(value)) };
  }
  if (status === "unknown" && /resource limit|canceled/.test(details))
    return { status, reason: "Z3 gave up after the work that Fixity allows it", lacked: "work" };
  // After an error Z3 goes on without the faulty command, so whatever else it says means nothing.
  return { status: "unknown", reason: explain(`${status} ${details}`) };
}

function explain(output: string): string {
  const error = /\(error "([^]*?)"\)/.exec(output)?.[1];
  if (error) return `Z3 could not take the question: ${error.trim()}`;
  if (output.includes("quantifiers")) return "Z3 could not settle the quantifiers";
  return output.includes("arithmetic")
    ? "Z3 could not settle the non-linear arithmetic"
    : "Z3 could not settle it";
}
