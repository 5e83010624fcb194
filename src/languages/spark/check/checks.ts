import type { Value } from "../../../machine/value";
import type { Span } from "../../../syntax/span";
import { STRING } from "../library/standard";
import { checkBounds, hasBounds, intervals, slide } from "../run/arrays";
import { adopt } from "../run/concatenation";
import { ASSERTION_ERROR, failCheck, raise } from "../run/exceptions";
import { baseRange } from "../run/numbers";
import { checkDiscriminants, hasDiscriminants } from "../run/records";
import { brief } from "../run/show";
import {
  type ArrayValue,
  compareScalars,
  copy,
  type Discrete,
  type RecordValue,
  type Scalar,
  textOf,
} from "../run/values";
import type { Checker } from "./checker";
import { both, comparison } from "./comparisons";
import { settle, staticValue } from "./statics";
import {
  constant,
  junction,
  negation,
  operation,
  sequence,
  sharing,
  spoiled,
  type Term,
  when,
} from "./terms";
import {
  BOOLEAN,
  type Bounds,
  discriminantsOf,
  isComposite,
  isUnknown,
  isVector,
  NOTHING,
  plain,
  type Predicate,
  type Subtype,
} from "./types";

// What it takes for a value to belong to a subtype.

export function boundsOf({ type, range }: Subtype): Bounds {
  if (range) return range;
  const [low, high] = baseRange(type) ?? [];
  return { low: constant(low, type), high: constant(high, type) };
}

export function boundTerms(bounds: readonly Bounds[]): Term[] {
  return bounds.flatMap(({ low, high }) => [low, high]);
}

/**
 * Adds the checks that make a value one of a subtype.
 * @param slides Whether an array may take on other bounds, as it does everywhere but in a qualified expression.
 */
export function convert(c: Checker, value: Term, subtype: Subtype, at: Span = value.at, slides = true): Term {
  const { type } = subtype;
  if (isUnknown(type) || isUnknown(value.type)) return { ...spoiled([value.type, type], at), type };
  const term = settle(c, value);
  if (term.subtype !== subtype)
    return withPredicateChecks(c, withConstraint(term, subtype, at, slides), subtype, at);
  // A variable can come to break its predicate, by an assignment to a component or to what the predicate reads.
  const isUnchanged = term.kind === "variable" && term.variable.readOnly !== undefined && isComposite(type);
  return isUnchanged ? term : withPredicateChecks(c, term, subtype, at);
}

export function withPredicateChecks(c: Checker, term: Term, subtype: Subtype, at: Span): Term {
  // A predicate that checked itself would never end.
  const predicates = subtype.predicates.filter((predicate) => predicate !== c.context.predicate);
  if (predicates.length === 0) return { ...term, subtype };
  const checked = sharing(term, (shared) =>
    sequence([...predicates.map((predicate) => predicateCheck(predicate, shared, at)), shared]),
  );
  return { ...checked, subtype };
}

export function withConstraint(
  term: Term,
  { name, type, range, indices, discriminants }: Subtype,
  at: Span,
  slides: boolean,
): Term {
  const sameValue = { variadic: true, fresh: term.fresh };
  if (indices && type.category === "array") {
    const adjust = slides ? slide : checkBounds;
    const primitive = ([array, ...bounds]: [ArrayValue, ...Discrete[]]): Value =>
      adjust(type, array, intervals(bounds));
    return operation(
      slides ? "slide" : "bounds check",
      primitive,
      type,
      [term, ...boundTerms(indices)],
      at,
      sameValue,
    );
  }
  if (discriminants) {
    const primitive = ([record, ...values]: [RecordValue, ...Value[]]): Value =>
      checkDiscriminants(type, record, values);
    return operation("discriminant check", primitive, type, [term, ...discriminants], at, sameValue);
  }
  if (!range || isWithin(term, range)) return term;
  const primitive = (value: Scalar, low: Scalar, high: Scalar): Scalar =>
    compareScalars(low, value) <= 0 && compareScalars(value, high) <= 0
      ? value
      : failCheck(outsideRange({ name, type }, value, low, high));
  return operation("range check", primitive, type, [term, range.low, range.high], at);
}

