import { FlaskConical } from "lucide-react";
import type { ReactNode } from "react";
import type { ListedClaim } from "../../../worker/proof-protocol";
import { startTest } from "../../state/testing";
import { showTab } from "../../state/tabs";

const NAME_LIMIT = 6;

/** Says which methods and loops Prove has not looked at. */
export function Unverified({ parts, source }: { parts: ListedClaim[]; source: string }): ReactNode {
  if (parts.length === 0) return null;
  const names = parts
    .filter(({ title }) => title !== "Loop")
    .map(({ start, end }) => source.slice(start, end));
  const shown = names.slice(0, NAME_LIMIT).join(", ") + (names.length > NAME_LIMIT ? ", …" : "");
  function test(): void {
    showTab("test");
    startTest();
  }
  return (
    <p className="prove-unverified">
      <span>
        Prove does not verify statements and loops
        {names.length > 0 && (
          <>
            , so it says nothing about <code>{shown}</code>
          </>
        )}
        .
      </span>
      {names.length > 0 && (
        <button className="button small" onClick={test}>
          <FlaskConical /> Look for a failing input
        </button>
      )}
    </p>
  );
}
