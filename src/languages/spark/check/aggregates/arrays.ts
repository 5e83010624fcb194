import { compare } from "../../../../machine/integer";
import { checkElements } from "../../../../machine/limits";
import type { Value } from "../../../../machine/value";
import type { Span } from "../../../../syntax/span";
import {
  constant,
  define,
  type IrNode,
  operation,
  poisoned,
  read,
  sequence,
  SKIP,
  temporary,
} from "../../ir/nodes";
import {
  type ArrayType,
  type Bounds,
  isDiscrete,
  NOTHING,
  plain,
  type Subtype,
  type Type,
} from "../../ir/types";
import { STRING } from "../../syntax/lexer";
import { type Aggregate, type Expression, isPositional } from "../../syntax/tree";
import { ABSENT, type ArrayValue, type Discrete, filled, positionOf, valueAt } from "../../values";
import { checkWithin, interval, intervals, joinRows, vector } from "../../values/arrays";
import { boundsOf, flatBounds, without } from "../../values/bounds";
import type { Checker } from "../checker";
import { resolve } from "../expressions";
import { iterate } from "../expressions/iteration";
import {
  checkDisjoint,
  checkOthersIsLast,
  type Choice,
  showValues,
  staticChoice,
} from "../patterns/coverage";
import { choiceRange } from "../types/ranges";
import { componentValue } from ".";
import { choicesOf, copyInto, fillChoices, fillRest, type FillTarget } from "./fills";

/** An array of several dimensions is built as an array of rows, which are then joined. */
export function arrayAggregate(c: Checker, node: Aggregate, type: ArrayType, expected: Subtype): IrNode {
  const [index, ...inner] = type.indices as [Subtype, ...Subtype[]];
  const [context, ...innerContext] = expected.indices ?? [];
  if (!type.indices.every((subtype) => isDiscrete(subtype.type)))
    return poisoned(
      type.indices.map((subtype) => subtype.type),
      node,
    );
  if (inner.length === 0)
    return line(c, node, type, context, (value) =>
      componentValue(c, value, type.component, "elements", type.fill),
    );

  const row: Subtype = { ...plain({ ...type, indices: inner }), indices: context && innerContext };
  const subaggregate = (value: Expression): IrNode =>
    value.kind === "aggregate" || (value.kind === "literal" && value.name.type === STRING)
      ? resolve(c, value, row)
      : c.error(
          value,
          `\`${type.name}\` has ${type.indices.length} dimensions, so this must be an aggregate for the next one`,
        );
  const rows = line(c, node, { ...type, indices: [index], component: row }, context, subaggregate);
  const primitive = ([built, ...bounds]: [ArrayValue, ...Discrete[]]): Value =>
    joinRows(built, intervals(bounds));
  return operation("join", primitive, type, [rows, ...flatBounds(innerContext)], node, {
    variadic: true,
    fresh: true,
  });
}

function line(
  c: Checker,
  node: Aggregate,
  type: ArrayType,
  context: Bounds | undefined,
  value: FillTarget["value"],
): IrNode {
  const { associations } = node;
  const index = type.indices[0] as Subtype;
  const hasOthers = checkOthersIsLast(c, associations.map(choicesOf));
  const positional = associations.filter(isPositional);
  const named = associations.slice(positional.length, hasOthers ? -1 : undefined);
  const last = associations.at(-1);
  if (!last && !node.square)
    return c.error(node, { message: "`null record` is not an array", note: "An empty array is `[]`." });
  if (positional.length > 0 && named[0])
    return c.error(named[0].value, "An array aggregate is positional or named, but not both");
  if (hasOthers && !context)
    return c.error(node, {
      message: "`others` needs bounds, and nothing here gives any",
      note: "Name a constrained subtype in front, as in `T'(others => …)`.",
    });
  if (
    named.some(
      ({ iterator, choices }) => iterator && (iterator.overElements || iterator.filter || choices.length > 0),
    )
  )
    return collected(c, node, type, value);

  const listed =
    positional.length > 0 || !last
      ? positionalArray(
          type,
          positional.map((item) => value(item.value)),
          context,
          node,
        )
      : undefined;
  if (listed && !hasOthers) return listed;
  const variable = temporary({ type });
  const site = { array: read(variable), index: index.type, value };
  const ranges = named.map((association) =>
    choicesOf(association).map((choice) => ({ choice, range: choiceRange(c, choice, index.type) })),
  );
  const all = ranges.flat();
  const [only] = all;
  const span =
    all.length === 1 && !hasOthers && only
      ? boundsOf(only.range)
      : staticSpan(c, all, index.type, hasOthers, node);
  if ("kind" in span) return span;
  const bounds = (hasOthers ? context : undefined) ?? span;
  const steps = named.map((association, at) =>
    fillChoices(
      c,
      site,
      association,
      (ranges[at] ?? []).map(({ range }) => range),
      !hasOthers && all.length === 1,
    ),
  );
  const rest = hasOthers && last ? fillRest(c, site, last) : SKIP;
  return {
    ...sequence([
      define(variable, blank(type, bounds, node)),
      listed ? copyInto(site, listed) : SKIP,
      ...steps,
      rest,
      site.array,
    ]),
    fresh: true,
  };
}

