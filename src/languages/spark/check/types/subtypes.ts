import { counted } from "../../../../syntax/diagnostic";
import type { Span } from "../../../../syntax/span";
import { elided, type IrNode, operation, partsOf } from "../../ir/nodes";
import {
  type ArrayType,
  type Bounds,
  discriminantsOf,
  isScalar,
  isUnknown,
  plain,
  type Subtype,
  type Type,
} from "../../ir/types";
import { isWithin } from "../../runtime-checks/constraints";
import { type Application, type Constraint, type Expression, isPositional, keyOf } from "../../syntax/tree";
import { compareScalars, type Scalar } from "../../values";
import { boundsOf } from "../../values/bounds";
import { failCheck } from "../../values/exceptions";
import { brief } from "../../values/show";
import type { Checker } from "../checker";
import { arrayType } from "../declarations/types";
import { checkWithoutType, valueFor } from "../expressions";
import { denote, isName } from "../names";
import { withPrecision } from "../representation/numeric-types";
import { discreteRange, rangeOf } from "./ranges";

/** The subtype that a name or a subtype indication stands for. */
export function subtypeOf(c: Checker, node: Expression): Subtype {
  if (node.kind === "constraint") return rangeConstrained(c, node);
  if (node.kind === "application") return constrained(c, node);
  if (node.kind === "array type") return arrayType(c, node, { category: "unknown", name: "array" });
  if (node.kind === "access type") return plain({ category: "access", name: "access", anonymous: true });
  const meaning = isName(node) || node.kind === "error" ? denote(c, node) : undefined;
  if (meaning?.is === "subtype") return meaning.subtype;
  if (meaning?.is === "undecided") return plain(meaning.note("type").type);
  return plain(
    meaning?.is === "unknown" ? meaning.type : c.mismatch(node, `${c.text(node)} is not a type`).type,
  );
}

/** Like `subtypeOf`, in a declaration: its bounds are worked out once, there. */
export function declaredSubtype(c: Checker, node: Expression): Subtype {
  const subtype = subtypeOf(c, node);
  if (node.kind !== "constraint" && node.kind !== "application") return subtype;
  const { range, indices, discriminants } = subtype;
  return {
    ...subtype,
    range: range && holdBounds(c, range),
    indices: indices?.map((bounds) => holdBounds(c, bounds)),
    discriminants: discriminants?.map((value) => holdUnlessDependent(c, value)),
  };
}

export function holdBounds(c: Checker, { low, high }: Bounds): Bounds {
  return { low: holdUnlessDependent(c, low), high: holdUnlessDependent(c, high) };
}

/** What depends on a discriminant is worked out for each object instead. */
function holdUnlessDependent(c: Checker, ir: IrNode): IrNode {
  return [...partsOf(ir)].some((part) => part.kind === "variable" && part.variable.current) ? ir : c.hold(ir);
}

function rangeConstrained(c: Checker, node: Constraint): Subtype {
  const base = subtypeOf(c, node.base);
  const parent = node.precision && !isUnknown(base.type) ? withPrecision(c, base, node.precision) : base;
  const { type } = parent;
  if (node.precision && !node.range) return { ...parent, name: "", size: undefined };
  if (!node.range || node.range.kind === "box")
    return plain(c.error(node, "`range <>` can stand only for an array's index").type);
  if (isUnknown(type)) checkWithoutType(c, node.range);
  if (!isScalar(type))
    return isUnknown(type)
      ? parent
      : plain(c.error(node, `${c.text(node.base)} is not a scalar type, so it has no range`).type);
  return {
    ...parent,
    name: "",
    size: undefined,
    range: compatible(boundsOf(rangeOf(c, node.range, type)), parent, node.range),
  };
}

/** A constraint must be empty or lie within the subtype that it narrows. */
function compatible(bounds: Bounds, parent: Subtype, at: Span): Bounds {
  const { range, type, name } = parent;
  const { low, high } = bounds;
  const known = [low, high].every((bound) => bound.kind === "constant");
  const isEmpty = known && !isWithin(low, { low, high });
  if (!range || isEmpty || (isWithin(low, range) && isWithin(high, range))) return bounds;
  const primitive = (...values: [Scalar, Scalar, Scalar, Scalar]): Scalar => {
    const [first, last, least, most] = values;
    if (
      compareScalars(first, last) > 0 ||
      (compareScalars(least, first) <= 0 && compareScalars(last, most) <= 0)
    )
      return last;
    const [from, to, ...allowed] = values.map((value) => brief(type, value)) as [
      string,
      string,
      string,
      string,
    ];
    return failCheck(
      `${from} .. ${to} does not lie within ${allowed.join(" .. ")}${name ? `, the range of \`${name}\`` : ""}`,
    );
  };
  return {
    low,
    high: operation("constraint check", primitive, type, [low, high, range.low, range.high], at),
  };
}

function constrained(c: Checker, node: Application): Subtype {
  const parent = subtypeOf(c, node.prefix);
  const { type } = parent;
  if (isUnknown(type) || type.category === "access") return parent;
  if (node.arguments.some(({ value }) => value.kind === "elision")) return plain(elided(node).type);
  const wanted = type.category === "array" ? type.indices.length : discriminantsOf(type).length;
  const given = node.arguments.reduce((count, { choices }) => count + Math.max(choices.length, 1), 0);
  if (wanted === 0 || parent.indices || parent.discriminants)
    return plain(c.error(node, `${c.text(node.prefix)} takes no constraint`).type);
  if (given !== wanted) {
    const what = counted(wanted, type.category === "array" ? "range" : "discriminant");
    return plain(c.error(node, `${c.text(node.prefix)} takes ${what}, but gets ${given}`).type);
  }
  return type.category === "array"
    ? { ...parent, indices: indexConstraint(c, node, type) }
    : { ...parent, discriminants: discriminantConstraint(c, node, type) };
}

function indexConstraint(c: Checker, node: Application, { indices }: ArrayType): Bounds[] {
  return node.arguments.map(({ value }, dimension) => {
    const index = indices[dimension] as Subtype;
    return compatible(boundsOf(discreteRange(c, value, index.type)), index, value);
  });
}

function discriminantConstraint(c: Checker, node: Application, type: Type): IrNode[] {
  return discriminantsOf(type).map(({ key, name, subtype }, position) => {
    const association = node.arguments.find((candidate, index) =>
      isPositional(candidate)
        ? index === position
        : candidate.choices.some((choice) => choice.kind === "name" && keyOf(choice.name) === key),
    );
    return association
      ? valueFor(c, association.value, subtype)
      : c.error(node, `This constraint gives \`${name}\` no value`);
  });
}
