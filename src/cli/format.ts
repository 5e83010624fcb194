import type { Claim, Diagnostic, Node, Report, Result } from "../analysis";
import { excerpt as oneLine, positionsIn } from "../syntax/span";
import type { Input } from "./input";

/** How much of a long line stands on either side of the place that it shows. */
const CONTEXT = 60;

export function formatResult({ grouped, outcome, value, type, reason }: Result): string {
  if (outcome !== "value") return `${grouped}\n  ${outcome}${reason ? `: ${reason}` : ""}`;
  return `${grouped}\n  = ${value ?? ""}${type ? ` : ${type}` : ""}`;
}

export function formatClaims(
  { name, source }: Omit<Input, "language">,
  claims: Claim[],
  assumed: ReadonlySet<Claim>,
): string[] {
  const positionAt = positionsIn(source);
  return claims.map((claim) => {
    const { line, column } = positionAt(claim.start);
    const place = `${name}:${line}:${column}`;
    const text = oneLine(source, claim, 2 * CONTEXT);
    if (assumed.has(claim)) return `${place}: assumed: ${text}`;
    const values = Object.entries(claim.counterexample ?? {}).map((entry) => entry.join(" = "));
    return [
      `${place}: ${claim.verdict}: ${text}`,
      ...(values.length > 0 ? [`  counterexample: ${values.join(", ")}`] : []),
      ...(claim.reason === undefined ? [] : [`  ${claim.reason}`]),
    ].join("\n");
  });
}

export function formatDiagnostics(
  { name, source }: Omit<Input, "language">,
  diagnostics: Diagnostic[],
): string[] {
  const lines = source.split("\n");
  return diagnostics.map((diagnostic) => {
    const { severity, line, column, message, fixes } = diagnostic;
    const [cause, ...notes] = message.split("\n");
    const [code, carets] = excerpt(lines[line - 1] ?? "", diagnostic);
    const margin = " ".repeat(String(line).length);
    return [
      `${name}:${line}:${column}: ${severity}: ${cause ?? ""}`,
      `  ${line} | ${code}`,
      `  ${margin} | ${carets}`,
      ...notes.map((note) => `  ${note}`),
      ...fixes.map(({ title }) => `  fix: ${title}`),
    ].join("\n");
  });
}

function excerpt(line: string, { column, start, end }: Diagnostic): [code: string, carets: string] {
  const from = column - 1;
  const to = from + Math.min(end - start, CONTEXT);
  const before = (from > CONTEXT ? "…" : "") + line.slice(Math.max(0, from - CONTEXT), from);
  const after = line.slice(to, to + CONTEXT) + (to + CONTEXT < line.length ? "…" : "");
  const marked = line.slice(from, to);
  return [before + marked + after, before.replace(/[^\t]/gu, " ") + (marked.replace(/./gsu, "^") || "^")];
}

/** A terminal would obey the control characters in a user's text. */
export function printable(text: string): string {
  return text.replace(/(?![\t\n\r])\p{Cc}/gu, "\ufffd");
}

/** JSON.stringify recurses, and a long row of operands is a deep tree. */
export function reportAsJson({ tree, ...rest }: Report): string {
  const parts: string[] = [];
  const pending: (Node | string)[] = [tree];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") {
      parts.push(next);
      continue;
    }
    const { children, ...own } = next;
    parts.push(`${JSON.stringify(own).slice(0, -1)},"children":[`);
    pending.push("]}");
    children.toReversed().forEach((child, index) => pending.push(...(index > 0 ? [",", child] : [child])));
  }
  return `{"tree":${parts.join("")},${JSON.stringify(rest).slice(1)}`;
}
