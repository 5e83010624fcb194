import type { Span } from "../analysis";

/** The text without « and », and the span between them. Without them, the span is the whole text. */
export function unmarked(marked: string): Span & { source: string } {
  const source = marked.replace(/[«»]/g, "");
  if (source === marked) return { source, start: 0, end: source.length };
  return { source, start: marked.indexOf("«"), end: marked.indexOf("»") - 1 };
}
