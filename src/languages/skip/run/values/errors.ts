import { fail, Fault } from "../../../../machine/fault";
import type { Value } from "../../../../machine/value";
import { Instance } from ".";
import { preview } from "./show";

/** An exception of the library that a primitive throws. It becomes an object only if something catches it. */
export class Raised {
  constructor(
    readonly name: string,
    readonly fields: Value[],
  ) {}
}

export function raise(name: string, message: string, ...fields: Value[]): never {
  return throwException(new Raised(name, fields), message);
}

export function throwException(exception: Instance | Raised, message = ""): never {
  throw new Fault("runtime", message, { exception });
}

export function wrongType(value: Value, needed: string): never {
  return fail(`\`${preview(value)}\` is not ${needed}`, {
    note: "This is a type error that shows only now.",
  });
}
