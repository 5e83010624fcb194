import { type ReactNode, type RefObject, useLayoutEffect, useRef } from "react";
import { lineAround } from "../state/focus";
import { useVerdicts } from "../state/verdicts";
import { currentAnalysis, useWorkspace } from "../state/workspace";
import { inlineTextsIn } from "./inline-text";
import "./plain-values.css";

/** In characters. Past this, setting the text a second time would slow the typing down. */
const TEXT_LIMIT = 20_000;

/** Inline values for the text area, which cannot hold any: an unseen copy of its text lies over it, and carries them. */
export function PlainValues({ area }: { area: RefObject<HTMLTextAreaElement | null> }): ReactNode {
  const analysis = useWorkspace(currentAnalysis);
  const verdicts = useVerdicts();
  const copy = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => (area.current && copy.current ? follow(area.current, copy.current) : undefined));
  if (!analysis) return null;

  const { source } = analysis;
  const values = inlineTextsIn({ start: 0, end: TEXT_LIMIT }, analysis, verdicts);
  const lineEnds = [...new Set(values.map(({ end }) => lineAround(source, end).end))];
  const valuesAt = new Map(lineEnds.map((end): [number, typeof values] => [end, []]));
  for (const value of values) valuesAt.get(lineAround(source, value.end).end)?.push(value);
  return (
    <div className="plain-values" aria-hidden>
      <div ref={copy} className="plain-text">
        {lineEnds.map((end, index) => (
          <span key={index}>
            {source.slice(lineEnds[index - 1] ?? 0, end)}
            <span className="line-values">
              {valuesAt.get(end)?.map(({ text, outcome }, place) => (
                <span key={place} className={`inline-result ${outcome}`}>
                  {text}
                </span>
              ))}
            </span>
          </span>
        ))}
      </div>
    </div>
  );
}

/** Keeps the copy in step with the text area. Returns a function to stop. */
function follow(area: HTMLTextAreaElement, copy: HTMLElement): () => void {
  const scroll = (): void => {
    copy.style.translate = `${-area.scrollLeft}px ${-area.scrollTop}px`;
  };
  const resize = (): void => {
    copy.style.whiteSpace = getComputedStyle(area).whiteSpace;
    copy.style.width = `${area.clientWidth}px`;
    // A value that is cut off must end in an ellipsis, or it would pass for another.
    const lines = [...copy.querySelectorAll<HTMLElement>(".line-values")];
    const rooms = lines.map((line) => area.scrollWidth - line.offsetLeft);
    lines.forEach((line, index) => (line.style.maxWidth = `${rooms[index] ?? 0}px`));
  };
  const observer = new ResizeObserver(resize);
  observer.observe(area);
  area.addEventListener("scroll", scroll);
  scroll();
  return () => {
    observer.disconnect();
    area.removeEventListener("scroll", scroll);
  };
}
