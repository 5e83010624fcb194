import type { ListShape, NumberShape, Shape } from "../../languages/shape";
import { numberOf, type Sample } from "./samples";

const MAX_CHOICES = 256n;

/** The sample for a value that the solver has written. It knows numbers, enumerations, strings and flat lists. */
export function readSample(shape: Shape, text: string): Sample | undefined {
  if (shape.kind === "number") return readNumber(shape, text.trim());
  if (shape.kind === "list") return readList(shape, text);
  const target = shape.kind === "reference" ? readSample(shape.target, text) : undefined;
  return target && { shape, choice: 0n, parts: [target] };
}

function readNumber(shape: NumberShape, text: string): Sample | undefined {
  const { meaning, low = 0n, high = 0n, scale = 1n } = shape;
  if (meaning !== "quantity") {
    for (let value = low; value <= high && value < low + MAX_CHOICES; value++)
      if (shape.write(value) === text) return numberOf(shape, value);
    return undefined;
  }
  const [, whole, fraction = ""] = /^(-?\d+)(?:\.(\d+))?$/.exec(text.replaceAll("_", "")) ?? [];
  return whole
    ? numberOf(shape, (BigInt(whole + fraction) * scale) / 10n ** BigInt(fraction.length))
    : undefined;
}

function readList(shape: ListShape, text: string): Sample | undefined {
  const characters = /^"([^\\]*)"$/.exec(text)?.[1];
  const inside = /^\w*[[{]([^[\]{}()]*)[\]}]$/.exec(text)?.[1];
  const items =
    characters === undefined
      ? inside?.split(",").filter(Boolean)
      : Array.from(characters, (one) => `'${one}'`);
  const parts = items?.flatMap((item) => readSample(shape.element, item) ?? []);
  return parts && parts.length === items?.length ? { shape, choice: 0n, parts } : undefined;
}
