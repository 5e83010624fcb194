import { type Integer, integer } from "../../../machine/integer";
import { type Piece, render } from "../../../machine/text";
import type { Value } from "../../../machine/value";
import { readInteger, type SExpression } from "../../../solver/s-expression";
import {
  and,
  apply,
  applyAll,
  implies,
  ite,
  noEncoding,
  or,
  type Term as Formula,
} from "../../../solver/terms";
import { NOWHERE, read, temporary, type Variable } from "../ir/nodes";
import {
  type ArrayType,
  type Bounds,
  discriminantsOf,
  isBig,
  isDiscrete,
  plain,
  type Subtype,
  type Type,
} from "../ir/types";
import { belongs } from "../runtime-checks/membership";
import { ArrayValue, RecordValue } from "../values";
import { boundsOf, flatBounds, staticInterval } from "../values/bounds";
import { show } from "../values/show";
import type { Executor } from "./executor";
import {
  between,
  type Extent,
  known,
  lengthOf,
  plus,
  refuse,
  sortOf,
  type Symbolic,
  type SymbolicArray,
  toPosition,
  within,
} from "./symbols";

/** Of an array of unknown length, so many elements are read from a model. In a longer one, the last of them is repeated. */
const SHORT_ARRAY = 6n;
/** Z3 would as soon take billions of elements. */
const PREFERRED_LENGTHS = ["1000000", "10000", "128"];
const MAX_TEXT = 100_000;
const MAX_SHOWN_SCALARS = 2_000;

/** Declares a variable that the claim must hold for, whatever value of its subtype it has. */
export function declareFree(e: Executor, variable: Variable): void {
  const { name, subtype } = variable;
  const { query, globals } = e.claim;
  const value = unknowns(e, name, subtype, 0)([]);
  // That its bounds can be worked out is part of the claim, and no assumption.
  if (subtype.range) for (const bound of flatBounds([subtype.range])) e.run(bound);
  const subject = temporary({ type: subtype.type });
  const own = e.inner([[subject, value]]);
  const isMember = own.test(belongs(read(subject), subtype, NOWHERE));
  const range =
    isDiscrete(subtype.type) && subtype.predicates.length === 0
      ? staticInterval(boundsOf(subtype))
      : undefined;
  // A subtype without values would prove anything, so it counts as an axiom.
  if (range && range.low <= range.high) query.assume(isMember);
  else query.postulate(implies(e.defined, and(own.defined, isMember)));
  globals.set(variable, { value, defined: "true" });
  addWitness(e, name, subtype.type, value);
}

/**
 * Unknown values of a subtype, as a function of the indices of the arrays around them. An element outside its range
 * is replaced by one inside, which spares Z3 an axiom with a quantifier.
 */
function unknowns(
  e: Executor,
  name: string,
  subtype: Subtype,
  arity: number,
  isPart = false,
): (indices: Formula[]) => Symbolic {
  const { type } = subtype;
  if (discriminantsOf(type).length > 0) refuse(type);
  if (isPart && subtype.predicates.length > 0)
    noEncoding(`Fixity cannot give Z3 components with a predicate, like those of \`${name}\``);
  if (type.category === "record") {
    const fields = type.components.map((component) => unknowns(e, name, component.subtype, arity, true));
    return (indices) => fields.map((field) => field(indices));
  }
  if (type.category === "array") {
    const bounds = type.indices.map((index, dimension) =>
      extentOf(e, name, index, subtype.indices?.[dimension]),
    );
    const element = unknowns(e, name, type.component, arity + bounds.length, true);
    return (outer) => ({ bounds, at: (indices: Formula[]) => element([...outer, ...indices]) });
  }
  const symbol = e.claim.query.declare(name, sortOf(type), Array<string>(arity).fill("Int"));
  if (isBig(type)) return (indices) => applyAll(symbol, indices);
  const range = boundsOf(isPart ? subtype : plain(type));
  const [low, high] = [e.run(range.low), e.run(range.high)] as [Formula, Formula];
  const interval = staticInterval(range);
  if (!interval || interval.low > interval.high)
    noEncoding(`Fixity cannot tell that the components of \`${name}\` can have a value`);
  if (sortOf(type) !== "Int" && !(isPart && subtype.range)) return (indices) => applyAll(symbol, indices);
  if (arity === 0) e.claim.query.assume(between(type, low, symbol, high));
  return (indices) => {
    const value = applyAll(symbol, indices);
    return arity === 0 ? value : ite(between(type, low, value, high), value, low);
  };
}

