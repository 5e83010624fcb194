import { and, apply, applyAll, equals, ite, or, type Sort, type Term } from "../../../solver/terms";
import { withoutParentheses } from "../../../syntax/node";
import { isInfix } from "../syntax/operators";
import type { Expression } from "../syntax/tree";
import { type Encoded, type Encoder, strict, total } from "./encoder";
import { emptySet } from "./operators";

export function sequenceOf(elements: Term[], sort: Sort): Term {
  const units = elements.map((element) => apply("seq.unit", element));
  return units.length > 1 ? applyAll("seq.++", units) : (units[0] ?? `(as seq.empty ${sort})`);
}

const lengthOf = (sequence: Encoded): Term => apply("seq.len", sequence.value);
const between = (sequence: Encoded, from: Term, to: Term): Term =>
  apply("seq.extract", sequence.value, from, apply("-", to, from));
const isIndex = (index: Term, sequence: Encoded): Term =>
  and(apply("<=", "0", index), apply("<", index, lengthOf(sequence)));

/** Displays of sequences and sets, and what is done to them. */
export function encodeCollection(e: Encoder, node: Expression): Encoded {
  if (node.kind === "display") {
    const sort = e.sortOf(e.typeOf(node));
    const parts = node.elements.map((element) => e.encode(element));
    const values = parts.map(({ value }) => value);
    return strict(
      node.collection === "seq" ? sequenceOf(values, sort) : setOf(values, emptySet(e, e.shapeOf(node))),
      parts,
    );
  }
  if (node.kind === "cardinality") return encodeSize(e, node.subject);
  if (
    (node.kind !== "index" && node.kind !== "slice" && node.kind !== "update") ||
    e.shapeOf(node.target).tag !== "seq"
  )
    return e.refuse(node);

  const sequence = e.encode(node.target);
  const position = (part: Expression): Encoded => {
    const encoded = e.encode(part);
    return e.shapeOf(part).tag === "bv" ? strict(apply("bv2nat", encoded.value), [encoded]) : encoded;
  };
  if (node.kind === "slice") {
    const low = node.low ? position(node.low) : total("0");
    const high = node.high ? position(node.high) : total(lengthOf(sequence));
    return strict(
      between(sequence, low.value, high.value),
      [sequence, low, high],
      apply("<=", "0", low.value, high.value, lengthOf(sequence)),
    );
  }
  const index = position(node.kind === "index" ? (node.indices[0] as Expression) : node.index);
  if (node.kind === "index")
    return strict(
      apply("seq.nth", sequence.value, index.value),
      [sequence, index],
      isIndex(index.value, sequence),
    );
  const element = e.encode(node.value);
  const pieces = [
    between(sequence, "0", index.value),
    apply("seq.unit", element.value),
    between(sequence, apply("+", index.value, "1"), lengthOf(sequence)),
  ];
  return strict(applyAll("seq.++", pieces), [sequence, index, element], isIndex(index.value, sequence));
}

function setOf(elements: Term[], empty: Term): Term {
  return elements.reduce((set, element) => apply("store", set, element, "true"), empty);
}

const MAX_COUNTED = 50;

function encodeSize(e: Encoder, subject: Expression): Encoded {
  const collection = e.encode(subject);
  const type = e.shapeOf(subject);
  if (type.tag === "seq") return strict(lengthOf(collection), [collection]);
  const display = withoutParentheses(subject);
  if (display.kind === "display" && display.elements.length <= MAX_COUNTED) {
    const values = display.elements.map((element) => e.encode(element).value);
    const counts = values.map((value, index) =>
      ite(or(...values.slice(0, index).map((earlier) => equals(earlier, value))), "0", "1"),
    );
    return strict(apply("+", "0", "0", ...counts), [collection]);
  }
  const changes =
    display.kind === "binary" && isInfix(display.operator, "add", "subtract") ? display : undefined;
  const change = changes && withoutParentheses(changes.right);
  if (changes && change?.kind === "display" && change.elements.length === 1) {
    const present = apply(
      "select",
      e.encode(changes.left).value,
      e.encode(change.elements[0] as Expression).value,
    );
    const step = isInfix(changes.operator, "add") ? ite(present, "0", "1") : ite(present, "(- 1)", "0");
    return strict(apply("+", encodeSize(e, changes.left).value, step), [collection]);
  }
  // Z3 cannot count. All it is told is that only the empty set has size 0.
  const { query, functions } = e.theory;
  query.approximation = "Z3 knows too little about the sizes of sets to settle this";
  const size = apply(functions.opaque(e.theory, "size", [e.sortOf(type)], "Int"), collection.value);
  return strict(ite(equals(collection.value, emptySet(e, type)), "0", apply("+", "1", apply("abs", size))), [
    collection,
  ]);
}
