import type { Value } from "../../../../machine/value";
import { withoutParentheses } from "../../../../syntax/node";
import type { Local } from "../../check/checker";
import { factoryName } from "../../check/expressions/indexing";
import { Class } from "../../check/names/classes";
import type { Entity } from "../../check/names/definitions";
import {
  type Call,
  type Expression,
  type Form,
  type FunctionDeclaration,
  has,
  type Index,
  type MemberAccess,
  type Name,
} from "../../syntax/tree";
import type { Emitter } from "../emitter";
import { getElement } from "../natives/collections";
import { FunctionValue, Instance } from "../values";
import { emit, emitAll, verifyAndRecord } from ".";

export function emitName(e: Emitter, node: Name): void {
  const { a, objects } = e;
  const { macro } = e.context;
  const { text } = node.name;
  if (macro && text.startsWith("#")) {
    const field = macro.fields.get(text);
    return a.constant(field ? (field.name ?? "") : macro.of.name);
  }
  emitBound(e, node, e.checker.bindings.get(node));
  if (text === "static") a.unary((receiver: Value) => objects.staticOf(receiver), node);
}

function emitBound(e: Emitter, node: Name | MemberAccess, meaning: Local | Entity | undefined): void {
  const { a, dispatch } = e;
  switch (meaning?.kind) {
    case "local":
      return e.load(meaning);
    case "class": {
      const problem =
        meaning.signature || meaning.scope.inLibrary || meaning.sort !== "concrete"
          ? undefined
          : e.context.compiler.runtime.errorIn(meaning.node);
      // It lacks a constructor, and that has been said.
      return problem ? a.fault("blocked", problem.message, problem, { at: problem }) : a.constant(meaning);
    }
    case "function":
      return a.constant(new FunctionValue(meaning));
    case "constant":
      return a.native(() => dispatch.constant(meaning), 0, node);
    default:
      if (e.checker.environment.toleratedNames.has(node.name))
        return a.fault("unknown", `\`${node.name.text}\` is not declared`, node);
      return a.fault("unsupported", `Fixity's library for Skip has no \`${node.name.text}\``, node);
  }
}

/** `M.x` is one name, and `M` alone has no type. */
function isQualifiedName(e: Emitter, node: MemberAccess): boolean {
  return !e.checker.types.has(node.target);
}

export function emitMember(e: Emitter, node: MemberAccess): void {
  if (isQualifiedName(e, node)) return emitBound(e, node, e.checker.bindings.get(node));
  const field = e.context.macro?.fields.get(node.name.text);
  emit(e, node.target);
  if (field) e.a.unary((object: Instance) => object.fields[e.objects.position(object, field) ?? -1], node);
  else e.select(node.name.text, node, node.static);
}

/** What follows `mutable`. */
export function emitMutable(e: Emitter, operand: Expression): void {
  const made = withoutParentheses<Form>(operand) as Call | Index;
  if (made.kind === "call") emitCall(e, made, true);
  else emitIndex(e, made, true);
  verifyAndRecord(e, made);
}

export function emitCall(e: Emitter, node: Call, mutable: boolean): void {
  const { a, dispatch, objects } = e;
  const target = withoutParentheses<Form>(node.target);
  const values = node.arguments.map(({ value }) => value);
  const style = {
    labels: node.named ? node.arguments.map(({ name }) => name?.text ?? "") : undefined,
    mutable,
  };
  const callee = e.checker.bindings.get(target);
  if (callee?.kind === "function" && isPlainCall(node, callee.node)) {
    emitAll(e, values);
    return a.call(e.context.compiler.codeOf(callee), values.length, node);
  }
  if (target.kind === "member" && !isQualifiedName(e, target) && !target.name.text.startsWith("#")) {
    emitAll(e, [target.target, ...values]);
    return e.send(target.name.text, values.length, node, style, target.static);
  }
  emit(e, node.target);
  if (target.kind === "name" && target.name.type === "this")
    a.unary((receiver: Value) => objects.staticOf(receiver));
  e.above(1, () => emitAll(e, values));
  // The arguments may become an object's fields, and `...rest` would give them room for many more.
  a.native(
    (operands: Value[]) => dispatch.call(operands[0], operands.slice(1), style),
    values.length + 1,
    node,
  );
}

/** Such a call needs no dispatch. */
function isPlainCall(call: Call, callee: FunctionDeclaration): boolean {
  const isSpecial = has(callee, "native") || has(callee, "memoized") || callee.named || call.named;
  return !isSpecial && !callee.elision && call.arguments.length === callee.parameters.length;
}

/** Whether brackets index a value or make a collection shows only in the value before them. */
export function emitIndex(e: Emitter, node: Index, mutable: boolean): void {
  const { dispatch, objects } = e;
  emitAll(e, [node.target, ...node.items]);
  if (e.indexesRow(node)) return e.a.binary(getElement, node);
  const index = (operands: Value[]): Value => {
    const [receiver, position] = operands;
    if (receiver instanceof Instance && receiver.tag.is("Tuple") && typeof position === "number")
      return dispatch.select(receiver, `i${position}`, false);
    if (!(receiver instanceof Class)) return dispatch.send("get", operands);
    const name = factoryName((one) => receiver.member(one) !== undefined, mutable);
    return dispatch.send(name, [receiver, objects.make("Array", operands.slice(1))], {}, true);
  };
  e.a.native(index, node.items.length + 1, node);
}
