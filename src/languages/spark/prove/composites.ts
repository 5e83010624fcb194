import {
  allOf,
  and,
  apply,
  equals,
  FALSE,
  implies,
  ite,
  noEncoding,
  not,
  or,
  quantified,
  type Term as Formula,
  TRUE,
} from "../../../solver/terms";
import type { IrNode, IrOperation } from "../ir/nodes";
import { type ArrayType, discriminantsOf, isComposite, type Type } from "../ir/types";
import type { Executor } from "./executor";
import { unknownOperation } from "./scalars";
import {
  anything,
  either,
  type Extent,
  fromPosition,
  lengthOf,
  listing,
  plus,
  refuse,
  type Symbolic,
  type SymbolicArray,
  toPosition,
  within,
} from "./symbols";

const ASSIGNMENTS = new Set(["set element", "set field", "overwrite", "copy into"]);

export function isAssignment({ name }: IrOperation): boolean {
  return ASSIGNMENTS.has(name);
}

function given(value: Symbolic): NonNullable<Symbolic> {
  return value ?? noEncoding("A component may have no value");
}

/** Nothing, for an operation on scalars alone. */
export function compositeOperation(
  e: Executor,
  ir: IrNode & IrOperation,
  operands: Symbolic[],
): { value: Symbolic } | undefined {
  const types = [ir, ...ir.operands].map(({ type }) => type);
  if (!types.some(isComposite)) return undefined;
  const variant = types.find((type) => discriminantsOf(type).length > 0);
  if (variant) return refuse(variant);
  if (isAssignment(ir)) return { value: assign(e, ir) };
  const [first, second] = operands.map(given);
  const positions = ir.operands.map(({ type }, index) =>
    isComposite(type) ? "" : toPosition(type, operands[index] as Formula),
  );
  switch (ir.name) {
    case "copy":
      return { value: first };
    case "valid":
      return { value: TRUE };
    case "equal":
    case "unequal": {
      const same = equality(e, types[1] as Type, first, second);
      return { value: ir.name === "equal" ? same : not(same) };
    }
    case "record":
      return { value: operands };
    case "field":
      return { value: given((first as Symbolic[])[ir.position ?? 0]) };
    default:
      return { value: arrayOperation(e, ir, operands, positions) };
  }
}

function extents(positions: Formula[]): Extent[] {
  return positions.flatMap((low, index) =>
    index % 2 === 0 ? [{ low, high: positions[index + 1] as Formula }] : [],
  );
}

function fits(range: Extent, allowed: Extent): Formula {
  return or(apply("<", range.high, range.low), and(within(range.low, allowed), within(range.high, allowed)));
}

function hasBounds({ bounds }: SymbolicArray, wanted: Extent[]): Formula {
  return allOf(
    bounds.flatMap(({ low, high }, at) => [
      equals(low, wanted[at]?.low ?? low),
      equals(high, wanted[at]?.high ?? high),
    ]),
  );
}

/** @param positions The scalar operands, as positions. */
function arrayOperation(
  e: Executor,
  ir: IrNode & IrOperation,
  operands: Symbolic[],
  positions: Formula[],
): Symbolic {
  const type = ir.type as ArrayType;
  const array = operands[0] as SymbolicArray;
  const [, ...rest] = positions;
  const [range, allowed] = [extents(positions)[0], extents(rest)[0]] as [Extent, Extent];
  switch (ir.name) {
    case "low":
    case "high":
      return fromPosition(type, (array.bounds[ir.position ?? 0] as Extent)[ir.name]);
    case "element":
      checkIndices(e, array, rest);
      return given(array.at(rest));
    case "slice":
      e.require(fits(allowed, array.bounds[0] as Extent));
      return { bounds: [allowed], at: array.at };
    case "slide":
      return slide(e, array, extents(rest));
    case "bounds check":
      e.require(hasBounds(array, extents(rest)));
      return array;
    case "constraint test":
      return hasBounds(array, extents(rest));
    case "array": {
      const listed = listing(range.low, operands.slice(3), anything(type.component.type));
      e.require(fits(listed.bounds[0] as Extent, allowed));
      return listed;
    }
    case "singleton":
      return listing(allowed.low, [operands[0]], operands[0]);
    case "concatenate":
      return concatenate(e, type, array, operands[1] as SymbolicArray, extents(positions)[1] as Extent);
    case "blank":
      e.require(fits(range, extents(positions)[1] as Extent));
      return { bounds: [range], at: () => anything(type.component.type), isBlank: () => TRUE };
    case "is blank":
      return array.isBlank?.(allowed.low) ?? unknownOperation(ir);
    default:
      return unknownOperation(ir);
  }
}

function checkIndices(e: Executor, { bounds }: SymbolicArray, indices: Formula[]): void {
  e.require(allOf(bounds.map((extent, dimension) => within(indices[dimension] as Formula, extent))));
}

/** The same elements, counted from other lower bounds. */
function shifted(array: SymbolicArray, bounds: Extent[]): SymbolicArray {
  const shifts = array.bounds.map(({ low }, dimension) => plus(low, (bounds[dimension] as Extent).low, "-"));
  return {
    bounds,
    at: (indices) => array.at(indices.map((index, dimension) => plus(index, shifts[dimension] as Formula))),
  };
}

function sameLengths(a: Extent[], b: Extent[]): Formula {
  const pairs = a.map((extent, dimension) => [lengthOf(extent), lengthOf(b[dimension] as Extent)] as const);
  return allOf(pairs.map(([ours, theirs]) => (ours === theirs ? TRUE : equals(ours, theirs))));
}

