import type { Form, NumberShape, Shape, VariantShape } from "../../languages/shape";

/** One made-up value. It never changes, so samples share their parts. */
export interface Sample {
  readonly shape: Shape;
  /** A number's value, or the index of a variant's form. A reference is new at 0, and else the nth of its type. */
  readonly choice: bigint;
  /** A list's elements, a form's fields, or a new reference's target. */
  readonly parts: readonly Sample[];
}

export function formOf({ shape, choice }: Sample): Form {
  return (shape as VariantShape).forms()[Number(choice)] as Form;
}

/** The same text for samples of one shape that are alike. */
export function keyOf(samples: readonly Sample[]): string {
  return samples
    .map(({ choice, parts }) => (parts.length > 0 ? `${choice}(${keyOf(parts)})` : choice))
    .join();
}

/** All that is in them, outer ones first. */
export function everyPart(samples: readonly Sample[]): Sample[] {
  return samples.flatMap((sample) => [sample, ...everyPart(sample.parts)]);
}

/** Applies `change` to all that is in them, inner ones first. */
export function rewritten(samples: readonly Sample[], change: (sample: Sample) => Sample): Sample[] {
  return samples.map((sample) =>
    change(sample.parts.length > 0 ? { ...sample, parts: rewritten(sample.parts, change) } : sample),
  );
}

/** With `replacement` in place of the `index`th of `everyPart`. */
export function withPart(samples: readonly Sample[], index: number, replacement: Sample): Sample[] {
  let position = 0;
  const visit = (sample: Sample): Sample => {
    if (position++ === index) return replacement;
    return position > index ? sample : { ...sample, parts: sample.parts.map(visit) };
  };
  return samples.map(visit);
}

export function numberOf(shape: NumberShape, value: bigint): Sample {
  const { low = value, high = value } = shape;
  const atLeastLow = value < low ? low : value;
  return { shape, choice: shape.high !== undefined && atLeastLow > high ? high : atLeastLow, parts: [] };
}

/** The simplest number of a shape: 0, the letter `a`, or the bound nearest to that. */
export function originOf(shape: NumberShape): bigint {
  return numberOf(shape, shape.meaning === "character" ? 97n : 0n).choice;
}

/** Whether the lists have lengths and elements that their shapes allow, and every alias has something to stand for. */
export function isWellFormed(samples: readonly Sample[]): boolean {
  const counts = new Map<string, bigint>();
  const check = (sample: Sample): boolean => {
    const { shape, choice, parts } = sample;
    if (!parts.every(check)) return false;
    if (shape.kind === "reference") {
      const count = counts.get(shape.type) ?? 0n;
      if (choice === 0n) counts.set(shape.type, count + 1n);
      return choice <= count;
    }
    if (shape.kind !== "list") return true;
    const { minLength = 0, maxLength = Infinity } = shape;
    return (
      parts.length >= minLength && parts.length <= maxLength && distinctParts(sample).length === parts.length
    );
  };
  return samples.every(check);
}

/** A list's elements, without those that its shape forbids to repeat. */
export function distinctParts({ shape, parts }: Sample): readonly Sample[] {
  if (shape.kind !== "list" || !shape.distinct) return parts;
  const keyed = parts.map(
    (part) => [keyOf(shape.distinct === "keys" ? part.parts.slice(0, 1) : [part]), part] as const,
  );
  return [...new Map(keyed).values()];
}
