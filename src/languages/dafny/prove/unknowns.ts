// The forms in which Z3 is asked for a value, so that its answer can be written down.
import { Sequence } from "../../../machine/sequence";
import type { Stretch } from "../../../solver/collections/long-lists";
import { readAll, readInteger, type SExpression } from "../../../solver/s-expression";
import { allOf, apply, applyAll, equals, implies, not, numeral, type Term } from "../../../solver/terms";
import type { Model } from "../check/model";
import { argument, type Known, mentions, shape, type Type } from "../check/types";
import { membership, sizeOf } from "./collections";
import type { Encoder } from "./encoder";
import { type Cell, collectionOf, contentOf, isBlank, valueOf } from "./model-values";
import {
  ascent,
  canBeVaried,
  compoundText,
  comprehension,
  isCompound,
  joined,
  literal,
  MAX_LISTED,
  repetition,
} from "./runs";
import { familyOf, isCollection, type Variant } from "./sorts";

interface Unknown {
  term: Term;
  /** Their values in a model make up its own. */
  terms: Term[];
  read: (values: SExpression[]) => string | undefined;
  /** The types of the parts that Z3 may choose as it likes. */
  free: readonly Type[];
}

/** How many records deep a collection may lie, and still be large. */
const MAX_DEPTH = 3;

export function unknownOf(e: Encoder, name: string, type: Type, depth = 0): Unknown {
  const { scope, sorts } = e.theory;
  const known = shape(type);
  if (scope && isCollection(known) && known.tag !== "seq") return tabulation(e, name, known);
  if (scope?.hasRuns && known.tag === "seq") return longSequence(e, name, type);
  const mayBeLarge =
    scope?.hasRuns && depth < MAX_DEPTH && isCompound(known) && mentions(known, isCollection);
  const [variant, other] = mayBeLarge ? sorts.variantsOf(known) : [];
  if (!variant || other) return constant(e, name, type);
  return record(
    known,
    variant,
    variant.fields.map((field) => unknownOf(e, field.name, field.type, depth + 1)),
  );
}

function record(type: Known, variant: Variant, fields: Unknown[]): Unknown {
  return {
    term: applyAll(
      variant.symbol,
      fields.map(({ term }) => term),
    ),
    terms: fields.flatMap(({ terms }) => terms),
    read: (values) => {
      const rest = [...values];
      return compoundText(
        type,
        variant,
        fields.map(({ terms, read }) => read(rest.splice(0, terms.length))),
      );
    },
    free: fields.flatMap(({ free }) => free),
  };
}

function constant(e: Encoder, name: string, type: Type): Unknown {
  const term = e.theory.query.declare(name, e.theory.sorts.of(type));
  return {
    term,
    terms: shape(type).tag === "arrow" ? [] : [term],
    read: ([value]) => literal(valueOf(e, value, type), type),
    free: [type],
  };
}

function longSequence(e: Encoder, name: string, type: Type): Unknown {
  const { collections, sorts, query } = e.theory;
  const element = argument(shape(type));
  const { term, stretches } = collections.arbitraryList(sorts.contentsOf(shape(type)), name);
  const [{ first, ascends }, ...rest] = stretches as [Stretch, ...Stretch[]];
  query.preferences.push(
    allOf(rest.map(({ count }) => equals(count, "0"))),
    ...startsAtOrigin(e, first, element),
    not(ascends),
  );
  const read = (values: SExpression[]): string | undefined => {
    const parts = inGroups(values, 3).map(([count, first, ascends]) => ({
      count: readInteger(count) ?? 0n,
      first,
      ascends: ascends === "true",
    }));
    if (total(parts) <= MAX_LISTED) {
      const elements = parts.flatMap(({ count, first, ascends }) =>
        ascends ? integersFrom(first, 1n, count) : Array<SExpression | undefined>(Number(count)).fill(first),
      );
      const listed = elements.map((one) => valueOf(e, one, element));
      return listed.includes(undefined) ? undefined : literal(Sequence.of(listed), type);
    }
    return joined(
      parts
        .filter(({ count }) => count > 0n)
        .map(({ count, first, ascends }) =>
          ascends && count > 1n
            ? ascent(readInteger(first) ?? 0n, element, count)
            : repetition(valueOf(e, first, element), element, count),
        ),
    );
  };
  return {
    term,
    terms: stretches.flatMap(({ count, first, ascends }) => [count, first, ascends]),
    read,
    free: [element],
  };
}

