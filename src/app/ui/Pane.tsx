import { type ReactNode, useId } from "react";
import { currentAnalysis, useWorkspace } from "../state/workspace";
import "./pane.css";

interface Props {
  title: string;
  className: string;
  /** Stands at the far end of the heading. */
  tools?: ReactNode;
  children: ReactNode;
}

/** A titled view of the analysis. */
export function Pane({ title, className, tools, children }: Props): ReactNode {
  const id = useId();
  return (
    <section className={`pane ${className}`} aria-labelledby={id} aria-busy={useIsStale()}>
      <div className="pane-bar">
        <h2 id={id}>{title}</h2>
        {tools}
      </div>
      {children}
    </section>
  );
}

/** Whether the views still describe an earlier text, or earlier inputs. */
export function useIsStale(): boolean {
  return useWorkspace(
    (state) => state.analysis !== undefined && currentAnalysis(state)?.inputs !== state.inputs,
  );
}
