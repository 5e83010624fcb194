// What a well-typed case is worth to Dafny. Compiled code gives values but checks little, and the verifier checks
// everything but cannot prove all that is true, so each is believed only where it is sure.
import { hashOf, runStage } from "../batches";
import type { Case, ToolAnswer, Trial } from "../model";
import { type Errors, executing, type Execution, REFRESHED, type Unit, verifying } from "./tool";

export const VERIFIER = "by the verifier";

/** Of the cases whose compiled value is Fixity's, one in so many is also verified. */
const SAMPLE = 4;
const UNPROVED_CLAIM = "unproved claim";
const CRASHES_COMPILER = /\b(decreases|nonincreases) to\b/;
const MAIN = /\bmethod Main\(\)/;

type Document = Pick<Case, "prelude" | "declarations" | "expression">;

/** What the verifier makes of a case followed by a claim. */
interface Proof {
  /** Why the case may be ill-formed. */
  doubt?: string;
  isProved: boolean;
}

export const ghostUnit = ({ prelude, declarations, expression }: Document): Unit => ({
  prelude,
  declarations,
  body: expression === undefined ? "" : `ghost var it := (\n${expression}\n);`,
});

function compiledUnit({ prelude, declarations, expression, fixity }: Trial): Unit {
  if (expression === undefined)
    return { prelude, declarations: declarations.replace(MAIN, "method Program()"), body: "Program();" };
  const comparison = fixity.kind === "value" ? `it == (${fixity.text})` : "false";
  return { prelude, declarations, body: `var it := (\n${expression}\n);\nprint ${comparison}, " ", it;` };
}

function claimUnit(trial: Trial, claim: string): Unit {
  const unit = ghostUnit(trial);
  const assertion = `assert {:error "${UNPROVED_CLAIM}"} ${claim};`;
  if (trial.expression !== undefined) return { ...unit, body: `${unit.body}\n${assertion}` };
  // A program's claim goes at the end of `Main`, which must be its last declaration.
  const endsInMain = MAIN.test(unit.declarations.slice(unit.declarations.lastIndexOf("method ")));
  if (endsInMain) return { ...unit, declarations: unit.declarations.replace(/\}\s*$/, `${assertion} }`) };
  return { ...unit, body: assertion };
}

function proofOf(errors: Errors): Proof {
  if ("failure" in errors) return { doubt: errors.failure, isProved: false };
  return {
    doubt: errors.find((error) => error !== UNPROVED_CLAIM),
    isProved: !errors.includes(UNPROVED_CLAIM),
  };
}

function prove(trials: Trial[], claimOf: (trial: Trial) => string): Map<Trial, Proof> {
  const errors = runStage(verifying(REFRESHED), trials, (trial) => claimUnit(trial, claimOf(trial)));
  return new Map([...errors].map(([trial, found]) => [trial, proofOf(found)]));
}

function compiledAnswer({ expression, fixity }: Trial, execution: Execution): ToolAnswer {
  if ("failure" in execution) return { kind: "accepted", text: execution.failure };
  if ("raised" in execution) return { kind: "runtime", text: execution.raised };
  const { output } = execution;
  if (expression === undefined) return { kind: "value", text: output, equal: output === fixity.text };
  return { kind: "value", text: output.replace(/^\w+ /, ""), equal: output.startsWith("true") };
}

function answer(trial: Trial, found: ToolAnswer): void {
  trial.tool = { groupsAlike: trial.tool.groupsAlike, ...found };
}

/**
 * The verifier assumes each check after making it. So if `false` follows from a case that it doubts, a check
 * certainly fails; if not, the check may merely be too hard.
 */
function checkWellFormedness(trials: Trial[]): void {
  const first = prove(trials, ({ fixity }) => (fixity.kind === "runtime" ? "false" : "true"));
  const doubted = trials.filter((trial) => first.get(trial)?.doubt !== undefined);
  for (const [trial, { doubt = "", isProved }] of prove(doubted, () => "false")) {
    if (isProved) answer(trial, { kind: "runtime", text: doubt });
    else if (trial.tool.kind === "value" && trial.tool.equal === false && trial.fixity.kind === "value")
      continue;
    else if (trial.tool.kind !== "runtime") answer(trial, { kind: "doubted", text: doubt });
  }
  for (const [trial, { doubt }] of first)
    if (doubt === undefined && trial.fixity.kind === "runtime")
      answer(trial, { kind: "value", text: "The verifier finds it well-formed." });
}

/** For ghost expressions, and as a second opinion where compiled code disagrees with Fixity. */
function proveValues(trials: Trial[]): void {
  const open: Trial[] = [];
  for (const [trial, { doubt, isProved }] of prove(trials, ({ fixity }) => `it == (${fixity.text})`)) {
    const proved = { kind: "value", text: trial.fixity.text } as const;
    if (doubt !== undefined) continue;
    if (!isProved) open.push(trial);
    else if (trial.tool.kind === "accepted" || trial.tool.kind === "doubted")
      answer(trial, { ...proved, equal: true });
    else trial.tool.dissent = { ...proved, route: VERIFIER };
  }
  for (const [trial, { doubt, isProved }] of prove(open, ({ fixity }) => `it != (${fixity.text})`))
    if (doubt === undefined && isProved)
      answer(trial, { kind: "value", text: `Provably not ${trial.fixity.text}`, equal: false });
}

export function evaluate(accepted: Trial[]): void {
  const trials = accepted.filter(
    ({ fixity, declarations, expression }) =>
      (fixity.kind === "value" || fixity.kind === "runtime") &&
      (expression !== undefined || MAIN.test(declarations)),
  );
  const compilable = trials.filter(({ expression = "" }) => !CRASHES_COMPILER.test(expression));
  for (const [trial, execution] of runStage(executing(REFRESHED), compilable, compiledUnit))
    answer(trial, compiledAnswer(trial, execution));
  const isSampled = ({ forms, expression }: Trial): boolean =>
    forms.length === 0 ||
    expression === undefined ||
    parseInt(hashOf(expression).slice(0, 4), 16) % SAMPLE === 0;
  const isSettled = (trial: Trial): boolean =>
    trial.fixity.kind === "runtime"
      ? trial.tool.kind === "runtime"
      : trial.tool.equal === true && !isSampled(trial);
  const unsettled = trials.filter((trial) => !isSettled(trial));
  const unconfirmed = unsettled.filter(
    ({ fixity, tool, expression }) => fixity.kind === "value" && !tool.equal && expression !== undefined,
  );
  checkWellFormedness(unsettled);
  proveValues(unconfirmed);
}
