import { Label } from "../../../../machine/assembler";
import { fail } from "../../../../machine/fault";
import type { Value } from "../../../../machine/value";
import type { SyntaxNode } from "../../../../syntax/node";
import { calledMethod } from "../../check/expressions/calls";
import type { Local, Member, MemberUse } from "../../check/names/symbols";
import { conjuncts } from "../../check/rules/conditions";
import { isGhostTarget } from "../../check/rules/ghost-statements";
import { ANY, substitute, type Type } from "../../check/types";
import type {
  Assignment,
  Expression,
  Initializer,
  Statement,
  Variable,
  VariableStatement,
} from "../../syntax/tree";
import { emitYield, yieldedFields } from "../declarations/iterators";
import { type Emitter, THIS } from "../emitter";
import { emitReceiver } from "../expressions/calls";
import { emitSuchThat } from "../expressions/comprehensions";
import { emitProtocolCall } from "../expressions/lets";
import { emitNewArray, emitNewObject, emitOffset } from "../expressions/objects";
import { emitFit } from "../types/constraints";
import { emitUnset } from "../types/defaults";
import { Lost, Unset } from "../values/data";
import type { Cell, Instance } from "../values/heap";
import { brief } from "../values/show";

/** Somewhere to put a value. Which object and index it is has been worked out already. */
interface Destination {
  type: Type;
  ghost: boolean;
  /** Pops the value into it. */
  store: () => void;
}

function localDestination(e: Emitter, local: Local): Destination {
  return { type: local.type, ghost: local.ghost, store: () => e.code.store(local) };
}

/** Pushes the object and the cell that a target stands for. */
export function emitLocation(e: Emitter, target: Expression): void {
  const { code } = e;
  const meaning = e.model.meanings.get(target);
  if (target.kind === "index") {
    e.emit(target.target);
    code.duplicate();
    for (const index of target.indices) e.emit(index);
    emitOffset(e, target);
  } else if (meaning?.is === "member use" && (target.kind === "name" || target.kind === "member")) {
    emitReceiver(e, target, meaning);
    code.constant(meaning.member);
  } else e.unresolved(target);
}

function heapDestination(e: Emitter, type: Type, ghost: boolean, at: SyntaxNode): Destination {
  const { code } = e;
  const { heap } = e.compiler;
  const cellSlot = code.save();
  const objectSlot = code.save();
  const store = (): void => {
    code.load(objectSlot);
    code.load(cellSlot);
    code.ternary((value: Value, object: Instance, cell: Cell) => heap.write(object, cell, value), at);
    code.pop();
  };
  return { type, ghost, store };
}

function destinationOf(e: Emitter, target: Expression): Destination {
  const meaning = e.model.meanings.get(target);
  if (meaning?.is === "local") return localDestination(e, meaning.local);
  if (target.kind === "name" && target.name.text === "_")
    return { type: ANY, ghost: false, store: () => e.code.pop() };
  emitLocation(e, target);
  return heapDestination(e, e.model.typeOf(target), isGhostTarget(e.model, target), target);
}

function ownField(e: Emitter, field: Member, at: SyntaxNode): Destination {
  e.code.load(THIS);
  e.code.constant(field);
  return heapDestination(e, field.type, field.ghost, at);
}

export function emitVariables(e: Emitter, node: VariableStatement): void {
  const { variables, initializer } = node;
  const locals = variables.map((variable) => e.model.local(variable));
  for (const local of locals.filter(({ unset }) => unset)) {
    emitUnset(e, local.type);
    e.code.store(local);
  }
  if (initializer?.binder === ":|") emitChoice(e, variables, initializer, node);
  else if (initializer)
    emitInitializer(
      e,
      node,
      initializer,
      locals.map((local) => localDestination(e, local)),
    );
}

const NO_PLAIN_VALUE = new Set(["wildcard", "new array", "new object"]);

/** One expression goes into one variable or element, so nothing has to wait in a slot. Most assignments are of this kind. */
function emitIfPlain(e: Emitter, { binder, targets, values }: Assignment): boolean {
  const { model, code } = e;
  const [target, value] = [targets[0], values[0]] as [Expression, Expression];
  if (binder !== ":=" || targets.length !== 1 || values.length !== 1) return false;
  if (NO_PLAIN_VALUE.has(value.kind) || calledMethod(model, value) || isGhostTarget(model, target))
    return false;
  const meaning = model.meanings.get(target);
  if (meaning?.is === "local") {
    e.emitAs(value, meaning.local.type);
    code.store(meaning.local);
  } else if (target.kind === "index") {
    const { heap } = e.compiler;
    emitLocation(e, target);
    e.emitAs(value, model.typeOf(target));
    code.ternary((array: Instance, cell: Cell, element: Value) => heap.write(array, cell, element), target);
    code.pop();
  }
  return meaning?.is === "local" || target.kind === "index";
}

