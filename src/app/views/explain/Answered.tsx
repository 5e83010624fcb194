import type { ReactNode } from "react";
import type { Explanations, Topic } from "../../../analysis/explain";
import type { Analysis } from "../../../worker/client";
import { useExplanation } from "../../state/explanations";
import { useWorkspace } from "../../state/workspace";
import "./explain.css";

interface Props<T extends Topic> {
  topic: T;
  analysis: Analysis;
  /** Says what the view needs, when there is nothing to show. */
  otherwise: string;
  children: (answer: NonNullable<Explanations[T]>) => ReactNode;
}

/** The body of a view that explains the expression at the cursor. */
export function Answered<T extends Topic>({ topic, analysis, otherwise, children }: Props<T>): ReactNode {
  const subject = useWorkspace((state) => state.subject);
  const reply = useExplanation(topic, analysis, subject);
  if (reply && "answer" in reply && reply.answer) {
    return (
      <div className="pane-body explanation" tabIndex={0}>
        {children(reply.answer)}
      </div>
    );
  }
  const failure = reply && "failure" in reply && `This could not be worked out. ${reply.failure}`;
  return (
    <p className="pane-body explanation empty">
      {failure || ((reply ?? subject === undefined) && otherwise)}
    </p>
  );
}
