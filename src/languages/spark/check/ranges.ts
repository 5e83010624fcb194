import { compare } from "../../../machine/integer";
import { findNode } from "../../../syntax/node";
import type { Span } from "../../../syntax/span";
import { brief, briefRange } from "../run/show";
import { valueAt } from "../run/values";
import type { Alternative, Expression } from "../syntax/tree";
import type { Checker } from "./checker";
import { onlyType, resolve, typesOf } from "./expressions";
import { denote, isName } from "./names";
import { mayBeStatic, staticValues, without } from "./statics";
import { subtypeOf } from "./subtypes";
import { spoiled } from "./terms";
import {
  describe,
  INTEGER,
  type Interval,
  isDiscrete,
  isUnknown,
  plain,
  type Subtype,
  type Type,
  UNDECIDED,
  unify,
  UNIVERSAL_INTEGER,
  UNKNOWN,
} from "./types";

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
    const [low, high] = [resolve(c, node.low, plain(type)), resolve(c, node.high, plain(type))];
    const range = isUnknown(type)
      ? { low: spoiled([type], node), high: spoiled([type], node) }
      : { low, high };
    return { name: "", type, range, predicates: [] };
  }
  const meaning = isName(node) ? denote(c, node) : undefined;
  const subtype = meaning?.is === "range" ? meaning.subtype : subtypeOf(c, node);
  if (unify(type, subtype.type) && !isUnknown(subtype.type)) return subtype;
  const cause = isUnknown(subtype.type)
    ? spoiled([subtype.type], node)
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
      findNode(node, (part) => c.memory.meanings.get(part as Expression)?.is === "undecided");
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

export interface Choice {
  node: Span;
  values: Interval[];
}

/** The values of a choice that must be static. Nothing, if they cannot be told. */
export function staticChoice(
  c: Checker,
  node: Expression,
  subtype: Subtype,
  why: string,
): Choice | undefined {
  const values = isDiscrete(subtype.type) ? staticValues(subtype) : undefined;
  if (values) return { node, values };
  const { low, high } = subtype.range ?? {};
  if (![low, high].some((bound) => bound && mayBeStatic(bound)) && !isUnknown(subtype.type) && !c.scope.doubt)
    c.error(node, { message: `${c.text(node)} is not static`, note: why });
  return undefined;
}

export function showValues(type: Type, values: Interval[]): string {
  const shown = values
    .slice(0, 4)
    .map((part) => (part.low === part.high ? brief(type, valueAt(type, part.low)) : briefRange(type, part)));
  return `\`${shown.join(" | ")}${values.length > 4 ? " | …" : ""}\``;
}

export function checkDisjoint(c: Checker, type: Type, choices: Choice[]): void {
  const parts = choices.flatMap(({ node, values }) => values.map((range) => ({ ...range, node })));
  parts.sort((a, b) => compare(a.low, b.low));
  const index = parts.findIndex((part, at) => at > 0 && part.low <= (parts[at - 1] as Interval).high);
  const [first, second] = [parts[index - 1], parts[index]];
  if (!first || !second) return;
  const [earlier, later] =
    first.node.start < second.node.start ? [first.node, second.node] : [second.node, first.node];
  c.error(later, {
    message: `Two choices cover ${showValues(type, [{ low: second.low, high: second.low }])}`,
    related: [earlier],
  });
}

export function checkOthersIsLast(c: Checker, lists: Expression[][]): boolean {
  const others = lists.flat().find(({ kind }) => kind === "others");
  if (others && (lists.at(-1)?.[0] !== others || lists.at(-1)?.length !== 1))
    c.error(others, "`others` must be the last choice, and stand alone");
  return others !== undefined;
}

/** The values that each alternative of a `case` covers: all of the selector's, each once. Nothing, if that cannot be told. */
export function coverage(
  c: Checker,
  selector: Subtype,
  alternatives: Alternative<unknown>[],
  at: Span,
): Interval[][] | undefined {
  const { type } = selector;
  const hasOthers = checkOthersIsLast(
    c,
    alternatives.map(({ choices }) => choices),
  );
  const rows = alternatives.map(({ choices }) =>
    choices
      .filter(({ kind }) => kind !== "others")
      .map((node) =>
        staticChoice(
          c,
          node,
          choiceRange(c, node, type),
          "The choices of a `case` must be known without running the program.",
        ),
      ),
  );
  const choices = rows.flat();
  if (!isDiscrete(type) || !choices.every((choice) => choice !== undefined)) return undefined;
  checkDisjoint(c, type, choices);
  const whole = staticValues(selector) ?? [type.base ?? { low: -(2n ** 127n), high: 2n ** 127n }];
  for (const { node, values } of choices) {
    const outside = without(values, whole);
    if (outside.length > 0 && (!hasOthers || selector.predicates.length === 0))
      c.error(node, `The selector can never be ${showValues(type, outside)}`);
  }
  const missing = without(
    whole,
    choices.flatMap(({ values }) => values),
  );
  if (missing.length > 0 && !hasOthers) {
    const gap = type.base ? showValues(type, missing) : "all other integers";
    c.error(at, {
      message: `No choice covers ${gap}`,
      note: "A `case` must cover every value. `when others` covers the rest.",
    });
  }
  return rows.map((row, index) =>
    hasOthers && index === rows.length - 1 ? missing : row.flatMap((choice) => choice?.values ?? []),
  );
}
