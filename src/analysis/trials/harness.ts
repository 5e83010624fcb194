import type { Runtime } from "../../languages/front-end";
import type { Harness, Runnable } from "../../languages/runnable";
import { newProbe } from "../../machine/code";
import { Fault } from "../../machine/fault";
import { Output } from "../../machine/text";
import { isStackOverflow } from "../../syntax/stack-overflow";
import type { StaticAnalysis } from "../static-analysis";

/** Compiles a routine for runs that nobody watches. Throws a `Fault` if it cannot be run. */
export function harnessFor(
  statics: StaticAnalysis,
  runnable: Runnable,
  overrides: Partial<Runtime> = {},
): Harness {
  const problem = [runnable, ...(runnable.elsewhere ?? [])]
    .map((span) => statics.errorIn(span))
    .find(Boolean);
  if (problem) throw new Fault("blocked", `It has an error: ${problem.message}`);
  const output = Object.assign(new Output(), { write: () => undefined });
  return runnable.harness({
    output,
    probe: newProbe,
    tracing: false,
    testing: true,
    errorIn: (span) => statics.errorIn(span),
    warn: () => undefined,
    ...overrides,
  });
}

/** Why a routine cannot be run, whatever was thrown. */
export function obstacleIn(thrown: unknown): string {
  if (thrown instanceof Fault) return thrown.message;
  return isStackOverflow(thrown)
    ? "It is nested too deeply for Fixity"
    : `Fixity has a bug and cannot run this: ${String(thrown)}`;
}
