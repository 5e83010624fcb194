// What stands under a plain code block. Its author wrote it for readers, so it may be a fragment, a sketch or wrong on purpose.
import type { Answer, LocatedProblem } from "../../analysis/snapshot";
import type { Finding, Preview, PreviewResult } from "../../embed/messages";
import type { Analysis } from "../../worker/client";
import { counted } from "../../worker/spans";
import { shortened } from "../ui/text";
import { runNoteOn } from "../views/run-note";
import { firstUnfinished, givenInputs, inputErrors, problemText, resultOf } from "./summary";

const LIMITS = { rows: 8, problems: 5, value: 160, outputLines: 12, output: 1000 };

/** What a text does, or one of its lines, that has an error of each kind. */
const FAILINGS: Record<LocatedProblem["kind"], string> = {
  syntax: "does not parse on its own",
  type: "does not type-check on its own",
  runtime: "fails when run",
  limit: "did not run to its end",
  unsupported: "needs what Fixity cannot run",
};

const NOTHING: Preview = { results: [], problems: [], output: "" };

/** Only what tells a reader something that the code does not. */
export function summarizeBriefly(analysis: Analysis): Preview {
  const mistakes = analysis.diagnostics.filter(isMistake);
  const answers = analysis.results.filter((answer) => !isOutline(analysis, answer));
  if (mistakes.length === 0) return withProblems(answersOf(analysis, answers), analysis);
  if (hasElision(analysis, 0)) return NOTHING;
  // What happens to parse among many mistakes was seldom meant as an expression.
  const computed = answers.filter(({ value }) => value !== undefined);
  const isMostlyRight = computed.length >= mistakes.length;
  return withProblems(isMostlyRight ? answersOf(analysis, computed) : NOTHING, analysis);
}

function isMistake({ severity, kind }: LocatedProblem): boolean {
  return severity === "error" && (kind === "syntax" || kind === "type");
}

function hasElision({ outline }: Analysis, root: number): boolean {
  for (let node = root; node < outline.after(root); node++) if (outline.kind(node) === "elision") return true;
  return false;
}

/** It only sketches a form. One line with a gap, such as `if (a && b || c) …`, still has a grouping to show. */
function isOutline(analysis: Analysis, { node, start, end, value }: Answer): boolean {
  const isOneLine = !analysis.source.slice(start, end).includes("\n");
  return hasElision(analysis, node) && (value !== undefined || !isOneLine);
}

function answersOf(analysis: Analysis, answers: Answer[]): Preview {
  const telling = answers.filter((answer) => !(answer.isAssertion && answer.value !== undefined));
  const results = telling.slice(0, 10 * LIMITS.rows).flatMap((answer) => tellingResult(analysis, answer));
  const output = firstLines(analysis.output);
  const findings = assertionsHeld(analysis.results);
  if (results.length > LIMITS.rows) findings.unshift(["There is more than fits here."]);
  if (results.length === 0 && findings.length === 0 && output === "") findings.push(...changesMade(analysis));
  const isEmpty = results.length === 0 && findings.length === 0 && output === "";
  const inputs = isEmpty ? [] : givenInputs(analysis);
  return { results: results.slice(0, LIMITS.rows), findings, inputs, output, problems: [] };
}

/** A value, or else a grouping that is not already written out. */
function tellingResult(analysis: Analysis, answer: Answer): PreviewResult[] {
  const { grouping, value, type } = resultOf(analysis, answer);
  const isRegrouped = grouping.some(({ inserted }) => inserted);
  const words = grouping.map(({ text, ...colour }) => ({
    text: text.startsWith("\n") ? " " : text,
    ...(isRegrouped && colour),
  }));
  const isEcho = squeezed(value ?? "") === squeezed(analysis.source.slice(answer.start, answer.end));
  if (value !== undefined && !isEcho)
    return [{ grouping: words, value: shortened(value, LIMITS.value), type, reason: "" }];
  const isTelling = isRegrouped || (isEcho && type !== undefined);
  return isTelling ? [{ grouping: words, type: isEcho ? type : undefined, reason: "" }] : [];
}

function assertionsHeld(results: Answer[]): Finding[] {
  const assertions = results.filter(({ isAssertion }) => isAssertion);
  const held = assertions.filter(({ value }) => value?.toLowerCase() === "true");
  if (held.length === 0) return [];
  const others = assertions.length - held.length;
  const count =
    others > 0
      ? `${held.length} of ${counted(assertions.length, "assertion")}`
      : counted(held.length, "assertion");
  const hasInputs = held.some(({ variables }) => variables.length > 0);
  return [
    [`${count} ${held.length === 1 ? "holds" : "hold"} ${hasInputs ? "for these inputs" : "in this run"}`],
  ];
}

/** What the statements have left in variables, unless they say so themselves. */
function changesMade({ statements, source }: Analysis): Finding[] {
  return statements
    .slice(0, 10 * LIMITS.rows)
    .flatMap(({ value = "", start, end }): Finding[] => {
      const [, name, text] = /^(.+?) = ([^]*)$/.exec(value) ?? [];
      if (!name || !text || text.length > LIMITS.value || text.startsWith("an instance of")) return [];
      const statement = squeezed(source.slice(start, end)).replace(/;$/, "");
      if (statement.endsWith(`=${squeezed(text)}`)) return [];
      const moment = statements.length > 1 ? `line ${source.slice(0, end).split("\n").length}` : "a run";
      return [[`After ${moment}: `, { code: `${name} = ` }, { value: text }]];
    })
    .slice(0, LIMITS.rows);
}

function withProblems(preview: Preview, analysis: Analysis): Preview {
  const { diagnostics, results, statements, output } = analysis;
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const wrongInputs = [...inputErrors([...results, ...statements])];
  // A warning matters here only if it qualifies what is shown.
  const isShown = output !== "" || preview.results.some(({ value }) => value) || !!preview.findings?.length;
  const unchecked = diagnostics.filter(
    ({ kind, severity }) => kind === "unsupported" && severity === "warning",
  );
  const caveats = isShown ? [...unchecked.map(problemText), ...firstUnfinished(statements)] : [];
  const all = [...wrongInputs, ...errors.map(problemText), ...caveats];
  if (all.length === 0) return preview;
  const rest = all.length - LIMITS.problems;
  const worst = errors.find(({ kind }) => kind === "syntax") ?? errors.find(isMistake) ?? errors[0];
  const culprit = isShown && errors.length === 1 && !worst?.isInPrelude ? `Line ${worst?.line}` : "This";
  const lesser = wrongInputs.length > 0 ? "An input has an error" : "Not all of this was run";
  return {
    ...preview,
    problems: [...all.slice(0, LIMITS.problems), ...(rest > 0 ? [`And ${rest} more.`] : [])],
    problemsTitle: worst ? `${culprit} ${FAILINGS[worst.kind]}` : lesser,
    note: runNoteOn(errors, analysis),
  };
}

function firstLines(output: string): string {
  const lines = shortened(output, LIMITS.output).trimEnd().split("\n");
  return [...lines.slice(0, LIMITS.outputLines), ...(lines.length > LIMITS.outputLines ? ["…"] : [])].join(
    "\n",
  );
}

function squeezed(text: string): string {
  return text.replace(/\s+/g, "");
}
