import { type Closure, invoke, Routine, type Steps } from "../../../../machine/code";
import { fail } from "../../../../machine/fault";
import type { Integer } from "../../../../machine/integer";
import { charge, checkElements } from "../../../../machine/limits";
import { Sequence } from "../../../../machine/sequence";
import { equal, type Value } from "../../../../machine/value";
import { brief } from "./show";

export function checkIndex(index: Integer, length: number, what = "a sequence"): number {
  return index >= 0 && index < length
    ? (index as number)
    : fail(`The index ${brief(index)} is outside ${what} of length ${length}`);
}

export function elementAt(sequence: Sequence, index: Integer): Value {
  return sequence.at(checkIndex(index, sequence.length));
}

export function withElement([sequence, index, element]: [Sequence, Integer, Value]): Sequence {
  return sequence.with(checkIndex(index, sequence.length), element);
}

export function checkSlice(length: number, low: Integer = 0, high: Integer = length): [number, number] {
  if (low >= 0 && low <= high && high <= length) return [low as number, high as number];
  const reason =
    low > high && low <= length && high >= 0 ? "ends before it starts" : `is outside a length of ${length}`;
  return fail(`The slice from ${brief(low)} to ${brief(high)} ${reason}`);
}

export function slice([sequence, low, high]: [Sequence, Integer?, Integer?]): Sequence {
  return sequence.slice(...checkSlice(sequence.length, low, high));
}

/** Whether taking elements out of `whole` can leave `part`. */
export function isSubsequence(part: Sequence, whole: Sequence): boolean {
  if (part.isSliceOf(whole)) return true;
  let found = 0;
  for (let index = 0; index < whole.length && found < part.length; index++) {
    if (equal(whole.at(index), part.at(found))) found++;
  }
  return found === part.length;
}

export function split(sequence: Sequence, lengths: Integer[], takesRest: boolean): Sequence {
  let start = 0;
  const pieces = lengths.map((length) => {
    const from = start;
    start += checkLength(length);
    return slice([sequence, from, start]);
  });
  return Sequence.of(takesRest ? [...pieces, sequence.slice(start)] : pieces);
}

export function isPrefix(a: Sequence, b: Sequence): boolean {
  return a.length <= b.length && equal(a, b.slice(0, a.length));
}

export function checkLength(length: Integer): number {
  return length < 0 ? fail(`A length cannot be negative, and this one is ${brief(length)}`) : Number(length);
}

/** Calls `initializer` with each combination of indices, the last one changing fastest. */
export function tabulate(
  dimensions: number[],
  initializer: Closure,
  make: (elements: Value[]) => Value,
): Routine {
  const count = dimensions.reduce((product, size) => product * size, 1);
  checkElements(count);
  const elements: Value[] = [];
  function* steps(): Steps {
    while (elements.length < count) {
      let rest = elements.length;
      const indices = dimensions.toReversed().map((size) => {
        const index = rest % size;
        rest = (rest - index) / size;
        return index;
      });
      charge(24, 8);
      elements.push(yield* invoke(initializer, ...indices.reverse()));
    }
    return make(elements);
  }
  return new Routine(steps(), elements);
}

export function construct([length, initializer]: [Integer, Closure]): Routine {
  return tabulate([checkLength(length)], initializer, (elements) => Sequence.of(elements));
}
