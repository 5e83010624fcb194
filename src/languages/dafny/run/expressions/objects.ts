import { type Closure, Routine } from "../../../../machine/code";
import { fail } from "../../../../machine/fault";
import type { Integer } from "../../../../machine/integer";
import { charge, checkElements } from "../../../../machine/limits";
import { Sequence } from "../../../../machine/sequence";
import type { Value } from "../../../../machine/value";
import { counted } from "../../../../syntax/diagnostic";
import type { Span } from "../../../../syntax/span";
import type { Member, TypeSymbol } from "../../check/names/symbols";
import { argument, type Known, lineage, substitute, substitutionOf } from "../../check/types";
import type { Index, NewArray, NewObject, Slice, Split } from "../../syntax/tree";
import type { Emitter } from "../emitter";
import { assignedOrDefault, emitDefault, emitUnset } from "../types/defaults";
import { unlessLost, Unset } from "../values/data";
import { Instance } from "../values/heap";
import { checkIndex, checkLength, checkSlice, tabulate } from "../values/sequences";
import { emitArguments } from "./arguments";
import { emitInvocation } from "./calls";

export function nonNull(object: Instance | null): Instance {
  return object ?? fail("This is `null`");
}

/** Whether each object keeps a value of its own for this member. */
export function isStored({ form, node, isStatic, owner }: Member): boolean {
  const inObject = !isStatic && ["class", "trait", "iterator"].includes(owner?.form ?? "");
  return form === "field" || (form === "constant" && inObject && !("value" in node && node.value));
}

/** The object is on the stack. */
export function emitFieldRead(e: Emitter, field: Member, at: Span): void {
  const { compiler } = e;
  const settle = assignedOrDefault(compiler, field, at);
  e.code.unary((object: Value) => {
    if (!(object instanceof Instance) || !object.fields.has(field)) return settle(new Unset(undefined));
    return unlessLost(
      settle(field.form === "field" ? compiler.heap.read(object, field) : object.current(field)),
    );
  }, at);
}

/** Where an element lies among all of an array's. */
function offsetOf(array: Instance, indices: Integer[]): number {
  charge(4 * indices.length, 0);
  return array.dimensions.reduce(
    (offset, size, axis) => offset * size + checkIndex(indices[axis] as Integer, size, "a dimension"),
    0,
  );
}

function offsetInRow(array: Instance, index: Integer): number {
  return checkIndex(index, nonNull(array).elements.length, "an array");
}

/** Pops an array and its indices. */
export function emitOffset({ code }: Emitter, node: Index): void {
  if (node.indices.length === 1) return code.binary(offsetInRow, node);
  code.apply(
    ([array, ...indices]: [Instance, ...Integer[]]) => offsetOf(nonNull(array), indices),
    node.indices.length + 1,
    node,
  );
}

/** The array and the indices are on the stack. */
export function emitElementRead(e: Emitter, node: Index): void {
  const { heap } = e.compiler;
  const settle = assignedOrDefault(e.compiler, { name: "", type: e.model.typeOf(node), ghost: false }, node);
  if (node.indices.length > 1) {
    const read = ([array, ...indices]: [Instance, ...Integer[]]): Value =>
      settle(heap.read(nonNull(array), offsetOf(array, indices)));
    return e.code.apply(read, node.indices.length + 1, node);
  }
  e.code.binary(
    (array: Instance, index: Integer) => settle(heap.read(array, offsetInRow(array, index))),
    node,
  );
}

/** A primitive that copies a slice of an array. */
export function arrayElements(
  e: Emitter,
  node: Slice | Split,
): (operands: [Instance, Integer?, Integer?]) => Sequence {
  const settle = assignedOrDefault(
    e.compiler,
    { name: "", type: argument(e.shapeOf(node.target)), ghost: false },
    node,
  );
  return ([array, low, high]) => {
    const [from, to] = checkSlice(nonNull(array).elements.length, low, high);
    charge(8 * (to - from));
    return Sequence.of(
      Array.from({ length: to - from }, (_, index) => settle(e.compiler.heap.read(array, from + index))),
    );
  };
}

export function emitNewArray(e: Emitter, node: NewArray): void {
  const { code } = e;
  const { dimensions, initializer, elements } = node;
  const type = e.shapeOf(node);
  for (const size of dimensions) e.emit(size);
  code.apply(
    (sizes: Integer[]) => (sizes.length > 0 ? sizes.map(checkLength) : [elements?.length]),
    dimensions.length,
    node,
  );
  const make = (sizes: number[], values: Value[]): Instance =>
    Object.assign(e.compiler.heap.allocate(type), { dimensions: sizes, elements: values });
  if (initializer) {
    const fill = ([sizes, compute]: [number[], Closure]): Routine =>
      tabulate(sizes, compute, (values) => make(sizes, values));
    e.emit(initializer);
    return code.native(fill, 2, node);
  }
  if (elements) {
    for (const element of elements) e.emitAs(element, argument(type));
    const listed = ([sizes, ...values]: [number[], ...Value[]]): Instance =>
      sizes[0] === values.length
        ? make(sizes, values)
        : fail(`The array's size is ${sizes.join()}, but it lists ${counted(values.length, "element")}`);
    return code.apply(listed, elements.length + 1, node);
  }
  emitUnset(e, argument(type));
  code.binary((sizes: number[], unset: Value) => {
    const count = sizes.reduce((product, size) => product * size, 1);
    checkElements(count);
    charge(4 * count);
    return make(sizes, Array<Value>(count).fill(unset));
  }, node);
}

export function emitNewObject(e: Emitter, node: NewObject): void {
  const type = e.shapeOf(node);
  if (type.tag === "any") return e.unresolved(node);
  if (e.model.elidedCalls.has(node)) return e.elided(node);
  if (type.tag === "array") return emitDefault(e, { ...type, nullable: false });
  emitBlankObject(e, type);
  const use = e.model.meanings.get(node);
  if (use?.is !== "member use") return;
  e.code.duplicate();
  emitArguments(e, node, use.member, use.member.parameters, use.substitution);
  emitInvocation(e, use, node);
  e.code.pop();
}

/** An object whose constructor has not run. */
export function emitBlankObject(e: Emitter, type: Known): void {
  const fields: Member[] = [];
  const parameters: TypeSymbol[] = [];
  const holders = lineage(type);
  for (const holder of holders) {
    for (const member of holder.symbol?.members.values() ?? []) {
      if (!isStored(member)) continue;
      fields.push(member);
      emitUnset(e, substitute(member.type, substitutionOf(holder)));
    }
  }
  for (const [parameter, given] of holders.flatMap((holder) => [...substitutionOf(holder)])) {
    if (!parameter.characteristics.includes("0")) continue;
    parameters.push(parameter);
    emitDefault(e, given);
  }
  const make = (values: Value[]): Instance => {
    const object = e.compiler.heap.allocate(type);
    fields.forEach((field, index) => object.fields.set(field, values[index]));
    if (parameters.length > 0)
      object.defaults = new Map(
        parameters.map((parameter, index) => [parameter, values[fields.length + index]]),
      );
    return object;
  };
  e.code.apply(make, fields.length + parameters.length);
}
