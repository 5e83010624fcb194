import type { Closure, Code } from "../../../../machine/code";
import { findNode, type SyntaxNode } from "../../../../syntax/node";
import type { Constructor, Local, Meaning, Member, Substitution } from "../../check/names/symbols";
import { calleesIn, isRecursiveWith } from "../../check/rules/call-graph";
import { substitute } from "../../check/types";
import type { Expression } from "../../syntax/tree";
import { type Emitter, THIS } from "../emitter";
import { Thunk } from "../values/data";

/** Pushes a value for each parameter, in their order. A member's receiver is on the stack. */
export function emitArguments(
  e: Emitter,
  call: SyntaxNode,
  callee: Member | Constructor,
  parameters: Local[],
  substitution: Substitution,
): void {
  const given = e.model.bindings.get(call) ?? [];
  const lazy = "fields" in callee && callee.owner.form === "codatatype" && e.member?.form === "function";
  const emitOne = (value: Expression, { type, ghost }: Local): void => {
    const wanted = substitute(type, substitution);
    if (lazy && mayRecur(e, value)) {
      noteCoCalls(e, value);
      e.closure(value, [], (inner) => inner.emitAs(value, wanted));
      e.code.unary((compute: Closure) => new Thunk(compute));
    } else if (ghost) e.emitGhost(value, wanted);
    else e.emitAs(value, wanted);
  };
  if (parameters.every((_, index) => given[index]))
    return parameters.forEach((parameter, index) => emitOne(given[index] as Expression, parameter));

  const receives = "isStatic" in callee && !callee.isStatic;
  if (receives) e.code.duplicate();
  else e.code.constant(undefined);
  const receiver = e.code.save();
  const slots = parameters.map((parameter, index) => {
    const value = given[index];
    if (value) emitOne(value, parameter);
    else e.code.constant(undefined);
    return e.code.save();
  });
  for (const parameter of defaultOrder(
    e,
    call,
    parameters.filter((_, index) => !given[index]),
  )) {
    for (const slot of [receiver, ...slots]) e.code.load(slot);
    e.code.call(defaultCode(e, parameter, parameters), slots.length + 1, call);
    e.code.store(slots[parameters.indexOf(parameter)] as object);
  }
  for (const slot of slots) e.code.load(slot);
}

/** A call is guarded if only constructors and choices between values stand above it. */
function noteCoCalls(e: Emitter, root: Expression): void {
  const guarded = [root];
  for (const node of guarded) {
    if (node.kind === "parenthesized") guarded.push(node.inner);
    else if (node.kind === "if") guarded.push(node.then, node.else);
    else if (node.kind === "match") for (const { body } of node.cases) guarded.push(body);
    else if (node.kind === "let" || node.kind === "statement expression") guarded.push(node.body);
    else if (node.kind === "call") e.compiler.coCalls.add(node);
  }
}

function mayRecur({ model, member }: Emitter, value: Expression): boolean {
  return (
    member !== undefined && calleesIn(model, value).some((callee) => isRecursiveWith(model, callee, member))
  );
}

/** A default value may use other parameters, whose own defaults must then come first. */
function defaultOrder({ model, code }: Emitter, call: SyntaxNode, missing: Local[]): Local[] {
  const seen = new Set<Local>();
  const order: Local[] = [];
  const visit = (parameter: Local): void => {
    if (seen.has(parameter) && !order.includes(parameter))
      code.fault("runtime", `The default value of \`${parameter.name}\` depends on itself`, call);
    if (seen.has(parameter) || !parameter.default) return;
    seen.add(parameter);
    const uses = (other: Local): boolean => {
      const isIt = (meaning: Meaning | undefined): boolean =>
        meaning?.is === "local" && meaning.local === other;
      return (
        findNode(parameter.default as Expression, (node) => isIt(model.meanings.get(node))) !== undefined
      );
    };
    missing.filter(uses).forEach(visit);
    order.push(parameter);
  };
  missing.forEach(visit);
  return order;
}

function defaultCode({ compiler }: Emitter, parameter: Local, parameters: Local[]): Code {
  const value = parameter.default as Expression;
  const header = { name: "", at: value, parameters: [THIS, ...parameters] };
  return compiler.shared(parameter, "default", header, (e) =>
    e.unlessBroken(parameter.name, value, () =>
      parameter.ghost ? e.emitGhost(value, parameter.type) : e.emitAs(value, parameter.type),
    ),
  );
}
