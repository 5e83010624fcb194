import type { Value } from "../../../../machine/value";
import { withoutParentheses } from "../../../../syntax/node";
import type { Span } from "../../../../syntax/span";
import { type IrNode, isStatic, operation, poisoned, sequence, sharing } from "../../ir/nodes";
import {
  type ArrayType,
  descends,
  describe,
  type Interval,
  isBig,
  isComposite,
  isInteger,
  isNumeric,
  isScalar,
  isSpecific,
  isUnknown,
  plain,
  rootOf,
  type Subtype,
  type Type,
  UNIVERSAL_FIXED,
  UNIVERSAL_REAL,
} from "../../ir/types";
import { outsideRange, withConstraint } from "../../runtime-checks/constraints";
import { predicateCheck } from "../../runtime-checks/predicates";
import {
  type Application,
  type Expression,
  type Form,
  isPositional,
  type Qualified,
} from "../../syntax/tree";
import { type ArrayValue, compareScalars, type Discrete, type Scalar } from "../../values";
import { checkWithin, intervals } from "../../values/arrays";
import { boundsOf, flatBounds, staticValue } from "../../values/bounds";
import { failCheck } from "../../values/exceptions";
import { convertNumber, exactly, nearest } from "../../values/numbers";
import type { Checker } from "../checker";
import { subtypeOf } from "../types/subtypes";
import { checkWithoutType, resolveAlone, resolveExact } from ".";
import { widened } from "./overflow";
import { fold, settle } from "./statics";

/** Gives a number another numeric type. */
function retype(c: Checker, ir: IrNode, type: Type, at: Span, roundsFixed = false): IrNode {
  // A static value may leave the range of a signed type on its way, but never that of a modular one.
  const primitiveFor = (isExact: boolean) => (value: Scalar) => {
    if (!isExact || type.category === "modular") return convertNumber(type, value, roundsFixed);
    return type.category === "float" ? exactly(value) : nearest(type, value, roundsFixed);
  };
  return fold(c, "convert", primitiveFor, type, [ir], at);
}

/** The conversion that a literal, a named number or an attribute gets without asking. */
export function fromUniversal(c: Checker, ir: IrNode, type: Type, at: Expression): IrNode {
  if (!isNumeric(type) || isInteger(type) !== isInteger(ir.type))
    return {
      ...c.unsupported(at, `Fixity gives only literals to the function that reads those of \`${type.name}\``),
      type,
    };
  if (isBig(type) && ir.kind === "constant") return { ...ir, type };
  const value = ir.type === UNIVERSAL_REAL && at.kind === "literal" ? staticValue(ir) : undefined;
  if (
    value !== undefined &&
    type.category === "fixed" &&
    type.digits &&
    !exactly(value).over(type.small).isInteger
  )
    return c.staticFailure(at, `${c.text(at)} has more decimals than \`${type.name}\` can hold`, type);
  return ir.kind === "constant" && type.category === "integer" ? { ...ir, type } : retype(c, ir, type, at);
}

/** Like `convert`, but a static value must belong to a static subtype already when it is checked. */
function constrain(c: Checker, ir: IrNode, subtype: Subtype, at: Span, slides: boolean): IrNode {
  const { predicates, type } = subtype;
  const bounds = flatBounds([boundsOf(subtype)]);
  if (![ir, ...bounds].every((part) => isStatic(part) && isSpecific(part.type)))
    return convert(c, ir, subtype, at, slides);
  const check = (value: Scalar, low: Scalar, high: Scalar): Scalar => {
    const inside = compareScalars(low, value) <= 0 && compareScalars(value, high) <= 0;
    return inside ? value : failCheck(outsideRange(subtype, value, low, high));
  };
  const checked = fold(c, "range check", () => check, type, [ir, ...bounds], at);
  return predicates.length > 0 && staticValue(checked) !== undefined
    ? convert(c, checked, subtype, at)
    : { ...checked, subtype };
}

export function qualified(c: Checker, node: Qualified): IrNode {
  const subtype = subtypeOf(c, node.prefix);
  return {
    ...constrain(c, resolveExact(c, node.subject, subtype), subtype, node, false),
    root: undefined,
    converted: undefined,
  };
}

export function conversion(c: Checker, node: Application, subtype: Subtype): IrNode {
  const [first] = node.arguments;
  const { type } = subtype;
  if (isUnknown(type)) {
    for (const { value } of node.arguments) checkWithoutType(c, value);
    return poisoned([type], node);
  }
  if (!first || node.arguments.length > 1 || !isPositional(first) || first.value.kind === "range")
    return c.error(node, `A conversion to ${c.text(node.prefix)} takes one value`);
  const operand = resolveAlone(c, first.value);
  if (isUnknown(operand.type) || operand.type.category === "wildcard")
    return { ...poisoned([operand.type], node), type };
  if (operand.type === UNIVERSAL_FIXED && withoutParentheses<Form>(first.value).kind === "prefix")
    return c.error(first.value, {
      message: "A fixed-point product needs a type before it can take a sign",
      note: `Convert the product alone, as in \`-${type.name} (A * B)\`.`,
    });
  const converted = changeType(c, operand, subtype, node) ?? refuse(c, first.value, operand.type, type, node);
  return {
    ...constrain(c, converted, subtype, node, true),
    root: operand.root,
    converted: operand.root && isScalar(type) ? operand : undefined,
  };
}

