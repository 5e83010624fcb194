import type { Label } from "../../../../machine/assembler";
import type { Value } from "../../../../machine/value";
import { foldOperators } from "../../../../syntax/fold";
import type { Binary, OperatorNode, Prefix } from "../../../../syntax/node";
import { regularOperands } from "../../check/expressions/operators";
import { infixName, METHODS, prefixName } from "../../syntax/operators";
import type { Expression, Form } from "../../syntax/tree";
import { emitAsync } from "../declarations/functions";
import type { Emitter } from "../emitter";
import { awaited } from "../natives";
import { INT_OPERATORS } from "../natives/numbers";
import { emitMutation } from "../statements/assignments";
import { wrongType } from "../values/errors";
import { emit, verifyAndRecord } from ".";
import { emitMutable } from "./calls";

export function emitOperators(e: Emitter, root: Expression): void {
  const exits: Label[] = [];
  const combine = (node: OperatorNode<Form>): void => {
    if (node.kind === "prefix") emitPrefix(e, node);
    else if (node.kind === "binary") emitBinary(e, node, exits);
    verifyAndRecord(e, node);
  };
  foldOperators<Form, unknown>(root, {
    operands: regularOperands,
    leaf: (node) => (node.kind === "binary" || node.kind === "prefix" ? combine(node) : emit(e, node)),
    between: (node) => {
      if (node.kind === "binary" && isLogical(node)) {
        verifyBool(e, node.left);
        exits.push(e.a.shortCircuit(infixName(node.operator) === "or"));
      } else e.operands++;
    },
    combine,
  });
}

/** The `regularOperands` are on the stack. */
function emitPrefix(e: Emitter, node: Prefix<Form>): void {
  switch (prefixName(node.operator)) {
    case "negate":
      return e.send(METHODS.negate, 0, node);
    case "not":
      if (e.hasType(node.operand, "Bool")) return e.a.unary((value: Value) => !bool(value), node);
      return e.send(METHODS.not, 0, node);
    case "await":
      return e.a.unary(awaited, node);
    case "async":
      return emitAsync(e, node);
    case "mutable":
      return emitMutable(e, node.operand);
  }
}

/** @param exits Where each `&&` and `||` that is under way goes if its left operand decides. */
function emitBinary(e: Emitter, node: Binary<Form>, exits: Label[]): void {
  const { a, dispatch } = e;
  const name = infixName(node.operator);
  switch (name) {
    case "assign":
    case "assignByMethod":
      return emitMutation(e, node);
    case "and":
    case "or":
      verifyBool(e, node.right);
      a.place(exits.pop());
      return;
    case "pipe":
      e.operands--;
      return a.native(([value, callee]: Value[]) => dispatch.call(callee, [value]), 2, node);
    case "equal":
    case "unequal":
    case "less":
    case "atMost":
    case "greater":
    case "atLeast":
    case "add":
    case "subtract":
    case "multiply":
    case "divide":
    case "remainder":
      e.operands--;
      if (e.hasType(node.left, "Int")) return a.binary(INT_OPERATORS[name], node, name);
      return e.send(METHODS[name], 1, node);
  }
}

function isLogical({ operator }: Binary<Form>): boolean {
  const name = infixName(operator);
  return name === "and" || name === "or";
}

/** The machine's jumps take anything for a Boolean, so a value that the checker trusted must be verified. */
export function emitCondition(e: Emitter, node: Expression): void {
  emit(e, node);
  verifyBool(e, node);
}

function verifyBool(e: Emitter, node: Expression): void {
  if (!surelyGivesBool(e, node)) e.a.unary(bool, node);
}

function surelyGivesBool(e: Emitter, node: Expression): boolean {
  if (node.kind !== "binary" || !e.hasType(node, "Bool")) return false;
  return isLogical(node) || (infixName(node.operator) in INT_OPERATORS && e.hasType(node.left, "Int"));
}

function bool(value: Value): boolean {
  return typeof value === "boolean" ? value : wrongType(value, "a `Bool`");
}
