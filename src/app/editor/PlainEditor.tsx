import { lazy, type ReactNode, Suspense, useLayoutEffect, useRef } from "react";
import type { Span } from "../../syntax/span";
import { firstAnswer } from "../state/first-answer";
import { edit, moveCursor, useWorkspace } from "../state/workspace";

/** Result shows the values too, so the text area can do without them. */
const PlainValues = lazy(async () => {
  await firstAnswer;
  const loaded = await import("./PlainValues").catch(() => undefined);
  return { default: loaded?.PlainValues ?? ((): ReactNode => null) };
});

function selectionOf({ selectionStart, selectionEnd }: HTMLTextAreaElement): Span {
  return { start: selectionStart, end: selectionEnd };
}

export function PlainEditor({ wraps, showsValues }: { wraps: boolean; showsValues: boolean }): ReactNode {
  const source = useWorkspace((state) => state.source);
  const cursor = useWorkspace((state) => state.cursor);
  const readOnly = useWorkspace((state) => state.readOnly);
  const area = useRef<HTMLTextAreaElement>(null);

  useLayoutEffect(() => {
    if (!area.current || !cursor) return;
    const { start, end } = selectionOf(area.current);
    if (start !== cursor.start || end !== cursor.end)
      area.current.setSelectionRange(cursor.start, cursor.end);
  }, [cursor]);

  return (
    <>
      <textarea
        ref={area}
        className="plain-editor plain-text"
        aria-label="Source text"
        value={source}
        readOnly={readOnly}
        wrap={wraps ? "soft" : "off"}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        onChange={({ target }) => edit(target.value, selectionOf(target))}
        onSelect={({ currentTarget }) => moveCursor(selectionOf(currentTarget))}
      />
      <Suspense>{showsValues && <PlainValues area={area} />}</Suspense>
    </>
  );
}
