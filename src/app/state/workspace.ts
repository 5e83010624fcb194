import { create } from "zustand";
import type { InputTexts } from "../../analysis/inputs";
import type { Profile } from "../../languages/profile";
import type { Fix } from "../../syntax/diagnostic";
import type { Span } from "../../syntax/span";
import type { Analysis } from "../../worker/client";
import type { Job, Text } from "../../worker/protocol";
import { type Focus, focusAt, focusOn } from "./focus";

/** The text being worked on, and what is known about it. The playground and an embed both use it. */
export interface Workspace extends Job, Focus {
  readOnly: boolean;
  profiles: Partial<Record<string, Profile>>;
  /** The last answer. It stays while a newer text is analysed, so that the views never go blank. */
  analysis?: Analysis;
  /** The share of its budget that an unfinished run has used. */
  progress: number;
  /** What that run has printed so far, where it is more than its analysis has. */
  output?: string;
  /** Why the worker gave no answer for this text. */
  failure?: string;
  /** The editor's selection. Absent until the user has placed it. */
  cursor?: Span;
  /** The node under the pointer, in any view. */
  hovered?: number;
}

export const NO_INPUTS: InputTexts = {};

export const useWorkspace = create<Workspace>(() => ({
  language: "",
  source: "",
  prelude: "",
  inputs: NO_INPUTS,
  readOnly: false,
  profiles: {},
  progress: 0,
}));

const { getState, setState } = useWorkspace;

export function isSameText(a: Text, b: Text): boolean {
  return a.language === b.language && a.source === b.source && a.prelude === b.prelude;
}

/** The analysis, provided that its offsets hold for the text in the editor. */
export function currentAnalysis(
  { analysis, language, source }: Workspace = getState(),
): Analysis | undefined {
  return analysis?.language === language && analysis.source === source ? analysis : undefined;
}

export function load(language: string, source: string, inputs: InputTexts, cursor?: Span): void {
  setState({ language, source, inputs, cursor });
  refocus();
}

export function edit(source: string, cursor?: Span): void {
  const { language, inputs } = getState();
  load(language, source, inputs, cursor);
}

export function applyFix({ start, end, text }: Fix): void {
  const source = currentAnalysis()?.source;
  if (source === undefined) return;
  edit(source.slice(0, start) + text + source.slice(end), caretAt(start + text.length));
}

export function moveCursor({ start, end }: Span): void {
  const { cursor } = getState();
  if (cursor?.start === start && cursor.end === end) return;
  setState({ cursor: { start, end } });
  refocus();
}

/** Selects a node in every view, and its text in the editor. */
export function select(node: number): void {
  const analysis = currentAnalysis();
  if (analysis) setState({ cursor: analysis.outline.span(node), ...focusOn(analysis, node) });
}

export function hover(node: number | undefined): void {
  if (node !== getState().hovered) setState({ hovered: node });
}

export function receive(analysis: Analysis): void {
  // The end of a run brings values, but the same nodes.
  const sameNodes = currentAnalysis() !== undefined;
  const focus = sameNodes ? {} : { hovered: undefined, ...focusAt(analysis, getState().cursor) };
  setState({ analysis, failure: undefined, progress: 0, output: undefined, ...focus });
}

export function caretAt(offset: number): Span {
  return { start: offset, end: offset };
}

function refocus(): void {
  const analysis = currentAnalysis();
  if (analysis) setState(focusAt(analysis, getState().cursor));
}
