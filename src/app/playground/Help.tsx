import { BookOpen } from "lucide-react";
import type { ReactNode } from "react";
import { IS_MAC, MODIFIERS, TAB_SWITCH } from "../editor/shortcuts";
import { languageNamed } from "../state/languages";
import { useWorkspace } from "../state/workspace";
import { Message } from "../ui/Message";
import { SHORTCUT } from "../views/prove/shortcut";

import "./help.css";

const SIGNS = [
  [
    "level 3",
    "The operator's precedence level, which has its own colour. The Precedence tab lists them all.",
  ],
  ["left, right", "How a row of one level groups: `a - b - c` to the left, as `(a - b) - c`."],
  ["chains", "`a < b < c` means `a < b` and `b < c`."],
  ["open-ended", "The form takes all that it can to its right."],
  ["skipped", "The result did not need this part."],
  ["last of 4", "It was evaluated four times, and this is the last value."],
];

const KEYS = [
  [TAB_SWITCH, "Make Tab leave the editor instead of indenting, and back"],
  [SHORTCUT.name, "Prove the claims"],
  [IS_MAC ? "⌘ ." : "Ctrl+.", "Offer the repairs at the cursor"],
  ["Ctrl+Space", "Complete a name"],
  ["F12", "Go to the definition of a name"],
  ["F8", "Go to the next problem"],
  [`${MODIFIERS}+9`, "Add all parentheses"],
  [`${MODIFIERS}+0`, "Remove the needless ones"],
  [`${MODIFIERS}+P`, "Show the implied ones"],
  ["Arrows", "Move in a tree, through steps, or the bar between panes"],
  ["Escape", "Close a menu, or a maximised view"],
];

export function Help(): ReactNode {
  const language = useWorkspace((state) => state.language);
  return (
    <div className="help">
      <p>
        Type or paste an expression, a contract or a whole file. The views follow the cursor, and a click in
        one selects the same part in all.
      </p>
      <a className="menu-item" href="manual/using.html" target="_blank" rel="noopener">
        <BookOpen /> The manual
      </a>
      <a className="menu-item" href={`manual/${language}.html`} target="_blank" rel="noopener">
        <BookOpen /> What Fixity covers of {languageNamed(language)?.name}
      </a>
      <h2>On a bracket</h2>
      <Terms terms={SIGNS} />
      <h2>Keys</h2>
      <Terms terms={KEYS} />
    </div>
  );
}

function Terms({ terms }: { terms: string[][] }): ReactNode {
  return (
    <dl>
      {terms.map(([term, meaning = ""]) => (
        <div key={term}>
          <dt>{term}</dt>
          <dd>
            <Message text={meaning} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
