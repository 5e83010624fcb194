import { analyze } from "../analysis";
import { splitInput } from "../links/inputs";
import { formatDiagnostics, formatResult, printable, reportAsJson } from "./format";
import { type InputOptions, readInput } from "./input";
import { UsageError } from "./usage";

/** `fixity eval`. Returns the exit status. */
export async function evaluate(
  options: InputOptions & { json?: boolean; input?: string[] },
): Promise<number> {
  const inputs = inputsIn(options.input ?? []);
  const input = await readInput(options);
  const report = await analyze(input.source, { language: input.language, inputs });
  const { output, results, diagnostics } = report;
  if (options.json) {
    console.log(reportAsJson(report));
  } else {
    if (output) console.log(printable(output.replace(/\n$/, "")));
    for (const result of results) console.log(printable(formatResult(result)));
    for (const text of formatDiagnostics(input, diagnostics)) console.error(`\n${printable(text)}`);
  }
  return diagnostics.some(({ severity }) => severity === "error") ? 1 : 0;
}

export function inputsIn(assignments: string[]): Record<string, string> {
  const inputs = new Map<string, string>();
  for (const assignment of assignments) {
    const entry = splitInput(assignment);
    if (!entry) throw new UsageError(`--input takes NAME=TEXT, not "${assignment}".`);
    if (inputs.has(entry[0])) throw new UsageError(`--input gives ${entry[0]} twice.`);
    inputs.set(...entry);
  }
  return Object.fromEntries(inputs);
}
