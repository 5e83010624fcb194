import { ChevronLeft, ChevronRight } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Reduction, Trace } from "../../../analysis/explain/steps";
import type { Analysis } from "../../../worker/client";
import { Message } from "../../ui/Message";
import { Answered } from "./Answered";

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
  const [index, setIndex] = useState(0);
  const step = steps[index];
  const end = ending && (
    <p className="step-note">
      <Message text={`${ending}.`} />
    </p>
  );
  if (!step) return end ?? <p className="step-note">This is a value already.</p>;
  const move = (title: string, icon: ReactNode, to: number): ReactNode => (
    <button
      className="button small icon"
      aria-label={title}
      aria-disabled={!steps[to]}
      onClick={() => steps[to] && setIndex(to)}
    >
      {icon}
    </button>
  );
  return (
    <>
      <div className="step-controls">
        {move("Previous step", <ChevronLeft />, index - 1)}
        {move("Next step", <ChevronRight />, index + 1)}
        <input
          type="range"
          aria-label="Step"
          min={1}
          max={steps.length}
          value={index + 1}
          onChange={({ target }) => setIndex(target.valueAsNumber - 1)}
        />
        <span>
          {index + 1} of {steps.length}
        </span>
      </div>
      <div aria-live="polite">
        <Reduction {...step} />
        {index === steps.length - 1 && end}
      </div>
    </>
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
