import type { Definition } from "../../../languages/navigation";
import type { Analysis } from "../../../worker/client";
import { currentAnalysis, useWorkspace } from "../../state/workspace";
import { type Model, monaco, spanOf } from "./monaco";
import { askAbout, codeBlock } from "./navigation";

type Suggestion = Omit<monaco.languages.CompletionItem, "range" | "insertText"> & { name: string };

const Kind = monaco.languages.CompletionItemKind;

const KINDS: Record<Definition["category"], monaco.languages.CompletionItemKind> = {
  variable: Kind.Variable,
  field: Kind.Field,
  constant: Kind.Constant,
  routine: Kind.Method,
  constructor: Kind.Constructor,
  type: Kind.Class,
  module: Kind.Module,
  attribute: Kind.Property,
};

/** What a member may follow in some language. Whether one does here, the language says. */
const SELECTOR = /(?:(?<!\.)\.|::|')$/;

/** After a dot, the members of what stands before it. Elsewhere, the names in scope and the keywords. */
export const provideCompletionItems: monaco.languages.CompletionItemProvider["provideCompletionItems"] =
  async (model, position, { triggerCharacter }, cancellation) => {
    const { startColumn, endColumn } = model.getWordUntilPosition(position);
    const range = new monaco.Range(position.lineNumber, startColumn, position.lineNumber, endColumn);
    const word = spanOf(model, range);
    const before = model
      .getLineContent(position.lineNumber)
      .slice(0, startColumn - 1)
      .slice(-2);
    const members = SELECTOR.test(before) ? await askAbout("members", word, cancellation) : undefined;
    const found = members?.map(memberSuggestion) ?? (triggerCharacter ? [] : await wordsAt(word.start));
    // Monaco would keep a late answer for the word that is typed by then. Given none, it asks again.
    if (!isTypingAt(model, range.getStartPosition())) return { suggestions: [] };
    return { suggestions: found.map(({ name, ...rest }) => ({ ...rest, insertText: name, range })) };
  };

function memberSuggestion({ name, category, signature }: Definition): Suggestion {
  // What follows its name, up to its contract: `(n: nat): int`.
  const [firstLine = ""] = signature.split("\n");
  const [, detail] = /^(?:[a-z]+ )*?[\w'?]+( ?[(<:{].*)/.exec(firstLine) ?? [];
  return {
    name,
    label: { label: name, detail },
    kind: KINDS[category],
    documentation: signature === firstLine ? undefined : codeBlock(signature),
  };
}

async function wordsAt(offset: number): Promise<Suggestion[]> {
  const analysis = currentAnalysis() ?? (await nextAnalysis());
  if (!analysis) return [];
  const { keywords, constants } = analysis.profile.lexicon;
  return [
    ...Array.from(namesInScope(analysis, offset), ([name, detail]) => ({
      name,
      label: name,
      detail,
      kind: Kind.Variable,
      sortText: `0${name}`,
    })),
    ...[...keywords, ...constants].map((name) => ({
      name,
      label: name,
      kind: Kind.Keyword,
      sortText: `1${name}`,
    })),
  ];
}

function isTypingAt(model: Model, wordStart: monaco.Position): boolean {
  const offset = useWorkspace.getState().cursor?.end;
  if (offset === undefined) return true;
  const cursor = model.getPositionAt(offset);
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
