import { CircleArrowDown, CircleCheck, CircleDashed, CircleHelp, CircleX, LoaderCircle } from "lucide-react";
import { memo, type ReactNode, useState } from "react";
import type { ListedClaim } from "../../../worker/proof-protocol";
import { moveCursor, useWorkspace } from "../../state/workspace";
import { Message } from "../../ui/Message";
import { shortened } from "../../ui/text";
import { Counterexample } from "./Counterexample";
import { Script } from "./Script";

const TEXT_LIMIT = 160;

const ICONS = {
  proved: CircleCheck,
  refuted: CircleX,
  unknown: CircleHelp,
  assumed: CircleArrowDown,
  proving: LoaderCircle,
  open: CircleDashed,
};

interface Props {
  claim: ListedClaim;
  source: string;
  /** The prover is at work on it. */
  isNext: boolean;
}

export const ClaimRow = memo(function ClaimRow({ claim, source, isNext }: Props): ReactNode {
  const { start, end, title, reason, guesses, counterexample, script } = claim;
  const [showsScript, setShowsScript] = useState(false);
  const isCurrent = useWorkspace(({ cursor }) => !!cursor && start <= cursor.start && cursor.end <= end);
  const pending = isNext ? "proving" : "open";
  const state = claim.isAssumed ? "assumed" : (claim.verdict ?? pending);
  const Icon = ICONS[state];
  return (
    <li className={`claim ${state}`} aria-current={isCurrent}>
      <button className="claim-head" title="Select it in the editor" onClick={() => moveCursor(claim)}>
        <span className="verdict">
          <Icon /> {state}
        </span>{" "}
        <span>
          {title && (
            <span className="claim-title">
              <Message text={title} />{" "}
            </span>
          )}
          <code className="claim-text">
            {shortened(source.slice(start, end).replace(/\s*\n\s*/g, " "), TEXT_LIMIT)}
          </code>
        </span>
      </button>
      {script && (
        <button
          className="button quiet small claim-toggle"
          aria-expanded={showsScript}
          onClick={() => setShowsScript(!showsScript)}
        >
          SMT-LIB
        </button>
      )}
      {reason && (
        <p className="answer-remark">
          <Message text={reason} />
        </p>
      )}
      {guesses && claim.verdict !== "unknown" && (
        <p className="answer-remark">
          <Message text={guesses} />
        </p>
      )}
      {counterexample && <Counterexample claim={claim} values={counterexample} />}
      {script && showsScript && <Script text={script} />}
    </li>
  );
});
