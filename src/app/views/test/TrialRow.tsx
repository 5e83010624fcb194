import { Circle, CircleDashed, CircleHelp, CircleX, CornerRightUp, LoaderCircle } from "lucide-react";
import { memo, type ReactNode } from "react";
import { contains, counted } from "../../../worker/spans";
import type { ListedTrial } from "../../../worker/test-protocol";
import { openFailure } from "../../state/routine-run";
import { caretAt, moveCursor } from "../../state/workspace";
import { Message } from "../../ui/Message";
import { shortened } from "../../ui/text";

const VALUE_LIMIT = 2000;

/** The classes are those of a claim's row. A pass gets no tick, since it is no proof. */
const LOOKS = {
  passed: { Icon: Circle, className: "proved" },
  failed: { Icon: CircleX, className: "refuted" },
  untested: { Icon: CircleHelp, className: "unknown" },
  testing: { Icon: LoaderCircle, className: "proving" },
  open: { Icon: CircleDashed, className: "open" },
};

export const TrialRow = memo(function TrialRow({
  trial,
  isNext,
}: {
  trial: ListedTrial;
  isNext: boolean;
}): ReactNode {
  const { name, verdict, runs = 0, diagnostic, reason, inputs } = trial;
  const state = verdict ?? (isNext ? "testing" : "open");
  const { Icon, className } = LOOKS[state];
  const remark = diagnostic?.message.split("\n")[0] ?? reason;
  function open(): void {
    if (inputs && diagnostic)
      openFailure(name, inputs, contains(trial, diagnostic) ? diagnostic : caretAt(trial.start));
    else moveCursor(caretAt(trial.start));
    document.querySelector(".result")?.scrollIntoView({ block: "nearest" });
  }
  return (
    <li className={`claim ${className}`}>
      <button className="claim-head" title="Select it in the editor" onClick={open}>
        <span className="verdict">
          <Icon /> {state}
        </span>{" "}
        <span>
          <code className="claim-text">{name}</code>
          {verdict === "passed" && <span className="claim-title"> no failure in {counted(runs, "run")}</span>}
        </span>
      </button>
      {remark && (
        <p className="answer-remark">
          <Message text={remark} />
        </p>
      )}
      {inputs && (
        <div className="counterexample" role="group" aria-label="Smallest failing input">
          {Object.entries(inputs)
            .filter(([, text]) => text !== "")
            .map(([input, text]) => (
              <code key={input}>
                {input} = <b>{shortened(text, VALUE_LIMIT)}</b>
              </code>
            ))}
          <button className="button small" onClick={open}>
            <CornerRightUp /> Show this run
          </button>
        </div>
      )}
    </li>
  );
});
