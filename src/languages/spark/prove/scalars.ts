import {
  and,
  apply,
  bitVector,
  implies,
  ite,
  noEncoding,
  type Term as Formula,
  TRUE,
} from "../../../solver/terms";
import type { IrNode, IrOperation } from "../ir/nodes";
import { isDiscrete, type Type } from "../ir/types";
import { isComparison, isIn, spellingOf } from "../syntax/operators";
import type { Executor } from "./executor";
import { checked, encodeArithmetic, encodeComparison, encodeLogic, wrapped } from "./operators";
import {
  atMost,
  between,
  fromPosition,
  lengthOf,
  refuse,
  type Symbolic,
  toPosition,
  widthOf,
} from "./symbols";

const SHIFTS: Record<string, string | undefined> = {
  Shift_Left: "bvshl",
  Shift_Right: "bvlshr",
  Shift_Right_Arithmetic: "bvashr",
};
const ROTATIONS: Record<string, string | undefined> = {
  Rotate_Left: "ext_rotate_left",
  Rotate_Right: "ext_rotate_right",
};

export function scalarOperation(e: Executor, ir: IrNode & IrOperation, operands: Symbolic[]): Formula {
  const { name, type } = ir;
  const from = ir.operands[0]?.type ?? type;
  if (!isDiscrete(type) || !isDiscrete(from)) return isDiscrete(from) ? unknownOperation(ir) : refuse(from);
  const [a, b = TRUE, c = TRUE, d = TRUE] = operands as [Formula, ...Formula[]];
  if (isComparison(name)) return encodeComparison(name, from, a, b);
  if (isIn(name, "arithmetic")) return encodeArithmetic(e, name, type, a, b);
  if (isIn(name, "logic")) return encodeLogic(name, type, operands as Formula[]);
  switch (name) {
    case "min":
      return ite(atMost(from, a, b), a, b);
    case "max":
      return ite(atMost(from, a, b), b, a);
    case "valid":
      return TRUE;
    case "range check":
      e.require(between(type, b, a, c));
      return a;
    case "constraint check":
      e.require(implies(atMost(type, a, b), and(atMost(type, c, a), atMost(type, b, d))));
      return b;
    case "length":
      return lengthOf({ low: toPosition(from, a), high: toPosition(from, b) });
    case "convert":
    case "pos":
    case "val":
      return resized(e, a, from, type) ?? checked(e, type, toPosition(from, a));
    case "mod":
      return resized(undefined, a, from, type) ?? wrapped(type, toPosition(from, a));
    case "succ":
    case "pred":
      return encodeArithmetic(
        e,
        name === "succ" ? "add" : "subtract",
        type,
        a,
        widthOf(type) ? fromPosition(type, "1") : "1",
      );
    default:
      return shift(name, type, a, b) ?? unknownOperation(ir);
  }
}

export function unknownOperation({ name, type }: IrNode & IrOperation): never {
  const shown = isComparison(name) ? spellingOf(name) : name;
  return isDiscrete(type) || type.category === "array" || type.category === "unknown"
    ? noEncoding(`Fixity cannot give the operation \`${shown}\` to Z3`)
    : refuse(type);
}

/** From one bit-vector to another, which spares Z3 the way through the integers. With `e`, no bits may be lost. */
function resized(e: Executor | undefined, value: Formula, from: Type, to: Type): Formula | undefined {
  const before = widthOf(from);
  const after = widthOf(to);
  if (!before || !after) return undefined;
  if (after >= before) return apply(`(_ zero_extend ${after - before})`, value);
  e?.require(apply("bvult", value, bitVector(1n << BigInt(after), before)));
  return apply(`(_ extract ${after - 1} 0)`, value);
}

/** Nothing, unless it names one of the shifts and rotations of `Interfaces`. */
function shift(name: string, type: Type, value: Formula, amount: Formula): Formula | undefined {
  const width = widthOf(type);
  if (!width) return undefined;
  const limit = String(width);
  const rotation = ROTATIONS[name];
  if (rotation) return apply(rotation, value, fromPosition(type, apply("mod", amount, limit)));
  const shifting = SHIFTS[name];
  return (
    shifting && apply(shifting, value, fromPosition(type, ite(apply("<", amount, limit), amount, limit)))
  );
}
