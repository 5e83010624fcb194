// What comes along when code is copied from a page: a Markdown fence, or a column of line numbers.
import { combinedFix, error, isError, type Problem, warning } from "../syntax/diagnostic";
import type { Parsed } from "../syntax/document";
import { FILLER } from "../syntax/scanner";
import type { Span } from "../syntax/span";

interface Wrapping {
  message: string;
  title: string;
  /** What is no part of the code, in source order. */
  cuts: Span[];
}

interface Line extends Span {
  text: string;
  /** Where the next line starts. */
  next: number;
}

/** A text read as if its wrappings were not there, with one problem for each. */
interface Unwrapped {
  parsed: Parsed;
  problems: Problem[];
}

export function parseUnwrapped(source: string, parse: (source: string) => Parsed): Unwrapped {
  let parsed = parse(source);
  const problems: Problem[] = [];
  for (const find of [fencesIn, codeSpanIn, lineNumbersIn]) {
    const found = find(parsed, parse);
    if (!found) continue;
    problems.push(error("syntax", firstCut(source, found), wordingOf(source, found)));
    parsed = parse(without(parsed.source, found.cuts));
  }
  const numbers = numbersAbove(parsed.source);
  if (numbers) problems.push(warning("syntax", firstCut(source, numbers), wordingOf(source, numbers)));
  return { parsed, problems };
}

const FENCE = /^\s*(?:`{3,}|~{3,})[^`]*$/;
const CODE_SPAN = /^(\s*)(`+)[^`]+\2\s*$/;

const FENCE_MESSAGE = "This is a Markdown fence, which is no part of the code";

/** Backticks around the whole text. They may be the language's own, so what is between them must be sound. */
function codeSpanIn(parsed: Parsed, parse: (source: string) => Parsed): Wrapping | undefined {
  const { source } = parsed;
  if (errorCount(parsed) === 0) return undefined;
  const [, space = "", ticks] = CODE_SPAN.exec(source) ?? [];
  if (!ticks) return undefined;
  const end = source.trimEnd().length;
  const cuts = [space.length, end - ticks.length].map((start) => ({ start, end: start + ticks.length }));
  const isSound = errorCount(parse(without(source, cuts))) === 0;
  return isSound ? { message: FENCE_MESSAGE, title: "Remove the fence", cuts } : undefined;
}

function fencesIn(parsed: Parsed, parse: (source: string) => Parsed): Wrapping | undefined {
  const { source, tokens } = parsed;
  if (errorCount(parsed) === 0) return undefined;
  const message = FENCE_MESSAGE;
  const fences = linesOf(source).filter(({ text }) => FENCE.test(text));
  const [first] = fences;
  // In a comment or a string it is the author's own.
  if (!first || !tokens.some(({ start }) => first.start <= start && start < first.end)) return undefined;
  const lines = fences.map(({ start, next }) => ({ start, end: next }));
  const outside = outsideOf(fences, source.length);
  const errorsWithout = (cuts: Span[]): number => errorCount(parse(without(source, cuts)));
  return fences.length % 2 === 0 && errorsWithout(outside) < errorsWithout(lines)
    ? { message, title: "Keep only the code between the fences", cuts: outside }
    : { message, title: "Remove the fence", cuts: lines };
}

/** The fences, and the prose around the blocks that they enclose. */
function outsideOf(fences: Line[], length: number): Span[] {
  const cuts: Span[] = [];
  for (let opening = 0; opening <= fences.length; opening += 2)
    cuts.push({ start: fences[opening - 1]?.start ?? 0, end: fences[opening]?.next ?? length });
  return cuts;
}

const NUMBERS = { message: "These are line numbers, which are no part of the code", title: "Remove them" };
const NUMBERED = /^(\s*)(\d{1,6})(?:[.:)](?!\S)|\s*[|│](?!\S))?/;

/**
 * Every line starts with the number after that of the line before. So does `1 - x` above `2 - y`, so the numbers must
 * also do harm: cause errors, or stand as expressions of their own before a clause.
 */
