import { Download, FolderOpen, Trash2 } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { languageNamed } from "../state/languages";
import { Popover } from "../ui/Popover";
import { type Draft, forget, savedDrafts } from "./drafts";
import { download, EXTENSIONS, openFiles } from "./files";
import { currentDraft, open } from "./session";
import { TextChoice } from "./TextChoice";

export function FileMenu(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <input
        ref={picker}
        type="file"
        hidden
        accept={EXTENSIONS.join(",")}
        onChange={({ target }) => void openFiles(target.files).finally(() => (target.value = ""))}
      />
      <Popover title="File" icon={FolderOpen}>
        {(close) => (
          <>
            <div className="menu" onClick={close}>
              <button className="menu-item" onClick={() => picker.current?.click()}>
                <FolderOpen /> Open a file… <small>{EXTENSIONS.join(" ")}</small>
              </button>
              <button className="menu-item" onClick={download}>
                <Download /> Download
              </button>
            </div>
            <Drafts close={close} />
          </>
        )}
      </Popover>
    </>
  );
}

/** The work of closed tabs, and what an example or a file replaced. */
function earlierDrafts(): Draft[] {
  return savedDrafts().filter(
    ({ id, language }) => id && id !== currentDraft().id && languageNamed(language),
  );
}

function Drafts({ close }: { close: () => void }): ReactNode {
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
