import type { Closure, Code } from "../../../../machine/code";
import { type SyntaxNode, walk } from "../../../../syntax/node";
import type { Constructor, Local, Member, Substitution } from "../../check/names/symbols";
import { calleesIn, inOneCycle } from "../../check/rules/call-graph";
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
  const slotOf = new Map(parameters.map((parameter, index) => [parameter, slots[index] as object]));
  const missing = new Set(parameters.filter((_, index) => !given[index]));
  for (const parameter of defaultOrder(e, call, missing)) {
    const used = localsUsedBy(e, parameter).filter((local) => slotOf.has(local));
    e.code.load(receiver);
    for (const local of used) e.code.load(slotOf.get(local) as object);
    e.code.call(defaultCode(e, parameter, used), used.length + 1, call);
    e.code.store(slotOf.get(parameter) as object);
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
  return member !== undefined && calleesIn(model, value).some((callee) => inOneCycle(model, callee, member));
}

/** A default value may use other parameters, whose own defaults must then come first. */
function defaultOrder(e: Emitter, call: SyntaxNode, missing: Set<Local>): Set<Local> {
  const seen = new Set<Local>();
  const order = new Set<Local>();
  const visit = (parameter: Local): void => {
    if (seen.has(parameter) && !order.has(parameter))
      e.code.fault("runtime", `The default value of \`${parameter.name}\` depends on itself`, call);
    if (seen.has(parameter) || !parameter.default) return;
    seen.add(parameter);
    for (const used of localsUsedBy(e, parameter)) if (missing.has(used)) visit(used);
    order.add(parameter);
  };
  missing.forEach(visit);
  return order;
}

/** Those in its default value. */
function localsUsedBy({ model }: Emitter, parameter: Local): Local[] {
  const locals = new Set<Local>();
  walk(parameter.default as Expression, (node) => {
    const meaning = model.meanings.get(node);
    if (meaning?.is === "local") locals.add(meaning.local);
  });
  return [...locals];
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
