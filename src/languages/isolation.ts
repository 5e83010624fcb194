import { error, type Problem } from "../syntax/diagnostic";
import type { Span } from "../syntax/span";
import { isStackOverflow } from "../syntax/stack-overflow";

/** No text may make Fixity throw, so even its own failure is a diagnostic. */
export function givingUp(thrown: unknown, at: Span): Problem {
  return isStackOverflow(thrown)
    ? error("limit", at, "This is nested too deeply for Fixity")
    : error("unsupported", at, `Fixity has a bug and cannot go on: ${String(thrown)}`);
}

/** Checks one declaration or step. A crash becomes an error in it, which blocks only what needs it. */
export function isolated<T>(at: Span, problems: Problem[], check: () => T): T | undefined {
  try {
    return check();
  } catch (thrown) {
    problems.push(givingUp(thrown, at));
    return undefined;
  }
}
