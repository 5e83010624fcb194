import type { ReactNode } from "react";
import type { Analysis } from "../../../worker/client";
import { useExplanation } from "../../state/explanations";
import { useWorkspace } from "../../state/workspace";
import { Message } from "../../ui/Message";
import "./why.css";

/** Why the selected operator groups as it does, and what else the expression could mean. */
export function Why({ analysis }: { analysis: Analysis }): ReactNode {
  const node = useWorkspace(({ selected, subject }) =>
    subject !== undefined && selected !== undefined && analysis.outline.holds(subject, selected)
      ? selected
      : undefined,
  );
  const reply = useExplanation("rationale", analysis, node);
  const { why, otherwise } = reply && "answer" in reply ? reply.answer : {};
  return (
    <div className="why" role="note" aria-label="Why it groups this way">
      {node === undefined && <p className="why-prompt">Select an operator to see why it groups this way.</p>}
      {[why, otherwise].map(
        (sentence, index) =>
          sentence && (
            <p key={index}>
              <Message text={sentence} />
            </p>
          ),
      )}
    </div>
  );
}
