import { analyze, type Language } from "../analysis";
import { Pipeline } from "../analysis/pipeline";
import type { Judgement } from "../analysis/proving/findings";
import { Prover } from "../analysis/proving/prover";
import { loadLanguage } from "../analysis/registry";
import type { Solver, Z3Request } from "../solver/solver";
import { loadZ3 } from "../solver/z3";

/** The same random cases on every run. `FIXITY_RUNS` multiplies their number, for a long hunt. */
export function seeded(runs: number): { seed: number; numRuns: number } {
  return { seed: 20261221, numRuns: runs * Number(process.env.FIXITY_RUNS ?? 1) };
}

/** Whether this is `npm run test:long`. */
export const IS_LONG = import.meta.env.MODE === "long";

/** `npm run test:long` tries all the cases, and `npm test` the first fifth. */
export function cases(count: number): { seed: number; numRuns: number } {
  return seeded(IS_LONG ? count : Math.ceil(count / 5));
}

/** One line for a table of cases: the first error, or else the last result, or else the output. */
export async function summary(language: Language, source: string): Promise<string> {
  const { diagnostics, results, output } = await analyze(source, { language });
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) return `${error.kind} at «${source.slice(error.start, error.end)}»: ${error.message}`;
  const result = results.at(-1);
  return result ? (result.value ?? `unknown: ${result.reason ?? ""}`) : output;
}

/** Every error and warning that is found without running, as `kind at «place»: message`. */
export async function staticProblems(language: Language, source: string): Promise<string[]> {
  const { diagnostics } = await analyze(source, { language, until: "check" });
  return diagnostics.map(
    ({ kind, start, end, message }) => `${kind} at «${source.slice(start, end)}»: ${message}`,
  );
}

/** The last bare expression's value for these inputs, or the kind of its outcome. */
export async function valueWith(
  language: Language,
  source: string,
  inputs: Record<string, string>,
): Promise<string> {
  const answer = new Pipeline(await loadLanguage(language), source, { inputs })
    .finish()
    .snapshot()
    .results.at(-1);
  return answer?.value ?? answer?.outcome ?? "";
}

let z3: Promise<(request: Z3Request) => [string, string]> | undefined;
const answers = new Map<string, [string, string]>();

/** A Z3 in this thread. Rows with the same declarations ask it much the same, so its answers are kept. */
export const localSolver: Solver = async (request) => {
  const key = request.script + request.followUps.sat;
  const answer = answers.get(key) ?? (await (z3 ??= loadZ3()))(request);
  answers.set(key, answer);
  return answer;
};

export async function judgements(language: Language, source: string, contracts = true): Promise<Judgement[]> {
  const prover = new Prover(await loadLanguage(language), source, localSolver);
  const all = [];
  for (const obligation of (await prover.agenda(contracts)).claims) all.push(await prover.judge(obligation));
  return all;
}

/** One line for the last claim, such as `refuted x = 0`. */
export async function verdict(language: Language, source: string): Promise<string> {
  return lineOf((await judgements(language, source)).at(-1));
}

export function lineOf(judgement: Judgement | undefined): string {
  const values = Object.entries(judgement?.counterexample ?? {}).map(
    ([name, value]) => ` ${name} = ${value}`,
  );
  return `${judgement?.verdict ?? "no claim"}${values.join(",")}${judgement?.reason ? `: ${judgement.reason}` : ""}`;
}
