import { figure } from "../../machine/limits";
import { counted, type Problem } from "../../syntax/diagnostic";
import { excerpt } from "../../syntax/span";
import type { Search } from "./search";

const MAX_NAMED = 4;

/** Why no run came to its end. */
export function whyUntested({ unfinished, refusals, buildFault, isHeldByAssumption }: Search): string {
  const [first] = unfinished.faults.values();
  if (!first && buildFault) return `Fixity could not make any input: ${buildFault.message}`;
  const demand = isHeldByAssumption ? "is known to meet what the routine assumes" : "meets the precondition";
  if (!first) return `None of the ${figure(refusals)} inputs that were tried ${demand}`;
  if (first.inPrecondition) return `The precondition cannot be computed: ${first.fault.message}`;
  return first.fault.kind === "limit"
    ? `No run came to its end: ${first.fault.message}`
    : first.fault.message;
}

/** What the runs that passed did not cover. @param warnings Those of the runs, such as about an open choice. */
export function caveatsOf(search: Search, warnings: Problem[], source: string): string | undefined {
  const { runs, skipped, unfinished } = search;
  const checks = [...skipped].map(([at, skip]) => {
    const share = skip.runs < runs ? ` in ${skip.runs} of the runs` : "";
    return `\`${excerpt(source, at)}\` could not be computed${share}: ${skip.reason}.`;
  });
  const omissions = warnings.map((warning) =>
    warning.kind === "runtime"
      ? `At \`${excerpt(source, warning)}\` the language allows several outcomes, and only one was tried.`
      : `\`${excerpt(source, warning)}\` was not checked: ${warning.note ?? warning.message}`,
  );
  const [first] = unfinished.faults.values();
  const dropped =
    first && unfinished.count > 0
      ? [`${counted(unfinished.count, "more run")} could not be finished: ${first.fault.message}.`]
      : [];
  const all = [...new Set([...checks, ...omissions])];
  const rest =
    all.length > MAX_NAMED ? [`The same goes for ${counted(all.length - MAX_NAMED, "more place")}.`] : [];
  return [...all.slice(0, MAX_NAMED), ...rest, ...dropped].join(" ") || undefined;
}
