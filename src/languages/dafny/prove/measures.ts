// The well-founded order behind termination and induction. Each value has an integer rank, which must fall from 0 or above.
import {
  allOf,
  and,
  apply,
  applyAll,
  equals,
  FALSE,
  implies,
  ite,
  or,
  quantified,
  symbolsOf,
  type Term,
  TRUE,
} from "../../../solver/terms";
import { argument, INT, type Known, mayBeInfinite, mentions, shape, type Type } from "../check/types";
import { type Application, inputsOf } from "./applications";
import { isIndex, membership, sizeOf } from "./collections";
import type { Encoder } from "./encoder";
import { familyOf, isAbstract, isCollection, sameShape } from "./sorts";

interface Component {
  value: Term;
  type: Known;
  /** It stands in a `decreases` clause, so it must fall as Dafny says. Otherwise a fall in rank will do. */
  isWritten?: boolean;
  /** Its type is a type parameter, so it has no rank, whatever that stands for. */
  isOpaque?: boolean;
}

/** Compared lexicographically. One that ends sooner ranks higher. */
export type Measure = Component[];

export function hasRank(type: Type): boolean {
  const known = shape(type);
  if (isCollection(known)) return !mayBeInfinite(known);
  return ["int", "char", "bv", "bool", "real"].includes(known.tag) || isData(known);
}

function isData({ tag, symbol }: Known): boolean {
  return tag === "tuple" || symbol?.form === "datatype";
}

/** The `decreases` clause, or else the parameters. */
export function measureOf(application: Application): Measure {
  const { member, operands, inside } = application;
  const written = application.clauses("decreases");
  if (written.length > 0)
    return written.map((part) => ({
      value: inside.encode(part).value,
      type: inside.shapeOf(part),
      isWritten: true,
      isOpaque: isAbstract(shape(inside.model.typeOf(part))),
    }));
  // Which parameters count must not depend on the type arguments.
  return inputsOf(member).flatMap(({ type }, index) =>
    hasRank(type) ? [{ value: operands[index] ?? "", type: shape(inside.instance(type)) }] : [],
  );
}

export function descends(e: Encoder, before: Measure, after: Measure): Term {
  return before.slice(0, after.length).reduceRight(
    (rest, last, index) => {
      const next = after[index] as Component;
      if (last.isWritten && next.isWritten && orderOf(last.type) !== orderOf(next.type)) return FALSE;
      const [high, low] = [rankOf(e, last), rankOf(e, next)];
      const falls = and(apply("<", low, high), apply("<=", "0", high), fallsAsWritten(e, last, next));
      const stays = last.isWritten && sameShape(last.type, next.type) ? equals(next.value, last.value) : TRUE;
      return or(falls, and(equals(low, high), stays, rest));
    },
    before.length < after.length ? TRUE : FALSE,
  );
}

/** Dafny compares two components only if they have the same order. */
function orderOf(type: Known): string {
  return isData(type) || type.tag === "seq" ? "rank" : type.tag;
}

function fallsAsWritten(e: Encoder, last: Component, next: Component): Term {
  const { type } = last;
  if (!last.isWritten || !sameShape(type, next.type)) return TRUE;
  if (type.tag === "real") return apply("<=", apply("+", next.value, "1.0"), last.value);
  if (type.tag === "set" || type.tag === "multiset")
    return e.operate(type.tag === "set" ? "set.within" : "bag.within", type, next.value, last.value);
  if (type.tag !== "map") return TRUE;
  return e.operate(
    "set.within",
    type,
    ...[next, last].map(({ value }) => e.operate("map.keys", type, value)),
  );
}

function rankOf(e: Encoder, { value, type, isOpaque }: Component): Term {
  if (isOpaque || !hasRank(type)) return "0";
  if (type.tag === "bool") return ite(value, "1", "0");
  if (type.tag === "bv") return apply("bv2nat", value);
  if (type.tag === "real") return apply("to_int", value);
  const isForest = type.tag === "seq" && mentions(argument(type), isRecursiveThroughCollection);
  if (isData(type) || isForest) return apply(heightFunction(e, type), value);
  return isCollection(type) ? sizeOf(e, value, type) : value;
}

function isRecursiveThroughCollection({ symbol }: Known): boolean {
  const holdsIt = (part: Known): boolean =>
    isCollection(part) && mentions(part, (inner) => inner.symbol === symbol);
  return (
    symbol?.constructors.some(({ fields }) => fields.some(({ type }) => mentions(type, holdsIt))) ?? false
  );
}

function hasHeight(type: Known): boolean {
  return isData(type) || (isCollection(type) && !mayBeInfinite(type));
}

/** Counts the parts of a value, at every depth. Z3 is told only that it is more for a whole than for a part. */
function heightFunction(e: Encoder, type: Known): Term {
  const { heights, query } = e.theory;
  const sort = e.theory.sorts.of(type);
  const known = heights.get(sort);
  if (known) return known;
  const height = query.declare("height", "Int", [sort]);
  heights.set(sort, height);
  const whole = { symbol: query.symbol("whole"), sort };
  const own = apply(height, whole.symbol);
  query.assume(quantified("forall", [whole], apply("<=", "0", own), [[own]]));
  const outside = e.generic();
  for (const law of isData(type) ? fieldLaws(outside, type, height) : elementLaws(outside, type, height))
    query.assume(law);
  return height;
}

function isLower(e: Encoder, part: Term, type: Type, than: Term): Term {
  return hasHeight(shape(type)) ? apply("<", apply(heightFunction(e, shape(type)), part), than) : TRUE;
}

function fieldLaws(e: Encoder, type: Known, height: Term): Term[] {
  return e.theory.sorts.variantsOf(type).map(({ symbol, fields }) => {
    const bindings = fields.map((field) => e.variable(field));
    const parts = symbolsOf(bindings);
    const own = apply(height, applyAll(symbol, parts));
    const each = fields.map((field, index) => isLower(e, parts[index] ?? "", field.type, own));
    return quantified("forall", bindings, allOf(each), [[own]]);
  });
}

function elementLaws(e: Encoder, type: Known, height: Term): Term[] {
  const family = familyOf(type);
  const whole = e.variable({ name: "whole", type });
  const key = e.variable({ name: "key", type: family === "list" ? INT : argument(type) });
  const own = apply(height, whole.symbol);
  const law = (isThere: Term, element: Term, pattern = element): Term => {
    const fact = implies(isThere, isLower(e, element, argument(type, -1), own));
    return quantified("forall", [whole, key], fact, [[own, pattern]]);
  };
  const operands = [whole.symbol, key.symbol];
  if (family !== "list") {
    const isThere = membership(e, key.symbol, whole.symbol, type);
    if (family === "map") return [law(isThere, e.operate("map.get", type, ...operands))];
    return [
      law(isThere, key.symbol, e.operate(family === "set" ? "set.has" : "bag.count", type, ...operands)),
    ];
  }
  const end = e.variable({ name: "end", type: INT });
  const length = sizeOf(e, whole.symbol, type);
  const piece = apply(height, e.operate("list.slice", type, ...operands, end.symbol));
  const isShorter = and(
    apply("<=", "0", key.symbol, end.symbol, length),
    apply("<", apply("-", end.symbol, key.symbol), length),
  );
  return [
    law(isIndex(e, key.symbol, whole.symbol, type), e.operate("list.at", type, ...operands)),
    quantified("forall", [whole, key, end], implies(isShorter, apply("<", piece, own)), [[piece]]),
  ];
}
