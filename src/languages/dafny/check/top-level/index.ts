import type { Problem } from "../../../../syntax/diagnostic";
import type { Parsed } from "../../../../syntax/document";
import { countWhile } from "../../../../syntax/span";
import type { Inputs } from "../../../front-end";
import type { Item } from "../../syntax/tree";
import type { Model } from "../model";
import type { ModuleSymbol } from "../names/symbols";
import { completeFootprint } from "./footprints";
import { guessingStages, noteGuesses } from "./guesses";
import { arraysIn, checkInputs } from "./inputs";
import { readSteps, type StepState } from "./steps";

/**
 * Checks the steps in three rounds. What the text alone gets wrong is an error. What goes wrong once an input is
 * known is that input's error. What goes wrong once Fixity has guessed only keeps the step from running.
 */
export function checkTopLevel(
  model: Model,
  module: ModuleSymbol,
  parsed: Parsed<Item>,
  inputs: Inputs,
): void {
  for (const item of parsed.tree.items)
    if (item.kind === "assertion" && item.proof)
      model.unsupported(item.proof, "Outside a method, Fixity checks an assertion but not its proof");
  let steps = readSteps(model, module, parsed);
  const round = (work: (step: StepState) => void): void => {
    steps = steps.filter((step) => model.isolate(step.node, () => work(step)));
    model.errorSink = undefined;
  };
  round(({ c }) => c.inference.settleLiterals("not next to free names"));
  round(({ c }) => c.inference.runChecks());
  // What is found in one step may complete what another has been waiting for.
  const misfitIn =
    (step: StepState) =>
    ({ start }: Problem): void => {
      for (const { facts } of start < parsed.tree.end ? stepsAround(steps, start) : [step])
        facts.isUntyped = true;
    };
  const arrays = arraysIn(steps);
  round((step) => checkInputs(step, inputs, arrays, misfitIn(step)));
  for (const stage of [noteGuesses, ...guessingStages()]) {
    round((step) => {
      model.errorSink = misfitIn(step);
      stage(step);
    });
  }
  round(({ node, facts }) => {
    completeFootprint(model, node, facts);
    model.steps.set(node, facts);
  });
}

/** A let and the steps for its variables lie in one place. */
function stepsAround(steps: StepState[], offset: number): StepState[] {
  const last = countWhile(steps, ({ node }) => node.start <= offset) - 1;
  let first = last;
  while (steps[first]?.facts.binding) first--;
  return steps.slice(Math.max(first, 0), last + 1);
}
