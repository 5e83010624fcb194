import type { Analysis } from "../../../worker/client";
import { currentAnalysis, useWorkspace } from "../../state/workspace";
import { type Model, monaco } from "./monaco";

/** Keywords, and the names in scope. */
export const provideCompletionItems: monaco.languages.CompletionItemProvider["provideCompletionItems"] =
  async (model, position) => {
    const analysis = currentAnalysis() ?? (await nextAnalysis());
    const { startColumn, endColumn } = model.getWordUntilPosition(position);
    // Monaco would keep a late answer for the word that is typed by then. Given none, it asks again.
    if (!analysis || !isTypingAt(model, position.with(undefined, startColumn))) return { suggestions: [] };
    const range = new monaco.Range(position.lineNumber, startColumn, position.lineNumber, endColumn);
    const { keywords, constants } = analysis.profile.lexicon;
    const { Keyword, Variable } = monaco.languages.CompletionItemKind;
    const names = namesInScope(analysis, model.getOffsetAt(range.getStartPosition()));
    return {
      suggestions: [
        ...Array.from(names, ([label, detail]) => ({
          label,
          detail,
          insertText: label,
          kind: Variable,
          range,
          sortText: `0${label}`,
        })),
        ...[...keywords, ...constants].map((label) => ({
          label,
          insertText: label,
          kind: Keyword,
          range,
          sortText: `1${label}`,
        })),
      ],
    };
  };

function isTypingAt(model: Model, wordStart: monaco.Position): boolean {
  const cursor = model.getPositionAt(useWorkspace.getState().cursor?.end ?? 0);
  return wordStart.equals(cursor.with(undefined, model.getWordUntilPosition(cursor).startColumn));
}

function nextAnalysis(): Promise<Analysis | undefined> {
  return new Promise((resolve) => {
    const unsubscribe = useWorkspace.subscribe((state) => {
      if (!currentAnalysis(state) && state.failure === undefined) return;
      unsubscribe();
      resolve(currentAnalysis(state));
    });
  });
}

/** Each with its type, or else with what it is. */
function namesInScope({ outline, profile: { scoping } }: Analysis, offset: number): Map<string, string> {
  const names = new Map<string, string>();
  for (let index = 1; index < outline.length; index++) {
    if (!scoping.declaring.includes(outline.kind(index))) continue;
    let scope = outline.parent(index);
    while (scope > 0 && scoping.between.includes(outline.kind(scope))) scope = outline.parent(scope);
    const { label, type, kind, start } = outline.node(index);
    // It is the word being typed.
    if (start === offset) continue;
    const around = outline.span(scope);
    const isOrdered = outline.kind(scope) === "block" || outline.node(scope).isExpression;
    const isVisible =
      scope === 0 || ((isOrdered ? start : around.start) < offset && offset <= around.end + 1);
    if (isVisible && /^[A-Za-z]/.test(label)) names.set(label, type ?? kind);
  }
  return names;
}
