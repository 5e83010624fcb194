import { Float } from "../../../../machine/float";
import { integer } from "../../../../machine/integer";
import { Character, type Value } from "../../../../machine/value";
import { isOperatorNode } from "../../../../syntax/fold";
import type { Token } from "../../../../syntax/token";
import { UNKNOWN } from "../../check/types";
import { mayChange } from "../../check/types/mutability";
import { CHARACTER, FLOAT, INTEGER, STRING, textOf } from "../../syntax/lexer";
import { integerOf } from "../../syntax/literals";
import { earlierSuffixes, type Expression, type Form, type Template, type With } from "../../syntax/tree";
import { emitLambda } from "../declarations/functions";
import type { Emitter } from "../emitter";
import { concat, plainText } from "../natives/text";
import { emitFieldLoop, emitIf, emitJump, emitLoop, emitTry } from "../statements/control";
import { VOID } from "../values";
import { wrongType } from "../values/errors";
import { emitCall, emitIndex, emitMember, emitName } from "./calls";
import { emitOperators } from "./operators";
import { emitMatch, emitTest } from "./patterns";

export function emit(e: Emitter, node: Expression): void {
  if (e.ready === node) {
    e.ready = undefined;
    return;
  }
  if (node.kind === "parenthesized" && !isOperatorNode<Form>(node.inner)) {
    emit(e, node.inner);
    return verifyAndRecord(e, node);
  }
  if (isOperatorNode<Form>(node)) return emitOperators(e, node);
  if (!e.ready) emitEarlierSuffixes(e, node);
  emitForm(e, node);
  verifyAndRecord(e, node);
}

function emitEarlierSuffixes(e: Emitter, node: Expression): void {
  for (const suffix of earlierSuffixes(node)) {
    emitForm(e, suffix);
    verifyAndRecord(e, suffix);
    e.ready = suffix;
  }
}

/** Leaves the values side by side on the stack. */
export function emitAll(e: Emitter, nodes: readonly Expression[]): void {
  nodes.forEach((node, at) => e.above(at, () => emit(e, node)));
}

export function verifyAndRecord(e: Emitter, node: Expression): void {
  const unverified = e.checker.unverified.get(node);
  if (unverified) e.verify(unverified, node);
  // Except in a routine that is being tried, the views show a value after the run, when a mutable object is no longer what it was here.
  const { runtime } = e.context.compiler;
  if (e.context.probing && (runtime.trying ?? !mayChange(e.checker.types.get(node) ?? UNKNOWN)))
    e.a.record(runtime.probe(node));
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

function emitWith(e: Emitter, node: With): void {
  const { a, objects } = e;
  const names = node.arguments.map(({ name }) => name?.text ?? "");
  emitAll(e, [node.target, ...node.arguments.map(({ value }) => value)]);
  a.apply(([receiver, ...values]: Value[]) => objects.copy(receiver, names, values), names.length + 1, node);
}
