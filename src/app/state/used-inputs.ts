import type { InputTexts } from "../../analysis/inputs";
import type { Analysis } from "../../worker/client";

/** Those for a free variable of the text, and those such as `Find/key` for a routine whose name is still in it. */
export function inputsUsedBy({ results, statements, source }: Analysis, texts: InputTexts): InputTexts {
  const names = new Set(
    [...results, ...statements].flatMap(({ variables }) => variables.map(({ key }) => key)),
  );
  const isForRoutine = (key: string): boolean => {
    const routine = /([^./(]+)\/[^/]+$/.exec(key)?.[1];
    return routine !== undefined && source.toLowerCase().includes(routine.toLowerCase());
  };
  return Object.fromEntries(Object.entries(texts).filter(([key]) => names.has(key) || isForRoutine(key)));
}
