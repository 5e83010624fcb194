import type { BinaryPrimitive } from "../../../../machine/assembler";
import { Routine } from "../../../../machine/code";
import { fail } from "../../../../machine/fault";
import type { Float } from "../../../../machine/float";
import type { Integer } from "../../../../machine/integer";
import type { Rational } from "../../../../machine/rational";
import type { Sequence } from "../../../../machine/sequence";
import { type Character, equal, type Value } from "../../../../machine/value";
import type { Link, Row } from "../../../../syntax/node";
import type { Span } from "../../../../syntax/span";
import { type Known, mentions } from "../../check/types";
import type { Expression, Form } from "../../syntax/tree";
import type { Emitter } from "../emitter";
import { not } from "./operators";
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
import { number } from "../values/floats";
import { compareRanks } from "../values/ranks";
import { isPrefix } from "../values/sequences";

const ORDER: Record<string, (a: Integer, b: Integer) => boolean> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

type Sets = [Counts | Infinite, Counts | Infinite];

/** Compares the two values on the stack, which are those of `left` and `right`. */
export function emitComparison(
  e: Emitter,
  link: Pick<Link<Form>, "argument"> & { operator: { symbol: string } },
  left: Expression,
  right: Expression,
  at: Span,
): void {
  const { code } = e;
  const { symbol } = link.operator;
  const type = e.shapeOf(right);
  if (type.tag === "any" && !/^[=!]=/.test(symbol)) return e.unresolved(at);
  if (symbol.endsWith("in")) {
    if (type.tag.startsWith("i")) code.native(containsPerhaps, 2, at);
    else code.binary(contains, at);
  } else if (/^[=!]=/.test(symbol)) emitEquality(e, type, link.argument, at);
  else if (type.tag === "iset" && ["<=", ">=", "!!"].includes(symbol))
    code.native((sets: Sets) => compareInfinite(symbol, sets), 2, at);
  else if (symbol === "!!") return code.binary(areDisjoint, at);
  else code.binary(ordering(symbol, e.shapeOf(left).tag === type.tag ? type.tag : "declared"), at, symbol);
  if (symbol.startsWith("!") && symbol !== "!!") code.unary(not);
}

function emitEquality(e: Emitter, type: Known, depth: Expression | undefined, at: Span): void {
  if (depth) e.emit(depth);
  if (!depth && !mentions(type, ({ symbol }) => symbol?.form === "codatatype"))
    return e.code.binary(equal, at, "==");
  const compare = ([a, b, k]: [Value, Value, Integer?]): Routine =>
    k !== undefined && k < 0 ? fail(`The depth ${String(k)} is negative`) : new Routine(equalCodata(a, b, k));
  e.code.native(compare, depth ? 3 : 2, at);
}

function compareInfinite(symbol: string, [a, b]: Sets): Routine {
  const swapped = symbol === ">=" || (symbol === "!!" && b instanceof Collection);
  return new Routine(allElements(swapped ? b : a, swapped ? a : b, symbol !== "!!"));
}

function ordering(symbol: string, tag: Known["tag"]): BinaryPrimitive {
  const holds = ORDER[symbol] as (a: Integer, b: Integer) => boolean;
  const partial =
    <T extends Value>(atMost: (a: T, b: T) => boolean): BinaryPrimitive =>
    (first: T, second: T) => {
      const [a, b]: [T, T] = symbol.startsWith("<") ? [first, second] : [second, first];
      return atMost(a, b) && (symbol.endsWith("=") || !equal(a, b));
    };
  switch (tag) {
    case "char":
      return (a: Character, b: Character) => holds(a.code, b.code);
    case "real":
      return (a: Rational, b: Rational) => holds(a.compare(b), 0);
    case "fp":
      return (a: Float, b: Float) => holds(number(a), number(b));
    case "seq":
      return partial<Sequence>(isPrefix);
    case "set":
    case "iset":
    case "multiset":
      return partial<Counts>((a, b) => isSubset(listed(a), listed(b)));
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
