import type { Language } from "../analysis";
import { Pipeline } from "../analysis/pipeline";
import { loadLanguage } from "../analysis/registry";
import type { Answer, InputField } from "../analysis/snapshot";
import type { Problem } from "../syntax/diagnostic";
import type { Span } from "../syntax/span";

/**
 * All that Fixity says about a text: a line for each diagnostic, for the output, and for each statement and result that has more
 * to tell than its error. A table that compares these lines pins every place, note and fix. Sound declarations give none.
 */
export async function transcript(
  language: Language,
  source: string,
  inputs: Record<string, string> = {},
): Promise<string[]> {
  const pipeline = new Pipeline(await loadLanguage(language), source, { inputs }).finish();
  const { diagnostics, output, statements, results } = pipeline.snapshot();
  const answers = [...statements, ...results].sort((a, b) => a.start - b.start);
  return [
    ...diagnostics.map((problem) => problemLine(problem, source)),
    output && `prints ${output}`,
    ...answers.map(answerLine),
  ].filter(Boolean);
}

function problemLine(problem: Problem, source: string): string {
  const { severity, kind, message, note, related = [], fixes = [] } = problem;
  const quoted = ({ start, end }: Span): string => `«${source.slice(start, end)}»`;
  return [
    `${severity === "warning" ? "warning" : kind} at ${quoted(problem)}: ${message}`,
    note,
    ...related.map((span) => `see ${quoted(span)}`),
    ...fixes.map((fix) => `${fix.title}: ${quoted(fix)} → «${fix.text}»`),
  ]
    .filter(Boolean)
    .join(" | ");
}

function answerLine({ outcome, value, type, reason, diagnostic, variables }: Answer): string {
  if (diagnostic !== undefined) return "";
  const shown =
    outcome === "value" ? [value, type].filter(Boolean).join(": ") : `${outcome}: ${reason ?? ""}`;
  return [shown, ...variables.map(variableLine)].filter(Boolean).join(" | ");
}

function variableLine({ key, type, guessed, error }: InputField): string {
  return `${key}: ${type ?? "?"}${guessed ? " (guessed)" : ""}${error ? ` (${error})` : ""}`;
}
