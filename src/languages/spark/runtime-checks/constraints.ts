import type { Value } from "../../../machine/value";
import type { Span } from "../../../syntax/span";
import { type IrNode, operation } from "../ir/nodes";
import { type Bounds, plain, type Subtype } from "../ir/types";
import { type ArrayValue, compareScalars, type Discrete, type RecordValue, type Scalar } from "../values";
import { checkBounds, intervals, slide } from "../values/arrays";
import { boundsOf, flatBounds, staticValue } from "../values/bounds";
import { failCheck } from "../values/exceptions";
import { checkDiscriminants } from "../values/records";
import { brief } from "../values/show";

// The checks that a value meets a subtype's range, bounds or discriminants.

export function withConstraint(
  ir: IrNode,
  { name, type, range, indices, discriminants }: Subtype,
  at: Span,
  slides: boolean,
): IrNode {
  const sameValue = { variadic: true, fresh: ir.fresh };
  if (indices && type.category === "array") {
    const adjust = slides ? slide : checkBounds;
    const primitive = ([array, ...bounds]: [ArrayValue, ...Discrete[]]): Value =>
      adjust(type, array, intervals(bounds));
    return operation(
      slides ? "slide" : "bounds check",
      primitive,
      type,
      [ir, ...flatBounds(indices)],
      at,
      sameValue,
    );
  }
  if (discriminants) {
    const primitive = ([record, ...values]: [RecordValue, ...Value[]]): Value =>
      checkDiscriminants(type, record, values);
    return operation("discriminant check", primitive, type, [ir, ...discriminants], at, sameValue);
  }
  if (!range || isWithin(ir, range)) return ir;
  const primitive = (value: Scalar, low: Scalar, high: Scalar): Scalar =>
    compareScalars(low, value) <= 0 && compareScalars(value, high) <= 0
      ? value
      : failCheck(outsideRange({ name, type }, value, low, high));
  return operation("range check", primitive, type, [ir, range.low, range.high], at);
}

export function outsideRange(
  { name, type }: Pick<Subtype, "name" | "type">,
  ...values: [Scalar, Scalar, Scalar]
): string {
  const [value, low, high] = values.map((scalar) => brief(type, scalar)) as [string, string, string];
  return `${value} is outside the range ${low} .. ${high}${name ? ` of \`${name}\`` : ""}`;
}

/** Whether a value is known to lie in a range without running anything. */
export function isWithin(ir: IrNode, { low, high }: Bounds): boolean {
  const known = ir.kind === "constant" ? { low: ir, high: ir } : boundsOf(ir.subtype ?? plain(ir.type));
  const ordered = (a: IrNode, b: IrNode): boolean => {
    const first = staticValue(a);
    const second = staticValue(b);
    return first !== undefined && second !== undefined && compareScalars(first, second) <= 0;
  };
  return ordered(low, known.low) && ordered(known.high, high);
}
