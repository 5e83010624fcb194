// Checks on the prover that do not trust it.
import type { Language } from "../analysis";
import { contextOf } from "../analysis/proving/claim-context";
import { type Agenda, Prover } from "../analysis/proving/prover";
import { Replays } from "../analysis/proving/replays";
import { loadLanguage } from "../analysis/registry";
import { StaticAnalysis } from "../analysis/static-analysis";
import { localSolver } from ".";

type Obligation = Agenda["claims"][number];

async function lastClaim(language: Language, source: string): Promise<{ prover: Prover; claim: Obligation }> {
  const prover = new Prover(await loadLanguage(language), source, localSolver);
  const claim = (await prover.agenda(true)).claims.at(-1);
  if (!claim) throw new Error(`There is no claim: ${prover.diagnostics()[0]?.message ?? source}`);
  return { prover, claim };
}

/** The verdict on the last claim. If it is proved although Test finds inputs against it, those are given instead. */
export async function testedVerdict(language: Language, source: string): Promise<string> {
  const { prover, claim } = await lastClaim(language, source);
  const { verdict } = await prover.judge(claim);
  if (verdict !== "proved") return verdict;
  const frontEnd = await loadLanguage(language);
  const statics = new StaticAnalysis(frontEnd, source, { check: true });
  const twin = (await statics.checked?.obligations?.())?.find(({ start }) => start === claim.start) ?? claim;
  const trial = await new Replays(frontEnd, twin, contextOf(twin, statics), false).search();
  return trial?.inputs ? `proved, but it fails for ${JSON.stringify(trial.inputs)}` : verdict;
}

/** Whether any encoding proves the last claim. Otherwise a counterexample from an earlier one would hide an unsound one. */
export async function isProvable(language: Language, source: string): Promise<boolean> {
  const { prover, claim } = await lastClaim(language, source);
  for (let index = 0, count = 1; index < count; index++) {
    const encodings: Obligation["encodings"] = (above) => {
      const all = claim.encodings(above);
      count = all.length;
      return all.slice(index, index + 1);
    };
    if ((await prover.judge({ ...claim, encodings, asRoutine: undefined })).verdict === "proved") return true;
  }
  return false;
}
