import type { FrontEnd } from "../../languages/front-end";
import type { Solver } from "../../solver/solver";
import type { Claim } from "../contract";
import { Prover } from "../proving/prover";

/** The verdict on the claim with which a text ends. Nothing if that has an error, and so is none. */
export async function judgeLastClaim(
  frontEnd: FrontEnd,
  source: string,
  solver: Solver,
): Promise<Claim | undefined> {
  const prover = new Prover(frontEnd, source, solver);
  const last = (await prover.agenda(false)).claims.at(-1);
  return last?.end === source.length ? prover.judge(last) : undefined;
}
