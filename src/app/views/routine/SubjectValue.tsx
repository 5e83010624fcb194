import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import type { Evaluation, ExpressionRecord } from "../../../analysis/trials/recording";
import { contains, type Span } from "../../../worker/spans";
import { evaluationFrom, recordAt, viewpointOn } from "../../state/moments";
import { show, useRoutineRun } from "../../state/routine-run";
import { Message } from "../../ui/Message";
import type { RunProps } from "./RoutineResult";

/** The value of the expression at the cursor, or why it has none. */
export function SubjectValue({
  run,
  analysis,
  subject,
  node,
  isCurrent,
}: RunProps & { node: number; isCurrent: boolean }): ReactNode {
  const viewpoint = useRoutineRun((state) => state.viewpoint);
  const { type, value } = analysis.outline.node(node);
  const record = isCurrent ? recordAt(run, subject) : undefined;
  const evaluation = record && viewpoint && evaluationFrom(record, viewpoint);
  const skip =
    isCurrent && value === undefined ? run.skipped.find((check) => contains(check, subject)) : undefined;
  const absence = skip ? "not computed" : record && (evaluation ? undefined : absenceOf(record, run.isCut));
  const headline = value ?? absence;
  return (
    <>
      <div className="routine-value">
        <p
          className={`answer ${value === undefined ? "unknown" : "value"} ${(headline ?? "").length > 40 ? "long" : ""}`}
        >
          <span className="answer-value">{headline}</span>
          {type && <span className="answer-type">{headline ? ` : ${type}` : type}</span>}
        </p>
        {record && record.count > 1 && <Visits record={record} current={evaluation} subject={subject} />}
      </div>
      {skip && (
        <p className="answer-remark">
          <Message text={`${skip.reason}.`} />
        </p>
      )}
    </>
  );
}

function absenceOf({ count }: ExpressionRecord, isCut: boolean): string {
  if (count > 0) return "not reached this time";
  return isCut ? "not reached so far" : "not reached";
}

function Visits({
  record,
  current,
  subject,
}: {
  record: ExpressionRecord;
  current: Evaluation | undefined;
  subject: Span;
}): ReactNode {
  const { evaluations, count } = record;
  const index = current ? evaluations.indexOf(current) : -1;
  // Of a long run only the first visits and the last are kept.
  const ordinal = index === evaluations.length - 1 ? count : index + 1;
  const step = (title: string, icon: ReactNode, to: Evaluation | undefined): ReactNode => (
    <button
      className="button quiet small icon"
      aria-label={title}
      aria-disabled={!to}
      onClick={() => to && show(viewpointOn(record, to), subject)}
    >
      {icon}
    </button>
  );
  return (
    <div className="visits">
      {step("Previous visit", <ChevronLeft />, evaluations[index - 1])}
      <span>
        {current
          ? `visit ${ordinal.toLocaleString("en")} of ${count.toLocaleString("en")}`
          : `${count.toLocaleString("en")} visits`}
      </span>
      {step("Next visit", <ChevronRight />, evaluations[index + 1])}
    </div>
  );
}
