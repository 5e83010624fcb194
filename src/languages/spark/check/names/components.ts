import type { Value } from "../../../../machine/value";
import { counted, listed } from "../../../../syntax/diagnostic";
import type { Span } from "../../../../syntax/span";
import type { Token } from "../../../../syntax/token";
import { constant, type IrNode, isStatic, operation, poisoned } from "../../ir/nodes";
import {
  type ArrayType,
  type Bounds,
  type Component,
  describe,
  type Interval,
  isUnknown,
  isVector,
  plain,
  type RecordType,
  type Subtype,
  type Type,
} from "../../ir/types";
import { type Application, type Expression, isPositional, keyOf } from "../../syntax/tree";
import { type ArrayValue, type Discrete, valueAt } from "../../values";
import { getter, interval, setter, slice } from "../../values/arrays";
import { boundsOf, flatBounds, includes, staticValue } from "../../values/bounds";
import { fieldGetter, fieldSetter } from "../../values/records";
import { brief } from "../../values/show";
import type { Checker } from "../checker";
import { resolve } from "../expressions";
import { refuseAccess } from "../rules/spark-mode";
import { discreteRange, isRange } from "../types/ranges";

// The parts of arrays and records.

export function dereference(c: Checker, node: Expression, type: Type): IrNode {
  if (isUnknown(type) && node.kind !== "dereference") return poisoned([type], node);
  if (type.category !== "access" && !isUnknown(type))
    return c.error(node, `\`.all\` needs an access value, not ${describe(type)}`);
  const implicit = node.kind === "dereference" ? "" : ", and this is an implicit one";
  return refuseAccess(c, node, `dereferences${implicit}`);
}

export function select(c: Checker, record: IrNode, name: Token, node: Expression): IrNode {
  const { type } = record;
  if (isUnknown(type) || type.category === "access") return dereference(c, node, type);
  if (type.category !== "record")
    return c.mismatch(name, `\`.${name.text}\` needs a record, not ${describe(type)}`);
  const position = findComponent(c, type, name);
  if (typeof position !== "number") return position;
  const values = (record.subtype?.discriminants ?? []).map(staticValue) as (Discrete | undefined)[];
  const clash = (type.components[position] as Component).conditions.find(
    ({ discriminant, values: allowed }) => {
      const value = values[discriminant];
      return value !== undefined && !includes(allowed, value);
    },
  );
  if (!clash) return field(record, type, position, node);
  const { name: selector, subtype } = type.components[clash.discriminant] as Component;
  return c.error(name, {
    message: `This record never has a component \`${name.text}\`, because its \`${selector}\` is ${brief(subtype.type, values[clash.discriminant])}`,
    note: "Ada raises `Constraint_Error` here. SPARK rejects it, because that is known without running.",
  });
}

/** A component's position, or the error that there is none. */
export function findComponent(c: Checker, type: RecordType, name: Token): number | IrNode {
  const position = type.components.findIndex(({ key }) => key === keyOf(name));
  const found = type.components[position];
  if (found) {
    c.names.used.set(name, found);
    return position;
  }
  const names = type.components.map((component) => component.name);
  const note = names.length > 0 && names.length <= 12 ? `It has ${listed(names)}.` : undefined;
  return c.mismatch(name, { message: `\`${type.name}\` has no component \`${name.text}\``, note });
}

export function field(record: IrNode, type: RecordType, position: number, at: Span): IrNode {
  const { name, subtype, discriminant } = type.components[position] as Component;
  const known = [...flatBounds(subtype.indices ?? []), ...(subtype.discriminants ?? [])].every(isStatic);
  return operation("field", fieldGetter(type, position), subtype.type, [record], at, {
    position,
    setter: fieldSetter(type, position),
    unset: `The component \`${name}\``,
    subtype: known ? subtype : { ...subtype, indices: undefined, discriminants: undefined },
    root: discriminant ? undefined : record.root,
  });
}

export function indexOrSlice(c: Checker, array: IrNode, node: Application): IrNode {
  const { type } = array;
  if (isUnknown(type) || type.category === "access") return dereference(c, node, type);
  if (type.category !== "array")
    return c.mismatch(
      node,
      `${c.text(node.prefix)} is neither an array nor a function, but of type ${describe(type)}`,
    );
  const indices = node.arguments.map(({ value }) => value);
  if (!node.arguments.every(isPositional)) return c.error(node, "An array's indices have no names");
  if (indices.length !== type.indices.length)
    return c.error(
      node,
      `${c.text(node.prefix)} has ${counted(type.indices.length, "dimension")}, but this names ${indices.length}`,
    );
  if (isVector(type) && indices[0] && isRange(c, indices[0])) {
    const { low, high } = boundsOf(discreteRange(c, indices[0], type.indices[0].type));
    const primitive = (whole: ArrayValue, from: Discrete, to: Discrete): Value =>
      slice(type, whole, interval(from, to));
    return operation("slice", primitive, type, [array, low, high], node, { root: array.root });
  }
  return element(
    array,
    indices.map((index, at) => resolve(c, index, plain((type.indices[at] as Subtype).type))),
    node,
  );
}

export function element(array: IrNode, indices: IrNode[], at: Span): IrNode {
  const type = array.type as ArrayType;
  const { component } = type;
  const more = { setter: setter(type), subtype: component, root: array.root, unset: "An element" };
  return operation("element", getter(type), component.type, [array, ...indices], at, more);
}

/** The bounds of an array, which may be mentioned repeatedly. They are static if its subtype's are. */
export function arrayBounds(array: IrNode, dimension: number, at: Span = array.at): Bounds {
  const { type } = (array.type as ArrayType).indices[dimension] as Subtype;
  const known = array.subtype?.indices?.[dimension];
  const bound = (end: keyof Interval): IrNode => {
    const primitive = ({ bounds }: ArrayValue): Value => valueAt(type, (bounds[dimension] as Interval)[end]);
    const ir = operation(end, primitive, type, [array], at, { position: dimension });
    const value =
      array.kind === "variable" && known && isStatic(known.low) && isStatic(known.high)
        ? staticValue(known[end])
        : undefined;
    return value === undefined ? ir : constant(value, type, at);
  };
  return { low: bound("low"), high: bound("high") };
}
