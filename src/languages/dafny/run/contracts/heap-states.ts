import { outsideFrames } from ".";
import { fail } from "../../../../machine/fault";
import { charge } from "../../../../machine/limits";
import { equal, type Value } from "../../../../machine/value";
import { findNode, type SyntaxNode } from "../../../../syntax/node";
import type { Span } from "../../../../syntax/span";
import type { Member } from "../../check/names/symbols";
import { mayHoldReferences } from "../../check/rules/characteristics";
import { shape } from "../../check/types";
import { type Clause, clauseExpressions, type Expression, type HeapQuery } from "../../syntax/tree";
import { type Emitter, OLD, THIS } from "../emitter";
import { partsOf, Unset } from "../values/data";
import { type Cell, type Heap, Instance, objectsOf } from "../values/heap";

const NO_EARLIER_STATE = "Outside a method there is no earlier state to compare with";

/** Whether code looks at an earlier heap, so that a snapshot must be taken for it. */
export function looksBack({ model }: Emitter, root: SyntaxNode): boolean {
  const test = (node: SyntaxNode): boolean => {
    const meaning = model.meanings.get(node);
    return (
      node.kind === "heap query" || (meaning?.is === "member use" && meaning.member.flavour === "twostate")
    );
  };
  return findNode(root, test) !== undefined;
}

/** Whether code uses a field or an array. */
export function touchesHeap({ model }: Emitter, root: SyntaxNode): boolean {
  const test = (part: SyntaxNode): boolean => {
    const meaning = model.meanings.get(part);
    return meaning?.is === "member use"
      ? meaning.member.form === "field"
      : shape(model.typeOf(part)).tag === "array";
  };
  return findNode(root, test) !== undefined;
}

/** Stores a snapshot under `OLD` or under a labelled statement. */
export function emitSnapshot(e: Emitter, key: object): void {
  e.code.apply(() => e.compiler.heap.snapshot(), 0);
  e.code.store(key);
}

export function emitEarlierTime(e: Emitter, user: SyntaxNode): void {
  const label = e.model.targets.get(user);
  if (e.step && !label) e.code.fault("unknown", NO_EARLIER_STATE, user);
  else e.code.load(label ?? OLD);
}

export function emitHeapQuery(e: Emitter, node: HeapQuery): void {
  const {
    code,
    compiler: { heap },
  } = e;
  const subject = node.subjects[0] as Expression;
  switch (node.name.type) {
    case "old": {
      if (e.step)
        return hasOwnPast(e, subject) ? e.emit(subject) : code.fault("unknown", NO_EARLIER_STATE, node);
      if (findNode(subject, ({ kind }) => kind === "lambda"))
        return code.fault("unknown", "Fixity does not run functions that are made inside `old`", node);
      const restore = e.saveContext();
      emitEarlierTime(e, node);
      e.changeContext(1, (context, [view]: [number]) => (context.view = view));
      e.emit(subject);
      return restore();
    }
    case "fresh":
      e.emit(subject);
      emitEarlierTime(e, node);
      return code.binary(
        (value: Value, time: number) =>
          objectsOf(value).every((object) => object !== null && object.born >= time),
        node,
      );
    case "allocated":
      e.emit(subject);
      return code.unary((value: Value) => isAllocated(value, heap.context.view ?? Infinity), node);
    case "unchanged": {
      const fields = node.subjects.map((frame) => emitFrame(e, frame));
      emitEarlierTime(e, node);
      const test = (values: Value[]): boolean =>
        fields.every((field, index) =>
          objectsOf(values[index]).every((object) =>
            isUnchanged(heap, object, field, values.at(-1) as number),
          ),
        );
      return code.apply(test, fields.length + 1, node);
    }
    default:
      return code.fault("unknown", "`assigned` is about every run, not about one", node);
  }
}

/** Whether all that may have changed in the subject of an `old` at the top level is an `old(x)` that takes an input. */
function hasOwnPast({ model }: Emitter, subject: Expression): boolean {
  const mayHaveChanged = (node: SyntaxNode): boolean => {
    const meaning = model.meanings.get(node);
    if (meaning?.is !== "local" || model.earlierValues.has(meaning.local)) return false;
    // An undeclared name may be a field.
    return mayHoldReferences(meaning.local.type) || model.undeclaredVariables.has(meaning.local);
  };
  return !findNode(subject, mayHaveChanged);
}

function isAllocated(value: Value, time: number): boolean {
  return value instanceof Instance
    ? value.born < time
    : partsOf(value).every((part) => isAllocated(part, time));
}

function isUnchanged(heap: Heap, object: Instance | null, field: Member | undefined, time: number): boolean {
  if (!object) return fail("`unchanged` needs objects, and this is `null`");
  const cells: Cell[] = field ? [field] : [...object.fields.keys(), ...object.elements.keys()];
  charge(4 * cells.length);
  const read = (at: number | undefined, cell: Cell): Value => {
    const value = heap.readAt(at, object, cell);
    return value instanceof Unset ? value.fallback : value;
  };
  return cells.every((cell) => equal(read(time, cell), read(heap.context.view, cell)));
}

/** Pushes the objects of one item in a frame, and returns its field if it names one. */
function emitFrame(e: Emitter, node: Expression): Member | undefined {
  const target = node.kind === "frame" ? node.target : node;
  if (target) e.emit(target);
  else if (e.step) e.code.fault("unknown", "`this` has no value", node);
  else e.code.load(THIS);
  const meaning = node.kind === "frame" ? e.model.meanings.get(node) : undefined;
  return meaning?.is === "member use" ? meaning.member : undefined;
}

/** Makes a `reads` or `modifies` clause hold for what follows. The caller restores the context. */
export function enterFrame(
  e: Emitter,
  clauses: Clause[],
  keyword: "reads" | "modifies",
  owner: string,
  at: Span,
): void {
  const frames = clauseExpressions(clauses, keyword);
  if (!e.compiler.guardsFrames || frames.some(({ kind }) => kind === "wildcard")) return;
  const isPlain = frames.every((frame) => cannotFail(e, frame));
  const enter = (): void => {
    let fields: (Member | undefined)[] = [];
    const emitFrames = (): void => {
      fields = frames.map((frame) => emitFrame(e, frame));
    };
    if (isPlain) emitFrames();
    else outsideFrames(e, emitFrames);
    const constructs = e.member?.form === "constructor";
    if (constructs) e.code.load(THIS);
    const install = (values: Value[]): void => {
      const items = values.map((value, index) => ({ value, field: fields[index] }));
      e.compiler.heap.enterFrame(keyword, { items, owner, at: frames[0] ?? at });
    };
    e.effect(install, frames.length + Number(constructs));
  };
  if (isPlain) enter();
  else e.attempt(frames[0] ?? at, enter);
}

/** Whether an item in a frame is just a parameter or variable that surely has a value, as most are. */
function cannotFail({ model, step }: Emitter, node: Expression): boolean {
  const meaning = node.kind === "name" && !step ? model.meanings.get(node) : undefined;
  return meaning?.is === "local" && !meaning.local.ghost && !meaning.local.unset;
}
