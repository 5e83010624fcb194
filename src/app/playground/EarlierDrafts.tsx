import { Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { languageNamed } from "../state/languages";
import { type Draft, forget, savedDrafts } from "./drafts";
import { currentDraft, open } from "./session";
import { TextChoice } from "./TextChoice";

/** The work of closed tabs, and what an example or a file replaced. */
function earlierDrafts(): Draft[] {
  return savedDrafts().filter(
    ({ id, language }) => id && id !== currentDraft().id && languageNamed(language),
  );
}

export function EarlierDrafts({ close }: { close: () => void }): ReactNode {
  const [drafts, setDrafts] = useState(earlierDrafts);
  if (drafts.length === 0) return null;

  function restore(draft: Draft): void {
    open({ ...draft, link: undefined }, "Opened an earlier draft.");
    close();
  }
  function remove(draft: Draft): void {
    forget(draft);
    setDrafts(earlierDrafts);
  }
  return (
    <>
      <h2>Earlier drafts</h2>
      <ul className="menu">
        {drafts.map((draft) => (
          <li key={draft.id}>
            <TextChoice title={titleOf(draft)} source={lastLineOf(draft)} onChoose={() => restore(draft)} />
            <button
              className="button quiet icon"
              aria-label="Delete this draft"
              onClick={() => remove(draft)}
            >
              <Trash2 />
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

/** Drafts often begin alike. */
function lastLineOf({ source }: Draft): string {
  const text = source.trimEnd();
  return text.slice(text.lastIndexOf("\n") + 1);
}

function titleOf({ language, fileName, savedAt = 0 }: Draft): string {
  const time = new Date(savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return `${fileName ?? languageNamed(language)?.name ?? language}, ${time}`;
}
