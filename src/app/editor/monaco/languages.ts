import type { Lexicon } from "../../../languages/profile";
import { LANGUAGES } from "../../../worker/languages";
import { nodeAt } from "../../state/focus";
import { currentAnalysis, useWorkspace, type Workspace } from "../../state/workspace";
import { splitCode } from "../../ui/text";
import { factsAbout, valueAndType } from "../../views/describe";
import { provideCompletionItems } from "./completion";
import { monaco, rangeOf, spanOf } from "./monaco";
import { tokenizerFor } from "./tokenizer";

/** Teaches Monaco every language. The lexical rules of each arrive with its profile. */
export function provideLanguages(): void {
  for (const { id } of LANGUAGES) {
    monaco.languages.register({ id });
    monaco.languages.registerHoverProvider(id, { provideHover });
    monaco.languages.registerCodeActionProvider(id, { provideCodeActions });
    monaco.languages.registerCompletionItemProvider(id, { provideCompletionItems });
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

const provideHover: monaco.languages.HoverProvider["provideHover"] = (model, position) => {
  const analysis = currentAnalysis();
  const offset = model.getOffsetAt(position);
  const index = analysis && nodeAt(analysis.outline, { start: offset, end: offset });
  if (!analysis || index === undefined) return undefined;
  const node = analysis.outline.node(index);
  const code = valueAndType(node);
  const contents = [
    ...(code === "" ? [] : [codeBlock(code, analysis.language)]),
    ...factsAbout(node, analysis.profile).map((fact) => fact.replace(/[^\w\s]/g, "\\$&")),
  ];
  return { range: rangeOf(model, node), contents: contents.map((value) => ({ value })) };
};

/** The fence is longer than any in the code, so that a user's string cannot end it. */
function codeBlock(code: string, language: string): string {
  const fence = "`".repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}${language}\n${code}\n${fence}`;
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
