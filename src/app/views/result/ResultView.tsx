import { ChevronLeft, ChevronRight, Square } from "lucide-react";
import type { ReactNode } from "react";
import type { Answer, LocatedProblem } from "../../../analysis/snapshot";
import type { Analysis } from "../../../worker/client";
import { analyze, stopRun } from "../../state/analyzer";
import { answerAbout } from "../../state/answers";
import { firstWhere, lineAround } from "../../state/focus";
import { useVerdicts } from "../../state/verdicts";
import { caretAt, moveCursor, useWorkspace } from "../../state/workspace";
import { Message } from "../../ui/Message";
import { Pane } from "../../ui/Pane";
import { shortened } from "../../ui/text";
import { onDemand } from "../on-demand";
import { runNoteOn } from "../run-note";
import { InputFields } from "./InputFields";
import { ProblemCard } from "./ProblemCard";
import "./result.css";

const VALUE_LIMIT = 20_000;
const CARD_LIMIT = 3;

const RoutineResult = onDemand(async () => (await import("../routine/RoutineResult")).RoutineResult);

export function ResultView(): ReactNode {
  const analysis = useWorkspace((state) => state.analysis);
  const subject = useWorkspace((state) => state.subject);
  const failure = useWorkspace((state) => state.failure);
  const tools = analysis && (
    <>
      {!analysis.finished && <Progress />}
      <Stepper analysis={analysis} subject={subject} />
    </>
  );
  return (
    <Pane title="Result" className="result" tools={tools}>
      <div className="pane-body" tabIndex={0} aria-live="polite">
        {failure !== undefined && <Failure reason={failure} />}
        {analysis && <Outcome analysis={analysis} subject={subject} />}
      </div>
    </Pane>
  );
}

function Outcome({ analysis, subject }: { analysis: Analysis; subject: number | undefined }): ReactNode {
  const answer = answerAbout(analysis, subject);
  const node = subject === undefined ? undefined : analysis.outline.node(subject);
  const inStatement = answer !== undefined && answer.node !== subject;
  const line = useWorkspace(({ cursor }) => cursor && lineAround(analysis.source, cursor.start).start);
  const problems = problemsAt(analysis, subject, answer, line);
  const type = node?.type;
  const verdict = useVerdicts((all) => (answer?.outcome === "unknown" ? all.get(answer.start) : undefined));
  const remark = verdict?.remark ?? remarkOn(answer, subject, problems);
  const headline =
    (inStatement ? node?.value : answer?.value) ?? verdict?.word ?? (answer && HEADLINES[answer.outcome]);
  const changes = inStatement ? answer.value : undefined;
  const runNote = runNoteOn(problems, analysis);
  const cards = problems.map((problem, index) => (
    <ProblemCard key={index} problem={problem} source={analysis.source} />
  ));
  // An error of the document's own, from checking or from running it, says more than another run would.
  if (node && !answer && !problems.some(({ severity }) => severity === "error")) {
    return (
      <>
        <RoutineResult analysis={analysis} />
        {cards}
      </>
    );
  }
  return (
    <>
      <InputFields variables={answer?.variables ?? []} />
      {answer?.outcome !== "error" && (headline ?? type) && (
        <p className={`answer ${answer?.outcome ?? ""} ${(headline ?? "").length > 40 ? "long" : ""}`}>
          {headline && <span className="answer-value">{shortened(headline, VALUE_LIMIT)}</span>}
          {type && <span className="answer-type">{headline ? ` : ${type}` : type}</span>}
        </p>
      )}
      {changes && (
        <p className="answer-remark">
          After this statement, <code>{changes}</code>
        </p>
      )}
      {remark && (
        <p className="answer-remark">
          <Message text={remark} />
        </p>
      )}
      {cards}
      {runNote && <p className="run-note">{runNote}</p>}
    </>
  );
}

const HEADLINES = { value: undefined, error: undefined, unknown: "unknown", pending: "running…" };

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

function Progress(): ReactNode {
  const progress = useWorkspace((state) => state.progress);
  return (
    <div className="progress">
      <progress value={progress} aria-label="Share of the step budget used" />
      <button className="button small" onClick={stopRun}>
        <Square /> Stop
      </button>
    </div>
  );
}

/** Goes from one result to the next. */
function Stepper({
  analysis: { results },
  subject = 0,
}: {
  analysis: Analysis;
  subject?: number;
}): ReactNode {
  if (results.length < 2) return null;
  const at = firstWhere(results.length, (index) => (results[index]?.node ?? 0) >= subject);
  const isOnResult = results[at]?.node === subject;
  const step = (title: string, icon: ReactNode, answer: Answer | undefined): ReactNode => (
    <button
      className="button quiet small icon"
      aria-label={title}
      aria-disabled={!answer}
      onClick={() => answer && moveCursor(caretAt(answer.start))}
    >
      {icon}
    </button>
  );
  return (
    <div className="stepper">
      {step("Previous expression", <ChevronLeft />, results[at - 1])}
      {isOnResult && <span className="stepper-place" data-place={`${at + 1} of ${results.length}`} />}
      {step("Next expression", <ChevronRight />, results[isOnResult ? at + 1 : at])}
    </div>
  );
}

function Failure({ reason }: { reason: string }): ReactNode {
  return (
    <p className="answer-remark" role="alert">
      The analysis failed. {reason} Your text is untouched.{" "}
      <button className="button small" onClick={analyze}>
        Try again
      </button>
    </p>
  );
}
