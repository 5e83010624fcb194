import { testContracts, type Trial } from "../analysis";
import { counted } from "../syntax/diagnostic";
import { positionsIn } from "../syntax/span";
import { formatDiagnostics, printable } from "./format";
import { type Input, type InputOptions, readInput } from "./input";
import { UsageError } from "./usage";

interface TestOptions extends InputOptions {
  json?: boolean;
  seed?: string;
  runs?: string;
}

/** `fixity test`. Returns the exit status. */
export async function testRoutines(options: TestOptions): Promise<number> {
  const [seed, runs] = [wholeNumber("seed", options.seed, 0), wholeNumber("runs", options.runs, 1)];
  const input = await readInput(options);
  const report = await testContracts(input.source, { language: input.language, seed, runs });
  const { trials, diagnostics } = report;
  if (options.json) {
    console.log(JSON.stringify(report));
  } else {
    for (const text of formatTrials(input, trials)) console.log(printable(text));
    if (trials.length === 0) console.log("There is no routine with a body to test.");
    for (const text of formatDiagnostics(input, diagnostics)) console.error(`\n${printable(text)}`);
  }
  const hasError = diagnostics.some(({ severity }) => severity === "error");
  return hasError || trials.some(({ verdict }) => verdict === "failed") ? 1 : 0;
}

function wholeNumber(option: string, text: string | undefined, least: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
  throw new UsageError(`--${option} takes a whole number from ${least} to 999999999, not "${text}".`);
}

function formatTrials(input: Input, trials: Trial[]): string[] {
  const positionAt = positionsIn(input.source);
  return trials.map(({ start, name, verdict, runs, call, diagnostic, reason }) => {
    const { line, column } = positionAt(start);
    const outcome = verdict === "passed" ? `no failure in ${counted(runs, "run")}` : verdict;
    const details = [call, ...formatDiagnostics(input, diagnostic ? [diagnostic] : []), reason].flatMap(
      (text) => text?.split("\n") ?? [],
    );
    return [`${input.name}:${line}:${column}: ${name}: ${outcome}`, ...details].join("\n  ");
  });
}
