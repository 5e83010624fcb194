// What the editor shows at the end of a line.
import type { InputTexts } from "../../analysis/inputs";
import type { Answer } from "../../analysis/snapshot";
import { entryFor } from "../state/inputs";
import { shortened } from "../ui/text";

const LIMITS = { value: 60, condition: 24 };

export function inlineResult(answer: Answer, inputs: InputTexts): string {
  return answer.value === undefined
    ? inlineOutcome(answer)
    : `= ${inlineValue(answer.value, answer, inputs)}`;
}

/** The variables that it has changed. Nothing if it ran and changed none. */
export function inlineStatement(answer: Answer, inputs: InputTexts): string {
  if (answer.value === undefined) return inlineOutcome(answer);
  return answer.value === "" ? "" : inlineValue(answer.value, answer, inputs);
}

function inlineOutcome({ outcome }: Answer): string {
  return outcome === "pending" ? "running…" : outcome;
}

/** A value for some inputs must not pass for one that always holds. */
function inlineValue(value: string, { variables }: Answer, inputs: InputTexts): string {
  const given = variables.flatMap(({ name, key }) => {
    const text = entryFor(key, inputs);
    return text === undefined ? [] : [`${name} = ${text.trim()}`];
  });
  const condition = given.join(", ");
  const shown = shortened(value, LIMITS.value);
  if (condition === "") return shown;
  return `${shown} for ${condition.length > LIMITS.condition ? "these inputs" : condition}`;
}