export function outsideRange(
  { name, type }: Pick<Subtype, "name" | "type">,
  ...values: [Scalar, Scalar, Scalar]
): string {
  const [value, low, high] = values.map((scalar) => brief(type, scalar)) as [string, string, string];
  return `${value} is outside the range ${low} .. ${high}${name ? ` of \`${name}\`` : ""}`;
}

/** Whether a value is known to lie in a range without running anything. */
export function isWithin(term: Term, { low, high }: Bounds): boolean {
  const known =
    term.kind === "constant" ? { low: term, high: term } : boundsOf(term.subtype ?? plain(term.type));
  const ordered = (a: Term, b: Term): boolean => {
    const [first, second] = [staticValue(a), staticValue(b)];
    return first !== undefined && second !== undefined && compareScalars(first, second) <= 0;
  };
  return ordered(low, known.low) && ordered(known.high, high);
}

export function satisfies({ routine }: Predicate, value: Term): Term {
  return { kind: "call", routine, type: BOOLEAN, operands: [value], at: value.at };
}

export function predicateCheck(predicate: Predicate, value: Term, at: Span): Term {
  const refuse = (found: Value, message?: ArrayValue): never => {
    const wording = `${brief(value.type, found)} does not satisfy the predicate of \`${predicate.name}\``;
    return raise(ASSERTION_ERROR, message ? `${wording}: ${textOf(message)}` : wording);
  };
  const { failure: routine } = predicate;
  const message: Term[] = routine ? [{ kind: "call", routine, type: STRING, operands: [value], at }] : [];
  return when(
    negation(satisfies(predicate, value)),
    operation("fail", refuse, NOTHING, [value, ...message], at),
  );
}

/** The conditions under which a value, which may be mentioned repeatedly, belongs to a subtype. */
export function belongs(value: Term, { range, indices, discriminants, predicates }: Subtype, at: Span): Term {
  const tests: Term[] = [];
  const test = (primitive: (operands: never) => boolean, operands: Term[]): Term =>
    operation("constraint test", primitive, BOOLEAN, [value, ...operands], at, { variadic: true });
  if (range) {
    const ends = [comparison("<=", range.low, value, at), comparison("<=", value, range.high, at)];
    tests.push(operation("and", both, BOOLEAN, ends, at));
  }
  if (indices)
    tests.push(
      test(
        ([array, ...bounds]: [ArrayValue, ...Discrete[]]) => hasBounds(array, intervals(bounds)),
        boundTerms(indices),
      ),
    );
  if (discriminants)
    tests.push(
      test(
        ([record, ...values]: [RecordValue, ...Value[]]) => hasDiscriminants(record, values),
        discriminants,
      ),
    );
  return junction("all", [...tests, ...predicates.map((predicate) => satisfies(predicate, value))], at);
}

/** A value that nothing else refers to, fit to be stored in an object of this subtype. */
export function owned(term: Term, subtype?: Subtype): Term {
  const { type, at, operands } = term;
  if (!isComposite(type)) return term;
  if (term.kind === "if" && !term.fresh && !term.nodes) {
    const isBranch = (index: number): boolean => index % 2 === 1 || index === operands.length - 1;
    return {
      ...term,
      fresh: true,
      operands: operands.map((part, index) => (isBranch(index) ? owned(part, subtype) : part)),
    };
  }
  const own =
    term.fresh !== true
      ? operation("copy", (value: Value) => copy(type, value), type, [term], at)
      : isVector(type)
        ? operation("copy", (array: ArrayValue) => adopt(type, array), type, [term], at)
        : term;
  const constrained = subtype?.discriminants !== undefined;
  const mark = (record: RecordValue): Value => Object.assign(record, { constrained });
  const result = discriminantsOf(type)[0]?.initial ? operation("copy", mark, type, [own], at) : own;
  return { ...result, subtype: term.subtype, root: undefined, fresh: true };
}
