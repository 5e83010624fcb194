import { type Proof, prove } from "../analysis";
import { SolverUnavailable } from "../solver/session";
import { formatClaims, formatDiagnostics, printable } from "./format";
import { type Input, type InputOptions, readInput } from "./input";
import { UsageError } from "./usage";

/** `fixity prove`. Returns the exit status. */
export async function proveClaims(options: InputOptions & { json?: boolean }): Promise<number> {
  const input = await readInput(options);
  const proof = await proofOf(input);
  const { claims, diagnostics } = proof;
  if (options.json) {
    console.log(JSON.stringify(proof));
  } else {
    for (const text of formatClaims(input, claims)) console.log(printable(text));
    if (claims.length === 0) console.log("There is no claim to prove.");
    for (const text of formatDiagnostics(input, diagnostics)) console.error(`\n${printable(text)}`);
  }
  const hasError = diagnostics.some(({ severity }) => severity === "error");
  return hasError || claims.some(({ verdict }) => verdict !== "proved") ? 1 : 0;
}

async function proofOf({ source, language }: Input): Promise<Proof> {
  try {
    return await prove(source, { language });
  } catch (error) {
    throw error instanceof SolverUnavailable ? new UsageError(`Z3 could not start: ${error.message}`) : error;
  }
}
