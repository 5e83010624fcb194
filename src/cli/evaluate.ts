import { analyze } from "../analysis";
import { formatDiagnostics, formatResult, printable, reportAsJson } from "./format";
import { type InputOptions, readInput } from "./input";

/** `fixity eval`. Returns the exit status. */
export async function evaluate(options: InputOptions & { json?: boolean }): Promise<number> {
  const input = await readInput(options);
  const report = await analyze(input.source, { language: input.language });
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
