import { Fault } from "../../../../machine/fault";
import type { Value } from "../../../../machine/value";
import type { Span } from "../../../../syntax/span";
import { isStatic, operation, partsOf, type Primitive, sequence, type Term } from "../../ir/nodes";
import { isUniversal, type Type } from "../../ir/types";
import type { Scalar } from "../../values";
import { staticValue } from "../../values/bounds";
import { capacityOf, exactly, fitsBase, nearest } from "../../values/numbers";
import { brief } from "../../values/show";
import type { Checker } from "../checker";

// A static expression is worked out exactly while checking. Only its final value must fit its type.

/** An operation, or its value if all operands are static. */
export function fold(
  c: Checker,
  name: string,
  primitiveFor: (exact: boolean) => Primitive,
  type: Type,
  operands: Term[],
  at: Span,
): Term {
  if (!operands.every(isStatic))
    return operation(
      name,
      primitiveFor(false),
      type,
      operands.map((operand) => settle(c, operand)),
      at,
    );
  const exact = operands.map(unsettled);
  const failed = exact.find(({ kind }) => kind === "fault");
  if (failed) return { ...failed, type, nodes: undefined };
  const primitive = primitiveFor(true);
  try {
    return workedOut(
      operation(name, primitive, type, exact, at),
      primitive(...(exact.map(staticValue) as never[])),
    );
  } catch (thrown) {
    if (!(thrown instanceof Fault) || thrown.kind !== "runtime") throw thrown;
    return c.staticFailure(at, thrown.message, type);
  }
}

/** A constant that keeps its working, so that the views can show the value of each part. */
export function workedOut(working: Term, value: Value): Term {
  const { type, at, operands } = working;
  return {
    kind: "constant",
    value,
    type,
    at,
    operands: operands.some(({ nodes }) => nodes) ? [working] : [],
  };
}

/** A test of a static subject that keeps the subject, so that the views show its value. */
export function withWorking(subject: Term, test: Term): Term {
  if (test.kind === "fault") return test;
  const both = sequence([subject, test]);
  return test.kind === "constant" ? workedOut(both, test.value) : both;
}

/** Whether it needs something that Fixity cannot see, such as an undeclared name, which may be a static constant. */
export function mayBeStatic(term: Term): boolean {
  const isUnseen = (part: Term): boolean =>
    part.kind === "fault" ||
    (part.kind === "variable" && part.variable.free === true && !part.variable.global);
  return [...partsOf(term)].some(isUnseen);
}

/** Ends a static expression: its value must now fit its type, and a float is rounded. */
export function settle(c: Checker, term: Term): Term {
  const { type, at } = term;
  if (term.kind !== "constant" || !isStatic(term) || isUniversal(type)) return term;
  const value = term.value as Scalar;
  if (fitsBase(type, value))
    return { ...term, value: type.category === "float" ? nearest(type, value) : value };
  return c.staticFailure(at, `${brief(type, term.value)} does not fit ${capacityOf(type)}`, type);
}

export function unsettled(term: Term): Term {
  return term.kind === "constant" && term.type.category === "float"
    ? { ...term, value: exactly(term.value as Scalar) }
    : term;
}
