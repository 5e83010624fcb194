import { ChevronLeft, ChevronRight, Square } from "lucide-react";
import type { ReactNode } from "react";
import type { Answer } from "../../../analysis/snapshot";
import type { Analysis } from "../../../worker/client";
import { analyze, stopRun } from "../../state/analyzer";
import { firstWhere, lineAround } from "../../state/focus";
import { useVerdicts } from "../../state/verdicts";
import { caretAt, moveCursor, useWorkspace } from "../../state/workspace";
import { Message } from "../../ui/Message";
import { Pane } from "../../ui/Pane";
import { onDemand } from "../on-demand";
import { InputFields } from "./InputFields";
import { outcomeOf } from "./outcome";
import { ProblemCard } from "./ProblemCard";
import "./result.css";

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
  const line = useWorkspace(({ cursor }) => cursor && lineAround(analysis.source, cursor.start).start);
  const verdicts = useVerdicts();
  const { needsRun, variables, headline, changes, remark, problems, runNote } = outcomeOf(
    analysis,
    subject,
    line,
    verdicts,
  );
  const cards = problems.map((problem, index) => (
    <ProblemCard key={index} problem={problem} source={analysis.source} />
  ));
  if (needsRun) {
    return (
      <>
        <RoutineResult analysis={analysis} />
        {cards}
      </>
    );
  }
  return (
    <>
      <InputFields variables={variables} />
      {headline && (
        <p className={headline.className}>
          {headline.value && <span className="answer-value">{headline.value}</span>}
          {headline.type && <span className="answer-type">{headline.type}</span>}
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
