import { charge } from "../../../../machine/limits";
import type { Value } from "../../../../machine/value";
import type { Span } from "../../../../syntax/span";
import {
  conditional,
  constant,
  define,
  type IrNode,
  junction,
  NODE_COST,
  operation,
  read,
  sequence,
  substitute,
  temporary,
  type Variable,
} from "../../ir/nodes";
import { type Component, discriminantsOf, isUnknown, type RecordType, type Subtype } from "../../ir/types";
import { isAmong } from "../../runtime-checks/membership";
import { ABSENT, copy, type Discrete, filled, RecordValue } from "../../values";
import { intervals } from "../../values/arrays";
import { flatBounds } from "../../values/bounds";
import { owned } from "../expressions/copies";

// What an object holds when its declaration gives it no value.

/** Scalars without a default have no value. */
export function defaultOf(subtype: Subtype, at: Span): IrNode {
  const { type, indices = [], initial } = subtype;
  if (type.category === "record") return owned(defaultRecord(type, subtype.discriminants, at), subtype);
  if (type.category !== "array") return initial ?? constant(undefined, type, at);
  const primitive = ([sample, ...bounds]: [Value, ...Discrete[]]): Value =>
    filled(intervals(bounds), () => copy(type.component.type, sample));
  const operands = [type.fill ?? defaultOf(type.component, at), ...flatBounds(indices)];
  return operation("fill", primitive, type, operands, at, { variadic: true, fresh: true });
}

function defaultRecord(type: RecordType, constraint: IrNode[] | undefined, at: Span): IrNode {
  const steps: IrNode[] = [];
  const discriminants = new Map<Variable, IrNode>();
  const fields = type.components.map((component, position) => {
    const { discriminant, subtype, initial, conditions } = component;
    if (discriminant)
      return bindDiscriminant(
        discriminant,
        constraint?.[position] ?? initial ?? defaultOf(subtype, at),
        discriminants,
        steps,
      );
    const value = substitute(initial ?? defaultOf(subtype, at), discriminants);
    if (conditions.length === 0) return value;
    const known = [...discriminants.values()];
    const present = junction(
      "all",
      conditions.map(({ discriminant: index, values }) => isAmong(known[index] as IrNode, values)),
      at,
    );
    return conditional([present, value, constant(ABSENT, subtype.type)], at, subtype.type);
  });
  return sequence([...steps, recordOf(type, fields, at)]);
}

/** Works out a discriminant once, for the components that depend on it. */
export function bindDiscriminant(
  discriminant: Variable,
  value: IrNode,
  bindings: Map<Variable, IrNode>,
  steps: IrNode[],
): IrNode {
  const variable = temporary(value);
  steps.push(define(variable, value));
  const known = value.kind === "constant" ? constant(value.value, value.type) : read(variable);
  bindings.set(discriminant, known);
  return known;
}

export function recordOf(type: RecordType, fields: IrNode[], at: Span): IrNode {
  return operation("record", (values: Value[]) => new RecordValue(values), type, fields, at, {
    variadic: true,
    fresh: true,
  });
}

/** A component's subtype in a record with these discriminants. */
export function specialize({ subtype }: Component, bindings: ReadonlyMap<Variable, IrNode>): Subtype {
  if (bindings.size === 0 || !(subtype.indices ?? subtype.discriminants)) return subtype;
  const bound = (ir: IrNode): IrNode => substitute(ir, bindings);
  return {
    ...subtype,
    indices: subtype.indices?.map(({ low, high }) => ({ low: bound(low), high: bound(high) })),
    discriminants: subtype.discriminants?.map(bound),
  };
}

/** Whether some scalar inside would have no value. */
export function lacksDefault({ type, initial }: Subtype): boolean {
  charge(NODE_COST);
  if (type.category === "array") return !type.fill && lacksDefault(type.component);
  if (type.category === "record") return type.components.some(componentLacksDefault);
  return !initial && !isUnknown(type);
}

/** Whether some scalar inside gets a value. */
export function hasSomeDefault({ type, initial }: Subtype): boolean {
  charge(NODE_COST);
  if (type.category === "array") return type.fill !== undefined || hasSomeDefault(type.component);
  if (type.category !== "record") return initial !== undefined;
  return type.components.some(
    (component) => component.initial !== undefined || hasSomeDefault(component.subtype),
  );
}

export function componentLacksDefault({ discriminant, initial, subtype }: Component): boolean {
  return !discriminant && !initial && lacksDefault(subtype);
}

/** Whether an object needs an initial value to get its bounds or discriminants from. */
export function isIndefinite({ type, indices, discriminants }: Subtype): boolean {
  if (type.category === "array") return !indices;
  return !discriminants && discriminantsOf(type).some(({ initial }) => !initial);
}
