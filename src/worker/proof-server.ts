// Settles the claims of one text. Its questions for Z3 go through the page, which keeps the deadline.
import { Prover } from "../analysis/proving/prover";
import { loadLanguage } from "../analysis/registry";
import type { Obligation } from "../languages/obligation";
import { type Solver, SolverTimeout } from "../solver/solver";
import { leadIn, shifted } from "./prelude";
import type { ListedClaim, ProofReply, ProofRequest } from "./proof-protocol";
import type { Text } from "./protocol";

const reply = (message: ProofReply): void => self.postMessage(message);

let asked: { resolve: (output: [string, string]) => void; reject: (error: Error) => void } | undefined;

const solver: Solver = (question) =>
  new Promise((resolve, reject) => {
    asked = { resolve, reject };
    reply({ type: "question", question });
  });

export function hear(request: ProofRequest): void {
  if (request.type === "answer") asked?.resolve(request.output);
  else if (request.type === "timeout") asked?.reject(new SolverTimeout(request.reason));
  else
    prove(request.text, request.longer).catch((error: unknown) =>
      reply({ type: "failed", reason: String(error) }),
    );
}

async function prove({ language, source, prelude }: Text, longer: number[] | undefined): Promise<void> {
  const lead = leadIn(prelude);
  const prover = new Prover(await loadLanguage(language), lead + source, solver, longer !== undefined);
  const agenda = await prover.agenda(true);
  const isShown = ({ end }: Obligation): boolean => end > lead.length;
  const listed = (claim: Obligation): ListedClaim =>
    shifted(
      { start: claim.start, end: claim.end, title: claim.title, isAssumed: agenda.assumed.has(claim) },
      lead,
    );
  const claims = agenda.claims.filter(isShown);
  if (!longer) {
    const unverified = agenda.unverified.filter(isShown).map(listed);
    const hasErrors = prover.diagnostics().some(({ severity }) => severity === "error");
    reply({ type: "listing", listing: { claims: claims.map(listed), unverified, hasErrors } });
  }
  for (const [index, claim] of claims.entries()) {
    if (agenda.assumed.has(claim) || longer?.includes(index) === false) continue;
    reply({ type: "verdict", index, claim: shifted(await prover.judge(claim), lead) });
  }
  reply({ type: "finished" });
}
