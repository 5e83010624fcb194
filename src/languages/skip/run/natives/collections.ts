import { Assembler } from "../../../../machine/assembler";
import { Closure, Code, Coroutine, invoke, Routine } from "../../../../machine/code";
import { Dictionary } from "../../../../machine/dictionary";
import { type Integer, range } from "../../../../machine/integer";
import { charge, checkElements } from "../../../../machine/limits";
import type { Value } from "../../../../machine/value";
import { counted } from "../../../../syntax/diagnostic";
import type { Class } from "../../check/names/classes";
import { Instance, VOID } from "../values";
import { raise, wrongType } from "../values/errors";
import type { Objects } from "../values/objects";
import { preview } from "../values/show";
import type { Natives } from "./native";

function positionIn({ tag, fields }: Instance, index: Value): number {
  if (typeof index === "number" && index >= 0 && index < fields.length) return index;
  if (typeof index !== "number" && typeof index !== "bigint") return wrongType(index, "an `Int`");
  return raise(
    "OutOfBounds",
    `The index ${index} is outside this \`${tag.name}\` of ${counted(fields.length, "element")}`,
  );
}

/** The fields of an object that is about to change. */
export function mutableFields(object: Value): Value[] {
  return object instanceof Instance && object.state === "mutable"
    ? object.fields
    : wrongType(object, "mutable");
}

function asRow(value: Value): Instance {
  return value instanceof Instance && (value.tag.is("Array") || value.tag.is("Vector"))
    ? value
    : wrongType(value, "an `Array` or a `Vector`");
}

// Where the checker knows that it is an array or a vector, these two are used without dispatch.
export function getElement(holder: Value, index: Value): Value {
  const object = asRow(holder);
  return object.fields[positionIn(object, index)];
}

export function setElement(holder: Value, index: Value, item: Value): Value {
  mutableFields(holder)[positionIn(asRow(holder), index)] = item;
  return VOID;
}

function push([row, item]: [Instance, Value]): Value {
  charge(2, 12);
  checkElements(mutableFields(row).push(item));
  return VOID;
}

function* elementsOf({ fields, tag }: Instance): Generator<Value> {
  for (let at = 0, size = fields.length; at < size; at++) {
    yield fields[at];
    if (fields.length !== size)
      raise("ContainerChanged", `The \`${tag.name}\` changed its size in the middle of a loop over it`);
  }
}

/** @param source A coroutine yields options, and ends with `None()`. */
export function iteratorOf(source: Coroutine | Iterator<Value>, objects: Objects): Instance {
  return objects.make("Generator", [source], "mutable");
}

export function builtInIterator(value: Value): Iterator<Value, undefined> | undefined {
  const source = value instanceof Instance && value.tag.is("Generator") ? value.fields[0] : undefined;
  return source instanceof Coroutine ? undefined : (source as Iterator<Value, undefined> | undefined);
}

function resumption(): Closure {
  const coroutine = {};
  const a = new Assembler(Object.assign(new Code("", { start: 0, end: 0 }), { builtIn: true }), [coroutine]);
  a.load(coroutine);
  a.resume(a.code.source);
  a.return();
  return new Closure(a.code);
}

const RESUME = resumption();

function next([{ fields }]: [Instance], objects: Objects): Value {
  const source = fields[0] as Coroutine | Iterator<Value, undefined>;
  if (source instanceof Coroutine)
    return source.state === "done" ? objects.option() : new Routine(invoke(RESUME, source));
  return objects.option(source.next().value);
}

/** The dictionary is persistent, so a frozen copy of a map can share it. */
function changeBucket(buckets: Instance, hash: Integer, change: (positions: number[]) => number[]): Value {
  const table = buckets.fields[0] as Dictionary<number[]>;
  charge(100, 100);
  mutableFields(buckets)[0] = table.with(hash, change(table.get(hash) ?? []));
  return VOID;
}

export const COLLECTIONS: Natives = {
  "Generator.next": next,
  "Range.values": ([{ fields }]: [Instance], objects) =>
    iteratorOf(range(fields[0] as Integer, fields[1] as Integer), objects),
  "Tuple.parts": ([tuple]: [Instance], objects) => objects.make("Array", tuple.fields),

  "Row.make": ([of, size, item]: [Class, Integer, Value]) => {
    const message = `A size cannot be ${size}`;
    if (size < 0) raise("InvariantViolation", message, message);
    checkElements(size);
    return new Instance(of, new Array<Value>(Number(size)).fill(item), "mutable");
  },
  "Row.append": push,
  "Row.size": ([row]: [Instance]) => row.fields.length,
  "Row.get": ([holder, index]: Value[]) => getElement(holder, index),
  "Row.set": ([holder, index, item]: Value[]) => setElement(holder, index, item),
  "Row.values": ([row]: [Instance], objects) => iteratorOf(elementsOf(row), objects),
  "Vector.push": push,
  "Vector.pop": ([row]: [Instance]) =>
    row.fields.length > 0
      ? mutableFields(row).pop()
      : raise("OutOfBounds", "An empty `Vector` has nothing to pop"),
  seal: ([collection]: [Instance]) => Object.assign(collection, { state: "immutable" }),

  "Buckets.make": ([of]: [Class]) => new Instance(of, [Dictionary.EMPTY], "mutable"),
  "Buckets.get": ([{ fields }, hash]: [Instance, Integer], objects) =>
    objects.make("Array", (fields[0] as Dictionary<number[]>).get(hash) ?? []),
  "Buckets.add": ([buckets, hash, at]: [Instance, Integer, number]) =>
    changeBucket(buckets, hash, (all) => [...all, at]),
  "Buckets.remove": ([buckets, hash, at]: [Instance, Integer, number]) =>
    changeBucket(buckets, hash, (all) => all.filter((other) => other !== at)),
  missingKey: ([key]: [Value]) => raise("KeyNotFound", `There is no key \`${preview(key)}\``),
};
