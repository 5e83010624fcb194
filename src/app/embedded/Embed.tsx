import { ExternalLink, RotateCcw, X } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { shallow, useShallow } from "zustand/shallow";
import { inputsAsExtras } from "../../links";
import type { Job } from "../../worker/protocol";
import { Editor } from "../editor/Editor";
import { METRICS } from "../editor/metrics";
import { inputsInUse } from "../state/inputs";
import { languageNamed } from "../state/languages";
import { playgroundUrl } from "../state/links";
import { load, useWorkspace } from "../state/workspace";
import { Notices } from "../ui/Notices";
import { OutputView, ProblemsView } from "../views/Console";
import { Details, TABS } from "../views/Details";
import { GroupingView } from "../views/grouping/GroupingView";
import { ProveButton } from "../views/prove/ProveButton";
import { ResultView } from "../views/result/ResultView";
import { TestButton } from "../views/test/TestButton";
import "./embed.css";
import { tellHost } from "./host";

/** Past this many lines the editor scrolls. */
const MOST_LINES = 40;

interface EmbedOptions {
  original: Pick<Job, "source" | "inputs">;
  /** `result`, `grouping`, and the ids of tabs. */
  views: string[];
  /** The host page can put its own block back. */
  isClosable: boolean;
}

export function Embed({ snippet }: { snippet?: EmbedOptions }): ReactNode {
  return (
    <main className="embed">
      <h1 className="unseen">Fixity</h1>
      <Notices />
      {snippet && <Contents {...snippet} />}
    </main>
  );
}

function Contents({ original, views, isClosable }: EmbedOptions): ReactNode {
  const lines = useWorkspace(({ source }) => source.split("\n", MOST_LINES).length);
  const [revealed, setRevealed] = useState<string[]>([]);
  const tabs = TABS.filter(({ id }) => views.includes(id) || revealed.includes(id));
  return (
    <>
      <div className="embed-editor" style={{ height: lines * METRICS.lineHeight + 2 * METRICS.padding }}>
        <Editor embedded />
      </div>
      {views.includes("result") && <ResultView />}
      {views.includes("grouping") && <GroupingView />}
      <Details tabs={tabs} />
      <OutputView />
      <ProblemsView />
      <Footer original={original} isClosable={isClosable}>
        <ProveButton className="button quiet small" reveal={() => setRevealed([...revealed, "prove"])} />
        <TestButton className="button quiet small" reveal={() => setRevealed([...revealed, "test"])} />
      </Footer>
    </>
  );
}

function Footer({
  original,
  isClosable,
  children,
}: Omit<EmbedOptions, "views"> & { children: ReactNode }): ReactNode {
  const language = useWorkspace((state) => state.language);
  const readOnly = useWorkspace((state) => state.readOnly);
  const isEdited = useWorkspace(
    ({ source, inputs }) => source !== original.source || !shallow(inputs, original.inputs),
  );
  return (
    <div className="embed-footer">
      <span>{languageNamed(language)?.name}</span>
      {children}
      {!readOnly && (
        <button
          className="button quiet small"
          onClick={() => load(language, original.source, original.inputs)}
        >
          <RotateCcw /> Reset
        </button>
      )}
      <a className="button quiet small" href={usePlaygroundUrl()} target="_blank" rel="noopener">
        <ExternalLink /> Open in playground
      </a>
      {isClosable && (
        <button className="button quiet small" onClick={() => tellHost({ fixity: "close", isEdited })}>
          <X /> Close
        </button>
      )}
    </div>
  );
}

/** The playground hides nothing, so there the prelude is part of the text. */
function usePlaygroundUrl(): string | undefined {
  const language = useWorkspace((state) => state.language);
  const source = useWorkspace(({ prelude, source }) => (prelude ? `${prelude}\n\n${source}` : source));
  const inputs = useWorkspace(useShallow(inputsInUse));
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    let isLatest = true;
    function show(next?: string): void {
      if (isLatest) setUrl(next);
    }
    playgroundUrl({ language, source, extras: inputsAsExtras(inputs) }).then(show, () => show());
    return () => {
      isLatest = false;
    };
  }, [language, source, inputs]);
  return url;
}
