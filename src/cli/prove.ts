import type { ProofOptions } from "../analysis/contract";
import { type FullProof, proveAll } from "../analysis/proving";
import { loadLanguage } from "../analysis/registry";
import { SolverUnavailable } from "../solver/session";
import { formatClaims, formatDiagnostics, printable } from "./format";
import { type Input, type InputOptions, readInput } from "./input";
import { UsageError } from "./usage";

/** `fixity prove`. Returns the exit status. */
export async function proveClaims(
  options: InputOptions & ProofOptions & { json?: boolean },
): Promise<number> {
  const input = await readInput(options);
  const { proof, assumed, leftOut } = await proofOf(input, options);
  const { claims, diagnostics } = proof;
  if (options.json) {
    console.log(JSON.stringify(proof));
  } else {
    for (const text of formatClaims(input, claims, assumed)) console.log(printable(text));
    if (claims.length === 0) console.log("There is no claim to prove.");
    if (leftOut > 0) {
      const what = leftOut === 1 ? "1 postcondition is" : `${leftOut} postconditions are`;
      console.log(`${what} left out. Add --contracts to prove ${leftOut === 1 ? "it" : "them"}.`);
    }
    if (!options.longer && claims.some((claim) => claim.mayTakeLonger && !assumed.has(claim)))
      console.log("Add --longer to give what is unknown twenty times the work.");
    for (const text of formatDiagnostics(input, diagnostics)) console.error(`\n${printable(text)}`);
  }
  const hasError = diagnostics.some(({ severity }) => severity === "error");
  return hasError || claims.some((claim) => claim.verdict !== "proved" && !assumed.has(claim)) ? 1 : 0;
}

async function proofOf({ source, language }: Input, options: ProofOptions): Promise<FullProof> {
  try {
    return await proveAll(await loadLanguage(language), source, options);
  } catch (error) {
    throw error instanceof SolverUnavailable ? new UsageError(`Z3 could not start: ${error.message}`) : error;
  }
}
