import type { Steps } from "../../../../machine/code";
import { cannotTell } from "../../../../machine/fault";
import type { Integer } from "../../../../machine/integer";
import { figure } from "../../../../machine/limits";
import { Compound, equal, type Value } from "../../../../machine/value";
import { type Data, partsOf, Thunk } from "./data";

/** How far a value that may be infinite is followed. */
const MAX_CELLS = 10_000;

function* forced(value: Value): Steps {
  return value instanceof Thunk ? yield* value.force() : value;
}

function isCodata(value: Value): value is Data {
  return (
    value instanceof Compound &&
    typeof value.tag === "object" &&
    (value as Data).tag.owner.form === "codatatype"
  );
}

/** Compares breadth first, so a difference anywhere near the top is found. @param depth The `k` of `==#[k]`. */
export function* equalCodata(a: Value, b: Value, depth: Integer = Infinity): Steps<boolean> {
  const pairs: [Value, Value, number][] = [[a, b, Number(depth)]];
  for (const [first, second, remaining] of pairs) {
    if (pairs.length > MAX_CELLS && remaining === Infinity)
      cannotTell(`The two values agree in their first ${figure(MAX_CELLS)} parts, and may be infinite`);
    const left = yield* forced(first);
    const right = yield* forced(second);
    if (left === right || (remaining === 0 && isCodata(left))) continue;
    if (left instanceof Compound && right instanceof Compound) {
      if (left.tag !== right.tag) return false;
      const sameType = (field: Value): boolean =>
        field instanceof Thunk || (isCodata(field) && isCodata(left) && field.tag.owner === left.tag.owner);
      left.fields.forEach((field, index) =>
        pairs.push([field, right.fields[index], sameType(field) ? remaining - 1 : Infinity]),
      );
    } else if (!equal(left, right)) return false;
  }
  return true;
}

/** Computes all of a value, so that it can be shown. */
export function* complete(root: Value): Steps {
  let thunks = 0;
  for (const pending = [root]; pending.length > 0;) {
    const next = pending.pop();
    if (next instanceof Thunk && ++thunks > MAX_CELLS)
      cannotTell(`The value goes on past ${figure(MAX_CELLS)} parts, and may be infinite`);
    for (const part of partsOf(yield* forced(next))) pending.push(part);
  }
  return root;
}
