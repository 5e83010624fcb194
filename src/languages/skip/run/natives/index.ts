import type { Fault } from "../../../../machine/fault";
import type { Value } from "../../../../machine/value";
import { freeze, Instance, VOID } from "../values";
import { COLLECTIONS } from "./collections";
import type { Native } from "./native";
import { NUMBERS, wrongType } from "./numbers";
import { TEXT } from "./text";

/** An `async` body runs at once. What it gives is an object that holds its value, or else its fault. */
export function awaited(awaitable: Value): Value {
  if (!(awaitable instanceof Instance && awaitable.tag.is("Awaitable")))
    return wrongType(awaitable, "the result of an `async`");
  const [value, fault] = awaitable.fields;
  if (fault) throw fault as Fault;
  return value;
}

export const NATIVES = new Map<string, Native>(
  Object.entries({
    ...NUMBERS,
    ...TEXT,
    ...COLLECTIONS,
    print_raw: ([text]: [string], objects) => (objects.output.write(text), VOID),
    freeze: ([value]: [Value]) => freeze(value),
    awaitSynchronously: ([awaitable]: [Value]) => awaited(awaitable),
    className: ([value]: [Value], objects) => objects.classOf(value)?.name,
    "Class.==": ([a, b]: [Value, Value]) => a === b,
  } satisfies Record<string, Native>),
);
