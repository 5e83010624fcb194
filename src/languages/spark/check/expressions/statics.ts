import { Fault } from "../../../../machine/fault";
import type { Value } from "../../../../machine/value";
import type { Span } from "../../../../syntax/span";
import { type IrNode, type IrPrimitive, isStatic, operation, partsOf, sequence } from "../../ir/nodes";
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
  primitiveFor: (exact: boolean) => IrPrimitive,
  type: Type,
  operands: IrNode[],
  at: Span,
): IrNode {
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
export function workedOut(working: IrNode, value: Value): IrNode {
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
export function withWorking(subject: IrNode, test: IrNode): IrNode {
  if (test.kind === "fault") return test;
  const both = sequence([subject, test]);
  return test.kind === "constant" ? workedOut(both, test.value) : both;
}

/** Whether it needs something that Fixity cannot see, such as an undeclared name, which may be a static constant. */
export function mayBeStatic(ir: IrNode): boolean {
  const isUnseen = (part: IrNode): boolean =>
    part.kind === "fault" ||
    (part.kind === "variable" && part.variable.free === true && !part.variable.global);
  return [...partsOf(ir)].some(isUnseen);
}

/** Ends a static expression: its value must now fit its type, and a float is rounded. */
export function settle(c: Checker, ir: IrNode): IrNode {
  const { type, at } = ir;
  if (ir.kind !== "constant" || !isStatic(ir) || isUniversal(type)) return ir;
  const value = ir.value as Scalar;
  if (fitsBase(type, value))
    return { ...ir, value: type.category === "float" ? nearest(type, value) : value };
  return c.staticFailure(at, `${brief(type, ir.value)} does not fit ${capacityOf(type)}`, type);
}

export function unsettled(ir: IrNode): IrNode {
  return ir.kind === "constant" && ir.type.category === "float"
    ? { ...ir, value: exactly(ir.value as Scalar) }
    : ir;
}