export function emitAssignment(e: Emitter, node: Assignment): void {
  if (emitIfPlain(e, node)) return;
  if (node.binder !== ":|")
    return emitInitializer(
      e,
      node,
      node,
      node.targets.map((target) => destinationOf(e, target)),
    );
  const variables = node.targets.flatMap((target): Variable[] => {
    const meaning = e.model.meanings.get(target);
    if (meaning?.is !== "local" || target.kind !== "name") return [];
    const variable = { kind: "variable", start: target.start, end: target.end, name: target.name } as const;
    e.model.locals.set(variable, meaning.local);
    return [variable];
  });
  if (variables.length === node.targets.length) emitChoice(e, variables, node, node);
  else e.code.fault(e.step ? "unknown" : "unsupported", "Fixity runs `:|` only for local variables", node);
}

function emitChoice(e: Emitter, variables: Variable[], { values }: Initializer, at: Statement): void {
  emitSuchThat(
    e,
    variables,
    values.flatMap((value) => conjuncts(value)),
    values,
    at,
  );
}

export function emitReturn(e: Emitter, node: Extract<Statement, { kind: "return" }>): void {
  if (node.values.length > 0) {
    const places =
      yieldedFields(e)?.map((field) => ownField(e, field, node)) ??
      e.results.map((result) => localDestination(e, result));
    emitInitializer(e, node, { binder: ":=", values: node.values, attributes: [] }, places);
  }
  if (node.name.type === "yield" && !e.step) emitYield(e);
  else e.code.jump(e.exit);
}

/** A computed value that waits for its place. With no slot it is `*`, which leaves the place as it is. */
interface Held {
  slot?: object;
  type: Type;
  at: Expression;
}

/** Computes all values before it stores any. */
function emitInitializer(
  e: Emitter,
  node: SyntaxNode,
  initializer: Initializer,
  places: Destination[],
): void {
  const { binder, values } = initializer;
  const [first] = values as [Expression];
  const held =
    values.length === 1 && calledMethod(e.model, first)
      ? callResults(e, first)
      : values.map((value, index) => holdValue(e, value, binder === ":=" ? places[index] : undefined));
  if (binder !== ":-") return storeAll(e, node, held, places);
  // The other values are assigned even if the first is a failure.
  const [outcome, ...rest] = held;
  const split = places.length - rest.length;
  storeAll(e, node, rest, places.slice(split));
  storeAll(e, node, passFailureOn(e, node, initializer, outcome), places.slice(0, split));
}

function storeAll(e: Emitter, node: SyntaxNode, held: Held[], places: Destination[]): void {
  places.forEach((place, index) => {
    const value = held[index];
    // A method that Fixity cannot see seems to have one result.
    if (!value) e.unresolved(node);
    else if (!value.slot) return;
    else {
      e.code.load(value.slot);
      if (!place.ghost) emitFit(e, value.type, place.type, value.at);
    }
    place.store();
  });
}

function holdValue(e: Emitter, at: Expression, place: Destination | undefined): Held {
  if (at.kind === "wildcard") {
    e.effect(() => e.compiler.chose(at, () => "For `*`, this run keeps the value that the variable has"), 0);
    return { type: ANY, at };
  }
  if (at.kind === "new array") emitNewArray(e, at);
  else if (at.kind === "new object") emitNewObject(e, at);
  else {
    if (place?.ghost) e.emitGhost(at, place.type);
    else e.emitAs(at, place?.type ?? ANY);
    return { slot: e.code.save(), type: place?.type ?? e.model.typeOf(at), at };
  }
  return { slot: e.code.save(), type: e.model.typeOf(at), at };
}

function callResults(e: Emitter, at: Expression): Held[] {
  const { member, substitution } = calledMethod(e.model, at) as MemberUse;
  e.emit(at);
  const all = e.code.save();
  return member.results.map((result, index) => {
    e.code.load(all);
    e.code.unary((results: Value[]) => (results[index] instanceof Unset ? new Lost() : results[index]));
    return { slot: e.code.save(), type: substitute(result.type, substitution), at };
  });
}

/** Leaves the method if the first value is a failure. Returns the value inside, if there is one. */
function passFailureOn(
  e: Emitter,
  node: SyntaxNode,
  { keyword }: Initializer,
  outcome: Held | undefined,
): Held[] {
  const { code } = e;
  const protocol = e.model.failureProtocols.get(node);
  if (!protocol || !outcome?.slot) {
    e.unresolved(node);
    return [];
  }
  const { slot, at } = outcome;
  const succeeded = new Label();
  emitProtocolCall(e, protocol.test, slot, at);
  code.jumpIf(false, succeeded);
  if (keyword) {
    code.load(slot);
    code.unary((failure: Value) => fail(`\`:- ${keyword.text}\` met the failure ${brief(failure)}`), at);
  } else if (e.step) code.jump(e.exit);
  else {
    emitProtocolCall(e, protocol.propagate, slot, at);
    code.store(e.results[0] as Local);
    code.jump(e.exit);
  }
  code.place(succeeded);
  if (!protocol.extract) return [];
  const type = emitProtocolCall(e, protocol.extract, slot, at);
  return [{ slot: code.save(), type, at }];
}