function lineNumbersIn(parsed: Parsed, parse: (source: string) => Parsed): Wrapping | undefined {
  const errors = errorCount(parsed);
  if (!/^\s*\d/.test(parsed.source) || (errors === 0 && !hasStrayNumber(parsed))) return undefined;
  const lines = linesOf(parsed.source).filter(({ text }) => text.trim() !== "");
  const first = Number(NUMBERED.exec(lines[0]?.text ?? "")?.[2]);
  const prefixes: string[] = [];
  for (const [index, { text }] of lines.entries()) {
    const [prefix, , digits] = NUMBERED.exec(text) ?? [];
    if (prefix === undefined || Number(digits) !== first + index) return undefined;
    prefixes.push(prefix);
  }
  if (lines.length < 2) return undefined;
  const cuts = withGaps(lines, prefixes);
  const remaining = errorCount(parse(without(parsed.source, cuts)));
  return remaining < errors || remaining === 0 ? { ...NUMBERS, cuts } : undefined;
}

/** Whether a number is a whole item, and another item follows on its line. */
function hasStrayNumber({ source, tree: { items } }: Parsed): boolean {
  return items.some(({ start }, index) => {
    const next = items[index + 1];
    return (
      next !== undefined && next.start - start < 100 && /^\d+[ \t]+$/.test(source.slice(start, next.start))
    );
  });
}

/** Each number with the white space that parts it from the code's own indentation. */
function withGaps(lines: Line[], prefixes: string[]): Span[] {
  const widths = prefixes.map(({ length }) => length);
  const codeColumns = lines.map(({ text }, index) => {
    const gap = text.slice(widths[index]).search(/\S/);
    return gap < 0 ? Infinity : (widths[index] ?? 0) + gap;
  });
  // Numbers that are set flush left have a gap that shrinks as they grow.
  const column = codeColumns.reduce((a, b) => Math.min(a, b));
  const isAligned = widths.every((width) => width < column);
  return lines.map(({ start, end, text }, index) => {
    const width = widths[index] ?? 0;
    const length = isAligned ? column : width + Number(/\s/.test(text.charAt(width)));
    return { start, end: Math.min(end, start + length) };
  });
}

/** A table of two cells is copied as all the numbers, and then as many lines of code. */
function numbersAbove(source: string): Wrapping | undefined {
  if (!/^\s*1\s*\n\s*2\s*\n\s*3\s*\n/.test(source.slice(0, 100))) return undefined;
  const lines = linesOf(source.trimEnd());
  const count = lines.findIndex(({ text }, index) => text.trim() !== String(index + 1));
  const code = lines.slice(count).findIndex(({ text }) => text.trim() !== "");
  if (count < 3 || lines.length - count - code !== count) return undefined;
  return { ...NUMBERS, cuts: [{ start: 0, end: lines[count + code]?.start ?? 0 }] };
}

function linesOf(source: string): Line[] {
  return Array.from(
    source.matchAll(/(?!$)([^\r\n]*)(?:\r\n?|\n|$)/g),
    ({ 0: whole, 1: text = "", index }) => ({
      text,
      start: index,
      end: index + text.length,
      next: index + whole.length,
    }),
  );
}

function errorCount({ problems }: Parsed): number {
  return problems.filter(isError).length;
}

/** The rest keeps its offsets and its lines. */
function without(source: string, cuts: Span[]): string {
  const filled = cuts.map((cut) => ({
    ...cut,
    text: source.slice(cut.start, cut.end).replace(/[^\r\n]/g, FILLER),
  }));
  const { start, end, text } = combinedFix(source, filled, "");
  return source.slice(0, start) + text + source.slice(end);
}

/** The last line of the first cut, without its white space. */
function firstCut(source: string, { cuts: [cut] }: Wrapping): Span {
  const text = source.slice(cut?.start, cut?.end).trimEnd();
  const end = (cut?.start ?? 0) + text.length;
  return { start: end - text.slice(text.lastIndexOf("\n") + 1).trimStart().length, end };
}

function wordingOf(source: string, { message, title, cuts }: Wrapping): Pick<Problem, "message" | "fixes"> {
  const removals = cuts.map((cut) => ({ ...cut, text: "" }));
  return { message, fixes: [combinedFix(source, removals, title)] };
}
