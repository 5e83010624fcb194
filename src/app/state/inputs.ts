import type { InputTexts } from "../../analysis/inputs";
import { inputsUsedBy } from "./used-inputs";
import { currentAnalysis, useWorkspace, type Workspace } from "./workspace";

const { getState, setState } = useWorkspace;

/** A variable may be called `constructor`. */
export function entryFor(name: string, texts: InputTexts): string | undefined {
  return Object.hasOwn(texts, name) ? texts[name] : undefined;
}

/** An empty text takes a variable's value away. */
export function enter(texts: InputTexts): void {
  const entries = Object.entries({ ...getState().inputs, ...texts });
  setState({ inputs: Object.fromEntries(entries.filter(([, text]) => text !== "")) });
}

/** Without those of variables that have left the text, which the user can no longer see. */
export function inputsInUse(workspace: Workspace = getState()): InputTexts {
  const analysis = currentAnalysis(workspace);
  if (!analysis) return workspace.inputs;
  return inputsUsedBy(analysis, workspace.inputs);
}
