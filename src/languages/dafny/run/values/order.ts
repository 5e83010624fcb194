import { cannotTell } from "../../../../machine/fault";
import { charge } from "../../../../machine/limits";
import { Rational } from "../../../../machine/rational";
import { Sequence } from "../../../../machine/sequence";
import { Character, equal, type Value } from "../../../../machine/value";
import { type Counts, isSubset } from "./collections";
import { Collection, partsOf } from "./data";
import { Instance } from "./heap";

/** Whether `part` lies somewhere inside `whole`. */
function isInside(part: Value, whole: Value): boolean {
  for (const pending = [whole]; pending.length > 0;) {
    const next = pending.pop();
    const parts = partsOf(next);
    charge(parts.length + 1);
    if (parts.includes(part) || parts.some((inner) => equal(inner, part))) return true;
    for (const inner of parts) if (typeof inner === "object") pending.push(inner);
  }
  return false;
}

/** `<` on datatypes. Dafny only says that a value ranks above its parts. */
export function ranksBelow(a: Value, b: Value): boolean {
  if (isInside(a, b)) return true;
  return equal(a, b) || isInside(b, a)
    ? false
    : cannotTell("Dafny does not say how values rank when neither is a part of the other");
}

/** Dafny's well-founded order on one component of a `decreases` clause. The two are not equal. */
function isBelow(next: Value, last: Value): boolean {
  if (typeof next === "boolean" && typeof last === "boolean") return last;
  if (isInteger(next) && isInteger(last)) return next < last && last >= 0;
  if (next instanceof Character && last instanceof Character) return next.code < last.code;
  if (next instanceof Rational && last instanceof Rational)
    return next.plus(Rational.of(1)).compare(last) <= 0 && last.numerator >= 0n;
  if ((next === null || next instanceof Instance) && (last === null || last instanceof Instance))
    return next === null;
  if (next instanceof Collection && last instanceof Collection && next.kind === last.kind) {
    return next.kind === "map"
      ? next.entries.size < last.entries.size && next.entries.every((_, key) => last.entries.has(key))
      : isSubset(next as Counts, last as Counts);
  }
  if (next instanceof Sequence && last instanceof Sequence) {
    if (next.length >= last.length)
      return isInside(last, next) || equal(next.slice(0, last.length), last) ? false : ranksBelow(next, last);
    return true;
  }
  return ranksBelow(next, last);
}

function isInteger(value: Value): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

/** Lexicographic. A list that ends sooner ranks higher. */
export function decreases(before: Value[], after: Value[], strictly = true): boolean {
  for (const [index, last] of before.slice(0, after.length).entries()) {
    const next = after[index];
    // Two objects are alike here: only `null` ranks differently.
    if (!(next instanceof Instance && last instanceof Instance) && !equal(next, last))
      return isBelow(next, last);
  }
  return strictly ? before.length < after.length : before.length <= after.length;
}
