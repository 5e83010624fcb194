import { Closure, invoke, type Steps } from "../../../../machine/code";
import { cannotTell } from "../../../../machine/fault";
import { Rational } from "../../../../machine/rational";
import { Sequence } from "../../../../machine/sequence";
import type { Value } from "../../../../machine/value";
import { expanded, type Known, type Type } from "../../check/types";
import { setOf } from "./collections";

/** A function value that can also say where it is defined. */
export class PartialFunction extends Closure {
  /** @param limits Which kinds of clause it has. */
  constructor(
    { code, captured }: Closure,
    readonly precondition: Closure,
    readonly limits: { requires: boolean; reads: boolean },
  ) {
    super(code, captured);
  }
}

const MAX_SAMPLES = 100;

/**
 * Whether a function is one of an arrow type: `-->` reads nothing, and `->` is also defined everywhere. Trying a few
 * arguments can show that a precondition excludes some, but seldom that it excludes none.
 */
export function* fitsArrow(value: Value, type: Known): Steps<boolean> {
  if (!(value instanceof PartialFunction)) return true;
  if (type.arrow === "->" && value.limits.requires) {
    const parameters = type.args.slice(0, -1);
    let samples: Value[][] = [[]];
    for (const parameter of parameters)
      samples = samples
        .flatMap((start) => samplesOf(parameter).map((last) => [...start, last]))
        .slice(0, MAX_SAMPLES);
    for (const sample of samples) if (!(yield* invoke(value.precondition, ...sample))) return false;
    const triedAll =
      samples.length === 2 ** parameters.length && parameters.every((one) => expanded(one).tag === "bool");
    if (!triedAll)
      cannotTell("Whether this function's precondition holds for all arguments cannot be computed");
  }
  return value.limits.reads
    ? cannotTell("Whether this function ever reads the heap cannot be computed")
    : true;
}

function samplesOf(type: Type): Value[] {
  switch (expanded(type).tag) {
    case "bool":
      return [false, true];
    case "int":
      return [0, 1, -1, 2, 1000, -1000];
    case "nat":
      return [0, 1, 2, 1000];
    case "real":
      return [0, 1, -1].map((whole) => Rational.of(whole));
    case "seq":
      return [Sequence.of([])];
    case "set":
      return [setOf([])];
    default:
      return [];
  }
}
