import { Assembler } from "../../../../machine/assembler";
import { type Closure, Code, Coroutine } from "../../../../machine/code";
import type { Fault } from "../../../../machine/fault";
import type { Value } from "../../../../machine/value";
import type { Prefix } from "../../../../syntax/node";
import { isShared, type Local } from "../../check/checker";
import type { Form, Lambda, Parameter } from "../../syntax/tree";
import { Emitter, type FunctionContext } from "../emitter";
import { emit } from "../expressions";
import { iteratorOf } from "../natives/collections";
import { emitEndOfGenerator } from "../statements/control";
import { Callable, OMITTED, VOID } from "../values";

/** What functions, methods, lambdas and `async` blocks have in common. */
export interface Procedure {
  receiver?: Local;
  parameters: Parameter[];
  generator?: boolean;
  async?: boolean;
  body: (e: Emitter) => void;
}

/** @param outer The function around a lambda. */
export function assemble(
  code: Code,
  procedure: Procedure,
  context: FunctionContext,
  outer?: Assembler,
): Assembler {
  const slots = slotsOf(procedure, context);
  const a = new Assembler(code, slots, outer);
  const e = new Emitter(procedure.generator ? new Assembler(sibling(code), slots, a) : a, context);
  emitParameters(e, procedure, slots);
  emitBody(e, procedure);
  if (procedure.generator) emitStartOfGenerator(a, e, slots);
  return a;
}

function localOf({ name }: Parameter, { compiler }: FunctionContext): Local | undefined {
  return name && (compiler.checker.bindings.get(name) as Local | undefined);
}

function slotsOf({ receiver, parameters }: Procedure, context: FunctionContext): object[] {
  return [
    ...(receiver ? [receiver] : []),
    ...parameters.map((parameter) => localOf(parameter, context) ?? {}),
  ];
}

function emitParameters(e: Emitter, { receiver, parameters }: Procedure, slots: object[]): void {
  if (receiver) share(e, receiver);
  parameters.forEach((parameter, at) => {
    emitDefault(e, parameter, slots[at + (receiver ? 1 : 0)] as object);
    const local = localOf(parameter, e.context);
    if (local) share(e, local);
  });
}

/** Calling a generator only makes the iterator that will run `inner`. */
function emitStartOfGenerator(a: Assembler, inner: Emitter, slots: object[]): void {
  a.close(inner.a);
  for (const slot of slots) a.load(slot);
  a.apply(
    ([body, ...values]: Value[]) => iteratorOf(new Coroutine(body as Closure, values), inner.objects),
    slots.length + 1,
  );
  a.return();
}

function sibling({ name, source, builtIn }: Code): Code {
  return Object.assign(new Code(name, source), { builtIn });
}

function share(e: Emitter, parameter: Local): void {
  if (!isShared(parameter)) return;
  e.a.load(parameter);
  e.bind(parameter);
}

function emitDefault(e: Emitter, parameter: Parameter, slot: object): void {
  const { a } = e;
  if (!parameter.default) return;
  a.load(slot);
  a.unary((value: Value) => value === OMITTED);
  const given = a.jumpIf(false);
  emit(e, parameter.default);
  a.store(slot);
  a.place(given);
}

function emitBody(e: Emitter, { body, generator, async = false }: Procedure): void {
  const { a, objects } = e;
  const caught = async ? a.try() : undefined;
  e.async = async;
  body(e);
  if (generator) emitEndOfGenerator(e);
  else emitReturn(e);
  if (!caught) return;
  a.place(caught);
  a.unary((fault: Fault) => objects.make("Awaitable", [VOID, fault]));
  a.return();
}

export function emitReturn({ a, objects, async }: Emitter): void {
  if (async) a.unary((value: Value) => objects.make("Awaitable", [value]));
  a.return();
}

export function emitLambda(e: Emitter, node: Lambda): void {
  const { builtIn } = e.a.code;
  const text = builtIn ? "<lambda>" : e.context.compiler.source.slice(node.start, node.end);
  const code = new Callable("", node, node, text);
  code.builtIn = builtIn;
  const { parameters, generator } = node;
  e.a.close(
    assemble(code, { parameters, generator, body: (inner) => emit(inner, node.body) }, e.context, e.a),
  );
}

export function emitAsync(e: Emitter, node: Prefix<Form>): void {
  const procedure: Procedure = { parameters: [], async: true, body: (inner) => emit(inner, node.operand) };
  e.a.close(assemble(new Code("", node), procedure, e.context, e.a));
  e.a.invoke(0, node);
}
