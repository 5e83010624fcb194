import type { FrontEnd } from "../../languages/front-end";
import { holdsStep, type Parsed } from "../../syntax/document";
import type { Language, Reading } from "../contract";
import { Pipeline } from "../pipeline";
import { LANGUAGES, loadLanguage } from "../registry";
import { reportOf } from "../report";
import { translationsOf } from "./translation";

/** One or more readings of a whole text for each language, in the registry's order. */
export async function readingsOf(frontEnd: FrontEnd, source: string): Promise<Reading[]> {
  const original = new Pipeline(frontEnd, source).finish();
  const { statics } = original;
  const passage = { frontEnd, statics, roots: statics.parsed.expressions, inputs: {} };
  const obstacle = obstacleIn(statics.parsed);
  const readings: Reading[] = [];
  for (const { id: language } of LANGUAGES as { id: Language }[]) {
    const to = await loadLanguage(language);
    if (to === frontEnd) {
      readings.push({ language, source, report: reportOf(frontEnd, original) });
      continue;
    }
    const translations = obstacle ?? (await translationsOf(passage, to));
    if ("reason" in translations) readings.push({ language, ...translations });
    else {
      for (const { source: text } of translations)
        readings.push({ language, source: text, report: reportOf(to, new Pipeline(to, text).finish()) });
    }
  }
  return readings;
}

function obstacleIn(parsed: Parsed): { reason: string } | undefined {
  if (parsed.expressions.length === 0) return { reason: "There is no expression to compare" };
  if (
    parsed.steps.length > parsed.expressions.length ||
    !parsed.tree.items.every((item) => holdsStep(parsed, item))
  )
    return { reason: "Only expressions and clauses can be respelt, and this text has more" };
  return undefined;
}
