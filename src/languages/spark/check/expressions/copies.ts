import type { Value } from "../../../../machine/value";
import { type IrNode, operation } from "../../ir/nodes";
import { discriminantsOf, isComposite, isVector, type Subtype } from "../../ir/types";
import { type ArrayValue, copy, type RecordValue } from "../../values";
import { adopt } from "../../values/concatenation";

/** A value that nothing else refers to, fit to be stored in an object of this subtype. */
export function owned(ir: IrNode, subtype?: Subtype): IrNode {
  const { type, at, operands } = ir;
  if (!isComposite(type)) return ir;
  if (ir.kind === "if" && !ir.fresh && !ir.nodes) {
    const isBranch = (index: number): boolean => index % 2 === 1 || index === operands.length - 1;
    return {
      ...ir,
      fresh: true,
      operands: operands.map((part, index) => (isBranch(index) ? owned(part, subtype) : part)),
    };
  }
  const own = unshared(ir);
  const constrained = subtype?.discriminants !== undefined;
  const mark = (record: RecordValue): Value => Object.assign(record, { constrained });
  const result = discriminantsOf(type)[0]?.initial ? operation("copy", mark, type, [own], at) : own;
  return { ...result, subtype: ir.subtype, root: undefined, fresh: true };
}

function unshared(ir: IrNode): IrNode {
  const { type, at } = ir;
  if (!ir.fresh) return operation("copy", (value: Value) => copy(type, value), type, [ir], at);
  return isVector(type) ? operation("copy", (array: ArrayValue) => adopt(type, array), type, [ir], at) : ir;
}
