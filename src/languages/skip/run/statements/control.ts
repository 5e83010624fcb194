import { Label } from "../../../../machine/assembler";
import { Routine, type Steps } from "../../../../machine/code";
import type { Fault } from "../../../../machine/fault";
import { type Integer, range } from "../../../../machine/integer";
import { charge } from "../../../../machine/limits";
import type { Value } from "../../../../machine/value";
import { RETURNED } from "../../../front-end";
import { elseIfChain, type FieldLoop, type If, type Jump, type Loop, type Try } from "../../syntax/tree";
import { emitReturn } from "../declarations/functions";
import type { Emitter } from "../emitter";
import { emit, verifyAndRecord } from "../expressions";
import { emitCondition } from "../expressions/operators";
import { emitBranches } from "../expressions/patterns";
import { builtInIterator } from "../natives/collections";
import { type Instance, VOID } from "../values";
import { runToEnd } from "../values/dispatch";
import { throwException } from "../values/errors";
import type { Objects } from "../values/objects";
import { emitStore } from "./assignments";
import { emitRound, variablesOf } from "./rounds";

export function emitIf(e: Emitter, node: If): void {
  const links = elseIfChain(node).map((link) => {
    emitCondition(e, link.condition);
    return { link, end: e.a.when(() => emit(e, link.then)) };
  });
  const last = links.at(-1)?.link.else;
  if (last) emit(e, last);
  else e.a.constant(VOID);
  for (const { link, end } of links.reverse()) {
    e.a.place(end);
    if (link !== node) verifyAndRecord(e, link);
  }
}

export function emitTry(e: Emitter, node: Try): void {
  const { a, objects } = e;
  const caught = a.try();
  e.handlers++;
  emit(e, node.body);
  e.handlers--;
  a.leave();
  const end = a.jump();
  a.place(caught);
  a.duplicate();
  const fault = a.save();
  a.unary((thrown: Fault) => objects.exceptionIn(thrown));
  emitBranches(e, a.save(), node.branches, () => {
    a.load(fault);
    a.unary(rethrow, node);
  });
  a.place(end);
}

function rethrow(fault: Fault): never {
  throw fault;
}

export function emitLoop(e: Emitter, node: Loop): void {
  const { a } = e;
  const end = new Label();
  const body = (next: Label): void => {
    const outer = e.loop;
    e.loop = { next, end, operands: e.operands, handlers: e.handlers };
    emitRound(e, node, () => variablesOf(e, node));
    emit(e, node.body);
    a.pop();
    e.loop = outer;
  };
  if (node.each) emitIteration(e, node, node.each, body);
  else emitRepetition(e, node, body);
  if (node.else) emit(e, node.else);
  else a.constant(VOID);
  a.place(end);
}

function emitRepetition(e: Emitter, node: Loop, body: (next: Label) => void): void {
  const { a } = e;
  const test = new Label();
  const done = new Label();
  if (node.name.type !== "do") a.jump(test);
  const start = a.place();
  body(test);
  a.place(test);
  if (node.condition) {
    emitCondition(e, node.condition);
    a.jumpIf(false, done);
  }
  a.jump(start, node);
  a.place(done);
}

function emitIteration(
  e: Emitter,
  node: Loop,
  { collection, variable, keyed }: NonNullable<Loop["each"]>,
  body: (next: Label) => void,
): void {
  const { a, objects } = e;
  const step = (next: Label): void => {
    emitStore(e, variable);
    body(next);
  };
  emit(e, collection);
  if (e.hasType(collection, "Range") && !keyed) {
    e.verify(objects.environment.builtIn("Range"), collection);
    a.unary(({ fields }: Instance) => range(fields[0] as Integer, fields[1] as Integer));
    return a.forEach(node, step);
  }
  e.send(keyed ? "items" : "values", 0, collection);
  const iterator = a.save();
  const next = a.place();
  a.load(iterator);
  a.native(([source]: Value[]) => nextElement(e, source), 1, collection);
  const element = a.save();
  a.load(element);
  a.unary((value: Value) => value === undefined);
  const done = a.jumpIf(true);
  a.load(element);
  step(next);
  a.jump(next, node);
  a.place(done);
}

/** Gives nothing at the end. A built-in collection is gone through without making an option for each element. */
function nextElement({ objects, dispatch }: Emitter, iterator: Value): Value {
  const builtIn = builtInIterator(iterator);
  charge(builtIn ? 12 : 80, 0);
  return builtIn ? builtIn.next().value : new Routine(unwrapped(objects, dispatch.send("next", [iterator])));
}

function* unwrapped(objects: Objects, option: Value): Steps {
  return (objects.verify(yield* runToEnd(option), objects.environment.builtIn("Option")) as Instance)
    .fields[0];
}

export function emitJump(e: Emitter, node: Jump): void {
  const { a, objects } = e;
  if (node.value) emit(e, node.value);
  if (leavesTopLevel(e, node)) return emitExit(e, node);
  switch (node.name.type) {
    case "throw":
      e.verify(objects.environment.builtIn("Exception"), node);
      return a.unary((exception: Instance) => throwException(exception), node);
    case "return":
      return emitReturn(e);
    case "yield":
      if (!node.value) return emitEndOfGenerator(e);
      a.unary((value: Value) => objects.option(value));
      a.yield();
      return a.constant(VOID);
    default:
      return leaveIteration(e, node);
  }
}

function leavesTopLevel({ isTopLevel, loop }: Emitter, { name }: Jump): boolean {
  const staysInLoop = loop !== undefined && (name.type === "break" || name.type === "continue");
  return isTopLevel && name.type !== "throw" && !staysInLoop;
}

function emitExit({ a }: Emitter, node: Jump): void {
  if (node.name.type !== "return")
    return a.fault("unknown", `What this \`${node.name.text}\` does depends on the code around it`, node);
  a.constant(RETURNED);
  a.return();
}

export function emitEndOfGenerator(e: Emitter): void {
  e.a.constant(e.objects.option());
  e.a.return();
}

/** `break` or `continue`, which may stand in the middle of any expression. */
function leaveIteration(e: Emitter, node: Jump): void {
  const { a, loop } = e;
  if (!loop) return;
  const value = node.value && a.save();
  for (let waiting = e.operands; waiting > loop.operands; waiting--) a.pop();
  for (let open = e.handlers; open > loop.handlers; open--) a.leave();
  if (value) a.load(value);
  a.jump(value ? loop.end : loop.next, node);
}

/** The body is compiled once for each field. */
export function emitFieldLoop(e: Emitter, node: FieldLoop): void {
  const { macro } = e.context;
  for (const field of macro?.of.fields ?? []) {
    for (const name of node.names) macro?.fields.set(name.text, field);
    emit(e, node.body);
    e.a.pop();
  }
  e.a.constant(VOID);
}
