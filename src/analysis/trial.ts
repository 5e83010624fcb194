import type { FrontEnd } from "../languages/front-end";
import type { SyntaxNode } from "../syntax/node";
import { Evaluation, type Watcher } from "./evaluation";
import { Examination } from "./examination";
import type { InputTexts } from "./inputs";
import type { Outcome } from "./outcome";

export interface Trial {
  examination: Examination;
  evaluation: Evaluation;
  node: SyntaxNode;
  outcome: Outcome;
}

interface TrialOptions {
  inputs?: InputTexts;
  /** How many slices of a few milliseconds it may take. */
  slices?: number;
  watcher?: Watcher;
}

/** Runs just the result that starts at an offset, after the statements above it. Nothing if none does. */
export function trial(
  frontEnd: FrontEnd,
  source: string,
  start: number,
  { inputs, slices = Infinity, watcher }: TrialOptions = {},
): Trial | undefined {
  const examination = new Examination(frontEnd, source, {
    check: true,
    inputs,
    tracing: watcher !== undefined,
  });
  const node = examination.parsed.expressions.find((expression) => expression.start === start);
  if (!node || !examination.checked) return undefined;
  const evaluation = new Evaluation(examination, examination.checked, { only: node, watcher });
  for (let left = slices + evaluation.remaining - 1; left > 0 && !evaluation.advance(); left--);
  const outcome = evaluation.outcomes.get(node) ?? {
    outcome: "unknown",
    reason: "It takes too long to try here",
  };
  return { examination, evaluation, node, outcome };
}
