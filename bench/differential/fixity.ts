import { readFileSync } from "node:fs";
import { analyze, type Language, type Span } from "../../src/analysis";
import type { Case, FixityAnswer } from "./model";

export async function askFixity(language: Language, subject: Case): Promise<FixityAnswer> {
  const { prelude, declarations, expression } = subject;
  const above = `${prelude}\n${declarations}\n\n`;
  const { diagnostics, results, output } = await analyze(above + (expression ?? ""), { language });
  const result = results.at(-1);
  const isWhole = result?.start === above.length && result.end === above.length + (expression ?? "").length;
  const facts = { grouped: isWhole ? result.grouped : undefined, type: result?.type };
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  for (const kind of ["syntax", "type", "runtime"] as const) {
    const error = errors.find((one) => one.kind === kind);
    if (error) return { kind, text: error.message, ...facts };
  }
  // A run that stopped, or skipped a check, does not claim that there is no error.
  const gap = diagnostics.find(({ kind }) => kind === "limit" || kind === "unsupported");
  if (gap && (gap.severity === "error" || expression === undefined))
    return { kind: "accepted", text: gap.message, ...facts };
  if (expression === undefined) return { kind: "value", text: output };
  if (result?.value !== undefined) return { kind: "value", text: result.value, ...facts };
  return { kind: "accepted", text: result?.reason ?? "There is no result.", ...facts };
}

/** Reads JSON lines, each with a `source` and perhaps an `id`. */
export async function readCases(language: Language, path: string): Promise<Case[]> {
  const cases: Case[] = [];
  for (const [index, line] of readFileSync(path, "utf8").split("\n").entries()) {
    if (line.trim() === "") continue;
    const place = `${path}:${index + 1}`;
    const { id = place, source } = parseEntry(line, place);
    cases.push({ id, prelude: "", ...(await split(language, source)), forms: [] });
  }
  return cases;
}

function parseEntry(line: string, place: string): { id?: string; source: string } {
  let entry: { id?: string; source?: unknown } | null;
  try {
    entry = JSON.parse(line) as typeof entry;
  } catch (cause) {
    throw new Error(`${place} is not JSON.`, { cause });
  }
  if (typeof entry?.source !== "string") throw new Error(`${place} has no "source".`);
  return { id: entry.id, source: entry.source };
}

/** The tools know no bare expressions, so Fixity says where the declarations end. Of several, the last is kept. */
async function split(language: Language, source: string): Promise<Pick<Case, "declarations" | "expression">> {
  const { results, diagnostics } = await analyze(source, { language, until: "parse" });
  const [first] = results;
  if (!first) return { declarations: source };
  const lineStart = ({ start }: Span): number => source.slice(0, start).lastIndexOf("\n") + 1;
  const isBroken = diagnostics.some(({ severity }) => severity === "error");
  const kept = isBroken ? first : (results.at(-1) ?? first);
  return { declarations: source.slice(0, lineStart(first)), expression: source.slice(lineStart(kept)) };
}
