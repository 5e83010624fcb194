import type { Integer } from "../../../../machine/integer";
import { Sequence } from "../../../../machine/sequence";
import type { Value } from "../../../../machine/value";
import type { Expression, Index, Slice, Split, Update } from "../../syntax/tree";
import type { Emitter } from "../emitter";
import {
  combinePerhaps,
  countOf,
  elementsOf,
  mapOf,
  merged,
  multisetOf,
  setOf,
  sizeOf,
  valueAt,
  valueAtPerhaps,
  withCount,
} from "../values/collections";
import { Collection, type Infinite } from "../values/data";
import { construct, elementAt, slice, split, withElement } from "../values/sequences";
import { arrayElements, emitElementRead } from "./objects";

/** Displays, and what is done to collections. */
export function emitCollection(e: Emitter, node: Expression): void {
  const { code } = e;
  const emitAll = (nodes: Expression[]): number => {
    for (const part of nodes) e.emit(part);
    return nodes.length;
  };
  switch (node.kind) {
    case "display": {
      const build = {
        seq: (elements: Value[]) => Sequence.of(elements),
        set: setOf,
        iset: setOf,
        multiset: multisetOf,
      };
      return code.apply(build[node.collection], emitAll(node.elements), node);
    }
    case "map display":
      return code.apply(mapOfPairs, emitAll(node.entries.flatMap(({ key, value }) => [key, value])), node);
    case "sequence construction":
      return code.native(construct, emitAll([node.length, node.initializer]), node);
    case "multiset conversion":
      e.emit(node.subject);
      return code.unary((subject: Sequence | Collection) => multisetOf(elementsOf(subject)), node);
    case "cardinality":
      e.emit(node.subject);
      return code.unary(sizeOf, node);
    case "index":
      emitAll([node.target, ...node.indices]);
      return emitIndex(e, node);
    case "slice":
    case "split":
      return emitSlice(e, node);
    case "update":
      emitAll([node.target, node.index, node.value]);
      return emitUpdate(e, node);
    default:
      return e.unresolved(node);
  }
}

function mapOfPairs(parts: Value[]): Collection {
  return mapOf(
    Array.from({ length: parts.length / 2 }, (_, index) => [parts[2 * index], parts[2 * index + 1]] as const),
  );
}

function emitIndex(e: Emitter, node: Index): void {
  const { tag } = e.shapeOf(node.target);
  if (tag === "array") emitElementRead(e, node);
  else if (tag === "imap") e.code.native(valueAtPerhaps, 2, node);
  else if (tag === "seq") e.code.binary(elementAt, node);
  else e.code.binary(tag === "map" ? valueAt : countOf, node);
}

function emitSlice(e: Emitter, node: Slice | Split): void {
  const ofArray = e.shapeOf(node.target).tag === "array";
  e.emit(node.target);
  if (node.kind === "slice") {
    for (const bound of [node.low, node.high]) {
      if (bound) e.emit(bound);
      else e.code.constant(undefined);
    }
    return e.code.apply(ofArray ? arrayElements(e, node) : slice, 3, node);
  }
  if (ofArray) e.code.apply(arrayElements(e, node), 1, node);
  for (const length of node.lengths) e.emit(length);
  e.code.apply(
    ([whole, ...lengths]: [Sequence, ...Integer[]]) => split(whole, lengths, node.takesRest),
    node.lengths.length + 1,
    node,
  );
}

function emitUpdate(e: Emitter, node: Update): void {
  const { tag } = e.shapeOf(node.target);
  const merge = combinePerhaps("add", merged);
  const withEntry = ([map, key, value]: [Collection | Infinite, Value, Value]): Value =>
    map instanceof Collection
      ? new Collection("map", map.entries.with(key, value))
      : merge(map, mapOf([[key, value]]));
  if (tag === "seq") e.code.apply(withElement, 3, node);
  else e.code.apply(tag === "multiset" ? withCount : withEntry, 3, node);
}
