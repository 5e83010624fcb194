import type { Family } from "../../../solver/collections";
import { and, apply, not, type Term } from "../../../solver/terms";
import { argument, type Known, shape } from "../check/types";
import type { Display, Expression, Index, MapDisplay, Slice, Split, Update } from "../syntax/tree";
import { type Encoded, type Encoder, strict, total, valuesOf } from "./encoder";
import { encodeElements } from "./heap";
import { familyOf, requireEquality } from "./sorts";

/** Displays, and what is done to one collection. */
export function encodeCollection(e: Encoder, node: Expression): Encoded {
  switch (node.kind) {
    case "display":
      return encodeDisplay(e, node);
    case "map display":
      return encodeMapDisplay(e, node);
    case "cardinality": {
      const subject = e.encode(node.subject);
      return strict(sizeOf(e, subject.value, e.shapeOf(node.subject)), [subject]);
    }
    case "multiset conversion": {
      const subject = e.encode(node.subject);
      const { tag } = e.shapeOf(node.subject);
      if (tag !== "seq" && tag !== "set") return e.refuse(node);
      return strict(e.operate(tag === "seq" ? "bag.ofList" : "bag.ofSet", e.shapeOf(node), subject.value), [
        subject,
      ]);
    }
    case "index":
      return encodeIndex(e, node);
    case "update":
      return encodeUpdate(e, node);
    case "slice":
      return encodeSlice(e, node);
    case "split":
      return encodeSplit(e, node);
    default:
      return e.refuse(node);
  }
}

/** Joined in halves, since Z3 follows a law only so many times in a row. */
export function sequenceOf(e: Encoder, type: Known, elements: Term[]): Term {
  if (elements.length <= 1)
    return e.operate(elements.length === 0 ? "list.empty" : "list.unit", type, ...elements);
  const middle = Math.ceil(elements.length / 2);
  const halves = [elements.slice(0, middle), elements.slice(middle)];
  return e.operate("list.append", type, ...halves.map((half) => sequenceOf(e, type, half)));
}

export function sizeOf(e: Encoder, collection: Term, type: Known): Term {
  const family = familyOf(type);
  if (family === "list") return e.operate("list.length", type, collection);
  if (family === "bag") return e.operate("bag.size", type, collection);
  return e.operate("set.size", type, family === "map" ? e.operate("map.keys", type, collection) : collection);
}

export function membership(e: Encoder, element: Term, collection: Term, type: Known): Term {
  requireEquality(argument(type));
  const family = familyOf(type);
  return family === "bag"
    ? apply("<", "0", e.operate("bag.count", type, collection, element))
    : e.operate(`${family}.has`, type, collection, element);
}

export function isIndex(e: Encoder, index: Term, sequence: Term, type: Known): Term {
  return and(apply("<=", "0", index), apply("<", index, sizeOf(e, sequence, type)));
}

/** An index, a length or a multiplicity, which may be written as a bit-vector. */
export function encodeInteger(e: Encoder, node: Expression): Encoded {
  const encoded = e.encode(node);
  return e.shapeOf(node).tag === "bv" ? strict(apply("bv2nat", encoded.value), [encoded]) : encoded;
}

function encodeDisplay(e: Encoder, node: Display): Encoded {
  const type = e.shapeOf(node);
  const parts = node.elements.map((element) => e.encode(element));
  const family = familyOf(type) as Exclude<Family, "map">;
  if (family === "list") return strict(sequenceOf(e, type, valuesOf(parts)), parts);
  const add = (rest: Term, element: Term): Term => e.operate(`${family}.add`, type, rest, element);
  return strict(valuesOf(parts).reduce(add, e.operate(`${family}.empty`, type)), parts);
}

function encodeMapDisplay(e: Encoder, node: MapDisplay): Encoded {
  const type = e.shapeOf(node);
  const entries = node.entries.map(({ key, value }) => [e.encode(key), e.encode(value)]);
  const put = (rest: Term, entry: Encoded[]): Term => e.operate("map.update", type, rest, ...valuesOf(entry));
  return strict(entries.reduce(put, e.operate("map.empty", type)), entries.flat());
}

function encodeIndex(e: Encoder, { target, indices: [first] }: Index): Encoded {
  const whole = encodeElements(e, target);
  const { type } = whole;
  const family = familyOf(type);
  const index = family === "list" ? encodeInteger(e, first as Expression) : e.encode(first as Expression);
  const parts = [whole, index];
  if (family === "bag") return strict(e.operate("bag.count", type, ...valuesOf(parts)), parts);
  return family === "list"
    ? strict(
        e.operate("list.at", type, ...valuesOf(parts)),
        parts,
        isIndex(e, index.value, whole.value, type),
      )
    : strict(
        e.operate("map.get", type, ...valuesOf(parts)),
        parts,
        membership(e, index.value, whole.value, type),
      );
}

function encodeUpdate(e: Encoder, node: Update): Encoded {
  const type = e.shapeOf(node.target);
  const family = familyOf(type) as Exclude<Family, "set">;
  const whole = e.encode(node.target);
  const index = family === "list" ? encodeInteger(e, node.index) : e.encode(node.index);
  const element = family === "bag" ? encodeInteger(e, node.value) : e.encode(node.value);
  const parts = [whole, index, element];
  const value = e.operate(`${family}.update`, type, ...valuesOf(parts));
  if (family === "list") return strict(value, parts, isIndex(e, index.value, whole.value, type));
  return family === "bag" ? strict(value, parts, not(apply("<", element.value, "0"))) : strict(value, parts);
}

function slice(e: Encoder, type: Known, whole: Encoded, low: Encoded, high: Encoded | undefined): Encoded {
  const length = sizeOf(e, whole.value, type);
  const parts = [whole, low, high ?? total(length)];
  const inside = apply("<=", "0", ...valuesOf(parts.slice(1)), length);
  return strict(e.operate("list.slice", type, ...valuesOf(parts)), parts, inside);
}

function encodeSlice(e: Encoder, { target, low, high }: Slice): Encoded {
  const whole = encodeElements(e, target);
  if (!low && !high) return whole;
  return slice(
    e,
    whole.type,
    whole,
    low ? encodeInteger(e, low) : total("0"),
    high && encodeInteger(e, high),
  );
}

function encodeSplit(e: Encoder, node: Split): Encoded {
  const type = shape(argument(e.shapeOf(node)));
  const whole = e.encode(node.target);
  let start = total("0");
  const pieces = node.lengths.map((written) => {
    const low = start;
    const length = encodeInteger(e, written);
    start = strict(apply("+", low.value, length.value), [length]);
    return slice(e, type, whole, low, start);
  });
  if (node.takesRest) pieces.push(slice(e, type, whole, start, undefined));
  return strict(sequenceOf(e, e.shapeOf(node), valuesOf(pieces)), pieces);
}
