import type { Fault } from "../machine/fault";
import { Missing } from "../machine/missing";
import type { Value } from "../machine/value";
import { error, listed, type Problem } from "../syntax/diagnostic";
import type { Step } from "../syntax/document";
import { type Span, spanOf } from "../syntax/span";
import type { StaticAnalysis } from "./static-analysis";

/** How a step ended. `cause` is what first went wrong, where that was in another step. */
export type Outcome =
  | { outcome: "value"; value: string }
  | { outcome: "error"; reason: string; problem?: Problem }
  | { outcome: "unknown"; reason: string; cause?: string };

type Obstacle = Exclude<Outcome, { outcome: "value" }>;

const MAX_LISTED = 8;

/**
 * Why a step cannot start.
 * @param values Those of its top-level variables.
 * @param doubt Why it may not be reached.
 */
export function obstacleTo(
  { node, role }: Step,
  statics: StaticAnalysis,
  values: readonly Value[],
  doubt: string | undefined,
): Obstacle | undefined {
  const problem = statics.errorIn(node);
  if (problem) return { outcome: "error", reason: problem.message, problem };
  if (node.kind === "elision") return { outcome: "unknown", reason: "Something is left out" };
  if (doubt !== undefined) return { outcome: "unknown", reason: doubt, cause: doubt };
  const { inputs } = statics;
  const { footprint, dependencies } = statics.flowAt(node);
  if (!footprint) return { outcome: "unknown", reason: "Fixity could not check this" };

  const free = dependencies.filter(({ step }) => step === node).map(({ name }) => name);
  for (const name of free) {
    const fault = inputs.errorIn(name, node);
    if (fault)
      return { outcome: "unknown", reason: `The value entered for \`${name}\` has an error: ${fault}` };
  }
  const isStatement = role === "statement";
  const needed = values.filter(
    (value, index): value is Missing =>
      !isStatement &&
      value instanceof Missing &&
      !footprint.uses[index]?.assigned &&
      !free.includes(value.name),
  );
  const unset = [
    ...needed.filter(({ cause }) => cause === undefined).map(({ name }) => name),
    ...free.filter((name) => !isStatement && !inputs.has(name, node)),
  ];
  const lacks = [
    ...sentence(footprint.undeclared, "is not declared", "are not declared"),
    ...sentence(unset, "has no value", "have no value"),
  ];
  if (lacks.length > 0) return { outcome: "unknown", reason: lacks.join(", and ") };
  return needed[0] && unknownFrom(needed[0]);
}

function sentence(names: string[], singular: string, plural: string): string[] {
  if (names.length === 0) return [];
  const subject = names.length > MAX_LISTED ? `${names.length} names` : listed(names);
  return [`${subject} ${names.length === 1 ? singular : plural}`];
}

export function unknownFrom({ reason, cause }: Missing): Obstacle {
  return { outcome: "unknown", reason, cause };
}

/** A program that stops because something cannot be known has been cut off, and that is an error. */
export function describeFault({ kind, message, details, calls }: Fault, node: Span): Problem {
  const names = [...new Set(calls.map(({ name }) => name))].filter((name) => name !== "");
  const trail =
    names.length > 0 ? `In ${names.map((name) => `\`${name}\``).join(", called from ")}.` : undefined;
  const note = [details.note, trail].filter((part) => part !== undefined).join(" ");
  return error(kind === "runtime" || kind === "limit" ? kind : "unsupported", details.at ?? node, {
    message,
    ...(note && { note }),
    related: [...new Set(calls.map(({ at }) => at))].map(spanOf),
  });
}
