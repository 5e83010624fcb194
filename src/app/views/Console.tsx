import { type ReactNode, useLayoutEffect, useRef } from "react";
import { moveCursor, useWorkspace } from "../state/workspace";
import { Message } from "../ui/Message";
import { Pane } from "../ui/Pane";
import { shortened } from "../ui/text";
import { ToneIcon } from "../ui/ToneIcon";
import "./console.css";
import { runNoteOn } from "./run-note";

const PROBLEM_LIMIT = 100;
const OUTPUT_LIMIT = 100_000;

/** Every diagnostic of the text, one line each. Result tells the whole story of those at the cursor. */
export function ProblemsView(): ReactNode {
  const diagnostics = useWorkspace((state) => state.analysis?.diagnostics);
  // Output has the same note.
  const runNote = useWorkspace(
    ({ analysis, output }) =>
      analysis && !(output ?? analysis.output) && runNoteOn(analysis.diagnostics, analysis),
  );
  if (!diagnostics?.length) return null;
  const count = diagnostics.length.toLocaleString("en");
  const tools = <p>{diagnostics.length > PROBLEM_LIMIT ? `first ${PROBLEM_LIMIT} of ${count}` : count}</p>;
  return (
    <Pane title="Problems" className="console" tools={tools}>
      <ul className="pane-body">
        {diagnostics.slice(0, PROBLEM_LIMIT).map((problem, index) => (
          <li key={index}>
            <button className={`problem-row ${problem.severity}`} onClick={() => moveCursor(problem)}>
              <ToneIcon tone={problem.severity} />
              <span>
                <Message text={problem.message} />
              </span>
              <span className="problem-line">
                {problem.line}:{problem.column}
              </span>
            </button>
          </li>
        ))}
      </ul>
      {runNote && <p className="run-note">{runNote}</p>}
    </Pane>
  );
}

export function OutputView(): ReactNode {
  const output = useWorkspace((state) => state.output ?? state.analysis?.output);
  const runNote = useWorkspace((state) => state.analysis?.profile.runNote);
  if (!output) return null;
  return (
    <Pane title="Output" className="console" tools={output.length > OUTPUT_LIMIT && <p>middle left out</p>}>
      <Printed text={shortened(output, OUTPUT_LIMIT)} />
      {runNote && <p className="run-note">{runNote}</p>}
    </Pane>
  );
}

/** Follows the end of a run's output, unless the reader has scrolled away from it. */
function Printed({ text }: { text: string }): ReactNode {
  const isRunning = useWorkspace((state) => state.analysis?.finished === false);
  const box = useRef<HTMLPreElement>(null);
  const followedTo = useRef(0);
  useLayoutEffect(() => {
    if (!box.current || box.current.scrollTop < followedTo.current) return;
    if (isRunning || followedTo.current > 0) box.current.scrollTop = box.current.scrollHeight;
    followedTo.current = isRunning ? box.current.scrollTop : 0;
  }, [text, isRunning]);
  return (
    <pre ref={box} className="pane-body" tabIndex={0}>
      {text}
    </pre>
  );
}
