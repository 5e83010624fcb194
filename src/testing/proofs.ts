// The prover in parts, so that no part can hide another's fault.
import type { Language } from "../analysis";
import { Allowance } from "../analysis/proving/allowance";
import { contextOf } from "../analysis/proving/claim-context";
import type { Judgement } from "../analysis/proving/findings";
import { Prover } from "../analysis/proving/prover";
import { Replays } from "../analysis/proving/replays";
import { loadLanguage } from "../analysis/registry";
import { StaticAnalysis } from "../analysis/static-analysis";
import { type Encoding, type Obligation, UNSETTLED } from "../languages/obligation";
import { noEncoding } from "../solver/terms";
import type { Step } from "../syntax/document";
import { IS_LONG, lineOf, localSolver } from ".";

interface Claim {
  claim: Obligation;
  judge: (changes?: Partial<Obligation>) => Promise<Judgement>;
}

async function findClaim(language: Language, source: string, position: number): Promise<Claim | undefined> {
  const prover = new Prover(await loadLanguage(language), source, localSolver);
  const claim = (await prover.agenda(true)).claims.at(position);
  return claim && { claim, judge: (changes) => prover.judge({ ...claim, ...changes }) };
}

export async function claimIn(language: Language, source: string, position = -1): Promise<Claim> {
  const found = await findClaim(language, source, position);
  if (!found) throw new Error(`There is no claim in ${source}`);
  return found;
}

/** The last claim as its language hands it over, with the steps that lead up to it. */
export async function obligationIn(language: Language, source: string): Promise<[Obligation, Step[]]> {
  const statics = new StaticAnalysis(await loadLanguage(language), source, { check: true });
  const claim = (await statics.checked?.obligations?.())?.toSorted((a, b) => a.start - b.start).at(-1);
  if (!claim || statics.errorIn(claim)) throw new Error(`There is no claim at the end of ${source}`);
  return [claim, contextOf(claim, statics).given];
}

/** One line for the last claim. Test does not search, so a counterexample is Z3's. */
export async function z3Verdict(language: Language, source: string): Promise<string> {
  const found = await findClaim(language, source, -1);
  return lineOf(await found?.judge({ asRoutine: undefined }));
}

/** Whether Z3 proves the last claim. In `npm run test:long`, Test must also find no inputs against it. */
export async function isProved(language: Language, source: string): Promise<boolean> {
  const { claim, judge } = await claimIn(language, source);
  if ((await judge({ asRoutine: undefined })).verdict !== "proved") return false;
  if (!IS_LONG) return true;
  const frontEnd = await loadLanguage(language);
  const statics = new StaticAnalysis(frontEnd, source, { check: true });
  const twin = (await statics.checked?.obligations?.())?.find(({ start }) => start === claim.start) ?? claim;
  const trial = await new Replays(frontEnd, twin, contextOf(twin, statics), new Allowance()).search();
  return trial?.inputs === undefined;
}

/** Whether the last claim is refuted, by Z3 or by Test. */
export async function isRefuted(language: Language, source: string): Promise<boolean> {
  const { judge } = await claimIn(language, source);
  return (await judge()).verdict === "refuted";
}

/** Spares Z3 the questions that can only lead to a counterexample. */
function forProofsOnly(encoding: Encoding): Encoding {
  return async (query, ask) => {
    const goal = await encoding(query, ask);
    return query.cannotProve ? noEncoding(UNSETTLED) : goal;
  };
}

/** How many of its encodings it takes to prove the last claim, each on its own. Nothing, if none does. */
export async function attemptsToProve(language: Language, source: string): Promise<number | undefined> {
  const { claim, judge } = await claimIn(language, source);
  for (let index = 0, count = 1; index < count; index++) {
    const encodings: Obligation["encodings"] = (above) => {
      const all = claim.encodings(above);
      count = all.length;
      return all.slice(index, index + 1).map(forProofsOnly);
    };
    if ((await judge({ encodings, asRoutine: undefined })).verdict === "proved") return index + 1;
  }
  return undefined;
}

/** Whether any encoding proves the last claim. Otherwise a counterexample from an earlier one would hide an unsound one. */
export async function isProvable(language: Language, source: string): Promise<boolean> {
  return (await attemptsToProve(language, source)) !== undefined;
}
