import { add, compare } from "../../../../machine/integer";
import type { Value } from "../../../../machine/value";
import { type IrNode, partsOf } from "../../ir/nodes";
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
  for (const ir of predicates.flatMap(({ routine }) => bodyParts(routine.body))) {
    if (ir.kind !== "constant" || ir.type !== type) continue;
    const position = positionOf(ir.value as Discrete);
    cuts.add(position).add(add(position, 1));
  }
  const starts = [...cuts].filter((cut) => cut >= whole.low && cut <= whole.high).sort(compare);
  return starts
    .map((low, index) => ({ low, high: add(starts[index + 1] ?? add(whole.high, 1), -1) }))
    .filter(({ low }) =>
      predicates.every(({ routine }) => valueWith(routine.body as IrNode, valueAt(type, low))),
    );
}

/** Includes those of the predicates that it tests. */
function bodyParts(body: IrNode | undefined): IrNode[] {
  const bodies = new Set([body]);
  const parts: IrNode[] = [];
  for (const next of bodies) {
    for (const ir of next ? partsOf(next) : []) {
      if (ir.kind === "call" && ir.routine.predicate && ir.routine.body !== body) bodies.add(ir.routine.body);
      else parts.push(ir);
    }
  }
  return parts;
}

const STATIC_FORMS = new Set(["constant", "all", "any", "if"]);

export function isStaticPredicate({ routine, check }: Predicate): boolean {
  check();
  const isStaticPart = (ir: IrNode): boolean => {
    if (ir.kind === "operation")
      return isIn(ir.name, "equality", "ordering", "logic") && ir.type.category === "boolean";
    return ir.kind === "variable" ? ir.variable.current === true : STATIC_FORMS.has(ir.kind);
  };
  return routine.body !== undefined && bodyParts(routine.body).every(isStaticPart);
}

function valueWith(ir: IrNode, current: Discrete): Value {
  const value = (operand: IrNode | undefined): Value => valueWith(operand as IrNode, current);
  const { operands } = ir;
  switch (ir.kind) {
    case "constant":
      return ir.value;
    case "operation":
      return ir.primitive(...(operands.map(value) as never[]));
    case "call":
      return value(ir.routine.body);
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