function positionalArray(type: ArrayType, values: IrNode[], context: Bounds | undefined, at: Span): IrNode {
  const index = type.indices[0] as Subtype;
  const { low, high } = boundsOf(index);
  const primitive = ([first, from, to, ...elements]: [Discrete, Discrete, Discrete, ...Value[]]): Value =>
    vector(index.type, elements, positionOf(first), interval(from, to));
  return operation("array", primitive, type, [context?.low ?? low, low, high, ...values], at, {
    variadic: true,
    fresh: true,
  });
}

/** An array whose elements are all still `ABSENT`. */
function blank(type: ArrayType, bounds: Bounds, at: Span): IrNode {
  const index = type.indices[0] as Subtype;
  const primitive = (low: Discrete, high: Discrete, from: Discrete, to: Discrete): Value =>
    filled([checkWithin(index.type, interval(low, high), interval(from, to))], () => ABSENT);
  return operation("blank", primitive, type, flatBounds([bounds, boundsOf(index)]), at, { fresh: true });
}

/** The least and greatest of several choices, which must be static, and without `others` leave no gap. */
function staticSpan(
  c: Checker,
  all: { choice: Expression; range: Subtype }[],
  type: Type,
  hasOthers: boolean,
  at: Span,
): Bounds | IrNode {
  const choices: Choice[] = [];
  for (const { choice, range } of all) {
    const known = staticChoice(c, choice, range, "Only an aggregate with a single choice may compute it.");
    if (!known) return poisoned([], choice);
    if (known.values.length === 0)
      return c.error(choice, "An empty range must be an aggregate's only choice");
    choices.push(known);
  }
  checkDisjoint(c, type, choices);
  const values = choices.flatMap((choice) => choice.values).sort((a, b) => compare(a.low, b.low));
  const whole = { low: values[0]?.low ?? 0, high: values.at(-1)?.high ?? 0 };
  const gaps = hasOthers ? [] : without([whole], values);
  if (gaps.length > 0) return c.error(at, `This aggregate gives no value for ${showValues(type, gaps)}`);
  return { low: constant(valueAt(type, whole.low), type), high: constant(valueAt(type, whole.high), type) };
}

/** `[for E of A when P => V]`: as many elements as there turn out to be. */
function collected(c: Checker, node: Aggregate, type: ArrayType, value: FillTarget["value"]): IrNode {
  const index = type.indices[0] as Subtype;
  const list = temporary({ type });
  const steps = node.associations.map(({ iterator, choices, value: item }) => {
    if (!iterator || choices.length > 0)
      return c.error(
        item,
        "An aggregate that iterates over elements or filters can hold only such associations",
      );
    const append = (elements: Value[], next: Value): Value => {
      checkElements(elements.length + 1);
      return elements.push(next);
    };
    return iterate(c, iterator, "loop", () =>
      operation("append", append, NOTHING, [read(list), value(item)], item),
    );
  });
  const primitive = (elements: Value[], low: Discrete, high: Discrete): Value =>
    vector(index.type, elements, positionOf(low), interval(low, high));
  const result = operation("collect", primitive, type, [read(list), ...flatBounds([boundsOf(index)])], node, {
    fresh: true,
  });
  return sequence([
    define(
      list,
      operation("list", () => [], type, [], node),
    ),
    ...steps,
    result,
  ]);
}
