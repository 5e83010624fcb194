import type { Label } from "../../../../machine/assembler";
import type { Value } from "../../../../machine/value";
import { foldOperators } from "../../../../syntax/fold";
import type { Binary, OperatorNode, Prefix } from "../../../../syntax/node";
import { regularOperands } from "../../check/expressions/operators";
import type { Expression, Form } from "../../syntax/tree";
import { emitAsync } from "../declarations/functions";
import type { Emitter } from "../emitter";
import { awaited } from "../natives";
import { INT_OPERATIONS } from "../natives/numbers";
import { emitMutation } from "../statements/assignments";
import { wrongType } from "../values/errors";
import { emit, finish } from ".";
import { emitMutable } from "./calls";

export function emitOperators(e: Emitter, root: Expression): void {
  const { a } = e;
  const exits: Label[] = [];
  foldOperators<Form, null>(root, {
    operands: regularOperands,
    leaf: (node) => {
      if (node.kind === "binary" || node.kind === "prefix") emitIrregular(e, node);
      else emit(e, node);
      return null;
    },
    between: (node) => {
      if (node.kind === "binary" && isLogical(node)) {
        verifyBool(e, node.left);
        exits.push(a.shortCircuit(node.operator.symbol === "||"));
      } else e.operands++;
    },
    combine: (node) => {
      if (node.kind === "prefix") emitPrefix(e, node);
      else if (node.kind === "binary" && isLogical(node)) {
        verifyBool(e, node.right);
        a.place(exits.pop());
      } else if (node.kind === "binary") emitBinary(e, node);
      finish(e, node);
      return null;
    },
  });
}

function emitIrregular(e: Emitter, node: Binary<Form> | Prefix<Form>): void {
  if (node.kind === "binary") emitMutation(e, node);
  else if (node.operator.symbol === "async") emitAsync(e, node);
  else emitMutable(e, node.operand);
  finish(e, node);
}

function emitPrefix(e: Emitter, node: Prefix<Form>): void {
  const { symbol } = node.operator;
  if (symbol === "await") e.a.unary(awaited, node);
  else if (symbol === "!" && e.hasType(node.operand, "Bool")) e.a.unary((value: Value) => !bool(value), node);
  else e.send(symbol === "-" ? "negate" : symbol, 0, node);
}

function emitBinary(e: Emitter, node: Binary<Form>): void {
  const { a, dispatch } = e;
  const direct = intOperation(e, node);
  e.operands--;
  if (direct) a.binary(direct, node, node.operator.symbol);
  else if (node.operator.symbol === "|>")
    a.native(([value, callee]: Value[]) => dispatch.call(callee, [value]), 2, node);
  else e.send(node.operator.symbol, 1, node);
}

function intOperation(e: Emitter, node: Binary<Form>): ((a: Value, b: Value) => Value) | undefined {
  return e.hasType(node.left, "Int") ? INT_OPERATIONS.get(node.operator.symbol) : undefined;
}

function isLogical(node: OperatorNode<Form>): boolean {
  return node.kind === "binary" && (node.operator.symbol === "&&" || node.operator.symbol === "||");
}

/** The machine's jumps take anything for a Boolean, so a value that the checker trusted must be verified. */
export function emitCondition(e: Emitter, node: Expression): void {
  emit(e, node);
  verifyBool(e, node);
}

function verifyBool(e: Emitter, node: Expression): void {
  if (node.kind === "binary" && e.hasType(node, "Bool") && (isLogical(node) || intOperation(e, node))) return;
  e.a.unary(bool, node);
}

function bool(value: Value): boolean {
  return typeof value === "boolean" ? value : wrongType(value, "a `Bool`");
}
