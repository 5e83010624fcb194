import { type IrNode, operation } from "../../ir/nodes";
import { type IntegerType, signedRange, type Type } from "../../ir/types";
import { type Association, keyOf } from "../../syntax/tree";
import type { Scalar } from "../../values";
import { convertNumber } from "../../values/numbers";
import type { Checker } from "../checker";

// `pragma Overflow_Mode` lets the intermediate results of signed integers leave their base range.

const MINIMIZED: IntegerType = { category: "integer", name: "Long_Long_Integer", base: signedRange(64) };
const ELIMINATED: IntegerType = { category: "integer", name: "Big_Integer" };
const MODES = new Map([
  ["strict", undefined],
  ["minimized", MINIMIZED],
  ["eliminated", ELIMINATED],
]);

export function setOverflowMode(c: Checker, given: Association[]): void {
  const [general, ...others] = given.map(({ value }) => {
    const key = value.kind === "name" ? keyOf(value.name) : "";
    if (!MODES.has(key)) c.error(value, "Expected `Strict`, `Minimized` or `Eliminated`");
    return MODES.get(key);
  });
  c.scope.overflow = { general, assertions: others.length > 0 ? others[0] : general };
}

/** The type in which an operator of this type is worked out here, if that is a wider one. */
export function widerType(c: Checker, type: Type): IntegerType | undefined {
  if (type.category !== "integer" || !type.base) return undefined;
  const modes = c.scope.around().find(({ overflow }) => overflow)?.overflow;
  const wider = c.context.inAssertion ? modes?.assertions : modes?.general;
  return wider?.base && wider.base.high <= type.base.high ? undefined : wider;
}

/** Brings a wide result back to its type. `widened` takes that back, for what accepts a wide operand. */
export function narrowed(wide: IrNode, type: Type): IrNode {
  return operation("convert", (value: Scalar) => convertNumber(type, value), type, [wide], wide.at);
}

/** An operand of arithmetic, a comparison, a membership test or a conversion, without the check of its base range. */
export function widened(ir: IrNode): IrNode {
  const { operands } = ir;
  const [first] = operands;
  // One with a subtype has been converted or qualified.
  if (ir.type.category !== "integer" || ir.subtype || !first) return ir;
  if (
    ir.kind === "operation" &&
    ir.name === "convert" &&
    (first.type === MINIMIZED || first.type === ELIMINATED)
  )
    return { ...first, nodes: ir.nodes };
  if (ir.kind === "if") return { ...ir, operands: operands.map(widened) };
  if (ir.kind === "sequence")
    return { ...ir, operands: operands.with(-1, widened(operands.at(-1) as IrNode)) };
  return ir;
}
