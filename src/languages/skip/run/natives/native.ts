import type { Value } from "../../../../machine/value";
import type { Objects } from "../values/objects";

/** A `native` function of the library. A method's receiver is its first operand. Their classes have been verified. */
export type Native = (operands: never, objects: Objects) => Value;

/** By `Class.name`, or for a plain function by its name. */
export type Natives = Record<string, Native>;
