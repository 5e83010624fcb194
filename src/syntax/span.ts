/** A half-open range of UTF-16 offsets into the source. */
export interface Span {
  start: number;
  end: number;
}

export interface Position {
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 units. */
  column: number;
}

export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Source text made fit for a message: on one line, and shortened in the middle. */
export function excerpt(source: string, { start, end }: Span, limit = 60): string {
  const flat = (from: number, to: number): string => source.slice(from, to).replace(/\s+/g, " ");
  const text = end - start <= 4 * limit ? flat(start, end) : undefined;
  if (text !== undefined && text.length <= limit) return text;
  return `${flat(start, start + limit / 2).trimEnd()} … ${flat(end - limit / 2, end).trimStart()}`;
}

/** Returns a function from offsets to positions. LF, CRLF and CR all end a line. */
export function positionsIn(source: string): (offset: number) => Position {
  const starts = [0];
  for (const match of source.matchAll(/\r\n?|\n/g)) starts.push(match.index + match[0].length);
  return (offset) => {
    const line = countWhile(starts, (start) => start <= offset);
    return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
  };
}

/** How many leading items pass `test`, by binary search. No item may pass after one has failed. */
export function countWhile<T>(items: readonly T[], test: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}
