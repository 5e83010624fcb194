import { cannotTell, type Fault } from "../../../../machine/fault";
import type { Value } from "../../../../machine/value";
import { freeze, Instance, VOID } from "../values";
import { wrongType } from "../values/errors";
import type { Objects } from "../values/objects";
import { COLLECTIONS } from "./collections";
import { debugText } from "./debug";
import type { Native } from "./native";
import { NUMBERS } from "./numbers";
import { TEXT } from "./text";

/** An `async` body runs at once. What it gives is an object that holds its value, or else its fault. */
export function awaited(awaitable: Value): Value {
  if (!(awaitable instanceof Instance && awaitable.tag.is("Awaitable")))
    return wrongType(awaitable, "the result of an `async`");
  const [value, fault] = awaitable.fields;
  if (fault) throw fault as Fault;
  return value;
}

/** The standard output and the standard error share one text, as in a terminal. */
function print(text: string, { output }: Objects): Value {
  output.write(text);
  return VOID;
}

export const NATIVES = new Map<string, Native>(
  Object.entries({
    ...NUMBERS,
    ...TEXT,
    ...COLLECTIONS,
    print_raw: ([text]: [string], objects) => print(text, objects),
    print_error: ([text]: [string], objects) => print(text, objects),
    debug: ([value]: [Value], objects) => print(debugText(value), objects),
    cannotTell: ([reason]: [string]) => cannotTell(reason),
    freeze: ([value]: [Value]) => freeze(value),
    awaitSynchronously: ([awaitable]: [Value]) => awaited(awaitable),
    className: ([value]: [Value], objects) => objects.classOf(value)?.name,
    "Class.==": ([a, b]: [Value, Value]) => a === b,
  } satisfies Record<string, Native>),
);
