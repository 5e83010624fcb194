import type { Span } from "../../syntax/span";
import type { Analysis } from "../../worker/client";
import type { Outline } from "../../worker/outline";

/** What the views are about. Both are nodes of the last analysis. */
export interface Focus {
  /** The node at the cursor. */
  selected?: number;
  /** The whole expression that Result and Grouping show. */
  subject?: number;
}

export function focusAt(analysis: Analysis, cursor: Span | undefined): Focus {
  const { outline, results } = analysis;
  if (!cursor)
    return {
      selected: undefined,
      subject: results[0]?.node ?? firstContract(analysis) ?? outline.expressions[0],
    };
  const selected = nodeAt(outline, cursor);
  return { selected, subject: expressionAround(outline, selected) ?? expressionNear(analysis, cursor.start) };
}

export function focusOn(analysis: Analysis, selected: number): Focus {
  const { outline } = analysis;
  const subject =
    expressionAround(outline, selected) ?? expressionNear(analysis, outline.span(selected).start);
  return { selected, subject };
}

/** The innermost node around a span. A caret between two nodes belongs to the one that it precedes. */
export function nodeAt(outline: Outline, { start, end }: Span): number | undefined {
  const lastToStart = firstWhere(outline.length, (node) => outline.span(node).start > start) - 1;
  return outline.path(lastToStart).findLast((node) => node > 0 && end <= outline.span(node).end);
}

/** The first of `0 … length - 1` to pass `test`, or `length`. None may fail after one has passed. */
export function firstWhere(length: number, test: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function lineAround(source: string, offset: number): Span {
  const end = source.indexOf("\n", offset);
  return {
    start: offset === 0 ? 0 : source.lastIndexOf("\n", offset - 1) + 1,
    end: end < 0 ? source.length : end,
  };
}

function firstContract({ outline, profile }: Analysis): number | undefined {
  return outline.expressions.find((node) =>
    profile.contractWords.includes(outline.node(outline.parent(node)).label.toLowerCase()),
  );
}

function expressionAround(outline: Outline, node: number | undefined): number | undefined {
  return node === undefined
    ? undefined
    : outline.path(node).find((outer) => outline.node(outer).isExpression);
}

/** A comment or a heading belongs to what follows it, and a blank line to what was just typed. */
function expressionNear({ outline, source }: Analysis, offset: number): number | undefined {
  const { expressions } = outline;
  const at = firstWhere(expressions.length, (index) => outline.span(expressions[index] ?? 0).start >= offset);
  const [before, after] = [expressions[at - 1], expressions[at]];
  if (before === undefined || after === undefined) return before ?? after;
  const line = lineAround(source, offset);
  const isBlank = source.slice(line.start, line.end).trim() === "";
  return isBlank || outline.span(before).end > line.start ? before : after;
}
