import type { Answer, LocatedProblem } from "../../analysis/snapshot";
import { enclosed, type Piece, pieceOf } from "../../drawing/pieces";
import { windowOn } from "../../drawing/window";
import type { Preview, PreviewResult, PreviewWord } from "../../embed/messages";
import type { Analysis } from "../../worker/client";
import { inputsUsedBy } from "../state/used-inputs";
import { levelHue } from "../ui/levels";
import { shortened } from "../ui/text";
import { runNoteOn } from "../views/run-note";

const LIMITS = { results: 50, problems: 10, text: 2000 };

/** All that there is to say of a snippet. */
export function summarize(analysis: Analysis): Preview {
  const { results, statements, diagnostics, output } = analysis;
  const shown = results.slice(0, LIMITS.results);
  const explained = new Set(shown.map(({ diagnostic }) => diagnostic));
  // A manual shows a trap on purpose.
  const others = diagnostics.filter(({ hint }, index) => !hint && !explained.has(index));
  const problems = others.slice(0, LIMITS.problems).map(problemText);
  const steps = [...shown, ...statements];
  const isCut = results.length > shown.length || others.length > problems.length;
  return {
    results: shown.map((answer) => resultOf(analysis, answer)),
    inputs: givenInputs(analysis),
    problems: [
      ...inputErrors(steps),
      ...problems,
      ...firstUnfinished(statements),
      ...(isCut ? ["There is more than fits here."] : []),
    ],
    output: shortened(output, LIMITS.text),
    note: output ? analysis.profile.runNote : runNoteOn(diagnostics, analysis),
  };
}

/** Whether the text has no error, and is silent although it declares something. */
export function mayHaveRoutinesToTry({
  outline,
  results,
  statements,
  diagnostics,
  output,
}: Analysis): boolean {
  const isSilent = output === "" && results.length === 0;
  const isSound = diagnostics.every(({ severity }) => severity !== "error");
  return isSilent && isSound && outline.childCount(0) > statements.length;
}

/** A block that continues others does not repeat what they have printed, or their problems. */
export function withoutBlocksAbove(analysis: Analysis, printedAbove: string): Analysis {
  const { output, diagnostics, results, statements } = analysis;
  const causes = new Set([...results, ...statements].map(({ diagnostic }) => diagnostic));
  const own = diagnostics.filter(({ isInPrelude }, index) => !isInPrelude || causes.has(index));
  const renumbered = (answer: Answer): Answer => {
    const cause = diagnostics[answer.diagnostic ?? -1];
    return { ...answer, diagnostic: cause && own.indexOf(cause) };
  };
  return {
    ...analysis,
    output: output.startsWith(printedAbove) ? output.slice(printedAbove.length) : output,
    diagnostics: own,
    results: results.map(renumbered),
    statements: statements.map(renumbered),
  };
}

export function givenInputs(analysis: Analysis): string[] {
  return Object.entries(inputsUsedBy(analysis, analysis.inputs)).map(([name, text]) =>
    shortened(`${name} = ${text}`, LIMITS.text),
  );
}

export function problemText({ line, message, isInPrelude }: LocatedProblem): string {
  return isInPrelude ? message : `Line ${line}: ${message}`;
}

/** Without this, what the statements printed could pass for all of the output. */
export function firstUnfinished(statements: Answer[]): string[] {
  const reason = statements.find(({ outcome }) => outcome === "unknown")?.reason;
  return reason === undefined ? [] : [`Not every statement ran: ${reason}`];
}

export function inputErrors(answers: Answer[]): Set<string> {
  const fields = answers.flatMap(({ variables }) => variables);
  return new Set(fields.flatMap(({ name, error }) => (error ? [`The input for \`${name}\`: ${error}`] : [])));
}

export function resultOf(
  analysis: Analysis,
  { node, outcome, value, type, reason = "", diagnostic }: Answer,
): PreviewResult {
  return {
    grouping: wordsOf(analysis, pieceOf(analysis, windowOn(analysis.outline, node, { runs: "none" }))),
    value: value && shortened(value, LIMITS.text),
    type,
    reason: `${outcome}: ${analysis.diagnostics[diagnostic ?? -1]?.message ?? reason}`,
  };
}

function wordsOf(analysis: Analysis, piece: Piece): PreviewWord[] {
  if (piece.kind === "group") return enclosed(piece).flatMap((inner) => wordsOf(analysis, inner));
  const { kind, text, node } = piece;
  if (kind === "break") return [{ text: "\n  " }];
  if (kind !== "operator" && kind !== "inserted") return [{ text }];
  const { operator } = analysis.outline.node(node);
  return [{ text, hue: operator && levelHue(operator.level), inserted: kind === "inserted" }];
}
