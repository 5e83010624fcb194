import { foldOperators, operandsOf } from "../../../../syntax/fold";
import { type Binary, type OperatorNode, type Prefix, withoutParentheses } from "../../../../syntax/node";
import { infixName, type MethodOperator, METHODS, prefixName } from "../../syntax/operators";
import { type Expression, type Form, isMutation } from "../../syntax/tree";
import type { Checker } from "../checker";
import { mutationType } from "../statements/assignments";
import { isBuiltIn, known, type Type, TypeVariable, UNKNOWN, viewsOf } from "../types";
import { subtype } from "../types/subtyping";
import { infer } from ".";
import { apply, callType, send } from "./calls";
import { MISPLACED_MUTABLE } from "./construction";
import { indexType } from "./indexing";
import { asyncType } from "./lambdas";

/** Assignments, `async` and `mutable` decide for themselves how and when their operands are checked, and compiled too. */
export function regularOperands(node: OperatorNode<Form>): Expression[] {
  if (isMutation(node)) return [];
  const name = node.kind === "prefix" ? prefixName(node.operator) : undefined;
  return name === "async" || name === "mutable" ? [] : operandsOf(node);
}

export function operatorType(c: Checker, root: Expression): Type {
  const combine = (node: OperatorNode<Form>, [first = UNKNOWN, second = UNKNOWN]: Type[]): Type => {
    let type = node.kind === "parenthesized" ? first : UNKNOWN;
    if (node.kind === "binary") type = binaryType(c, node, first, second);
    else if (node.kind === "prefix") type = prefixType(c, node, first);
    c.types.set(node, type);
    return type;
  };
  return foldOperators<Form, Type>(root, {
    operands: regularOperands,
    leaf: (node) => (node.kind === "binary" || node.kind === "prefix" ? combine(node, []) : infer(c, node)),
    combine,
  });
}

function prefixType(c: Checker, node: Prefix<Form>, operand: Type): Type {
  switch (prefixName(node.operator)) {
    case "negate":
      return negationType(c, node, operand);
    case "not":
      return notType(c, node, operand);
    case "await":
      return awaitType(c, node, operand);
    case "async":
      return asyncType(c, node.operand);
    case "mutable":
      return mutableType(c, node);
  }
}

function binaryType(c: Checker, node: Binary<Form>, left: Type, right: Type): Type {
  const name = infixName(node.operator);
  switch (name) {
    case "assign":
    case "assignByMethod":
      return mutationType(c, node);
    case "pipe":
      return apply(c, right, {
        at: node,
        name: c.quote(node.right),
        named: false,
        arguments: [{ value: node.left, type: left }],
      });
    case "and":
    case "or":
      return logicalType(c, node, left, right);
    case "equal":
    case "unequal":
    case "less":
    case "atMost":
    case "greater":
    case "atLeast":
      return methodCallType(c, node, name, left, right) ?? c.builtIn("Bool");
    case "add":
    case "subtract":
    case "multiply":
    case "divide":
    case "remainder":
      return methodCallType(c, node, name, left, right) ?? c.guessable(left) ?? UNKNOWN;
  }
}

function negationType(c: Checker, node: Prefix<Form>, operand: Type): Type {
  const free = c.guessable(operand);
  if (!free) return send(c, { at: node, receiver: operand, name: METHODS.negate }, []);
  c.likelyInts.push(free);
  return free;
}

function notType(c: Checker, node: Prefix<Form>, operand: Type): Type {
  if (c.guessable(operand)) subtype(operand, c.builtIn("Bool"));
  if (isUndetermined(c, operand)) return c.builtIn("Bool");
  return send(c, { at: node, receiver: operand, name: METHODS.not }, []);
}

function awaitType(c: Checker, node: Prefix<Form>, operand: Type): Type {
  if (!c.context.body.async)
    c.error(node.mark, {
      message: "`await` needs an `async` function or block around it",
      note: "Elsewhere, write `awaitSynchronously(…)`.",
    });
  const result = new TypeVariable();
  c.expect(node.operand, operand, c.builtIn("Awaitable", result), "after `await`");
  return known(operand).kind === "unknown" ? UNKNOWN : result;
}

function mutableType(c: Checker, node: Prefix<Form>): Type {
  const made = withoutParentheses<Form>(node.operand);
  if (made.kind !== "call" && made.kind !== "index") {
    infer(c, made);
    return c.error(node, MISPLACED_MUTABLE);
  }
  const type = made.kind === "call" ? callType(c, made, "mutable") : indexType(c, made, "mutable");
  c.types.set(made, type);
  infer(c, node.operand);
  return type;
}

function logicalType(c: Checker, node: Binary<Form>, left: Type, right: Type): Type {
  const bool = c.builtIn("Bool");
  const purpose = `for \`${node.operator.symbol}\``;
  c.expect(node.left, left, bool, purpose);
  c.expect(node.right, right, bool, purpose);
  return bool;
}

/** The result of the left operand's method, or nothing while the class of that operand is not known. */
function methodCallType(
  c: Checker,
  node: Binary<Form>,
  name: MethodOperator,
  left: Type,
  right: Type,
): Type | undefined {
  const free = c.guessable(left);
  if (free && !guessLeftOperand(c, free, name, right)) return undefined;
  const call = (): Type =>
    send(c, { at: node, receiver: left, name: METHODS[name] }, [{ value: node.right, type: right }]);
  if (!isUndetermined(c, left)) return call();
  // A later use may leave no choice, as the `&&` does in `x + 1 > 0 && x`.
  if (left.kind === "variable")
    c.postpone(() => {
      if (left.settled) call();
    });
  return undefined;
}

/** @returns Whether the right operand told the type. */
function guessLeftOperand(c: Checker, left: TypeVariable, name: MethodOperator, right: Type): boolean {
  const concatenates = name === "add" && (isBuiltIn(right, "Char") || isBuiltIn(right, "Bool"));
  subtype(concatenates ? c.builtIn("String") : right, left);
  if (!left.lower) subtype(left, right);
  if (left.lower) return true;
  c.likelyInts.push(left);
  return false;
}

/** At the top level, a test of something whose class is not known is still a `Bool`. */
function isUndetermined(c: Checker, operand: Type): boolean {
  return c.context.step !== undefined && !viewsOf(operand);
}
