import type { NumberShape } from "../../languages/shape";
import type { Random } from "./random";
import { everyPart, numberOf, rewritten, type Sample } from "./samples";

/** What all the parts of one input have in common. Preconditions ask for these things far more often than chance gives them. */
export interface Style {
  /** About how large its numbers are, and how long its lists. */
  size: number;
  /** How many times larger its numbers may be, once the small ones are used up. */
  reach: number;
  /** No quantity is below this, or above `most`. */
  least?: bigint;
  most?: bigint;
  order: "any" | "ascending" | "strictly ascending" | "descending" | "distinct";
  /** Every quantity is a bound of its type, or -1, 0 or 1. Some faults need two of these at once. */
  isAtEdges?: boolean;
  /** That of every list. */
  length?: number;
  /** In percent: how often an optional part is left as it is, and a number repeats another, is from the text, or is far out. */
  untouched: number;
  repeats: number;
  mentioned: number;
  extremes: number;
}

export function randomStyle(random: Random, size: number): Style {
  const length = random.chance(35) ? random.between(Math.min(1, size), size + 1) : undefined;
  const index = BigInt(Math.max((length ?? size) - 1, 0));
  const range = random.pick([
    {},
    {},
    {},
    { least: 0n },
    { least: 0n },
    { least: 1n },
    { least: 0n, most: 1n },
    { least: 0n, most: index },
  ]);
  return {
    size,
    reach: 1,
    ...range,
    length,
    order: random.pick([
      "any",
      "any",
      "any",
      "any",
      "ascending",
      "strictly ascending",
      "descending",
      "distinct",
    ] as const),
    untouched: random.pick([0, 0, 50, 100, 100]),
    repeats: random.pick([0, 25, 25, 60]),
    mentioned: size < 2 ? 0 : random.pick([0, 20, 20, 50]),
    extremes: size < 2 ? 0 : random.pick([0, 0, 0, 15, 50]),
  };
}

/** Orders the numbers in a sample as they are read from left to right. That sorts a list, and makes a search tree of a tree. */
export function ordered(sample: Sample, order: Style["order"]): Sample {
  if (order === "any" || sample.shape.kind === "number") return sample;
  const queues = new Map<NumberShape, bigint[]>();
  for (const { shape, choice } of everyPart([sample]))
    if (shape.kind === "number" && shape.meaning !== "choice")
      queues.set(shape, [...(queues.get(shape) ?? []), choice]);
  for (const [shape, values] of queues) queues.set(shape, inOrder(values, order));
  const next = (part: Sample): Sample => {
    const value = part.shape.kind === "number" ? queues.get(part.shape)?.shift() : undefined;
    return value === undefined ? part : numberOf(part.shape as NumberShape, value);
  };
  return rewritten([sample], next)[0] as Sample;
}

function inOrder(values: bigint[], order: Style["order"]): bigint[] {
  const isStrict = order === "distinct" || order === "strictly ascending";
  const all = isStrict ? spread(values) : values;
  if (order === "distinct") return all;
  const ascending = all.toSorted((a, b) => Number(a > b) - Number(a < b));
  return order === "descending" ? ascending.reverse() : ascending;
}

/** Moves each repetition up to the next free number. */
function spread(values: bigint[]): bigint[] {
  const taken = new Set<bigint>();
  for (let value of values) {
    while (taken.has(value)) value++;
    taken.add(value);
  }
  return [...taken];
}
