import type { Language, Report } from "./contract";
import { Inspection } from "./inspection";
import { loadLanguage } from "./registry";
import { reportOf } from "./report";

export type * from "./contract";

const PHASES = ["parse", "check", "evaluate"];

/** Parses, checks and evaluates a document. No source text makes it throw or hang. */
export async function analyze(
  source: string,
  options: { language: Language; until?: "parse" | "check" | "evaluate" },
): Promise<Report> {
  const { language, until = "evaluate" } = options;
  if (typeof source !== "string") throw new TypeError(`The source must be a string, not ${typeof source}.`);
  if (!PHASES.includes(until)) throw new RangeError(`"until" must be one of: ${PHASES.join(", ")}.`);
  const frontEnd = await loadLanguage(language);
  return reportOf(frontEnd, new Inspection(frontEnd, source, { until }).finish());
}
