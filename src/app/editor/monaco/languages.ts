import type { Lexicon } from "../../../languages/profile";
import { LANGUAGES } from "../../../worker/languages";
import { currentAnalysis, useWorkspace, type Workspace } from "../../state/workspace";
import { splitCode } from "../../ui/text";
import { provideCompletionItems } from "./completion";
import { monaco, rangeOf, spanOf } from "./monaco";
import { provideDefinition, provideHover } from "./navigation";
import { tokenizerFor } from "./tokenizer";

/** Teaches Monaco every language. The lexical rules of each arrive with its profile. */
export function provideLanguages(): void {
  for (const { id } of LANGUAGES) {
    monaco.languages.register({ id });
    monaco.languages.registerHoverProvider(id, { provideHover });
    monaco.languages.registerCodeActionProvider(id, { provideCodeActions });
    monaco.languages.registerCompletionItemProvider(id, {
      provideCompletionItems,
      triggerCharacters: [".", ":", "'"],
    });
    monaco.languages.registerDefinitionProvider(id, { provideDefinition });
  }
  const taught = new Set<string>();
  function teach({ language, profiles }: Workspace): void {
    const lexicon = profiles[language]?.lexicon;
    if (!lexicon || taught.has(language)) return;
    taught.add(language);
    monaco.languages.setMonarchTokensProvider(language, tokenizerFor(lexicon));
    monaco.languages.setLanguageConfiguration(language, configurationFor(lexicon));
  }
  teach(useWorkspace.getState());
  useWorkspace.subscribe(teach);
}

function configurationFor({ lineComment, blockComment }: Lexicon): monaco.languages.LanguageConfiguration {
  const pairs = ["()", "[]", "{}"].map((pair) => ({ open: pair.charAt(0), close: pair.charAt(1) }));
  return {
    comments: { lineComment, blockComment: blockComment && [blockComment.open, blockComment.close] },
    brackets: pairs.map(({ open, close }) => [open, close]),
    colorizedBracketPairs: [],
    // Here a parenthesis is mostly typed in front of existing text, where a closing one would be in the way.
    autoClosingPairs: [],
    surroundingPairs: pairs,
  };
}

const provideCodeActions: monaco.languages.CodeActionProvider["provideCodeActions"] = (model, range) => {
  const { start, end } = spanOf(model, range);
  const actions = (currentAnalysis()?.diagnostics ?? [])
    .filter((problem) =>
      [problem, ...(problem.related ?? [])].some((it) => it.start <= end && start <= it.end),
    )
    .flatMap((problem) => problem.fixes ?? [])
    .map((fix) => {
      const textEdit = { range: rangeOf(model, fix), text: fix.text };
      const edits = [{ resource: model.uri, versionId: model.getVersionId(), textEdit }];
      return { title: splitCode(fix.title).join(""), kind: "quickfix", edit: { edits } };
    });
  return { actions, dispose: () => undefined };
};
