import type { Span } from "./span";

/** `type` stands for any static error after parsing. */
export type DiagnosticKind = "syntax" | "type" | "runtime" | "limit" | "unsupported";

/** Replaces its span with `text`. */
export interface Fix extends Span {
  title: string;
  text: string;
}

/** What a diagnostic says. Code stands between backticks. */
export interface Wording {
  /** One line that names the cause. */
  message: string;
  /** The rule behind it, in whole sentences. */
  note?: string;
  /** Other places that take part, such as the first of two operators that cannot mix. */
  related?: Span[];
  fixes?: Fix[];
  /** The title of one repair for all problems that share it. They are shown as one, which has all their first fixes. */
  batch?: string;
}

export interface Problem extends Span, Wording {
  kind: DiagnosticKind;
  severity: "error" | "warning";
  /** A warning that only points at a grouping which is easy to misread. */
  hint?: true;
}

export function error(kind: DiagnosticKind, { start, end }: Span, wording: string | Wording): Problem {
  return {
    kind,
    severity: "error",
    start,
    end,
    ...(typeof wording === "string" ? { message: wording } : wording),
  };
}

export function warning(kind: DiagnosticKind, span: Span, wording: string | Wording): Problem {
  return { ...error(kind, span, wording), severity: "warning" };
}

export function isError(problem: Pick<Problem, "severity">): boolean {
  return problem.severity === "error";
}

export function replacement({ start, end }: Span, text: string): Fix {
  return { start, end, text, title: text === "" ? "Remove it" : `Write \`${text}\`` };
}

/** Many edits as one. Of two that overlap, the first is kept. */
export function combinedFix(source: string, edits: readonly (Span & { text: string })[], title: string): Fix {
  const sorted = edits.toSorted((a, b) => a.start - b.start);
  const start = sorted[0]?.start ?? 0;
  const parts: string[] = [];
  let end = start;
  for (const edit of sorted) {
    if (edit.start < end) continue;
    parts.push(source.slice(end, edit.start), edit.text);
    end = edit.end;
  }
  return { start, end, text: parts.join(""), title };
}

/** For a token that is spelt as in another language. */
export function respelling(language: string, token: Span & { text: string }, meant: string): Wording {
  return {
    message: `${language} writes \`${meant}\` for \`${token.text}\``,
    fixes: [replacement(token, meant)],
  };
}

/** "1 argument", "2 arguments". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** "`a`, `b` and `c`". */
export function listed(names: readonly string[], conjunction = "and"): string {
  const quoted = names.map((name) => `\`${name}\``);
  const last = quoted.pop() ?? "";
  return quoted.length === 0 ? last : `${quoted.join(", ")} ${conjunction} ${last}`;
}
