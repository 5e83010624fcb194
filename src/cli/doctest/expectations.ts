import type { Parsed } from "../../syntax/document";
import { countWhile, type Span } from "../../syntax/span";

/** What a comment such as `// => -5` states. */
export interface Expectation {
  /** Where the stated text stands, which may be empty. */
  stated: Span;
  text: string;
  /** The line that it speaks of, up to the last token before it. */
  about: Span;
}

/** Only what lies between two tokens is a comment, so a string may hold an arrow. */
export function expectationsIn({ source, tokens }: Parsed, lineComment: string): Expectation[] {
  const arrow = new RegExp(`(${lineComment}[ \\t]*=>[ \\t]*)(.*?)[ \\t]*$`, "gm");
  const found: Expectation[] = [];
  for (let match = arrow.exec(source); match; match = arrow.exec(source)) {
    const { index, 1: head = "", 2: text = "" } = match;
    const before = tokens[countWhile(tokens, ({ start }) => start <= index) - 1];
    if (before && before.end > index) {
      arrow.lastIndex = before.end;
      continue;
    }
    const end = before?.end ?? 0;
    const start = index + head.length;
    found.push({
      stated: { start, end: start + text.length },
      text,
      about: { start: source.lastIndexOf("\n", end - 1) + 1, end },
    });
  }
  return found;
}

/** Whether two values are written alike, apart from spaces outside quotes. */
export function isSameValue(a: string, b: string): boolean {
  const squeezed = (text: string): string => text.replace(/("(?:[^"\\]|\\.)*"|' ')|\s+/g, "$1");
  return squeezed(a) === squeezed(b);
}
