import { findNode } from "../../../../syntax/node";
import { poisoned } from "../../ir/nodes";
import {
  describe,
  INTEGER,
  isDiscrete,
  isUnknown,
  plain,
  type Subtype,
  type Type,
  UNDECIDED,
  unify,
  UNIVERSAL_INTEGER,
  UNKNOWN,
} from "../../ir/types";
import type { Expression } from "../../syntax/tree";
import type { Checker } from "../checker";
import { onlyType, resolve, typesOf } from "../expressions";
import { denote, isName } from "../names";
import { subtypeOf } from "./subtypes";

/** As opposed to one value. */
export function isRange(c: Checker, node: Expression): boolean {
  if (node.kind === "range" || node.kind === "constraint") return true;
  const meaning = isName(node) ? denote(c, node) : undefined;
  return meaning?.is === "subtype" || meaning?.is === "range";
}

/** The types that all of these values and ranges could have. */
export function commonTypes(c: Checker, nodes: Expression[]): Type[] {
  return nodes.reduce<Type[]>((types, node) => intersect(types, choiceTypes(c, node)), [UNDECIDED]);
}

/** Where there is none, the earlier types stand, and the mismatch is reported when the expression is resolved. */
export function intersect(ours: Type[], theirs: Type[]): Type[] {
  const common = new Set(ours.flatMap((a) => theirs.flatMap((b) => unify(a, b) ?? [])));
  return common.size > 0 ? [...common] : ours;
}

function choiceTypes(c: Checker, node: Expression): Type[] {
  if (node.kind === "range") return commonTypes(c, [node.low, node.high]);
  if (node.kind === "constraint") return choiceTypes(c, node.base);
  const meaning = isName(node) ? denote(c, node) : undefined;
  return meaning && "subtype" in meaning ? [meaning.subtype.type] : typesOf(c, node);
}

/** A range, as the subtype of its values. */
export function rangeOf(c: Checker, node: Expression, type: Type): Subtype {
  if (node.kind === "range") {
    const low = resolve(c, node.low, plain(type));
    const high = resolve(c, node.high, plain(type));
    const range = isUnknown(type)
      ? { low: poisoned([type], node), high: poisoned([type], node) }
      : { low, high };
    return { name: "", type, range, predicates: [] };
  }
  const meaning = isName(node) ? denote(c, node) : undefined;
  const subtype = meaning?.is === "range" ? meaning.subtype : subtypeOf(c, node);
  if (unify(type, subtype.type) && !isUnknown(subtype.type)) return subtype;
  const cause = isUnknown(subtype.type)
    ? poisoned([subtype.type], node)
    : c.error(
        node,
        `Expected a range of ${describe(type)}, but ${c.text(node)} is one of ${describe(subtype.type)}`,
      );
  return { ...plain(type), range: { low: { ...cause, type }, high: { ...cause, type } } };
}

/** Without an expected type, a range of literals is one of `Integer`. */
export function discreteRange(c: Checker, node: Expression, expected?: Type): Subtype {
  if (expected) return rangeOf(c, node, expected);
  const types = commonTypes(c, [node]);
  const type = onlyType(c, node, types.some(isDiscrete) ? types.filter(isDiscrete) : types);
  if (type === UNIVERSAL_INTEGER || type === UNDECIDED) {
    // An undeclared bound may be of any integer type, so this is only a hint to it.
    const isOpen =
      c.context.inference?.isOpen &&
      findNode(node, (part) => c.cache.meanings.get(part as Expression)?.is === "undecided");
    if (!isOpen) return rangeOf(c, node, INTEGER);
    rangeOf(c, node, UNIVERSAL_INTEGER);
    return rangeOf(c, node, UNKNOWN);
  }
  if (isDiscrete(type) || isUnknown(type)) return rangeOf(c, node, type);
  return rangeOf(
    c,
    node,
    c.error(node, `Expected a discrete range, but ${c.text(node)} is of type ${describe(type)}`).type,
  );
}

/** One value counts as a range of one. */
export function choiceRange(c: Checker, node: Expression, type: Type): Subtype {
  if (isRange(c, node)) return rangeOf(c, node, type);
  const value = resolve(c, node, plain(type));
  return { name: "", type, range: { low: value, high: value }, predicates: [] };
}
