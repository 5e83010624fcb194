import { readAll, type SExpression, withoutLets } from "./s-expression";
import type { Term } from "./terms";

/** One question for Z3, in a context of its own. */
export interface Z3Request {
  script: string;
  /** Sent next, if the script's output is just this word. */
  followUps: { sat: string; unknown: string };
}

/** Gives Z3's output for the script and for the follow-up. It rejects with `SolverTimeout` at its deadline. */
export type Solver = (request: Z3Request) => Promise<[string, string]>;

export class SolverTimeout extends Error {}

export type CheckResult =
  { status: "unsat" } | { status: "sat"; values: SExpression[] } | { status: "unknown"; reason: string };

// Plain `check-sat` and `:timeout` start threads, which a page without isolation headers cannot have.
const CHECK = "(check-sat-using (if (and has-quantifiers (or is-lia is-lra)) qsat smt))";

/** In Z3's own units, which do not depend on the machine. Side questions are many, and often have no answer. */
const EFFORT = { claim: 3_000_000, side: 200_000 };

export function scriptOf(commands: string, purpose: keyof typeof EFFORT = "claim"): string {
  return `(set-option :rlimit ${EFFORT[purpose]})\n${commands}\n${CHECK}\n`;
}

/** @param wanted The terms whose values to read from a model. */
export async function solve(
  solver: Solver,
  commands: string,
  wanted: Term[] = [],
  purpose?: keyof typeof EFFORT,
): Promise<CheckResult> {
  const sat = wanted.length > 0 ? `(get-value (${wanted.join(" ")}))` : "";
  let output: [string, string];
  try {
    output = await solver({
      script: scriptOf(commands, purpose),
      followUps: { sat, unknown: "(get-info :reason-unknown)" },
    });
  } catch (thrown) {
    if (thrown instanceof SolverTimeout) return { status: "unknown", reason: thrown.message };
    throw thrown;
  }
  const [status, details] = [output[0].trim(), output[1]];
  if (status === "unsat") return { status };
  if (status === "sat" && !details.startsWith("(error")) {
    const pairs = (readAll(details)[0] ?? []) as [SExpression, SExpression][];
    return { status, values: pairs.map(([, value]) => withoutLets(value)) };
  }
  // After an error Z3 goes on without the faulty command, so whatever else it says means nothing.
  return { status: "unknown", reason: explain(`${status} ${details}`) };
}

function explain(output: string): string {
  if (/resource limit|canceled/.test(output))
    return "Z3 gave up after the work that Fixity allows it. The claim may need induction";
  const error = /\(error "([^]*?)"\)/.exec(output)?.[1];
  if (error) return `Z3 could not take the question: ${error.trim()}`;
  if (output.includes("quantifiers")) return "Z3 could not settle the quantifiers";
  return output.includes("arithmetic")
    ? "Z3 could not settle the non-linear arithmetic"
    : "Z3 could not settle it";
}