function extentOf(e: Executor, name: string, index: Subtype, constraint: Bounds | undefined): Extent {
  const { query } = e.claim;
  const positions = ({ low, high }: Bounds): Extent => ({
    low: toPosition(index.type, e.test(low)),
    high: toPosition(index.type, e.test(high)),
  });
  if (constraint) return positions(constraint);
  const extent = { low: query.declare(`${name}_First`, "Int"), high: query.declare(`${name}_Last`, "Int") };
  const inside = (subtype: Subtype): Formula =>
    and(within(extent.low, positions(boundsOf(subtype))), within(extent.high, positions(boundsOf(subtype))));
  query.assume(and(inside(plain(index.type)), or(apply("<", extent.high, extent.low), inside(index))));
  return extent;
}

/** Takes the next answer of the solver. */
type Next = () => SExpression | undefined;

export function addWitness(e: Executor, name: string, type: Type, value: Symbolic): void {
  const terms: Formula[] = [];
  const build = reader(e, type, value, terms);
  const read = (answers: SExpression[]): string | undefined => {
    const built = build?.(() => answers.shift());
    const { text, complete } = render(
      longArray(type, built) ?? [show(type, built, MAX_TEXT, true)],
      MAX_TEXT,
    );
    return build && complete ? text : undefined;
  };
  e.claim.query.witnesses.push({ name, terms: build ? terms : [], read });
}

/** The aggregate for an array of one dimension, if only its first elements have been read. */
function longArray(type: Type, value: Value): Piece[] | undefined {
  if (type.category !== "array" || !(value instanceof ArrayValue) || type.indices.length > 1)
    return undefined;
  const low = BigInt(value.range.low);
  const elements = value.store.map(
    (element) => render([show(type.component.type, element, MAX_TEXT, true)], MAX_TEXT).text,
  );
  if (low + BigInt(elements.length) > value.range.high) return undefined;
  const index = (position: Integer): Piece => show((type.indices[0] as Subtype).type, position, MAX_TEXT);
  const repeated = elements.at(-1) ?? "";
  const own = elements.slice(0, elements.findLastIndex((element) => element !== repeated) + 1);
  return [
    "(",
    ...own.flatMap((element, offset) => [index(integer(low + BigInt(offset))), ` => ${element}, `]),
    index(integer(low + BigInt(own.length))),
    " .. ",
    index(value.range.high),
    ` => ${repeated})`,
  ];
}

/** Lists the scalars of a value in `terms`, and returns what puts it together from their values. Nothing, if it is too large. */
function reader(
  e: Executor,
  type: Type,
  value: Symbolic,
  terms: Formula[],
): ((next: Next) => Value) | undefined {
  if (terms.length > MAX_SHOWN_SCALARS) return undefined;
  if (type.category === "array") return arrayReader(e, type, value as SymbolicArray, terms);
  if (type.category !== "record") {
    terms.push(value as Formula);
    return (next) => (type.category === "boolean" ? next() === "true" : wholeNumber(next));
  }
  const fields = type.components.map(({ subtype }, position) =>
    reader(e, subtype.type, (value as Symbolic[])[position], terms),
  );
  return fields.every((field) => field !== undefined)
    ? (next) => new RecordValue(fields.map((field) => field(next)))
    : undefined;
}

function wholeNumber(next: Next): Integer {
  return integer(readInteger(next()) ?? 0n);
}

function arrayReader(
  e: Executor,
  type: ArrayType,
  { bounds, at }: SymbolicArray,
  terms: Formula[],
): ((next: Next) => Value) | undefined {
  let offsets: number[][] = [[]];
  for (const extent of bounds) {
    const length = known(lengthOf(extent));
    if (length === undefined) {
      const { narrowings, preferences } = e.claim.query;
      narrowings.push(apply("<=", lengthOf(extent), String(SHORT_ARRAY)));
      preferences.push(
        ...PREFERRED_LENGTHS.map((most) => apply("<=", lengthOf(extent), most)),
        apply("<=", "0", extent.low, "1"),
      );
    }
    if (Number(length ?? SHORT_ARRAY) * offsets.length > MAX_SHOWN_SCALARS) return undefined;
    offsets = offsets.flatMap((outer) =>
      Array.from({ length: Number(length ?? SHORT_ARRAY) }, (_, offset) => [...outer, offset]),
    );
    terms.push(extent.low, extent.high);
  }
  const indicesOf = (place: number[]): Formula[] =>
    bounds.map(({ low }, dimension) => plus(low, String(place[dimension])));
  const elements = offsets.map((place) => reader(e, type.component.type, at(indicesOf(place)), terms));
  if (!elements.every((element) => element !== undefined)) return undefined;
  return (next) => {
    const ranges = bounds.map(() => ({ low: wholeNumber(next), high: wholeNumber(next) }));
    const isInside = (place: number[] = []): boolean =>
      ranges.every(({ low, high }, dimension) => BigInt(low) + BigInt(place[dimension] ?? 0) <= high);
    return new ArrayValue(
      ranges,
      elements.map((element) => element(next)).filter((_, index) => isInside(offsets[index])),
    );
  };
}
