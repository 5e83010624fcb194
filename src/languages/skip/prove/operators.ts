import { and, not, or, type Term } from "../../../solver/terms";
import { foldOperators, operandsOf } from "../../../syntax/fold";
import type { Binary, OperatorNode, Prefix } from "../../../syntax/node";
import type { Local } from "../check/checker";
import { infixName, isAssignment, prefixName } from "../syntax/operators";
import type { Expression, Form, Target } from "../syntax/tree";
import { callFunction } from "./calls";
import { cannotEncode, type Encoder, isScalar, NOTHING, partsOf, type Symbolic } from "./encoder";
import { encode } from "./expressions";
import { arithmetic } from "./methods";

export function encodeOperators(e: Encoder, root: Expression): Symbolic {
  const exits: (() => void)[] = [];
  // The fold does not hand the left operand to `between`, but it is always the value that was made last.
  let latest: Symbolic = NOTHING;
  return foldOperators<Form, Symbolic>(root, {
    operands: (node) => (encodesOwnOperands(node) ? [] : operandsOf(node)),
    leaf: (node) => {
      latest = node.kind === "binary" ? encodeBinary(e, node, NOTHING, NOTHING) : encode(e, node);
      return latest;
    },
    between: (node) => {
      if (node.kind !== "binary" || !isLogical(node)) return;
      const left = e.termOf(latest, "Bool");
      exits.push(e.enter(infixName(node.operator) === "and" ? left : not(left)));
    },
    combine: (node, [first = NOTHING, second = NOTHING]) => {
      e.count();
      if (isLogical(node)) exits.pop()?.();
      if (node.kind === "parenthesized") latest = first;
      else if (node.kind === "prefix") latest = encodePrefix(e, node, first);
      else latest = node.kind === "binary" ? encodeBinary(e, node, first, second) : cannotEncode();
      return latest;
    },
  });
}

function encodesOwnOperands(node: OperatorNode<Form>): boolean {
  return node.kind === "binary" && (isAssignment(node.operator) || infixName(node.operator) === "pipe");
}

function isLogical(node: OperatorNode<Form>): boolean {
  return node.kind === "binary" && (infixName(node.operator) === "and" || infixName(node.operator) === "or");
}

function encodePrefix(e: Encoder, { operator }: Prefix<Form>, operand: Symbolic): Symbolic {
  switch (prefixName(operator)) {
    case "negate":
      return arithmetic(e, "subtract", e.int(0n), operand);
    case "not":
      return e.bool(not(e.termOf(operand, "Bool")));
    case "await":
    case "async":
    case "mutable":
      return cannotEncode(`\`${operator.symbol}\``);
  }
}

function encodeBinary(e: Encoder, node: Binary<Form>, a: Symbolic, b: Symbolic): Symbolic {
  const name = infixName(node.operator);
  switch (name) {
    case "assign":
      bind(e, node.left as Target, encode(e, node.right));
      return [];
    case "assignByMethod":
      return cannotEncode("an assignment");
    case "pipe":
      return callFunction(e, node.right, [{ value: node.left }]);
    case "and":
      return e.bool(and(e.termOf(a, "Bool"), e.termOf(b, "Bool")));
    case "or":
      return e.bool(or(e.termOf(a, "Bool"), e.termOf(b, "Bool")));
    case "equal":
      return e.bool(e.equal(a, b));
    case "unequal":
      return e.bool(not(e.equal(a, b)));
    case "less":
      return e.bool(less(e, a, b));
    case "atMost":
      return e.bool(not(less(e, b, a)));
    case "greater":
      return e.bool(less(e, b, a));
    case "atLeast":
      return e.bool(not(less(e, a, b)));
    case "add":
    case "subtract":
    case "multiply":
    case "divide":
    case "remainder":
      return arithmetic(e, name, a, b);
  }
}

function less(e: Encoder, a: Symbolic, b: Symbolic): Term {
  const isBool = [a, b].some((value) => isScalar(value) && value.type === "Bool");
  if (isBool) return and(not(e.termOf(a, "Bool")), e.termOf(b, "Bool"));
  return e.theory.less(e.termOf(a, "Int"), e.termOf(b, "Int"));
}

function bind(e: Encoder, target: Target, value: Symbolic): void {
  if (target.kind === "binding") e.values.set(e.checker.bindings.get(target.name) as Local, value);
  else if (target.kind === "place") assign(e, target.path, value);
  else if (target.kind !== "tuple target") cannotEncode("an assignment");
  else partsOf(value, target.items.length).forEach((part, at) => bind(e, target.items[at] as Target, part));
}

/** `!x = value`. Where it is not reached, the variable stays as it is. */
function assign(e: Encoder, path: Expression, value: Symbolic): void {
  const local = path.kind === "name" ? e.checker.bindings.get(path) : undefined;
  const before = local?.kind === "local" ? e.values.get(local) : undefined;
  if (local?.kind !== "local" || before === undefined) return cannotEncode("this assignment");
  e.values.set(local, e.choose(e.path, value, before));
}
