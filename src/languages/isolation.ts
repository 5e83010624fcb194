import { Fault } from "../machine/fault";
import { meter } from "../machine/limits";
import { error, type Problem } from "../syntax/diagnostic";
import type { Span } from "../syntax/span";
import { isStackOverflow } from "../syntax/stack-overflow";

/** No text may make Fixity throw, so even its own failure is a diagnostic. */
export function givingUp(thrown: unknown, at: Span): Problem {
  if (thrown instanceof Fault) return error("limit", at, thrown.message);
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

/** The steps that checking may take: so many for each character, and a reserve for what is costly for its length. */
const STEPS_PER_CHARACTER = 1_000;
const RESERVE = 40_000_000;

/** Keeps the checking of one document in proportion to its text. Work that may grow faster calls `charge`. */
export class Allowance {
  private reserve = RESERVE;

  /** Like `isolated`. Too much work becomes an error too. */
  isolate<T>(at: Span, problems: Problem[], check: () => T): T | undefined {
    const { fuel, floor } = meter;
    meter.fuel = this.reserve + STEPS_PER_CHARACTER * (at.end - at.start + 10);
    meter.floor = 0;
    const result = isolated(at, problems, check);
    this.reserve = Math.max(0, Math.min(this.reserve, meter.fuel));
    Object.assign(meter, { fuel, floor });
    return result;
  }
}
