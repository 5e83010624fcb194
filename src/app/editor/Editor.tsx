import { type ReactNode, useEffect, useMemo, useState } from "react";
import { firstAnswer } from "../state/first-answer";
import { useStaleness } from "../state/staleness";
import { useMediaQuery } from "../ui/hooks";
import { firstResult } from "../views/result/first-result";
import "./editor.css";
import { PlainEditor } from "./PlainEditor";

/** A text area at once, and Monaco once it is there. Touch devices keep the text area, which suits them better. */
export function Editor({ embedded = false }: { embedded?: boolean }): ReactNode {
  const isTouch = useMediaQuery("(pointer: coarse)");
  const loaded = useMonaco(!isTouch, embedded ? firstAnswer : firstResult());
  const [isReady, setReady] = useState(false);
  const monaco = useMemo(
    () => loaded && <loaded.MonacoEditor embedded={embedded} onReady={() => setReady(true)} />,
    [loaded, embedded],
  );
  return (
    <div className="editor" data-plain={!isReady} {...useStaleness()}>
      {monaco}
      {!isReady && <PlainEditor wraps={!embedded} showsValues={isTouch} />}
    </div>
  );
}

type Loaded = typeof import("./monaco/MonacoEditor");

function useMonaco(isWanted: boolean, after: Promise<void>): Loaded | undefined {
  const [loaded, setLoaded] = useState<Loaded>();
  useEffect(() => {
    if (!isWanted) return;
    after
      .then(() => import("./monaco/MonacoEditor"))
      .then(setLoaded, (error: unknown) => {
        console.warn("Monaco could not be loaded, so the text area stays.", error);
      });
  }, [isWanted, after]);
  return loaded;
}
