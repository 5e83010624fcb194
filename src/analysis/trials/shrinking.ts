import type { NumberShape, Shape, VariantShape } from "../../languages/shape";
import {
  everyPart,
  isWellFormed,
  keyOf,
  numberOf,
  originOf,
  rewritten,
  type Sample,
  withPart,
} from "./samples";

type Inputs = readonly Sample[];

/** Keeps taking the first simpler inputs that still fail, until none does. `fails` says no to all once time is up. */
export function shrink(start: Inputs, fails: (inputs: Inputs) => boolean): Inputs {
  const tried = new Set([keyOf(start)]);
  const stillFails = (inputs: Inputs): boolean => {
    const key = keyOf(inputs);
    if (tried.has(key)) return false;
    tried.add(key);
    return isWellFormed(inputs) && fails(inputs);
  };
  for (let best = start; ;) {
    const better = find(simplerInputs(best), (inputs) => tried.size > MAX_TRIES || stillFails(inputs));
    if (!better || tried.size > MAX_TRIES) return best;
    best = better;
  }
}

const MAX_TRIES = 3000;

function find<T>(items: Iterable<T>, test: (item: T) => boolean): T | undefined {
  for (const item of items) if (test(item)) return item;
  return undefined;
}

/** One part at a time, and then those together that a precondition or the failure may tie to each other. */
function* simplerInputs(inputs: Inputs): Generator<Inputs> {
  const parts = everyPart(inputs);
  yield* withShorterLists(inputs, parts);
  for (const [index, part] of parts.entries())
    for (const simpler of simplerSamples(part)) yield withPart(inputs, index, simpler);
  yield* withSmallerNumbers(inputs, parts);
}

function* simplerSamples(sample: Sample): Generator<Sample> {
  const { shape, choice, parts } = sample;
  if (shape.kind === "number") for (const value of smallerValues(shape, choice)) yield numberOf(shape, value);
  if (shape.kind === "list")
    for (let count = parts.length; count > 0; count >>= 1)
      for (let at = 0; at + count <= parts.length; at += count)
        yield { ...sample, parts: parts.toSpliced(at, count) };
  if (shape.kind === "variant") {
    yield* earlierForms(shape, Number(choice));
    yield* everyPart(parts).filter((inner) => inner.shape === shape);
  }
}

/** The boldest first. Each is nearer to the origin, or as near and positive, or has fewer digits after the point. */
function smallerValues(shape: NumberShape, value: bigint): bigint[] {
  const { scale = 1n } = shape;
  const origin = originOf(shape);
  const distance = value - origin;
  const steps = [];
  for (let step = distance / scale; step !== 0n; step /= 2n) steps.push(step * scale);
  const isOdd = (2n * distance) % scale !== 0n;
  const near = [0n, scale, -scale, 2n * scale, scale / 2n, -scale / 2n].filter(
    (offset) => isOdd || abs(offset) < abs(distance),
  );
  const mirrored = distance < 0n ? [origin - distance] : [];
  const all = [
    ...near.map((offset) => origin + offset),
    ...mirrored,
    value - (distance % scale),
    ...steps.map((step) => value - step),
  ];
  return all.filter((other) => other !== value && numberOf(shape, other).choice === other);
}

function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function earlierForms(shape: VariantShape, count: number): Sample[] {
  return Array.from(
    { length: count },
    (_, index) => simplestOfForm(shape, index, SIMPLEST_DEPTH) ?? [],
  ).flat();
}

const SIMPLEST_DEPTH = 3;

function simplestOfForm(shape: VariantShape, index: number, depth: number): Sample | undefined {
  const parts = simplestOfEach(shape.forms()[index]?.fields, depth - 1);
  return parts && { shape, choice: BigInt(index), parts };
}

/** Nothing if one of them nests too deeply, or is a reference. */
function simplestOfEach(shapes: Shape[] | undefined, depth: number): Sample[] | undefined {
  const parts = shapes?.map((shape): Sample | undefined => {
    if (shape.kind === "number") return numberOf(shape, originOf(shape));
    if (shape.kind === "reference" || depth < 0) return undefined;
    if (shape.kind === "variant") return simplestOfForm(shape, 0, depth);
    const elements = simplestOfEach(Array<Shape>(shape.minLength ?? 0).fill(shape.element), depth - 1);
    return elements && { shape, choice: 0n, parts: elements };
  });
  return parts?.every((part) => part !== undefined) ? parts : undefined;
}

/** Takes the same element out of all lists of one length. The inputs that may be that length or an index go down too. */
function* withShorterLists(inputs: Inputs, parts: Sample[]): Generator<Inputs> {
  const lengths = new Set(
    parts.flatMap(({ shape, parts: own }) => (shape.kind === "list" ? [own.length] : [])),
  );
  for (const length of lengths) {
    for (let at = length - 1; at >= 0; at--) {
      const shorter = rewritten(inputs, (part) =>
        part.shape.kind === "list" && part.parts.length === length
          ? { ...part, parts: part.parts.toSpliced(at, 1) }
          : part,
      );
      const lowered = (from: number): Inputs =>
        shorter.map((input) =>
          isWholeQuantity(input) && input.choice >= from && input.choice <= length
            ? numberOf(input.shape, input.choice - 1n)
            : input,
        );
      yield* [shorter, lowered(length), lowered(at + 1)];
    }
  }
}

/** Changes all numbers of one value alike, and then moves all towards 0 together. */
function* withSmallerNumbers(inputs: Inputs, parts: Sample[]): Generator<Inputs> {
  const changed = (change: (value: bigint) => bigint): Inputs =>
    rewritten(inputs, (part) =>
      part.shape.kind === "number" ? numberOf(part.shape, change(part.choice)) : part,
    );
  const numbers = parts.filter(({ shape }) => shape.kind === "number" && shape.meaning !== "choice");
  for (const { shape, choice } of numbers)
    for (const smaller of smallerValues(shape as NumberShape, choice))
      yield changed((value) => (value === choice ? smaller : value));
  const moves = [
    (value: bigint) => value / 2n,
    (value: bigint) => value - (value > 0n ? 1n : value < 0n ? -1n : 0n),
  ];
  for (const move of moves)
    yield rewritten(inputs, (part) =>
      isWholeQuantity(part) ? numberOf(part.shape, move(part.choice)) : part,
    );
}

function isWholeQuantity(sample: Sample): sample is Sample & { shape: NumberShape } {
  return sample.shape.kind === "number" && sample.shape.meaning === "quantity" && !sample.shape.scale;
}
