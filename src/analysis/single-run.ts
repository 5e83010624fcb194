import type { FrontEnd } from "../languages/front-end";
import type { SyntaxNode } from "../syntax/node";
import { Evaluator } from "./evaluator";
import { StaticAnalysis } from "./static-analysis";
import type { InputTexts } from "./inputs";
import type { Outcome } from "./outcome";
import type { Watcher } from "./probes";

export interface SingleRun {
  statics: StaticAnalysis;
  evaluator: Evaluator;
  node: SyntaxNode;
  outcome: Outcome;
}

export interface RunOptions {
  inputs?: InputTexts;
  /** How many slices of a few milliseconds it may take. */
  slices?: number;
  watcher?: Watcher;
  proving?: boolean;
}

/** Runs just the result that starts at an offset, after the statements above it. Nothing if none does. */
export function runAt(
  frontEnd: FrontEnd,
  source: string,
  start: number,
  options: RunOptions = {},
): SingleRun | undefined {
  const { inputs, watcher } = options;
  const statics = new StaticAnalysis(frontEnd, source, {
    check: true,
    inputs,
    tracing: watcher !== undefined,
  });
  return runIn(statics, start, options);
}

/** The same, in a text that has been checked with its inputs. */
export function runIn(
  statics: StaticAnalysis,
  start: number,
  { slices = Infinity, watcher, proving }: RunOptions,
): SingleRun | undefined {
  const node = statics.parsed.expressions.find((expression) => expression.start === start);
  if (!node || !statics.checked) return undefined;
  const evaluator = new Evaluator(statics, statics.checked, { only: node, watcher, proving });
  for (let left = slices + evaluator.remaining - 1; left > 0 && !evaluator.advance(); left--);
  const outcome = evaluator.outcomes.get(node) ?? {
    outcome: "unknown",
    reason: "It takes too long to try here",
  };
  return { statics, evaluator, node, outcome };
}
