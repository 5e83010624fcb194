import type { Steps } from "../machine/code";
import type { Value } from "../machine/value";

/**
 * A type, as far as making up its values goes. Generating and shrinking are shared. A language only says how the parts of a
 * value are put together: `write` as source text, and `build` as a value of the machine.
 */
export type Shape = NumberShape | ListShape | VariantShape | ReferenceShape;

/** `build` is left out by a language that has no `DirectRun`. It may return a `Routine`, to call the program. */
interface Composer<Texts, Values> {
  write: (parts: Texts) => string;
  build?: (parts: Values) => Value;
}

interface Constrained {
  /** The rest of the type's constraint, which the shape cannot state. */
  admits?: (value: Value) => Steps<boolean>;
}

/** Whatever can be counted: integers, characters, enumerations, and reals in small steps. */
export interface NumberShape extends Composer<bigint, bigint>, Constrained {
  kind: "number";
  /** Only a `quantity` is likely to be related to a length, or to a number in the text. */
  meaning: "quantity" | "character" | "choice";
  low?: bigint;
  high?: bigint;
  /** How many steps make 1, for a real. */
  scale?: bigint;
}

export interface ListShape extends Composer<string[], Value[]>, Constrained {
  kind: "list";
  element: Shape;
  minLength?: number;
  maxLength?: number;
  /** No two elements are alike, or no two `keys`, which are their first fields. */
  distinct?: "elements" | "keys";
}

/** A record has one form. */
export interface VariantShape extends Constrained {
  kind: "variant";
  /** The simplest first. It is a function, since a type may hold itself. */
  forms: () => Form[];
  /** The first form stands for leaving something as it is. Such variants often take it all at once. */
  isOptional?: boolean;
}

export interface Form extends Composer<string[], Value[]> {
  fields: Shape[];
  /** Its text is that of its one field. */
  isTransparent?: boolean;
}

/** Something with an identity, so that two inputs may be the same one. */
export interface ReferenceShape extends Constrained {
  kind: "reference";
  /** The same text for references that can stand for each other. */
  type: string;
  target: Shape;
  /** The statements that give a name to a new one. `text` is what `target` has written. If that has several lines, it is no expression by itself. */
  declare: (name: string, text: string) => string;
}

export function record(form: Form): VariantShape {
  const forms = [form];
  return { kind: "variant", forms: () => forms };
}

export function variant(list: () => Form[]): VariantShape {
  let forms: Form[] | undefined;
  return { kind: "variant", forms: () => (forms ??= list()) };
}

/** One of a few values, each given as text and as a value. */
export function enumeration(texts: readonly string[], values: readonly Value[] = []): NumberShape {
  return {
    kind: "number",
    meaning: "choice",
    low: 0n,
    high: BigInt(texts.length - 1),
    write: (index) => texts[Number(index)] ?? "",
    build: (index) => values[Number(index)],
  };
}
