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
  // A paste of the whole text opens as a link does. The views do not follow its caret until that moves.
  const isPasted = useRef(false);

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
        onChange={({ target, nativeEvent }) => {
          const { inputType, data } = nativeEvent as InputEvent;
          isPasted.current = inputType === "insertFromPaste" && data?.trim() === target.value.trim();
          edit(target.value, isPasted.current ? undefined : selectionOf(target));
        }}
        onSelect={({ currentTarget }) => {
          isPasted.current &&= currentTarget.selectionStart === currentTarget.value.length;
          if (!isPasted.current) moveCursor(selectionOf(currentTarget));
        }}
      />
      <Suspense>{showsValues && <PlainValues area={area} />}</Suspense>
    </>
  );
}
