import { cannotTell } from "../../../../machine/fault";
import type { Integer } from "../../../../machine/integer";
import { charge } from "../../../../machine/limits";
import { Rational } from "../../../../machine/rational";
import { type Character, equal, type Value } from "../../../../machine/value";
import { isReference, type Known } from "../../check/types";
import { type Counts, isSubset } from "./collections";
import { type Collection, unlessLost } from "./data";
import { compareRanks } from "./ranks";

/** The values of a `decreases` clause, or of one side of `decreases to`, with the shapes of their types. */
export interface Measure {
  types: Known[];
  values: Value[];
}

/** How a component has changed. A real that falls by less than 1 has only `slipped`. */
type Change = "fell" | "slipped" | "stayed" | "other";

/** Components can be compared only within a family. */
function familyOf(type: Known): string {
  const { tag, symbol } = type;
  if (tag === "int") return tag;
  if (isReference(type)) return "reference";
  if (tag === "seq" || tag === "tuple" || symbol?.form === "datatype") return "ranked";
  if (symbol?.form === "parameter" || symbol?.form === "abstract")
    return cannotTell(`Dafny has no order on \`${symbol.name}\`, whatever type it stands for`);
  return tag === "iset" ? "set" : tag;
}

function changeOf(type: Known, last: Value, next: Value): Change {
  switch (type.tag) {
    case "bool":
      return by(last === true, last === next);
    case "int":
    case "bv":
    case "ORDINAL":
      return by((next as Integer) < (last as Integer), last === next);
    case "char":
      return by((next as Character).code < (last as Character).code, last === next);
    case "real":
      return changeOfReal(last as Rational, next as Rational);
    case "set":
    case "multiset":
      return by(isSubset(next as Counts, last as Counts), equal(last, next));
    case "map": {
      const before = (last as Collection).entries;
      const after = (next as Collection).entries;
      const within = after.size <= before.size && after.every((_, key) => before.has(key));
      return by(within, within && after.size === before.size);
    }
    case "iset":
    case "arrow":
      return by(false, equal(last, next));
    default: {
      if (isReference(type)) return by(next === null, (last === null) === (next === null));
      if (familyOf(type) !== "ranked")
        return equal(last, next) ? "stayed" : cannotTell("Fixity does not know how these values rank");
      const sign = compareRanks(next, last);
      return by(sign < 0, sign === 0);
    }
  }
}

function by(fell: boolean, stayed: boolean): Change {
  if (stayed) return "stayed";
  return fell ? "fell" : "other";
}

function changeOfReal(last: Rational, next: Rational): Change {
  const sign = next.compare(last);
  if (sign >= 0) return sign === 0 ? "stayed" : "other";
  return next.plus(Rational.of(1)).compare(last) <= 0 ? "fell" : "slipped";
}

/** The lexicographic order. Returns the component that decides, or else the answer. */
function decidingFall(before: Measure, after: Measure, strictly: boolean): number | boolean {
  const count = Math.min(before.types.length, after.types.length);
  charge(4 + 8 * count, 0);
  let compared = 0;
  while (
    compared < count &&
    familyOf(before.types[compared] as Known) === familyOf(after.types[compared] as Known)
  )
    compared++;
  // A list that ends sooner ranks higher.
  const mayStay = !strictly || (compared === before.types.length && compared < after.types.length);
  for (let index = 0; index < compared; index++) {
    const change = changeOf(
      before.types[index] as Known,
      unlessLost(before.values[index]),
      unlessLost(after.values[index]),
    );
    if (change === "stayed") continue;
    return change === "fell" || (change === "slipped" && mayStay) ? index : false;
  }
  return mayStay;
}

/** `decreases to` and `nonincreases to`, for which a number may fall from anywhere. */
export function decreasesTo(before: Measure, after: Measure, strictly: boolean): boolean {
  return decidingFall(before, after, strictly) !== false;
}

/** The test for termination, in which a number must fall from 0 or above. */
export function decreases(before: Measure, after: Measure): boolean {
  const fall = decidingFall(before, after, true);
  if (typeof fall === "boolean") return fall;
  const last = before.values[fall];
  if (last instanceof Rational) return last.numerator >= 0n;
  return before.types[fall]?.tag !== "int" || (last as Integer) >= 0;
}
