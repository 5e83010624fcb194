import type { InputTexts } from "../../analysis/inputs";
import type { Answer } from "../../analysis/snapshot";

export function inputsUsedBy(answers: Answer[], texts: InputTexts): InputTexts {
  const names = new Set(answers.flatMap(({ variables }) => variables.map(({ key }) => key)));
  return Object.fromEntries(Object.entries(texts).filter(([name]) => names.has(name)));
}
