import { type BinaryPrimitive, not } from "../../../../machine/assembler";
import { Routine } from "../../../../machine/code";
import { fail } from "../../../../machine/fault";
import type { Float } from "../../../../machine/float";
import type { Integer } from "../../../../machine/integer";
import type { Rational } from "../../../../machine/rational";
import type { Sequence } from "../../../../machine/sequence";
import { type Character, equal, type Value } from "../../../../machine/value";
import type { Link, Row } from "../../../../syntax/node";
import type { Span } from "../../../../syntax/span";
import { type Known, mayBeInfinite, mentions } from "../../check/types";
import { comparisonName, isInfix, type OrderName } from "../../syntax/operators";
import type { Expression, Form } from "../../syntax/tree";
import type { Emitter } from "../emitter";
import { equalCodata } from "../values/codata";
import {
  allElements,
  areDisjoint,
  contains,
  containsPerhaps,
  type Counts,
  isSubset,
  listed,
} from "../values/collections";
import { Collection, type Infinite } from "../values/data";
import { unlessNaN } from "../values/floats";
import { compareRanks } from "../values/ranks";
import { isPrefix } from "../values/sequences";

const ORDER: Record<OrderName, (a: Integer, b: Integer) => boolean> = {
  less: (a, b) => a < b,
  atMost: (a, b) => a <= b,
  greater: (a, b) => a > b,
  atLeast: (a, b) => a >= b,
};

type Sets = [Counts | Infinite, Counts | Infinite];

/** Compares the two values on the stack, which are those of `left` and `right`. */
export function emitComparison(
  e: Emitter,
  { operator, argument: depth }: Pick<Link<Form>, "operator" | "argument">,
  left: Expression,
  right: Expression,
  at: Span,
): void {
  const { code } = e;
  const name = comparisonName(operator);
  const type = e.shapeOf(right);
  const isEquality = isInfix(operator, "equal", "unequal", "prefixEqual", "prefixUnequal");
  if (type.tag === "any" && !isEquality) return e.unresolved(at);
  switch (name) {
    case "equal":
    case "prefixEqual":
      return emitEquality(e, type, depth, at);
    case "unequal":
    case "prefixUnequal":
      emitEquality(e, type, depth, at);
      return code.unary(not);
    case "in":
      return emitMembership(e, type, at);
    case "notIn":
      emitMembership(e, type, at);
      return code.unary(not);
    case "disjoint":
      return type.tag === "iset" ? code.native(areDisjointPerhaps, 2, at) : code.binary(areDisjoint, at);
    case "less":
    case "atMost":
    case "greater":
    case "atLeast":
      if (type.tag === "iset" && name === "atMost")
        return code.native(([a, b]: Sets) => isSubsetPerhaps(a, b), 2, at);
      if (type.tag === "iset" && name === "atLeast")
        return code.native(([a, b]: Sets) => isSubsetPerhaps(b, a), 2, at);
      return code.binary(ordering(name, e.shapeOf(left).tag === type.tag ? type.tag : "declared"), at, name);
  }
}

function emitMembership({ code }: Emitter, collection: Known, at: Span): void {
  if (mayBeInfinite(collection)) code.native(containsPerhaps, 2, at);
  else code.binary(contains, at);
}

function emitEquality(e: Emitter, type: Known, depth: Expression | undefined, at: Span): void {
  if (depth) e.emit(depth);
  if (!depth && !mentions(type, ({ symbol }) => symbol?.form === "codatatype"))
    return e.code.binary(equal, at, "equal");
  const compare = ([a, b, k]: [Value, Value, Integer?]): Routine =>
    k !== undefined && k < 0 ? fail(`The depth ${String(k)} is negative`) : new Routine(equalCodata(a, b, k));
  e.code.native(compare, depth ? 3 : 2, at);
}

function isSubsetPerhaps(a: Counts | Infinite, b: Counts | Infinite): Routine {
  return new Routine(allElements(a, b, true));
}

function areDisjointPerhaps([a, b]: Sets): Routine {
  return new Routine(b instanceof Collection ? allElements(b, a, false) : allElements(a, b, false));
}

function partialOrder<T extends Value>(name: OrderName, atMost: (a: T, b: T) => boolean): BinaryPrimitive {
  const less = (a: T, b: T): boolean => atMost(a, b) && !equal(a, b);
  switch (name) {
    case "less":
      return less;
    case "atMost":
      return atMost;
    case "greater":
      return (a: T, b: T) => less(b, a);
    case "atLeast":
      return (a: T, b: T) => atMost(b, a);
  }
}

function ordering(name: OrderName, tag: Known["tag"]): BinaryPrimitive {
  const holds = ORDER[name];
  switch (tag) {
    case "char":
      return (a: Character, b: Character) => holds(a.code, b.code);
    case "real":
      return (a: Rational, b: Rational) => holds(a.compare(b), 0);
    case "fp":
      return (a: Float, b: Float) => holds(unlessNaN(a), unlessNaN(b));
    case "seq":
      return partialOrder<Sequence>(name, isPrefix);
    case "set":
    case "iset":
    case "multiset":
      return partialOrder<Counts>(name, (a, b) => isSubset(listed(a), listed(b)));
    case "declared":
    case "tuple":
      return (a: Value, b: Value) => holds(compareRanks(a, b), 0);
    default:
      return holds;
  }
}

/** `a !! b !! c` says that no two of them meet. */
export function emitPairwiseDisjoint(e: Emitter, node: Row<Form>): void {
  const pairwise = (sets: Counts[]): boolean =>
    sets.every((a, index) => sets.slice(0, index).every((b) => areDisjoint(listed(a), listed(b))));
  e.code.apply(pairwise, node.operands.length, node);
}
