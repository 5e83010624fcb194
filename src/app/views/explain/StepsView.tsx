import { type ReactNode, useEffect, useRef } from "react";
import type { Reduction, Trace } from "../../../analysis/explain/steps";
import type { Analysis } from "../../../worker/client";
import { Message } from "../../ui/Message";
import { shortened } from "../../ui/text";
import { Answered } from "./Answered";
import { Stepper } from "./Stepper";

const MAX_INDENT = 8;

export function StepsView({ analysis }: { analysis: Analysis }): ReactNode {
  return (
    <Answered
      topic="trace"
      analysis={analysis}
      otherwise="Steps follow an expression or a clause that stands on a line of its own."
    >
      {(trace) => <Walk {...trace} />}
    </Answered>
  );
}

function Walk({ steps, ending }: Trace): ReactNode {
  const end = ending && (
    <p className="step-note">
      <Message text={`${ending}.`} />
    </p>
  );
  if (steps.length === 0) return end ?? <p className="step-note">This is a value already.</p>;
  return (
    <Stepper count={steps.length}>
      {(index, goTo) => (
        <div className="steps">
          <div aria-live="polite">
            <Reduction {...(steps[index] as Reduction)} />
            {index === steps.length - 1 && end}
          </div>
          {steps.length > 1 && <Overview steps={steps} current={index} goTo={goTo} />}
        </div>
      )}
    </Stepper>
  );
}

interface OverviewProps {
  steps: Reduction[];
  current: number;
  goTo: (index: number) => void;
}

/** Every step on a line, indented by the calls that are under way. */
function Overview({ steps, current, goTo }: OverviewProps): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const row = list.current?.children[current] as HTMLElement | undefined;
    if (!list.current || !row) return;
    // `scrollIntoView` would move the page too.
    list.current.scrollTop = row.offsetTop - (list.current.clientHeight - row.offsetHeight) / 2;
  }, [current]);
  return (
    <ol className="step-overview" aria-label="All steps" tabIndex={0} ref={list}>
      {steps.map(({ redex, value, depth }, index) => (
        <li key={index} aria-current={index === current && "step"}>
          <button tabIndex={-1} onClick={() => goTo(index)}>
            <code style={{ paddingLeft: `${Math.min(depth, MAX_INDENT)}em` }}>
              {shortened(redex, 60)} → <b>{shortened(value, 40)}</b>
            </code>
          </button>
        </li>
      ))}
    </ol>
  );
}

function Reduction({ before, redex, value, after, depth, callee, note }: Reduction): ReactNode {
  const place = `In ${callee ? `\`${callee}\`` : "a function value"}, ${depth} ${depth === 1 ? "call" : "calls"} deep`;
  return (
    <>
      {depth > 0 && (
        <p className="step-note">
          <Message text={place} />
        </p>
      )}
      <p className="step-line">
        <code>
          {before}
          <mark>{redex}</mark>
          {after}
        </code>
      </p>
      <p className="step-line reduced">
        <code>
          {before}
          <mark>{value}</mark>
          {after}
        </code>
      </p>
      {note && (
        <p className="step-note">
          <Message text={note} />
        </p>
      )}
    </>
  );
}
