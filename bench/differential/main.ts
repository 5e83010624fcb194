// Usage: npm run differential [-- --language dafny|spark] [--count N] [--seed N] [--cases FILE]
import { mkdirSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import type { Language } from "../../src/analysis";
import { judge } from "./compare";
import { dafny } from "./dafny";
import { askFixity, readCases } from "./fixity";
import { generate } from "./generate";
import type { Question, Subject } from "./model";
import { countUses, printCounts, printDifferences, printUses } from "./report";
import { spark } from "./spark";

const SUBJECTS: [Language, Subject][] = [
  ["dafny", dafny],
  ["spark", spark],
];
const RECORDS = "node_modules/.cache/differential-records";

interface Options {
  count: number;
  seed: number;
  file?: string;
}

/** Says whether there is no unexplained difference. */
async function check(language: Language, subject: Subject, { count, seed, file }: Options): Promise<boolean> {
  const tool = subject.findTool();
  const cases = file ? await readCases(language, file) : generate(subject.grammar, count, seed);
  console.log(`\n${language}: ${cases.length} cases from ${file ?? `seed ${seed}`}, against ${tool}`);
  const questions: Question[] = [];
  for (const one of cases) questions.push({ ...one, fixity: await askFixity(language, one) });
  const trials = subject.ask(questions).map((trial) => ({ ...trial, verdict: judge(trial, subject.rules) }));
  const uses = countUses(trials, file ? [] : subject.grammar.forms);

  printCounts(trials, subject.rules);
  if (!file) printUses(uses);
  printDifferences(trials);
  const path = `${RECORDS}/${language}.json`;
  const record = {
    uses: Object.fromEntries(uses),
    trials: trials.map((trial) => ({ ...trial, prelude: undefined })),
  };
  mkdirSync(RECORDS, { recursive: true });
  writeFileSync(path, JSON.stringify(record, undefined, 1));
  console.log(`\nEvery case, and the count for each form: ${path}`);
  return trials.every(({ verdict }) => verdict.kind !== "difference");
}

function wholeNumber(option: string, text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text))
    throw new Error(`--${option} takes a positive whole number, not "${text}".`);
  return Number(text);
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      language: { type: "string" },
      count: { type: "string", default: "5000" },
      seed: { type: "string", default: "1" },
      cases: { type: "string" },
    },
  });
  const chosen = SUBJECTS.filter(([language]) => language === (values.language ?? language));
  if (chosen.length === 0)
    throw new Error(`The languages are: ${SUBJECTS.map(([name]) => name).join(", ")}.`);
  if (values.cases && !values.language) throw new Error("--cases needs --language.");
  const count = wholeNumber("count", values.count);
  const seed = wholeNumber("seed", values.seed);
  for (const [language, subject] of chosen)
    if (!(await check(language, subject, { count, seed, file: values.cases }))) process.exitCode = 1;
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
});
