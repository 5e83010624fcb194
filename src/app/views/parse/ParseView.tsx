import type { ReactNode } from "react";
import type { Move, ParseTrace } from "../../../analysis/explain/parse-trace";
import type { Analysis } from "../../../worker/client";
import { Message } from "../../ui/Message";
import { Answered } from "../explain/Answered";
import { Stepper } from "../explain/Stepper";
import "./parse.css";
import { ParserState } from "./ParserState";

export function ParseView({ analysis }: { analysis: Analysis }): ReactNode {
  return (
    <Answered topic="parse" analysis={analysis} otherwise="Type an expression to see the parser at work.">
      {(trace) => (
        <Stepper count={trace.moves.length}>
          {(index) => <Decision trace={trace} move={trace.moves[index] as Move} />}
        </Stepper>
      )}
    </Answered>
  );
}

function Decision({ trace, move }: { trace: ParseTrace; move: Move }): ReactNode {
  return (
    <>
      <p className="step-note parse-decision" aria-live="polite">
        {move.isRefusal && <strong>Refused: </strong>}
        <Message text={move.sentence} />
      </p>
      <ParserState trace={trace} move={move} />
    </>
  );
}
