// Settles the claims of one text. Its questions for Z3 go through the page, which keeps the deadline.
import { Prover } from "../analysis/prover";
import { loadLanguage } from "../analysis/registry";
import { type Solver, SolverTimeout } from "../solver/solver";
import { leadIn, shifted } from "./prelude";
import type { ProofReply, ProofRequest } from "./proof-protocol";
import type { Text } from "./protocol";

const reply = (message: ProofReply): void => self.postMessage(message);

let asked: { resolve: (output: [string, string]) => void; reject: (error: Error) => void } | undefined;

const solver: Solver = (question) =>
  new Promise((resolve, reject) => {
    asked = { resolve, reject };
    reply({ type: "question", question });
  });

self.onmessage = ({ data: request }: MessageEvent<ProofRequest>): void => {
  if (request.type === "answer") asked?.resolve(request.output);
  else if (request.type === "timeout") asked?.reject(new SolverTimeout(request.reason));
  else prove(request.text).catch((error: unknown) => reply({ type: "failed", reason: String(error) }));
};

async function prove({ language, source, prelude }: Text): Promise<void> {
  const lead = leadIn(prelude);
  const prover = new Prover(await loadLanguage(language), lead + source, solver);
  const obligations = (await prover.obligations()).filter(({ end }) => end > lead.length);
  reply({
    type: "claims",
    claims: obligations.map(({ start, end, title }) => shifted({ start, end, title }, lead)),
    hasErrors: prover.diagnostics().some(({ severity }) => severity === "error"),
  });
  for (const [index, obligation] of obligations.entries())
    reply({ type: "verdict", index, claim: shifted(await prover.judge(obligation), lead) });
  reply({ type: "finished" });
}
