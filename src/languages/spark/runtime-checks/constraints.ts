import type { Value } from "../../../machine/value";
import type { Span } from "../../../syntax/span";
import { operation, type Term } from "../ir/nodes";
import { type Bounds, plain, type Subtype } from "../ir/types";
import { type ArrayValue, compareScalars, type Discrete, type RecordValue, type Scalar } from "../values";
import { checkBounds, intervals, slide } from "../values/arrays";
import { boundsOf, boundTerms, staticValue } from "../values/bounds";
import { failCheck } from "../values/exceptions";
import { checkDiscriminants } from "../values/records";
import { brief } from "../values/show";

// What it takes for a value to belong to a subtype.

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
    const first = staticValue(a);
    const second = staticValue(b);
    return first !== undefined && second !== undefined && compareScalars(first, second) <= 0;
  };
  return ordered(low, known.low) && ordered(known.high, high);
}