function slide(e: Executor, array: SymbolicArray, bounds: Extent[]): SymbolicArray {
  e.require(sameLengths(array.bounds, bounds));
  return shifted(array, bounds);
}

function concatenate(
  e: Executor,
  type: ArrayType,
  left: SymbolicArray,
  right: SymbolicArray,
  allowed: Extent,
): Symbolic {
  const [ours, theirs] = [left.bounds[0], right.bounds[0]] as [Extent, Extent];
  const low = type.constrained ? allowed.low : ours.low;
  const middle = e.name("bound", "Int", plus(low, lengthOf(ours)));
  const range = { low, high: e.name("bound", "Int", plus(plus(middle, lengthOf(theirs)), "1", "-")) };
  const isEmpty = apply("<", ours.high, ours.low);
  e.require(or(isEmpty, fits(range, allowed)));
  const bound = (end: keyof Extent): Formula => e.name("bound", "Int", ite(isEmpty, theirs[end], range[end]));
  const bounds = { low: bound("low"), high: bound("high") };
  const split = e.name("bound", "Int", ite(isEmpty, theirs.low, middle));
  const head = shifted(left, [range]);
  const tail = shifted(right, [{ ...range, low: split }]);
  return {
    bounds: [bounds],
    at: (indices: Formula[]) =>
      either(apply("<", indices[0] as Formula, split), head.at(indices), tail.at(indices)),
  };
}

function equality(e: Executor, type: Type, a: Symbolic, b: Symbolic): Formula {
  e.spend();
  if (discriminantsOf(type).length > 0) return refuse(type);
  if (type.category === "record")
    return allOf(
      type.components.map(({ subtype }, at) =>
        equality(e, subtype.type, (a as Symbolic[])[at], (b as Symbolic[])[at]),
      ),
    );
  if (type.category !== "array") return equals(given(a) as Formula, given(b) as Formula);
  const [left, right] = [given(a), given(b)] as [SymbolicArray, SymbolicArray];
  const bindings = left.bounds.map(() => ({ symbol: e.claim.query.symbol("index"), sort: "Int" }));
  const indices = bindings.map(({ symbol }) => symbol);
  const inside = allOf(left.bounds.map((extent, dimension) => within(indices[dimension] as Formula, extent)));
  const same = equality(e, type.component.type, left.at(indices), shifted(right, left.bounds).at(indices));
  const isEmpty = ({ bounds }: SymbolicArray): Formula =>
    or(...bounds.map(({ low, high }) => apply("<", high, low)));
  const alike = and(
    sameLengths(left.bounds, right.bounds),
    quantified("forall", bindings, implies(inside, same)),
  );
  return or(and(isEmpty(left), isEmpty(right)), alike);
}

/** An array in which some elements have been replaced. */
export function replaced(
  e: Executor,
  array: SymbolicArray,
  where: (indices: Formula[]) => Formula,
  value: SymbolicArray["at"],
): SymbolicArray {
  const { bounds, at, isBlank } = array;
  return {
    bounds,
    at: (indices) => {
      e.spend();
      return either(where(indices), value(indices), at(indices));
    },
    isBlank: isBlank && ((index) => and(isBlank(index), not(where([index])))),
  };
}

function assign(e: Executor, { name, operands, position }: IrNode & IrOperation): undefined {
  const values = operands.map((operand) => e.run(operand));
  if (e.isDead) return;
  const [target] = operands as [IrNode];
  const old = values[0];
  const value = given(values.at(-1));
  if (name === "copy into") {
    const [whole, part] = [old, value] as [SymbolicArray, SymbolicArray];
    const range = part.bounds[0] as Extent;
    e.require(fits(range, whole.bounds[0] as Extent));
    write(
      e,
      target,
      replaced(e, whole, ([index = FALSE]) => within(index, range), part.at),
    );
  } else if (name === "overwrite") {
    const fitted =
      target.type.category === "array"
        ? slide(e, value as SymbolicArray, (old as SymbolicArray).bounds)
        : value;
    // Seen as one of its parent type, a record keeps the components of its extension.
    const count = target.type.category === "record" ? target.type.components.length : 0;
    write(
      e,
      target,
      Array.isArray(old) ? [...(fitted as Symbolic[]).slice(0, count), ...old.slice(count)] : fitted,
    );
  } else write(e, target, withPart(e, operands, values, position, value));
}

/** The array or record that is the first of these operands, with one part changed. */
function withPart(
  e: Executor,
  operands: IrNode[],
  values: Symbolic[],
  position: number | undefined,
  value: Symbolic,
): Symbolic {
  const [whole] = values;
  if (Array.isArray(whole)) return whole.with(position ?? 0, value);
  const array = whole as SymbolicArray;
  const indices = array.bounds.map((_, at) =>
    toPosition((operands[at + 1] as IrNode).type, values[at + 1] as Formula),
  );
  checkIndices(e, array, indices);
  return replaced(
    e,
    array,
    (others) => allOf(others.map((index, at) => equals(index, indices[at] as Formula))),
    () => value,
  );
}

export function write(e: Executor, target: IrNode, value: Symbolic): void {
  if (target.kind === "variable" && e.owned.has(target.variable)) {
    e.state.values.set(target.variable, value);
    return;
  }
  if (target.kind !== "operation" || !target.setter)
    noEncoding("Fixity cannot give Z3 an assignment to something that has a second name");
  const values = target.operands.map((operand) => e.run(operand));
  write(e, target.operands[0] as IrNode, withPart(e, target.operands, values, target.position, value));
}
