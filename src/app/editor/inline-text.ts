// What the editor shows at the end of a line.
import type { InputTexts } from "../../analysis/inputs";
import type { Answer } from "../../analysis/snapshot";
import type { Span } from "../../syntax/span";
import type { Analysis } from "../../worker/client";
import { firstWhere } from "../state/focus";
import { entryFor } from "../state/inputs";
import type { Verdict } from "../state/verdicts";
import { shortened } from "../ui/text";

const LIMITS = { value: 60, condition: 24 };

export interface InlineText extends Pick<Answer, "end" | "outcome"> {
  text: string;
}

/** For the items that end within sight, in source order. */
export function inlineTextsIn(
  sight: Span,
  { results, statements, outline, inputs, tried }: Analysis,
  verdicts: ReadonlyMap<number, Verdict>,
): InlineText[] {
  const inSight = (answers: Answer[]): Answer[] => {
    const firstPast = (offset: number): number =>
      firstWhere(answers.length, (at) => (answers[at]?.end ?? 0) > offset);
    return answers.slice(firstPast(sight.start - 1), firstPast(sight.end));
  };
  const written = inSight(statements).filter(({ node }) => outline.kind(node) !== "elision");
  const verdictOn = ({ outcome, start }: Answer): string | undefined =>
    outcome === "unknown" ? verdicts.get(start)?.inline : undefined;
  const alone = [...verdicts.values()].filter(
    ({ standsAlone, end }) => standsAlone && sight.start <= end && end <= sight.end,
  );
  const texts = [
    ...written.map((answer) => ({ ...answer, text: inlineStatement(answer, inputs) })),
    ...inSight(results).map((answer) => ({
      ...answer,
      text: verdictOn(answer) ?? inlineResult(answer, inputs),
    })),
    ...alone.map(({ end, inline }): InlineText => ({ end, outcome: "unknown", text: inline })),
    ...(tried?.marks ?? []),
  ];
  return texts.filter(({ text }) => text !== "").sort((a, b) => a.end - b.end);
}

function inlineResult(answer: Answer, inputs: InputTexts): string {
  return answer.value === undefined
    ? inlineOutcome(answer)
    : `= ${inlineValue(answer.value, answer, inputs)}`;
}

/** The variables that it has changed. Nothing if it ran and changed none. */
function inlineStatement(answer: Answer, inputs: InputTexts): string {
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
