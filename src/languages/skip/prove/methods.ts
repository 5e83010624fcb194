import { and, equals, not, type Term } from "../../../solver/terms";
import { type Encoder, isScalar, NOTHING, outOfReach, type Symbolic } from "./encoder";

const SHIFTS = new Set(["shl", "shr", "ushr"]);

/** `receiver.name(operand)`, which is also what an operator means. */
export function operate(
  e: Encoder,
  name: string,
  receiver: Symbolic,
  [operand, ...extra]: Symbolic[],
): Symbolic {
  if (receiver === NOTHING) return NOTHING;
  if (extra.length > 0) return outOfReach(`\`${name}\``);
  if (operand !== undefined)
    return comparison(e, name, receiver, operand) ?? arithmetic(e, name, receiver, operand);
  if (name === "!") return e.bool(not(e.termOf(receiver, "Bool")));
  if (name === "negate") return arithmetic(e, "-", e.int(0n), receiver);
  return name === "not" ? arithmetic(e, "-", e.int(-1n), receiver) : outOfReach(`\`${name}\``);
}

function comparison(e: Encoder, symbol: string, a: Symbolic, b: Symbolic): Symbolic | undefined {
  switch (symbol) {
    case "==":
      return e.bool(e.equal(a, b));
    case "!=":
      return e.bool(not(e.equal(a, b)));
    case "<":
      return e.bool(less(e, a, b));
    case ">":
      return e.bool(less(e, b, a));
    case "<=":
      return e.bool(not(less(e, b, a)));
    case ">=":
      return e.bool(not(less(e, a, b)));
    default:
      return undefined;
  }
}

function less(e: Encoder, a: Symbolic, b: Symbolic): Term {
  const isBool = [a, b].some((value) => isScalar(value) && value.type === "Bool");
  if (isBool) return and(not(e.termOf(a, "Bool")), e.termOf(b, "Bool"));
  return e.theory.less(e.termOf(a, "Int"), e.termOf(b, "Int"));
}

function arithmetic(e: Encoder, name: string, left: Symbolic, right: Symbolic): Symbolic {
  const { theory, query } = e;
  const operation = Object.hasOwn(theory.operations, name) ? theory.operations[name] : undefined;
  if (!operation) return outOfReach(`\`${name}\``);
  const [a, b] = [e.termOf(left, "Int"), e.termOf(right, "Int")];
  if (name === "/" || name === "%") {
    e.need(not(equals(b, theory.literal(0n))));
    e.divides = true;
  }
  if (SHIFTS.has(name)) {
    e.need(and(theory.less(theory.literal(-1n), b), theory.less(b, theory.literal(64n))));
    query.approximation = "It may shift by less than 0 or more than 63 bits, which the spec leaves open";
  }
  return e.scalar("Int", operation(a, b, query));
}
