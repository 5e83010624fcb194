import { joinBranches } from ".";
import type { Expression, Index, Slice, Split, Update } from "../../syntax/tree";
import type { Checker } from "../checker";
import {
  ANY,
  argument,
  arrow,
  base,
  INT,
  isOneOf,
  type Known,
  make,
  NAT,
  shape,
  sized,
  type Type,
} from "../types";
import { quoted } from "../types/text";

/** The type of a display or of something done to a collection. Nothing for other nodes. */
export function inferCollection(c: Checker, node: Expression): Type | undefined {
  switch (node.kind) {
    case "display":
      return c.literalOf(make(node.collection, common(c, node, node.elements, "element")));
    case "map display": {
      const keys = common(
        c,
        node,
        node.entries.map(({ key }) => key),
        "key",
      );
      return c.literalOf(
        make(
          node.collection,
          keys,
          common(
            c,
            node,
            node.entries.map(({ value }) => value),
            "value",
          ),
        ),
      );
    }
    case "sequence construction": {
      const element = node.typeArguments?.[0] ? c.resolve(node.typeArguments[0]) : c.fresh();
      inferInteger(c, node.length, "The length");
      c.expect(node.initializer, arrow([INT], element), "The function that gives the elements");
      return c.literalOf(make("seq", element));
    }
    case "multiset conversion":
      return onCollection(c, node.subject, "`multiset`", ["seq", "set"], (type) =>
        c.literalOf(make("multiset", argument(type))),
      );
    case "cardinality":
      onCollection(c, node.subject, "`|…|`", ["seq", "set", "multiset", "map"], () => INT);
      return INT;
    case "index":
      return inferIndex(c, node);
    case "slice":
    case "split":
      return inferSlice(c, node);
    case "update":
      return inferUpdate(c, node);
    default:
      return undefined;
  }
}

function common(c: Checker, display: Expression, nodes: Expression[], what: string): Type {
  for (const node of nodes) c.infer(node);
  const type = joinBranches(c, nodes, `Like the first ${what}, this one`);
  if (nodes.length === 0) c.mustDetermine(type, display, `the type of this collection's ${what}s`);
  return type;
}

export function inferInteger(c: Checker, node: Expression, what: string): void {
  c.infer(node);
  requireInteger(c, node, what);
}

function requireInteger(c: Checker, node: Expression, what: string): void {
  c.requireKind(node, INT, what, "an integer", "int", "bv");
}

/** Works out a type from a collection's, as soon as that is known. */
function onCollection(
  c: Checker,
  subject: Expression,
  what: string,
  tags: Known["tag"][],
  then: (collection: Known) => Type,
): Type {
  const type = c.infer(subject);
  const element = c.fresh();
  c.guess(type, make("seq", element), tags.includes("array") ? "index" : "operator");
  c.guess(element, INT);
  return c.once(type, subject, () => {
    const collection = shape(type);
    if (collection.tag === "any" || (collection.tag === "object" && c.mayDiffer(type))) return ANY;
    return isOneOf(type, ...tags)
      ? then(collection)
      : c.error(subject, `${what} does not work on ${c.model.code(subject)}, which is ${quoted(type)}`);
  });
}

function inferIndex(c: Checker, { target, indices }: Index): Type {
  for (const index of indices) c.infer(index);
  const element = onCollection(
    c,
    target,
    "Indexing",
    ["seq", "array", "multiset", "map", "imap"],
    (collection) => {
      const [first] = indices as [Expression];
      const wanted = collection.tag === "array" ? collection.size : 1;
      if (indices.length !== wanted)
        return c.error(
          first,
          `${quoted(collection)} takes ${wanted ?? 1} ${wanted === 1 ? "index" : "indices"}, not ${indices.length}`,
        );
      if (collection.tag === "seq" || collection.tag === "array") {
        for (const index of indices) requireInteger(c, index, "An index");
        return argument(collection);
      }
      if (!c.inference.comparable(c.model.typeOf(first), argument(collection)))
        c.assign(first, argument(collection), "The key");
      return collection.tag === "multiset" ? NAT : argument(collection, 1);
    },
  );
  const whole = c.model.typeOf(target);
  c.dependOn(whole, ...indices.map((index) => c.model.typeOf(index)));
  if (indices.length > 1) c.guess(whole, sized("array", indices.length, c.fresh()), "member");
  return element;
}

function inferSlice(c: Checker, node: Slice | Split): Type {
  for (const bound of node.kind === "slice" ? [node.low, node.high] : node.lengths) {
    if (bound) inferInteger(c, bound, "A slice's bound");
  }
  return onCollection(c, node.target, "Slicing", ["seq", "array"], (collection) => {
    if (collection.tag === "array" && collection.size !== 1)
      return c.error(node.target, "Only an array of one dimension can be sliced");
    const piece =
      collection.tag === "seq"
        ? base(c.model.typeOf(node.target))
        : c.literalOf(make("seq", argument(collection)));
    return node.kind === "slice" ? piece : make("seq", piece);
  });
}

function inferUpdate(c: Checker, { target, index, value }: Update): Type {
  c.infer(index);
  c.infer(value);
  const updated = onCollection(c, target, "`[… := …]`", ["seq", "multiset", "map", "imap"], () => {
    const result = c.fresh();
    c.inference.fits(c.model.typeOf(target), result);
    const collection = shape(result);
    if (collection.tag === "seq") requireInteger(c, index, "An index");
    else c.assign(index, argument(collection), "The key");
    if (collection.tag === "multiset") requireInteger(c, value, "A multiplicity");
    else c.assign(value, argument(collection, -1), "The new element");
    return result;
  });
  // An update keeps the kind of collection, so its use can determine the target's type.
  const targetType = c.model.typeOf(target);
  c.dependOn(targetType, c.model.typeOf(index), c.model.typeOf(value));
  c.inference.when([updated], () => {
    const found = base(targetType);
    if (found.tag === "unknown" && !found.defaultType) c.inference.fits(updated, targetType);
  });
  return updated;
}