/** A scalar as a value of another type, to which a conversion has been found to lead. */
export function asType(c: Checker, ir: IrNode, type: Type): IrNode {
  return changeType(c, ir, plain(type), ir.at) ?? ir;
}

function changeType(c: Checker, ir: IrNode, subtype: Subtype, at: Span): IrNode | undefined {
  const from = ir.type;
  const to = subtype.type;
  if (from === to) return ir;
  if (isNumeric(from) && isNumeric(to) && !isBig(from) && !isBig(to)) {
    const rounds =
      from.category === "float" && !isStatic(ir) && to.category === "fixed" && to.digits === undefined;
    return retype(c, widened(ir), to, at, rounds);
  }
  if (from.category === "array" && to.category === "array")
    return convertArray(ir, from, to, subtype.indices !== undefined, at);
  const related =
    from.category === "record" && from.tagged ? descends(from, to) : rootOf(from) === rootOf(to);
  return related ? { ...ir, type: to, subtype: undefined, fresh: false } : undefined;
}

function convertArray(
  ir: IrNode,
  from: ArrayType,
  to: ArrayType,
  slides: boolean,
  at: Span,
): IrNode | undefined {
  const alike = (a: Type, b: Type | undefined): boolean =>
    b !== undefined && (rootOf(a) === rootOf(b) || (isInteger(a) && isInteger(b)));
  const sameIndices =
    from.indices.length === to.indices.length &&
    from.indices.every(({ type }, index) => alike(type, to.indices[index]?.type));
  if (!sameIndices || from.component.type !== to.component.type || !isSameRange(from.component, to.component))
    return undefined;
  const primitive = ([array, ...bounds]: [ArrayValue, ...Discrete[]]): Value => {
    if (slides) return array;
    intervals(bounds).forEach((allowed, index) =>
      checkWithin((to.indices[index] as Subtype).type, array.bounds[index] as Interval, allowed),
    );
    return array;
  };
  const operands = [ir, ...flatBounds(to.indices.map(boundsOf))];
  return operation("array conversion", primitive, to, operands, at, { variadic: true });
}

function isSameRange(a: Subtype, b: Subtype): boolean {
  const ends = (subtype: Subtype): (Scalar | undefined)[] => flatBounds([boundsOf(subtype)]).map(staticValue);
  const theirs = ends(b);
  return ends(a).every(
    (end, index) =>
      end === undefined || theirs[index] === undefined || compareScalars(end, theirs[index]) === 0,
  );
}

function refuse(c: Checker, operand: Expression, from: Type, to: Type, at: Span): IrNode {
  if (from.category === "access" || to.category === "access")
    return c.unsupported(at, "Fixity does not convert access values");
  const note = descends(to, from)
    ? `An extension aggregate adds the missing components: ${c.text(operand).replace(/`(.*)`/, "`($1 with …)`")}.`
    : "Only numbers, arrays of like shape and types derived from one another convert. For enumerations there are `'Pos` and `'Val`.";
  return c.error(at, { message: `Ada cannot convert ${describe(from)} to \`${to.name}\``, note });
}

/**
 * Adds the checks that make a value one of a subtype.
 * @param slides Whether an array may take on other bounds, as it does everywhere but in a qualified expression.
 */
export function convert(
  c: Checker,
  value: IrNode,
  subtype: Subtype,
  at: Span = value.at,
  slides = true,
): IrNode {
  const { type } = subtype;
  if (isUnknown(type) || isUnknown(value.type)) return { ...poisoned([value.type, type], at), type };
  const ir = settle(c, value);
  if (ir.subtype !== subtype)
    return withPredicateChecks(c, withConstraint(ir, subtype, at, slides), subtype, at);
  // A variable can come to break its predicate, by an assignment to a component or to what the predicate reads.
  const isUnchanged = ir.kind === "variable" && ir.variable.readOnly !== undefined && isComposite(type);
  return isUnchanged ? ir : withPredicateChecks(c, ir, subtype, at);
}

export function withPredicateChecks(c: Checker, ir: IrNode, subtype: Subtype, at: Span): IrNode {
  // A predicate that checked itself would never end.
  const predicates = subtype.predicates.filter((predicate) => predicate !== c.context.predicate);
  if (predicates.length === 0) return { ...ir, subtype };
  const checked = sharing(ir, (shared) =>
    sequence([...predicates.map((predicate) => predicateCheck(predicate, shared, at)), shared]),
  );
  return { ...checked, subtype };
}