/** Z3 would as soon answer with an infinite set, so a counterexample is built from a few elements. */
function tabulation(e: Encoder, name: string, type: Known): Unknown {
  const { collections, sorts, query, scope } = e.theory;
  const contents = sorts.contentsOf(type);
  const term = collections.arbitrary(familyOf(type) as "set" | "bag" | "map", contents, name);
  const { elements, weights, steps, hasRuns } = collections.universe(contents.element);
  const cells = elements.map((key, index) => [
    key,
    weights[index] ?? "",
    steps[index] ?? "",
    apply("select", term, key),
  ]);
  if (hasRuns) {
    for (const [key = "", weight = ""] of cells)
      query.assume(implies(apply("<", "1", weight), canBeVaried(e, key, argument(type))));
    const [first = "", ...rest] = elements;
    query.preferences.push(
      allOf(rest.map((key) => not(membership(e, key, term, type)))),
      apply("<=", weights[0] ?? "", numeral(1n + largestNumberIn(e.model))),
      allOf(steps.map((step) => equals(step, "1"))),
      ...startsAtOrigin(e, first, argument(type)),
    );
  }
  if (type.tag === "multiset")
    query.preferences.push(
      allOf(weights.map((weight) => equals(weight, "1"))),
      ...elements.map((key) => apply("<", apply("select", term, key), "2")),
    );
  return {
    term,
    terms: cells.flat(),
    read: (values) => {
      const runs = runsIn(values);
      scope?.onSize?.(Number(total(runs)));
      return collectionText(e, type, runs, contents.element === "Int");
    },
    free: type.args,
  };
}

/** Z3 would as soon start at 33,223. */
function startsAtOrigin(e: Encoder, first: Term, type: Type): Term[] {
  const known = shape(type);
  const { tag } = known;
  if (tag === "seq") return [equals(sizeOf(e, first, known), "0")];
  if (tag === "char") return [equals(first, "97")];
  return tag === "int" ? [apply("<=", "0", first, "1")] : [];
}

/** It is likely to be the size that matters. */
function largestNumberIn({ source, libraryStart }: Model): bigint {
  return largestIn(
    source
      .slice(0, libraryStart)
      .replaceAll("_", "")
      .match(/\d{1,20}/g) ?? [],
  );
}

interface Run {
  key: SExpression | undefined;
  count: bigint;
  step: bigint;
  content: SExpression | undefined;
}

/** Of those with one key, the first counts. */
function runsIn(values: SExpression[]): Run[] {
  const runs = inGroups(values, 4).map(([key, count, step, content]) => ({
    key,
    count: readInteger(count) ?? 1n,
    step: readInteger(step) ?? 1n,
    content,
  }));
  const keys = runs.map(({ key }) => JSON.stringify(key));
  return runs.filter((_, index) => keys.indexOf(keys[index] ?? "") === index);
}

/** @param all All of the universe, so that a run has the same values in each collection that holds it. */
function collectionText(e: Encoder, type: Known, all: Run[], areRows: boolean): string | undefined {
  const isListed = areRows && total(all.filter(({ content }) => !isBlank(content))) <= MAX_LISTED;
  const cells: Cell[] = [];
  const comprehensions: (string | undefined)[] = [];
  let unused = 1n + largestIn(all.map(({ key = "" }) => key));
  for (const { key, count, step, content } of all) {
    const numbers = areRows
      ? { first: readInteger(key) ?? 0n, step, count }
      : { first: unused, step, count: count - 1n };
    unused += count;
    if (isBlank(content)) continue;
    const keys = isListed ? integersFrom(key, step, count) : areRows && count > 1n ? [] : [key];
    cells.push(...keys.map((one): Cell => [one, content]));
    if (keys.length < count)
      comprehensions.push(
        comprehension(e, type, numbers, valueOf(e, key, argument(type)), contentOf(e, type, content)),
      );
  }
  return joined(
    cells.length > 0 || comprehensions.length === 0
      ? [cellsText(e, type, cells), ...comprehensions]
      : comprehensions,
  );
}

/** An element that a multiset has very often is written once, with its count. */
function cellsText(e: Encoder, type: Known, cells: Cell[]): string | undefined {
  const frequent = cells.filter(([, content]) => (readInteger(content) ?? 0n) > MAX_LISTED);
  const rest = literal(
    collectionOf(
      e,
      type,
      cells.filter((cell) => !frequent.includes(cell)),
    ),
    type,
  );
  const updates = frequent.map(([key, count]) => {
    const element = literal(valueOf(e, key, argument(type)), argument(type));
    return element && `[${element} := ${String(count)}]`;
  });
  return rest === undefined || updates.includes(undefined) ? undefined : rest + updates.join("");
}

function inGroups(values: SExpression[], size: number): SExpression[][] {
  return Array.from({ length: values.length / size }, (_, index) =>
    values.slice(size * index, size * (index + 1)),
  );
}

function total(parts: { count: bigint }[]): bigint {
  return parts.reduce((sum, { count }) => sum + count, 0n);
}

function integersFrom(
  first: SExpression | undefined,
  step: bigint,
  count: bigint,
): (SExpression | undefined)[] {
  const from = readInteger(first) ?? 0n;
  return Array.from(
    { length: Number(count) },
    (_, offset) => readAll(numeral(from + step * BigInt(offset)))[0],
  );
}

function largestIn(value: SExpression): bigint {
  if (typeof value === "string") return readInteger(value.replace(/^.*!val!|\.0$/, "")) ?? 0n;
  return value.map(largestIn).reduce((a, b) => (a > b ? a : b), 0n);
}
