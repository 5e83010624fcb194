import { compare } from "../../../../machine/integer";
import type { Span } from "../../../../syntax/span";
import { type Interval, isDiscrete, isUnknown, type Subtype, type Type } from "../../ir/types";
import type { Alternative, Expression } from "../../syntax/tree";
import { valueAt } from "../../values";
import { without } from "../../values/bounds";
import { brief, briefRange } from "../../values/show";
import type { Checker } from "../checker";
import { mayBeStatic } from "../expressions/statics";
import { choiceRange } from "../types/ranges";
import { staticValues } from "../types/static-predicates";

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
  const first = parts[index - 1];
  const second = parts[index];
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
