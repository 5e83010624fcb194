import { Pipeline } from "../analysis/pipeline";
import { loadLanguage } from "../analysis/registry";
import { publicDiagnostic } from "../analysis/report";
import { type Analyzed, analyzedFrom } from "../drawing/analyzed";
import { drawSvg } from "../drawing/svg";
import { drawText } from "../drawing/text";
import { inputsIn } from "./evaluate";
import { formatDiagnostics, printable } from "./format";
import { type InputOptions, readInput } from "./input";
import { UsageError } from "./usage";

interface Options extends InputOptions {
  input?: string[];
  svg?: boolean;
  dark?: boolean;
  width?: string;
  line?: string;
}

/** `fixity draw`. Returns the exit status. */
export async function draw(options: Options): Promise<number> {
  if (options.dark && !options.svg) throw new UsageError("--dark goes with --svg.");
  const width = numberIn("width", options.width, options.svg ? 240 : 24);
  const line = numberIn("line", options.line, 1);
  const inputs = inputsIn(options.input ?? []);
  const input = await readInput(options);
  const frontEnd = await loadLanguage(input.language);
  const pipeline = new Pipeline(frontEnd, input.source, { inputs }).finish();
  const snapshot = pipeline.snapshot();
  const analyzed = analyzedFrom(frontEnd, input.source, snapshot);

  const results = snapshot.results.map(({ node }) => node);
  const subjects = line === undefined ? results : expressionsOn(line, analyzed);
  const diagnostics = pipeline.diagnostics().map(publicDiagnostic);
  if (subjects.length > 0 && options.svg) {
    console.log(drawSvg(analyzed, subjects, { width, theme: options.dark ? "dark" : "light" }));
  } else if (subjects.length > 0) {
    console.log(subjects.map((subject) => drawText(analyzed, subject, width)).join("\n\n"));
  }
  for (const text of formatDiagnostics(input, diagnostics)) console.error(`\n${printable(text)}`);
  if (diagnostics.some(({ severity }) => severity === "error")) return 1;
  if (subjects.length > 0) return 0;
  throw new UsageError(
    line === undefined
      ? "There is no bare expression or clause to draw. For one inside a declaration, give --line N."
      : `There is no expression on line ${line}.`,
  );
}

/** The whole expressions that have a part on a line. */
function expressionsOn(line: number, { source, outline }: Analyzed): number[] {
  const lines = source.split("\n", line);
  if (lines.length < line) return [];
  const end = lines.join("\n").length;
  const start = end - (lines.at(-1) ?? "").length;
  return [...outline.expressions].filter(
    (node) => outline.span(node).start <= end && outline.span(node).end > start,
  );
}

function numberIn(option: string, text: string | undefined, least: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
  throw new UsageError(`--${option} takes a whole number from ${least} up, not "${text}".`);
}
