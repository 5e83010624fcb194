import { Code } from "../../../../machine/code";
import { Compound, type Value } from "../../../../machine/value";
import type { Span } from "../../../../syntax/span";
import type { Class } from "../../check/names/classes";
import type { FunctionDefinition } from "../../check/names/definitions";
import type { Parameters } from "../../syntax/tree";

// An `Int` is an `Integer`, a `Char` a `Character`, and a class literal the `Class` itself. Every value can be told
// from the others, so a mistake that the checker missed never goes unnoticed.

export const VOID = null;
/** In place of an argument that was left to its default. */
export const OMITTED = undefined;

/** An object. The parts of a tuple and the elements of a vector are its fields too. */
export class Instance extends Compound<Class> {
  declare readonly fields: Value[];

  /** @param state `frozen` says that nothing mutable can be reached from it. */
  constructor(
    of: Class,
    fields: Value[],
    public state: "mutable" | "immutable" | "frozen" = "immutable",
  ) {
    super(of, fields);
  }
}

/** Compiled code, with what a caller must know to pass it arguments. */
export class Callable extends Code {
  constructor(
    name: string,
    source: Span,
    readonly signature: Parameters,
    /** A lambda as it is written. */
    readonly text = "",
  ) {
    super(name, source);
  }
}

/** A named function as a value, or a method with its receiver. */
export class FunctionValue {
  constructor(
    readonly definition: FunctionDefinition,
    readonly receiver?: Value,
  ) {}
}

/** A variable that is assigned to and that a lambda shares. */
export interface Cell {
  value: Value;
}

/** A deep copy in which nothing is mutable. It keeps sharing and cycles. */
export function freeze(root: Value): Value {
  const copies = new Map<Instance, Instance>();
  const copyOf = (value: Value): Value => {
    if (!(value instanceof Instance) || value.state === "frozen") return value;
    if (!copies.has(value)) copies.set(value, new Instance(value.tag, [...value.fields], "frozen"));
    return copies.get(value);
  };
  const result = copyOf(root);
  for (const { fields } of copies.values())
    for (let at = 0; at < fields.length; at++) fields[at] = copyOf(fields[at]);
  return result;
}
