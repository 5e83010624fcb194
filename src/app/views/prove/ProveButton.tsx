import { BadgeCheck } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { showTab } from "../../state/tabs";
import { SHORTCUT } from "./shortcut";

interface Props {
  className: string;
  /** Brings the Prove tab into sight, where the layout needs that. */
  reveal: () => void;
}

/** While it is on the page, the shortcut works too. */
export function ProveButton({ className, reveal }: Props): ReactNode {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (!SHORTCUT.matches(event)) return;
      event.preventDefault();
      event.stopPropagation();
      prove(reveal);
    }
    // Captured, since Monaco has a use of its own for these keys.
    addEventListener("keydown", onKeyDown, true);
    return () => removeEventListener("keydown", onKeyDown, true);
  }, [reveal]);
  return (
    <button
      className={className}
      title={`Prove (${SHORTCUT.name})`}
      aria-keyshortcuts="Control+Enter Meta+Enter"
      onClick={() => prove(reveal)}
    >
      <BadgeCheck />
      <span className="button-title">Prove</span>
    </button>
  );
}

function prove(reveal: () => void): void {
  showTab("prove");
  reveal();
  // The tab tells the user if this fails.
  import("../../state/proof").then(({ startProof }) => startProof(), console.warn);
}
