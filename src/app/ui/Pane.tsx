import { type ReactNode, useId } from "react";
import { useStaleness } from "../state/staleness";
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
    <section className={`pane ${className}`} aria-labelledby={id} {...useStaleness()}>
      <div className="pane-bar">
        <h2 id={id}>{title}</h2>
        {tools}
      </div>
      {children}
    </section>
  );
}
