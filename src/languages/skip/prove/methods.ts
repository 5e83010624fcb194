import { and, equals, not } from "../../../solver/terms";
import { cannotEncode, type Encoder, NOTHING, type Symbolic } from "./encoder";
import type { IntOperation } from "./integers";

/** `receiver.name(operand)`, for the methods of `Int`. */
export function callMethod(e: Encoder, name: string, receiver: Symbolic, operands: Symbolic[]): Symbolic {
  if (receiver === NOTHING) return NOTHING;
  // A call on a free variable may come before its type is known, and then the checker has not counted its arguments.
  const [operand, extra] = operands;
  if (operand === undefined) {
    if (name === "negate") return arithmetic(e, "subtract", e.int(0n), receiver);
    if (name === "not") return arithmetic(e, "subtract", e.int(-1n), receiver);
  } else if (extra === undefined) {
    if (name === "and" || name === "or" || name === "xor") return arithmetic(e, name, receiver, operand);
    if (name === "shl" || name === "shr" || name === "ushr") return shift(e, name, receiver, operand);
  }
  return cannotEncode(`\`${name}\``);
}

function shift(e: Encoder, name: IntOperation, value: Symbolic, distance: Symbolic): Symbolic {
  const { less, literal } = e.theory;
  const bits = e.termOf(distance, "Int");
  e.need(and(less(literal(-1n), bits), less(bits, literal(64n))));
  e.query.approximation = "It may shift by less than 0 or more than 63 bits, which the spec leaves open";
  return arithmetic(e, name, value, distance);
}

export function arithmetic(e: Encoder, name: IntOperation, left: Symbolic, right: Symbolic): Symbolic {
  const { theory, query } = e;
  const operation = theory.operations[name] ?? cannotEncode(`\`${name}\``);
  const a = e.termOf(left, "Int");
  const b = e.termOf(right, "Int");
  if (name === "divide" || name === "remainder") {
    e.need(not(equals(b, theory.literal(0n))));
    e.divides = true;
  }
  return e.scalar("Int", operation(a, b, query));
}
