import type { Answer, InputField, LocatedProblem } from "../../../analysis/snapshot";
import type { Analysis } from "../../../worker/client";
import { answerAbout } from "../../state/answers";
import { lineAround } from "../../state/focus";
import type { Verdict } from "../../state/verdicts";
import { shortened } from "../../ui/text";
import { runNoteOn } from "../run-note";

const VALUE_LIMIT = 20_000;
const CARD_LIMIT = 3;
const HEADLINES = { value: undefined, error: undefined, unknown: "unknown", pending: "running…" };

/** What Result says about an expression. Code in `remark` stands between backticks. */
interface Outcome {
  /** Only a run of the routine around it can tell its value. */
  needsRun: boolean;
  variables: InputField[];
  headline?: { className: string; value: string; type: string };
  /** The variables that its statement has changed. */
  changes?: string;
  remark: string;
  problems: LocatedProblem[];
  runNote?: string;
}

/** @param line Where the cursor's line starts. */
export function outcomeOf(
  analysis: Analysis,
  subject: number | undefined,
  line: number | undefined,
  verdicts?: ReadonlyMap<number, Verdict>,
): Outcome {
  const answer = answerAbout(analysis, subject);
  const node = subject === undefined ? undefined : analysis.outline.node(subject);
  const inStatement = answer !== undefined && answer.node !== subject;
  const problems = problemsAt(analysis, subject, answer, line);
  const verdict = answer?.outcome === "unknown" ? verdicts?.get(answer.start) : undefined;
  const value =
    (inStatement ? node?.value : answer?.value) ?? verdict?.word ?? (answer && HEADLINES[answer.outcome]);
  return {
    // An error of the document's own, from checking or from running it, says more than another run would.
    needsRun: node !== undefined && !answer && !problems.some(({ severity }) => severity === "error"),
    variables: answer?.variables ?? [],
    headline: headlineOf(answer, value, node?.type),
    changes: inStatement ? answer.value : undefined,
    remark: verdict?.remark ?? remarkOn(answer, subject, problems),
    problems,
    runNote: runNoteOn(problems, analysis),
  };
}

function headlineOf(answer: Answer | undefined, value = "", type = ""): Outcome["headline"] {
  if (answer?.outcome === "error" || value + type === "") return undefined;
  return {
    className: `answer ${answer?.outcome ?? ""} ${value.length > 40 ? "long" : ""}`,
    value: shortened(value, VALUE_LIMIT),
    type: value && type ? ` : ${type}` : type,
  };
}

function remarkOn(
  answer: Answer | undefined,
  subject: number | undefined,
  problems: LocatedProblem[],
): string {
  if (answer) return problems.some(({ message }) => message === answer.reason) ? "" : (answer.reason ?? "");
  return problems.length === 0 && subject === undefined ? "Type an expression, such as `1 + 2 * 3`." : "";
}

/** The cause of the answer first, then what else is wrong in the expression or on the cursor's line. */
function problemsAt(
  { diagnostics, outline, source }: Analysis,
  subject: number | undefined,
  answer: Answer | undefined,
  offset: number | undefined,
): LocatedProblem[] {
  const places = [
    subject === undefined ? { start: 0, end: source.length } : outline.span(subject),
    ...(offset === undefined ? [] : [lineAround(source, offset)]),
  ];
  const near = diagnostics.filter(({ start, end }) =>
    places.some((it) => start <= it.end && it.start <= end),
  );
  const cause = diagnostics[answer?.diagnostic ?? -1];
  return [...new Set(cause ? [cause, ...near] : near)].slice(0, CARD_LIMIT);
}
