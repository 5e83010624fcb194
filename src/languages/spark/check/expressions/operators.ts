import { not } from "../../../../machine/assembler";
import type { Value } from "../../../../machine/value";
import type { Binary, Prefix } from "../../../../syntax/node";
import type { Span } from "../../../../syntax/span";
import { type IrNode, type IrPrimitive, isStatic, junction, operation, poisoned } from "../../ir/nodes";
import {
  type ArrayType,
  BOOLEAN,
  isComposite,
  isSpecific,
  isUniversal,
  isUnknown,
  isVector,
  type Type,
} from "../../ir/types";
import {
  type Arithmetic,
  type Comparison,
  isIn,
  type Logic,
  nameOf,
  spellingOf,
  type ValueOperator,
} from "../../syntax/operators";
import type { Form } from "../../syntax/tree";
import { ArrayValue, type Discrete } from "../../values";
import { arithmetic, bitwise } from "../../values/arithmetic";
import { elementwise, interval } from "../../values/arrays";
import { boundsOf, staticValue } from "../../values/bounds";
import { comparer } from "../../values/comparisons";
import { concatenate } from "../../values/concatenation";
import type { Checker } from "../checker";
import type { Interpretation } from "../names/operator-overloads";
import { invoke } from "./calls";
import { convert } from "./conversions";
import { owned } from "./copies";
import { narrowed, widened, widerType } from "./overflow";
import { fold, settle, workedOut } from "./statics";

/** Any but a membership test. */
export type OperatorUse = Binary<Form> | Prefix<Form>;

export function operatorOf({ operator }: OperatorUse): ValueOperator {
  return nameOf(operator) as ValueOperator;
}

export function applyOperator(
  c: Checker,
  node: OperatorUse,
  interpretation: Interpretation,
  operands: IrNode[],
): IrNode {
  const { result, callable } = interpretation;
  const types = [...operands, ...interpretation.operands].map(({ type }) => type);
  if (callable) return invoke(c, callable, operands, node);
  if (!types.every((type) => isSpecific(type) || isUniversal(type)))
    return isUnknown(result) ? poisoned(types, node) : { ...poisoned(types, node), type: result };
  return lowerPredefined(c, node, result, operands);
}

const LOGIC: Record<Logic, (a: boolean, b: boolean) => boolean> = {
  and: (a, b) => a && b,
  or: (a, b) => a || b,
  xor: (a, b) => a !== b,
  not,
};

function lowerPredefined(c: Checker, node: OperatorUse, result: Type, operands: IrNode[]): IrNode {
  const name = operatorOf(node);
  const [left, right] = operands as [IrNode, IrNode];
  switch (name) {
    case "andThen":
    case "orElse": {
      const decisive = name === "orElse";
      if (node.kind === "binary" && staticValue(left) === decisive && isStatic(right))
        c.markUnevaluated(node.right);
      return shortCircuit(decisive, operands, node);
    }
    case "and":
    case "or":
    case "xor":
    case "not":
      return logicalOperation(c, name, result, operands, node);
    case "equal":
    case "unequal":
    case "less":
    case "atMost":
    case "greater":
    case "atLeast":
      return compare(c, name, widened(left), widened(right), node);
    case "concatenate":
      return concatenation(c, result, left, right, node);
    case "add":
    case "subtract":
    case "multiply":
    case "divide":
    case "modulo":
    case "remainder":
    case "power":
    case "identity":
    case "negate":
    case "abs":
      return arithmeticOperation(c, name, result, operands, node);
  }
}

function logicalOperation(c: Checker, name: Logic, type: Type, operands: IrNode[], at: Span): IrNode {
  if (type.category === "modular") return fold(c, name, () => bitwise(name, type), type, operands, at);
  if (!isComposite(type)) return fold(c, name, () => LOGIC[name], type, operands, at);
  const primitive = (a: ArrayValue, b?: ArrayValue): Value => elementwise(LOGIC[name], a, b);
  return operation(`${spellingOf(name)} of arrays`, primitive, type, operands, at, { fresh: true });
}

function arithmeticOperation(c: Checker, name: Arithmetic, type: Type, operands: IrNode[], at: Span): IrNode {
  const wider = operands.every(isStatic) ? undefined : widerType(c, type);
  if (!wider) return fold(c, name, (exact) => arithmetic(name, type, exact), type, operands, at);
  const wide = fold(c, name, () => arithmetic(name, wider, false), wider, operands.map(widened), at);
  return narrowed(wide, type);
}

/** A test that stops at the first operand whose value is `decisive`. */
export function shortCircuit(decisive: boolean, operands: IrNode[], at: Span): IrNode {
  const ir = junction(decisive ? "any" : "all", operands, at);
  if (!operands.every(isStatic)) return ir;
  const last = operands.find((operand) => staticValue(operand) !== !decisive);
  return last?.kind === "fault" ? { ...last, nodes: undefined } : workedOut(ir, last ? decisive : !decisive);
}

export function compare(c: Checker, name: Comparison, left: IrNode, right: IrNode, at: Span): IrNode {
  const special = isIn(name, "equality") ? partWithOwnEquality(left.type) : undefined;
  if (!special) return fold(c, name, () => comparer(name, left.type), BOOLEAN, [left, right], at);
  const message = `Fixity does not apply the \`=\` of \`${special.name}\` to components`;
  return { ...c.unsupported(at, message), type: BOOLEAN };
}

export function hasOwnEquality(type: Type): boolean {
  return type.category === "record" && (type.operations ?? []).some(({ name }) => name === '"="');
}

function partWithOwnEquality(type: Type): Type | undefined {
  const parts = new Set([type]);
  for (const part of parts) {
    if (part !== type && hasOwnEquality(part)) return part;
    if (part.category === "array") parts.add(part.component.type);
    if (part.category !== "record") continue;
    for (const { subtype } of part.components) parts.add(subtype.type);
    if (part.tagged && part.parent) parts.add(part.parent);
  }
  return undefined;
}

function concatenation(c: Checker, type: Type, left: IrNode, right: IrNode, at: Span): IrNode {
  if (!isVector(type))
    return c.error(
      at,
      `\`&\` gives an array of one dimension, which ${isSpecific(type) ? `\`${type.name}\`` : "this"} is not`,
    );
  const { low, high } = boundsOf(type.indices[0]);
  const [first, second] = [left, right].map((side) =>
    side.type === type ? side : singleton(c, type, side, low),
  ) as [IrNode, IrNode];
  const owns = { left: first.fresh === true, right: second.fresh === true };
  const primitive: IrPrimitive = (a: ArrayValue, b: ArrayValue, from: Discrete, to: Discrete) =>
    concatenate(type, a, b, interval(from, to), owns);
  return operation("concatenate", primitive, type, [first, second, low, high], at, { fresh: true });
}

function singleton(c: Checker, type: ArrayType, element: IrNode, first: IrNode): IrNode {
  const primitive = (value: Value, index: Discrete): Value =>
    new ArrayValue([interval(index, index)], [value]);
  const checked = owned(convert(c, settle(c, element), type.component), type.component);
  return operation("singleton", primitive, type, [checked, first], element.at, { fresh: true });
}
