import { foldOperators, isOperatorNode, operandsOf } from "../../../../syntax/fold";
import { type Begun, followTails, Tail, whenDone } from "../../../../syntax/tail";
import { isInfix } from "../../syntax/operators";
import type { Expression, Form, If, Lambda, StatementExpression, Tuple } from "../../syntax/tree";
import type { Checker } from "../checker";
import { checkFrame } from "../declarations/specifications";
import { checkStatement } from "../statements";
import { checkCallStatement } from "../statements/assignments";
import type { StepScope } from "../top-level/step-scope";
import { ANY, arrow, BOOL, declared, tuple, type Type } from "../types";
import { inferComprehension, inferGuard, inferLet, inferMatch, inferQuantifier } from "./binders";
import { inferCall } from "./calls";
import { inferCollection } from "./collections";
import { inferConversion } from "./conversions";
import { inferFieldUpdate } from "./datatypes";
import { inferHeapQuery } from "./heap-queries";
import { inferLiteral, isSignedLiteral } from "./literals";
import { arrowFor, inferReference } from "./names";
import { inferOperator } from "./operators";

/** Finds the type of an expression and of everything in it. */
export function infer(c: Checker, root: Expression): Type {
  return followTails(beginInferring(c, root), (node) => beginInferring(c, node));
}

function beginInferring(c: Checker, root: Expression): Begun<Expression, Type> {
  // Forms nest by recursion through here, so the short way saves stack.
  const node = root.kind === "parenthesized" ? root.inner : root;
  return whenDone(isOperatorNode<Form>(node) ? inferOperators(c, node) : inferForm(c, node), (type) => {
    c.model.types.set(node, type).set(root, type);
    return type;
  });
}

function inferOperators(c: Checker, root: Expression): Type {
  const noted = (node: Expression, type: Type): Type => {
    c.model.types.set(node, type);
    return type;
  };
  return foldOperators(root, {
    operands: (node) => {
      if (node.kind !== "binary" || !isInfix(node.operator, "afterLemma"))
        return isSignedLiteral(node) ? [] : operandsOf(node);
      checkCallStatement(c, node.left, true);
      return [node.right];
    },
    leaf: (node) => (node.kind === "prefix" ? noted(node, inferLiteral(c, node)) : infer(c, node)),
    combine: (node, operands: Type[]) => noted(node, inferOperator(c, node, operands)),
  });
}

function inferForm(c: Checker, node: Expression): Begun<Expression, Type> {
  switch (node.kind) {
    case "literal":
      return inferLiteral(c, node);
    case "name":
    case "member":
      return inferReference(c, node);
    case "this":
      if (c.step) return inferFreeThis(c, c.step, node);
      return c.place.hasReceiver && c.place.owner
        ? declared(c.place.owner)
        : c.error(node, "There is no `this` here: only instance members have one");
    case "call":
      return inferCall(c, node);
    case "field update":
      return inferFieldUpdate(c, node);
    case "conversion":
    case "type test":
      return inferConversion(c, node);
    case "tuple":
      return inferTuple(c, node);
    case "heap query":
      return inferHeapQuery(c, node);
    case "decreases":
      return inferDecreasesTo(c, [...node.before, ...node.after]);
    case "if":
      return inferIf(c, node);
    case "match":
      return inferMatch(c, node);
    case "quantifier":
      return inferQuantifier(c, node);
    case "comprehension":
      return inferComprehension(c, node);
    case "let":
      return inferLet(c, node);
    case "statement expression":
      return inferAfterStatement(c, node);
    case "lambda":
      return inferLambda(c, node);
    case "elision":
      c.afterElision = true;
      return ANY;
    default:
      return inferCollection(c, node) ?? ANY;
  }
}

function inferDecreasesTo(c: Checker, parts: Expression[]): Type {
  for (const part of parts) infer(c, part);
  return BOOL;
}

function inferIf(c: Checker, node: If): Tail<Expression, Type> {
  const close = c.openScope();
  inferGuard(c, node.condition);
  close(infer(c, node.then));
  return new Tail(node.else, () => joinBranches(c, [node.then, node.else]));
}

function inferAfterStatement(c: Checker, { statement, body }: StatementExpression): Tail<Expression, Type> {
  if (statement.kind === "assertion" && statement.name.type === "expect" && !c.step?.leads(statement))
    c.error(statement.name, "A statement inside an expression is ghost, so it cannot be an `expect`");
  const close = c.openScope();
  checkStatement(c, statement);
  return new Tail<Expression, Type>(body, close);
}

function inferFreeThis(c: Checker, step: StepScope, node: Expression): Type {
  const local = step.visible("this") ?? step.read(c, "this", node);
  c.model.meanings.set(node, { is: "local", local });
  return local.type;
}

/** The common type of expressions whose own types have been inferred. */
export function joinBranches(
  c: Checker,
  nodes: Expression[],
  what = "Like the first branch, this one",
): Type {
  const common = c.fresh();
  for (const node of nodes) c.assign(node, common, what);
  return common;
}

function inferTuple(c: Checker, { items }: Tuple): Type {
  const ordered = inPositions(items);
  const misplaced = ordered.find(({ position }, index) => position !== index);
  if (misplaced)
    c.error(
      misplaced.name ?? misplaced.value,
      `The components of this tuple are numbered 0 to ${items.length - 1}, each once`,
    );
  const types: Type[] = [];
  for (const { value } of ordered) types.push(infer(c, value));
  return tuple(
    types,
    ordered.map(({ ghost }) => ghost === true),
  );
}

/** `(1 := a, 0 := b)` names its components. */
export function inPositions(items: Tuple["items"]): (Tuple["items"][number] & { position: number })[] {
  return items
    .map((item, index) => ({ ...item, position: item.name ? Number(item.name.text) : index }))
    .sort((a, b) => a.position - b.position);
}

function inferLambda(c: Checker, { parameters, clauses, body }: Lambda): Type {
  const close = c.openScope();
  const locals = parameters.map((parameter) => c.variable(parameter));
  for (const local of locals) c.declare(local);
  checkLambdaClauses(c, clauses);
  const types = locals.map(({ type }) => type);
  return close(arrow(types, infer(c, body), arrowFor(clauses)));
}

function checkLambdaClauses(c: Checker, clauses: Lambda["clauses"]): void {
  for (const { name, expressions } of clauses) {
    for (const part of expressions) {
      if (name.type === "reads") checkFrame(c, part, "reads");
      else c.condition(part);
    }
  }
}
