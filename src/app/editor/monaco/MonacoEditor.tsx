import { Editor } from "@monaco-editor/react";
import { type ReactNode, useEffect, useMemo, useRef } from "react";
import { useTheme } from "../../state/theme";
import { useWorkspace } from "../../state/workspace";
import { METRICS } from "../metrics";
import { annotate } from "./annotations";
import { addCommands } from "./commands";
import { provideLanguages } from "./languages";
import { type CodeEditor, monaco } from "./monaco";
import "./monaco.css";
import { synchronize } from "./synchronize";
import { defineThemes } from "./themes";
import { letAltKeysType } from "./typed-keys";

interface Props {
  /** In someone else's page, it must let the wheel and the Tab key pass. */
  embedded: boolean;
  onReady: () => void;
}

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  ariaLabel: "Source text",
  fontFamily: '"JetBrains Mono", ui-monospace, monospace',
  fontSize: METRICS.fontSize,
  lineHeight: METRICS.lineHeight,
  padding: { top: METRICS.padding, bottom: METRICS.padding },
  fontLigatures: false,
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 18,
  folding: false,
  minimap: { enabled: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  scrollBeyondLastLine: false,
  fixedOverflowWidgets: true,
  guides: { indentation: false },
  matchBrackets: "near",
  unusualLineTerminators: "off",
  dropIntoEditor: { enabled: false },
  // An indented line continues the one above, so indentation is the user's to type.
  autoIndent: "keep",
  wordBasedSuggestions: "off",
  // Enter ends an expression, often right after a name.
  acceptSuggestionOnEnter: "off",
  suggest: { matchOnWordStartOnly: true, filterGraceful: false },
};

defineThemes();
provideLanguages();
document.fonts.load('1em "JetBrains Mono"').then(() => monaco.editor.remeasureFonts(), console.warn);

export function MonacoEditor({ embedded, onReady }: Props): ReactNode {
  const theme = useTheme();
  const readOnly = useWorkspace((state) => state.readOnly);
  const subscriptions = useRef<(() => void)[]>([]);
  useEffect(() => () => subscriptions.current.forEach((unsubscribe) => unsubscribe()), []);

  const options = useMemo(
    (): typeof OPTIONS => ({
      ...OPTIONS,
      readOnly,
      tabFocusMode: embedded,
      wordWrap: embedded ? "off" : "on",
      scrollbar: { alwaysConsumeMouseWheel: !embedded, useShadows: false, verticalScrollbarSize: 10 },
    }),
    [embedded, readOnly],
  );

  function onMount(editor: CodeEditor): void {
    subscriptions.current = [synchronize(editor), annotate(editor)];
    addCommands(editor);
    letAltKeysType(editor);
    if (document.activeElement?.matches(".plain-editor")) editor.focus();
    onReady();
  }

  return (
    <Editor
      // Menus open beside the editor's own element. This class gives them the theme's colours too.
      className="monaco-component"
      theme={`fixity-${theme}`}
      options={options}
      loading={null}
      keepCurrentModel
      onMount={onMount}
    />
  );
}
