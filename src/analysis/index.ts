import type { Claim, Diagnostic, Language, Proof, ProofOptions, Reading, Report, Trial } from "./contract";
import { Pipeline } from "./pipeline";
import { loadLanguage } from "./registry";
import { publicDiagnostic, reportOf } from "./report";

export type * from "./contract";

const PHASES = ["parse", "check", "evaluate"];

/** Parses, checks and evaluates a document. No source text makes it throw or hang. */
export async function analyze(
  source: string,
  options: {
    language: Language;
    until?: "parse" | "check" | "evaluate";
    /** Source text for free names: `{ i: "1", a: "[3, 0]", "old(r)": "2" }`. */
    inputs?: Record<string, string>;
  },
): Promise<Report> {
  const { language, until = "evaluate", inputs = {} } = options;
  requireText(source);
  requireInputs(inputs);
  if (!PHASES.includes(until)) throw new RangeError(`"until" must be one of: ${PHASES.join(", ")}.`);
  const frontEnd = await loadLanguage(language);
  return reportOf(frontEnd, new Pipeline(frontEnd, source, { until, inputs }).finish());
}

/** Asks Z3 about each boolean result and each obligation. No source text makes it throw or hang. */
export async function prove(source: string, options: ProofOptions & { language: Language }): Promise<Proof> {
  const { language, contracts = false, longer = false } = options;
  requireText(source);
  for (const [name, value] of Object.entries({ contracts, longer }))
    if (typeof value !== "boolean") throw new TypeError(`"${name}" must be true or false.`);
  const frontEnd = await loadLanguage(language);
  const { proveAll } = await import("./proving");
  return (await proveAll(frontEnd, source, { contracts, longer })).proof;
}

/** Runs each routine on many made-up inputs, with every check on. The same seed gives the same answer. */
export async function testContracts(
  source: string,
  options: { language: Language; seed?: number; runs?: number },
): Promise<{ diagnostics: Diagnostic[]; trials: Trial[] }> {
  const { language, seed, runs } = options;
  requireText(source);
  if (seed !== undefined && !Number.isInteger(seed)) throw new RangeError('"seed" must be an integer.');
  if (runs !== undefined && !(Number.isInteger(runs) && runs > 0))
    throw new RangeError('"runs" must be a positive integer.');
  const frontEnd = await loadLanguage(language);
  const { Tester, publicTrial } = await import("./trials/tester");
  const judgeLastClaim = async (text: string): Promise<Claim | undefined> => {
    const { solver } = await import("./proving/node-solver");
    return (await import("./trials/last-claim")).judgeLastClaim(frontEnd, text, solver);
  };
  const tester = new Tester(frontEnd, source, { seed, runs, judgeLastClaim });
  const trials = [];
  for (const runnable of await tester.runnables()) trials.push(publicTrial(await tester.test(runnable)));
  return { diagnostics: tester.diagnostics().map(publicDiagnostic), trials };
}

/** Writes the bare expressions in each language, operator for operator. `%` gives two readings for SPARK. */
export async function compare(source: string, options: { language: Language }): Promise<Reading[]> {
  requireText(source);
  const { readingsOf } = await import("./explain/readings");
  return readingsOf(await loadLanguage(options.language), source);
}

function requireText(source: unknown): void {
  if (typeof source !== "string") throw new TypeError(`The source must be a string, not ${typeof source}.`);
}

function requireInputs(inputs: unknown): void {
  if (
    typeof inputs !== "object" ||
    inputs === null ||
    Object.prototype.toString.call(inputs) !== "[object Object]"
  )
    throw new TypeError('"inputs" must be an object with a source text for each name.');
  for (const [name, text] of Object.entries(inputs)) {
    if (typeof text !== "string")
      throw new TypeError(`The input for ${JSON.stringify(name)} must be source text, not ${typeof text}.`);
  }
}
