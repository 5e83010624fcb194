import type { Span } from "../../../syntax/span";
import { nodeAt } from "../../state/focus";
import { caretAt, currentAnalysis, edit, hover, moveCursor, useWorkspace } from "../../state/workspace";
import { type CodeEditor, type Model, monaco, rangeOf, spanOf } from "./monaco";

/** Keeps the text and the selection the same in the editor and in the workspace. Returns a function to stop. */
export function synchronize(editor: CodeEditor): () => void {
  /** One for each language, each with its own history. */
  const models = new Map<string, Model>();
  let shown: { language: string; source: string; model: Model } | undefined;
  let isFollowing = false;

  const selection = (model: Model): Span =>
    spanOf(model, editor.getSelection() ?? new monaco.Range(1, 1, 1, 1));

  function follow(): void {
    const { language, source, cursor } = useWorkspace.getState();
    const model = models.get(language) ?? createModel(language, source);
    models.set(language, model);
    isFollowing = true;
    if (editor.getModel() !== model) editor.setModel(model);
    const isNewText = shown?.language !== language || shown.source !== source;
    if (isNewText) replaceText(model, source);
    shown = { language, source, model };
    const actual = selection(model);
    const wanted = cursor ?? (isNewText ? caretAt(0) : actual);
    if (wanted.start !== actual.start || wanted.end !== actual.end) {
      editor.setSelection(rangeOf(model, wanted));
      editor.revealPositionInCenterIfOutsideViewport(model.getPositionAt(wanted.start));
    }
    isFollowing = false;
  }

  function lead(textChanged: boolean): void {
    if (isFollowing || !shown) return;
    if (!textChanged) return moveCursor(selection(shown.model));
    shown.source = shown.model.getValue();
    edit(shown.source, selection(shown.model));
  }

  editor.onDidChangeModelContent(() => lead(true));
  editor.onDidChangeCursorSelection(() => lead(false));
  // A paste of the whole text opens as a link does. The caret stays, but the views do not follow it until it moves.
  editor.onDidPaste(({ range }) => {
    if (!shown) return;
    const { start, end } = spanOf(shown.model, range);
    if ((shown.source.slice(0, start) + shown.source.slice(end)).trim() !== "") return;
    edit(shown.source);
    editor.setScrollPosition({ scrollTop: 0, scrollLeft: 0 });
  });
  // Monaco's own event comes late, when another view may have taken the pointer.
  editor.getContainerDomNode().addEventListener("pointerleave", () => hover(undefined));
  editor.onMouseMove(({ target }) => {
    const outline = currentAnalysis()?.outline;
    if (!outline || !shown || target.type !== monaco.editor.MouseTargetType.CONTENT_TEXT)
      return hover(undefined);
    hover(nodeAt(outline, spanOf(shown.model, target.range)));
  });

  const placeholder = editor.getModel();
  editor.onDidDispose(() => [placeholder, ...models.values()].forEach((model) => model?.dispose()));

  follow();
  return useWorkspace.subscribe((now, before) => {
    if (now.source !== before.source || now.language !== before.language || now.cursor !== before.cursor)
      follow();
  });
}

/** Filled by an edit, since a model that is made from a text drops its byte-order mark and guesses its line ends. */
function createModel(language: string, source: string): Model {
  const model = monaco.editor.createModel("", language);
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  model.applyEdits([{ range: model.getFullModelRange(), text: source }]);
  // Colour is reserved for precedence levels.
  const bracketColorizationOptions = { enabled: false, independentColorPoolPerBracketType: false };
  model.updateOptions({ tabSize: 2, indentSize: 2, insertSpaces: true, bracketColorizationOptions });
  return model;
}

/** As one step that Undo takes back. */
function replaceText(model: Model, text: string): void {
  if (model.getValue() === text) return;
  model.pushStackElement();
  model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null);
  model.pushStackElement();
}
