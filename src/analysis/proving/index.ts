import type { FrontEnd } from "../../languages/front-end";
import type { Claim, Proof, ProofOptions } from "../contract";
import { publicClaim, publicDiagnostic } from "../report";
import { solver } from "./node-solver";
import { Prover } from "./prover";

/** A proof, with what the command says besides. */
export interface FullProof {
  proof: Proof;
  /** The claims that are given for others below them. */
  assumed: Set<Claim>;
  /** How many postconditions were not asked for. */
  leftOut: number;
}

/** Settles all the claims of a text, with a Z3 in a thread of Node's. */
export async function proveAll(
  frontEnd: FrontEnd,
  source: string,
  { contracts = false, longer = false }: ProofOptions,
): Promise<FullProof> {
  const prover = new Prover(frontEnd, source, solver, longer);
  const agenda = await prover.agenda(contracts);
  const claims: Claim[] = [];
  const assumed = new Set<Claim>();
  for (const obligation of agenda.claims) {
    const claim = publicClaim(await prover.judge(obligation));
    claims.push(claim);
    if (agenda.assumed.has(obligation)) assumed.add(claim);
  }
  const diagnostics = prover.diagnostics().map(publicDiagnostic);
  return { proof: { diagnostics, claims }, assumed, leftOut: agenda.leftOut.length };
}
