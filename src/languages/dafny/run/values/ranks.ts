import { cannotTell } from "../../../../machine/fault";
import { charge } from "../../../../machine/limits";
import { Sequence } from "../../../../machine/sequence";
import { Compound, equal, type Value } from "../../../../machine/value";
import { Collection, partsOf } from "./data";
import { isSubsequence } from "./sequences";

// Dafny gives each datatype value and each sequence a rank. All it says of ranks is that a value ranks above its
// parts, and a sequence above what is left when elements are taken out of it.

/** A recursive call usually takes a part from near the top, which is found without comparing anything. */
const NEAR_THE_TOP = 50;

/** The sign of the first value's rank less the second's. */
export function compareRanks(a: Value, b: Value): -1 | 0 | 1 {
  if (a === b) return 0;
  charge(20, 0);
  if (holdsNearTheTop(b, a) || isShortening(a, b)) return -1;
  if (equal(a, b)) return 0;
  if (holds(b, a)) return -1;
  if (isShortening(b, a) || holds(a, b)) return 1;
  return cannotTell("Dafny does not say how values rank when neither is a part of the other");
}

function isShortening(part: Value, whole: Value): boolean {
  if (!(part instanceof Sequence && whole instanceof Sequence)) return false;
  return part.length < whole.length && isSubsequence(part as Sequence, whole as Sequence);
}

function holdsNearTheTop(whole: Value, part: Value): boolean {
  if (whole instanceof Sequence && part instanceof Sequence) return false;
  let left = NEAR_THE_TOP;
  for (const inner of rankedParts(whole)) {
    if (inner === part) return true;
    if (--left === 0) break;
  }
  return false;
}

function holds(whole: Value, part: Value): boolean {
  for (const inner of rankedParts(whole)) if (equal(inner, part) || isShortening(part, inner)) return true;
  return false;
}

/** All that ranks below a value by being inside it, the nearest first. */
function* rankedParts(root: Value): Generator<Value> {
  const found = [root];
  for (const whole of found) {
    for (const part of directParts(whole)) {
      charge(20, 0);
      found.push(part);
      yield part;
    }
  }
}

/** Of a collection's elements, only those of datatypes count. */
function* directParts(whole: Value): Generator<Value> {
  if (whole instanceof Sequence) {
    for (const element of whole as Sequence) if (element instanceof Compound) yield element;
    return;
  }
  for (const field of partsOf(whole)) {
    if (field instanceof Compound || field instanceof Sequence) yield field;
    else if (field instanceof Collection) yield* partsOf(field).filter((part) => part instanceof Compound);
  }
}
