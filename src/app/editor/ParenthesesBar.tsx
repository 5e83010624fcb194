import type { ReactNode } from "react";
import { addParentheses, removeParentheses, toggleImplied, useShowsImplied } from "../state/parentheses";
import { MODIFIERS, TAB_SWITCH } from "./shortcuts";

export function ParenthesesBar(): ReactNode {
  return (
    <div className="parentheses-bar" role="group" aria-label="Parentheses">
      <span>Parentheses</span>
      <button className="button quiet small" title={`${MODIFIERS}+9`} onClick={addParentheses}>
        Add all
      </button>
      <button
        className="button quiet small"
        title={`${MODIFIERS}+0`}
        onClick={() => void removeParentheses()}
      >
        Remove needless
      </button>
      <button
        className="button quiet small"
        title={`${MODIFIERS}+P`}
        aria-pressed={useShowsImplied()}
        onClick={toggleImplied}
      >
        Show implied
      </button>
      <p className="tab-hint">{TAB_SWITCH}, then Tab, leaves the editor</p>
    </div>
  );
}
