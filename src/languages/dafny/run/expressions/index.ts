import { Label } from "../../../../machine/assembler";
import type { Value } from "../../../../machine/value";
import { foldOperators, isOperatorNode } from "../../../../syntax/fold";
import type { OperatorNode } from "../../../../syntax/node";
import { followTails, Tail, whenDone } from "../../../../syntax/tail";
import { inPositions } from "../../check/expressions";
import { argument } from "../../check/types";
import type { Expression, Form, If, Tuple } from "../../syntax/tree";
import { emitHeapQuery } from "../contracts/heap-states";
import { emitDecreasesTo } from "../contracts/measures";
import { type Emitter, THIS } from "../emitter";
import { emitStatement } from "../statements";
import { checkDemands, checkNewtype } from "../types/constraints";
import { ghostMask, tupleOf } from "../values/data";
import { emitCall } from "./calls";
import { emitCollection } from "./collections";
import { emitComprehension, emitGuard, emitQuantifier } from "./comprehensions";
import { emitConversion } from "./conversions";
import { emitFieldUpdate } from "./datatypes";
import { emitLambda } from "./function-values";
import { emitLet } from "./lets";
import { emitLiteral } from "./literals";
import { emitLocal, emitReference } from "./names";
import { betweenOperands, emitOperator, operandsInOrder } from "./operators";
import { emitMatch } from "./patterns";

/** These make a new value, which a newtype's constraint must admit. */
const COMPUTED = new Set([
  "literal",
  "prefix",
  "binary",
  "chain",
  "display",
  "map display",
  "multiset conversion",
  "quantifier",
  "type test",
  "comprehension",
  "sequence construction",
  "slice",
  "update",
]);

/** Code that still needs that of its last part. */
export type Unfinished = Tail<Expression, unknown>;

export function emitExpression(e: Emitter, root: Expression): void {
  followTails<Expression, unknown>(beginExpression(e, root), (node) => beginExpression(e, node));
}

function beginExpression(e: Emitter, root: Expression): unknown {
  const node = root.kind === "parenthesized" ? root.inner : root;
  if (isOperatorNode<Form>(node)) return emitOperators(e, root);
  return whenDone<Expression, unknown>(emitForm(e, node), () => {
    if (node !== root) finish(e, node);
    return finish(e, root);
  });
}

function emitOperators(e: Emitter, root: Expression): unknown {
  const ends = new Map<OperatorNode<Form>, Label>();
  const endOf = (node: OperatorNode<Form>): Label => {
    const end = ends.get(node) ?? new Label();
    ends.set(node, end);
    return end;
  };
  return foldOperators<Form, unknown>(root, {
    operands: (node) => operandsInOrder(e, node),
    between: (node, next) => betweenOperands(e, node, next, endOf(node)),
    leaf: (node) => {
      if (node.kind !== "prefix") return emitExpression(e, node);
      emitLiteral(e, node);
      return finish(e, node);
    },
    combine: (node) => {
      emitOperator(e, node);
      e.code.join(ends.get(node));
      return finish(e, node);
    },
  });
}

function finish(e: Emitter, node: Expression): null {
  if (COMPUTED.has(node.kind)) checkNewtype(e, node);
  checkDemands(e, node);
  if (e.mode.recording && !e.code.code.builtIn) e.code.record(e.compiler.runtime.probe(node));
  return null;
}

/** Returns `Unfinished` for a form that may begin a chain. */
function emitForm(e: Emitter, node: Expression): unknown {
  // At the top level, `this` and `old(e)` are variables.
  const meaning = e.model.meanings.get(node);
  if (meaning?.is === "local") return emitLocal(e, meaning.local, node);
  switch (node.kind) {
    case "elision":
      return e.elided(node);
    case "literal":
      return emitLiteral(e, node);
    case "name":
    case "member":
      return emitReference(e, node);
    case "this":
      return e.code.load(THIS);
    case "call":
      return emitCall(e, node);
    case "lambda":
      return emitLambda(e, node);
    case "field update":
      return emitFieldUpdate(e, node);
    case "conversion":
    case "type test":
      return emitConversion(e, node);
    case "tuple":
      return emitTuple(e, node);
    case "heap query":
      return emitHeapQuery(e, node);
    case "decreases":
      [...node.before, ...node.after].forEach((part) => e.emit(part));
      return emitDecreasesTo(e, node.strictly, node.before, node.after, node);
    case "if":
      return emitIf(e, node);
    case "match":
      return emitMatch(e, node, (body) => e.emit(body));
    case "quantifier":
      return emitQuantifier(e, node);
    case "comprehension":
      return emitComprehension(e, node);
    case "let":
      return emitLet(e, node);
    case "statement expression":
      emitStatement(e, node.statement);
      return new Tail(node.body);
    default:
      return emitCollection(e, node);
  }
}

function emitIf(e: Emitter, node: If): Unfinished {
  emitGuard(e, node.condition);
  const end = e.code.when(() => e.emit(node.then));
  return new Tail<Expression, unknown>(node.else, () => e.code.place(end));
}

function emitTuple(e: Emitter, node: Tuple): void {
  const type = e.shapeOf(node);
  const items = inPositions(node.items);
  for (const { ghost, value, position } of items) {
    if (ghost) e.emitGhost(value, argument(type, position));
    else emitExpression(e, value);
  }
  const ghosts = ghostMask(type.ghosts);
  e.code.apply((components: Value[]) => tupleOf(components, ghosts), items.length);
}
