import type { Problem } from "../../../../syntax/diagnostic";
import type { Inputs } from "../../../front-end";
import type { Expression } from "../../syntax/tree";
import type { Checker } from "../checker";
import type { Local } from "../names/symbols";
import { argument, base, isFree, type Known, make, markFree, shape, type Type } from "../types";
import type { StepState } from "./steps";

export function checkInputs(
  { node, facts, c }: StepState,
  inputs: Inputs,
  arrays: Map<Type, Known>,
  noteMisfit: (problem: Problem) => void,
): void {
  const { model, step } = c;
  c.step = undefined;
  for (const local of facts.free.keys()) {
    const input = inputs(local.name, node) as Expression | undefined;
    if (!input) continue;
    facts.free.set(local, input);
    model.errorSink = (problem) => {
      facts.isUntyped = true;
      noteMisfit(problem);
      model.add({ ...problem, start: input.start, end: input.end });
    };
    c.infer(input);
    markFree(model.typeOf(input));
    if (!fillsArray(c, input, local, arrays)) c.assign(input, local.type, `\`${local.name}\``);
    c.inference.runChecks();
  }
  c.step = step;
}

/** The open types that some step uses as arrays. It may stand below the step that takes the input. */
export function arraysIn(steps: StepState[]): Map<Type, Known> {
  const uses = steps
    .flatMap(({ c }) => c.guesses.member)
    .filter(([type, { tag }]) => tag === "array" && isFree(type));
  return new Map(uses.map(([type, array]) => [base(type), array]));
}

/** A sequence may stand for an array, and a sequence of rows for one of several dimensions. */
function fillsArray(c: Checker, input: Expression, { type }: Local, arrays: Map<Type, Known>): boolean {
  const wanted = arrays.get(base(type)) ?? shape(type);
  if (wanted.tag !== "array" || shape(c.model.typeOf(input)).tag !== "seq") return false;
  let rows = argument(wanted);
  for (let axis = 0; axis < (wanted.size ?? 1); axis++) rows = make("seq", rows);
  c.assign(input, rows, "The array's elements");
  c.inference.fits(wanted, type);
  c.model.usesHeap = true;
  return true;
}
