import type { Language } from "../analysis";
import type { InputTexts } from "../analysis/inputs";
import { loadLanguage } from "../analysis/registry";
import { judgeLastClaim } from "../analysis/trials/last-claim";
import { Tester, type TrialReport } from "../analysis/trials/tester";
import { type RoutineRun, tryRoutine } from "../analysis/trials/trying";
import { localSolver } from ".";

/** Tests the last routine, with a Z3 in this thread. */
export async function lastTrial(
  language: Language,
  source: string,
  seed = 0,
): Promise<TrialReport | undefined> {
  const frontEnd = await loadLanguage(language);
  const tester = new Tester(frontEnd, source, {
    seed,
    judgeLastClaim: (text) => judgeLastClaim(frontEnd, text, localSolver),
  });
  const last = (await tester.runnables()).at(-1);
  return last && tester.test(last);
}

/** One line for a table of cases: the failing call, or the verdict with its reason. */
export async function tested(language: Language, source: string): Promise<string> {
  const trial = await lastTrial(language, source);
  return (
    trial?.call?.replaceAll("\n", " ") ??
    [trial?.verdict ?? "no routine", trial?.reason].filter(Boolean).join(": ")
  );
}

/** Tries the routine around the expression between « and ». */
export async function tried(
  language: Language,
  marked: string,
  inputs: InputTexts = {},
  draw?: number,
): Promise<RoutineRun | undefined> {
  const [start, end] = [marked.indexOf("«"), marked.indexOf("»") - 1];
  return tryRoutine({
    frontEnd: await loadLanguage(language),
    source: marked.replace(/[«»]/g, ""),
    start,
    end,
    inputs,
    draw,
  });
}
