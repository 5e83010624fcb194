import { type ReactNode, useRef, useState } from "react";
import { COPY_BY_HAND, CopyButton } from "../../ui/CopyButton";

const MOST_ROWS = 12;

/** What was sent to Z3 for one claim. */
export function Script({ text }: { text: string }): ReactNode {
  const field = useRef<HTMLTextAreaElement>(null);
  const [isRefused, setRefused] = useState(false);
  function selectInstead(): void {
    field.current?.select();
    setRefused(true);
  }
  const rows = text.split("\n", MOST_ROWS).length;
  return (
    <div className="script">
      <textarea ref={field} aria-label="SMT-LIB" readOnly wrap="off" rows={rows} value={text} />
      <CopyButton className="button small" title="SMT-LIB" text={text} onRefusal={selectInstead} />
      <small role="status">{isRefused && COPY_BY_HAND}</small>
    </div>
  );
}
