import { FlaskConical } from "lucide-react";
import type { ReactNode } from "react";
import { useWorkspace } from "../../state/workspace";
import { showTab } from "../../state/tabs";

/** @param reveal Brings the Test tab into sight, where the layout needs that. */
export function TestButton({ className, reveal }: { className: string; reveal: () => void }): ReactNode {
  const isTestable = useWorkspace(({ profiles, language }) => profiles[language]?.isTestable);
  function test(): void {
    showTab("test");
    reveal();
    // The tab tells the user if this fails.
    import("../../state/testing").then(({ startTest }) => startTest(), console.warn);
  }
  return (
    isTestable && (
      <button className={className} title="Look for an input that breaks a contract" onClick={test}>
        <FlaskConical />
        <span className="button-title">Test</span>
      </button>
    )
  );
}
