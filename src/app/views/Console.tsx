import type { ReactNode } from "react";
import { moveCursor, useWorkspace } from "../state/workspace";
import { Message } from "../ui/Message";
import { Pane } from "../ui/Pane";
import { shortened } from "../ui/text";
import { ToneIcon } from "../ui/ToneIcon";
import "./console.css";

const PROBLEM_LIMIT = 100;
const OUTPUT_LIMIT = 100_000;

/** Every diagnostic of the text, one line each. Result tells the whole story of those at the cursor. */
export function ProblemsView(): ReactNode {
  const diagnostics = useWorkspace((state) => state.analysis?.diagnostics);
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
    </Pane>
  );
}

export function OutputView(): ReactNode {
  const output = useWorkspace((state) => state.analysis?.output);
  if (!output) return null;
  return (
    <Pane title="Output" className="console" tools={output.length > OUTPUT_LIMIT && <p>middle left out</p>}>
      <pre className="pane-body" tabIndex={0}>
        {shortened(output, OUTPUT_LIMIT)}
      </pre>
    </Pane>
  );
}
