import { add, compare } from "../../../../machine/integer";
import type { Value } from "../../../../machine/value";
import { partsOf, type Term } from "../../ir/nodes";
import { type Interval, isDiscrete, type Predicate, type Subtype } from "../../ir/types";
import { isIn } from "../../syntax/operators";
import { type Discrete, positionOf, valueAt } from "../../values";
import { staticInterval } from "../../values/bounds";

/** The values of a discrete subtype, in order, if it is static. */
export function staticValues({ type, range, predicates }: Subtype): Interval[] | undefined {
  const base = isDiscrete(type) ? type.base : undefined;
  const whole = range ? staticInterval(range) : base;
  if (!whole || !predicates.every(isStaticPredicate)) return undefined;
  // A static predicate can change its mind only at the constants in it.
  const cuts = new Set([whole.low]);
  for (const term of predicates.flatMap(({ routine }) => bodyParts(routine.body))) {
    if (term.kind !== "constant" || term.type !== type) continue;
    const position = positionOf(term.value as Discrete);
    cuts.add(position).add(add(position, 1));
  }
  const starts = [...cuts].filter((cut) => cut >= whole.low && cut <= whole.high).sort(compare);
  return starts
    .map((low, index) => ({ low, high: add(starts[index + 1] ?? add(whole.high, 1), -1) }))
    .filter(({ low }) =>
      predicates.every(({ routine }) => valueWith(routine.body as Term, valueAt(type, low))),
    );
}

/** Includes those of the predicates that it tests. */
function bodyParts(body: Term | undefined): Term[] {
  const bodies = new Set([body]);
  const parts: Term[] = [];
  for (const next of bodies) {
    for (const term of next ? partsOf(next) : []) {
      if (term.kind === "call" && term.routine.predicate && term.routine.body !== body)
        bodies.add(term.routine.body);
      else parts.push(term);
    }
  }
  return parts;
}

const STATIC_FORMS = new Set(["constant", "all", "any", "if"]);

export function isStaticPredicate({ routine, check }: Predicate): boolean {
  check();
  const isStaticPart = (term: Term): boolean => {
    if (term.kind === "operation")
      return isIn(term.name, "equality", "ordering", "logic") && term.type.category === "boolean";
    return term.kind === "variable" ? term.variable.current === true : STATIC_FORMS.has(term.kind);
  };
  return routine.body !== undefined && bodyParts(routine.body).every(isStaticPart);
}

function valueWith(term: Term, current: Discrete): Value {
  const value = (operand: Term | undefined): Value => valueWith(operand as Term, current);
  const { operands } = term;
  switch (term.kind) {
    case "constant":
      return term.value;
    case "operation":
      return term.primitive(...(operands.map(value) as never[]));
    case "call":
      return value(term.routine.body);
    case "all":
      return operands.every(value);
    case "any":
      return operands.some(value);
    case "if": {
      const chosen = operands.findIndex(
        (operand, index) => index % 2 === 0 && index + 1 < operands.length && value(operand),
      );
      return value(operands.at(chosen < 0 ? -1 : chosen + 1));
    }
    default:
      return current;
  }
}
