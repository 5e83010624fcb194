import type { Label } from "../../../machine/assembler";
import { Float } from "../../../machine/float";
import { integer } from "../../../machine/integer";
import { Character, type Value } from "../../../machine/value";
import { foldOperators, isOperatorNode } from "../../../syntax/fold";
import type { Binary, OperatorNode, Prefix } from "../../../syntax/node";
import type { Token } from "../../../syntax/token";
import { regularOperands } from "../check/operators";
import { mayChange, UNKNOWN } from "../check/types";
import { CHARACTER, FLOAT, INTEGER, STRING, textOf } from "../syntax/lexer";
import { integerOf } from "../syntax/literals";
import { earlierSuffixes, type Expression, type Form, type Template, type With } from "../syntax/tree";
import { emitCall, emitIndex, emitMember, emitMutable, emitName } from "./calls";
import { emitFieldLoop, emitIf, emitJump, emitLoop, emitTry } from "./control";
import type { Emitter } from "./emitter";
import { emitAsync, emitLambda } from "./functions";
import { emitMutation } from "./mutation";
import { awaited } from "./natives";
import { INT_OPERATIONS, wrongType } from "./natives/numbers";
import { concat, plainText } from "./natives/text";
import { emitMatch, emitTest } from "./patterns";
import { VOID } from "./values";

export function emit(e: Emitter, node: Expression): void {
  if (e.ready === node) {
    e.ready = undefined;
    return;
  }
  if (node.kind === "parenthesized" && !isOperatorNode<Form>(node.inner)) {
    emit(e, node.inner);
    return finish(e, node);
  }
  if (isOperatorNode<Form>(node)) return emitOperators(e, node);
  if (!e.ready) emitEarlierSuffixes(e, node);
  emitForm(e, node);
  finish(e, node);
}

function emitEarlierSuffixes(e: Emitter, node: Expression): void {
  for (const suffix of earlierSuffixes(node)) {
    emitForm(e, suffix);
    finish(e, suffix);
    e.ready = suffix;
  }
}

/** Leaves the values side by side on the stack. */
export function emitAll(e: Emitter, nodes: readonly Expression[]): void {
  nodes.forEach((node, at) => e.above(at, () => emit(e, node)));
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

export function finish(e: Emitter, node: Expression): void {
  const unverified = e.checker.unverified.get(node);
  if (unverified) e.verify(unverified, node);
  // The views show a value after the run, when a mutable object is no longer what it was here.
  if (e.setting.probing && !mayChange(e.checker.types.get(node) ?? UNKNOWN))
    e.a.record(e.setting.compiler.runtime.probe(node));
}

function emitForm(e: Emitter, node: Expression): void {
  const { a, objects } = e;
  switch (node.kind) {
    case "literal":
      return a.constant(literalValue(node.name));
    case "template":
      return emitTemplate(e, node);
    case "name":
      return emitName(e, node);
    case "member":
      return emitMember(e, node);
    case "call":
      return emitCall(e, node, false);
    case "index":
      return emitIndex(e, node, false);
    case "with":
      return emitWith(e, node);
    case "tuple":
    case "pair":
      emitAll(e, node.items);
      return a.apply((parts: Value[]) => objects.make("Tuple", parts), node.items.length, node);
    case "block":
      return node.items.forEach((item, at) => {
        if (at > 0) a.pop();
        emit(e, item);
      });
    case "annotated":
      return emit(e, node.subject);
    case "class of":
      emit(e, node.subject);
      return a.unary((value: Value) => objects.classOf(value) ?? wrongType(value, "an object"), node);
    case "lambda":
      return emitLambda(e, node);
    case "if":
      return emitIf(e, node);
    case "match":
      return emitMatch(e, node);
    case "try":
      return emitTry(e, node);
    case "is":
    case "as":
      return emitTest(e, node);
    case "loop":
      return emitLoop(e, node);
    case "jump":
      return emitJump(e, node);
    case "field loop":
      return emitFieldLoop(e, node);
    case "current":
      return a.load(e.current as object);
    case "elision":
      return e.leftOut(node);
    case "continued":
      // The subject is never reached, but it may bind names that the code after it uses.
      e.leftOut(node);
      a.pop();
      return emit(e, node.subject);
    default:
      return a.fault("blocked", "This has a syntax error", node);
  }
}

export function literalValue(token: Token, negative = false): Value {
  switch (token.type) {
    case INTEGER:
      return integer(integerOf(token, negative));
    case FLOAT:
      return new Float(negative ? -Number(token.text) : Number(token.text));
    case STRING:
      return textOf(token);
    case CHARACTER:
      return Character.of(textOf(token).codePointAt(0) ?? 0);
    default:
      return token.type === "void" ? VOID : token.type === "true";
  }
}

function emitTemplate(e: Emitter, node: Template): void {
  const { a, dispatch } = e;
  const [first, ...rest] = node.pieces.map(textOf);
  a.constant(first);
  node.holes.forEach((hole, at) => {
    e.above(1, () => emit(e, hole));
    a.native(([value]: Value[]) => plainText(value) ?? dispatch.send("toString", [value]), 1, hole);
    a.binary(
      (text: string, more: Value) =>
        concat(text, (typeof more === "string" ? more : wrongType(more, "a `String`")) + (rest[at] ?? "")),
      node,
    );
  });
}

function isLogical(node: OperatorNode<Form>): boolean {
  return node.kind === "binary" && (node.operator.symbol === "&&" || node.operator.symbol === "||");
}

function emitWith(e: Emitter, node: With): void {
  const { a, objects } = e;
  const names = node.arguments.map(({ name }) => name?.text ?? "");
  emitAll(e, [node.target, ...node.arguments.map(({ value }) => value)]);
  a.apply(([receiver, ...values]: Value[]) => objects.copy(receiver, names, values), names.length + 1, node);
}

function emitOperators(e: Emitter, root: Expression): void {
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

function intOperation(e: Emitter, node: Binary<Form>): ((a: Value, b: Value) => Value) | undefined {
  return e.hasType(node.left, "Int") ? INT_OPERATIONS.get(node.operator.symbol) : undefined;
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
