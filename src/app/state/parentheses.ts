import { create } from "zustand";
import type { Analysis } from "../../worker/client";
import { explainer } from "./explanations";
import { notify } from "./notices";
import { caretAt, currentAnalysis, edit, useWorkspace } from "./workspace";

export const useShowsImplied = create<boolean>(() => false);

export function toggleImplied(): void {
  useShowsImplied.setState((shows) => !shows, true);
}

interface Parenthesis {
  offset: number;
  text: "(" | ")";
}

/** Where the grouping of these nodes has a parenthesis that the text lacks, in order. */
export function impliedParentheses({ outline }: Analysis, nodes: number[]): Parenthesis[] {
  return nodes
    .map((index) => outline.node(index))
    .filter(({ implied }) => implied)
    .flatMap(({ start, end }): Parenthesis[] => [
      { offset: start, text: "(" },
      { offset: end, text: ")" },
    ])
    .sort((a, b) => a.offset - b.offset || Number(a.text === "(") - Number(b.text === "("));
}

export function addParentheses(): void {
  const analysis = soundAnalysis();
  if (!analysis) return;
  const { source, outline } = analysis;
  const places = impliedParentheses(analysis, [...Array(outline.length).keys()]);
  const pieces = places.map(
    ({ offset, text }, index) => source.slice(places[index - 1]?.offset ?? 0, offset) + text,
  );
  replace(pieces.join("") + source.slice(places.at(-1)?.offset ?? 0), "No parenthesis is left to add.");
}

export async function removeParentheses(): Promise<void> {
  const analysis = soundAnalysis();
  if (!analysis) return;
  const reply = await explainer.ask("minimalText", { ...analysis, prelude: "" }, analysis.outline.span(0));
  if (!reply || useWorkspace.getState().source !== analysis.source) return;
  if ("answer" in reply) return replace(reply.answer ?? analysis.source, "Found no parenthesis that can go.");
  notify("input", { tone: "error", message: `The parentheses were left as they are. ${reply.failure}` });
}

function replace(text: string, ifUnchanged: string): void {
  const { source, cursor } = useWorkspace.getState();
  if (text === source) notify("input", { tone: "info", message: ifUnchanged });
  else edit(text, cursor && caretAt(counterpart(cursor.start, source, text)));
}

/** The same place in a text that differs only in parentheses and spaces. */
function counterpart(offset: number, before: string, after: string): number {
  let others = before.slice(0, offset).replace(/[()\s]/g, "").length;
  const isAtStart = /^[^()\s]/.test(before.slice(offset));
  for (const { index } of after.matchAll(/[^()\s]/g)) {
    if (others === (isAtStart ? 0 : 1)) return isAtStart ? index : index + 1;
    others--;
  }
  return 0;
}

function soundAnalysis(): Analysis | undefined {
  const analysis = currentAnalysis();
  const isBroken = analysis?.diagnostics.some(
    ({ kind, severity }) => kind === "syntax" && severity === "error",
  );
  if (!isBroken) return analysis;
  const message = "The text has a syntax error, so it is not clear how it groups. Mend that first.";
  notify("input", { tone: "warning", message });
  return undefined;
}
