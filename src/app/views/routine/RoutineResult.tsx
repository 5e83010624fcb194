import { type ReactNode, useEffect } from "react";
import type { RoutineRun } from "../../../analysis/trials/trying";
import { contains, type Span } from "../../../worker/spans";
import type { Analysis } from "../../../worker/client";
import { follow, isSameAnalysis, useRoutineRun } from "../../state/routine-run";
import { useWorkspace } from "../../state/workspace";
import { useHasLasted } from "../../ui/hooks";
import { AllClear } from "./AllClear";
import { RoundsTable } from "./RoundsTable";
import "./routine.css";
import { RoutineFields } from "./RoutineFields";
import { RunEnding } from "./RunEnding";
import { SubjectValue } from "./SubjectValue";

/** The run of an earlier text fades after this long. */
const GRACE_MS = 300;

/** What Result shows inside a declaration: one run of the routine around the cursor. */
export function RoutineResult({ analysis }: { analysis: Analysis }): ReactNode {
  const node = useWorkspace((state) => state.subject) ?? 0;
  const subject = analysis.outline.span(node);
  const { run, question, failure } = useRoutineRun();
  useEffect(() => {
    const { analysis: latest } = useWorkspace.getState();
    return latest && follow(latest, latest.outline.span(node));
    // The results stand for the analysis, which this effect replaces with one that has other values.
  }, [analysis.results, node]);

  const isCurrent = isSameAnalysis(question?.analysis, analysis);
  if (run && (!isCurrent || run.places.some((place) => contains(place, subject))))
    return <Run {...{ run, analysis, subject, node, isCurrent }} />;
  const { type } = analysis.outline.node(node);
  const isAnswered = isCurrent && question?.subject.start === subject.start;
  return (
    <>
      <AllClear analysis={analysis} />
      {type && (
        <p className="answer">
          <span className="answer-type">{type}</span>
        </p>
      )}
      {isAnswered && (
        <p className="answer-remark">
          {failure
            ? `It could not be run. ${failure}`
            : "Part of a declaration. An expression on a line of its own gets a value."}
        </p>
      )}
    </>
  );
}

export interface RunProps {
  run: RoutineRun;
  analysis: Analysis;
  subject: Span;
}

function Run({ node, isCurrent, ...props }: RunProps & { node: number; isCurrent: boolean }): ReactNode {
  const question = useRoutineRun((state) => state.question);
  const isFaded = useHasLasted(!isCurrent, GRACE_MS);
  const source = question?.analysis.source ?? "";
  // The table stays while a newer text is tried, so that Grouping does not move up and down with each key.
  const place = isCurrent ? props.subject : question?.subject;
  return (
    <div className="routine" aria-busy={!isCurrent}>
      <AllClear analysis={props.analysis} />
      <RoutineFields key={props.run.name} {...props} />
      <div className="routine-run" data-faded={isFaded}>
        <SubjectValue {...props} node={node} isCurrent={isCurrent} />
        <RunEnding run={props.run} source={source} />
        {place && <RoundsTable run={props.run} source={source} {...place} />}
      </div>
    </div>
  );
}
