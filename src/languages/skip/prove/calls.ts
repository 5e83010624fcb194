import { noEncoding } from "../../../solver/terms";
import { withoutParentheses } from "../../../syntax/node";
import type { Local } from "../check/checker";
import { checkOnDemand } from "../check/declarations";
import type { Constant, FunctionDefinition } from "../check/names/definitions";
import { type Argument, type Call, type Expression, type Form, has } from "../syntax/tree";
import { cannotEncode, type Encoder, type Symbolic } from "./encoder";
import { encode } from "./expressions";
import { callMethod } from "./methods";

export function call(e: Encoder, node: Call): Symbolic {
  const target = withoutParentheses<Form>(node.target);
  if (target.kind !== "member" || e.checker.bindings.has(target))
    return callFunction(e, target, node.arguments);
  if (target.static) return cannotEncode(`\`${target.name.text}\``);
  const receiver = encode(e, target.target);
  const values = node.arguments.map(({ value }) => encode(e, value));
  return callMethod(e, target.name.text, receiver, values);
}

export function callFunction(e: Encoder, callee: Expression, given: Argument[]): Symbolic {
  const definition = e.checker.bindings.get(withoutParentheses<Form>(callee));
  const node = definition?.kind === "function" ? definition.node : undefined;
  if (definition?.kind !== "function" || !node?.body || node.generator || node.elision || has(node, "async"))
    return cannotEncode("this call");
  checkOnDemand(e.checker, definition);
  const values = given.map(({ value }) => encode(e, value));
  const bound = node.parameters.map(({ name, default: fallback }, at) => {
    const value = values[node.named ? given.findIndex((argument) => argument.name?.text === name?.text) : at];
    const local = e.checker.bindings.get(name ?? node) as Local;
    if (value !== undefined) return [local, value] as const;
    return [local, inline(e, definition, fallback ?? cannotEncode("this call"), new Map())] as const;
  });
  return inline(e, definition, node.body, new Map(bound));
}

export function inline(
  e: Encoder,
  definition: FunctionDefinition | Constant,
  body: Expression,
  values: Map<Local, Symbolic>,
): Symbolic {
  if (!definition.scope.inLibrary) e.query.declarations.add(definition.node);
  if (e.active.has(definition)) noEncoding(`\`${definition.node.name.text}\` is recursive, and may not end`);
  checkOnDemand(e.checker, definition);
  const outer = e.values;
  e.values = values;
  e.active.add(definition);
  const result = encode(e, body);
  e.active.delete(definition);
  e.values = outer;
  return result;
}
