import { add, type Integer } from "../../../machine/integer";
import type { Rational } from "../../../machine/rational";
import type { Span } from "../../../syntax/span";
import type { IrNode, IrRoutine, Variable } from "./nodes";

// Types belong to the IR, because a subtype's bounds, defaults and predicates are code.

/** From `low` to `high` inclusive. An enumeration's values are counted from 0. */
export interface Interval {
  low: Integer;
  high: Integer;
}

interface Named {
  name: string;
  parent?: Type;
  /** What is declared along with it, and what a derived type inherits. */
  operations?: Callable[];
  /** The program dictates how its parts are laid out, or how it is printed. */
  hasOwnLayout?: boolean;
  hasOwnImage?: boolean;
  /** The functions that its aspects `Integer_Literal`, `Real_Literal` and `String_Literal` name, by the literals' types. */
  literalFunctions?: Map<Type, () => Callable | undefined>;
}

type Of<Category extends string, Fields = unknown> = Named & { category: Category } & Fields;

/** The type of literals has no base range, nor has a `big` one, which is a private type of the library. */
export type IntegerType = Of<"integer", { base?: Interval; big?: boolean }>;
export type ModularType = Of<"modular", { base: Interval; modulus: Integer }>;
/** The predefined character types do not list their literals. `codes` come from a representation clause. */
export type EnumerationType = Of<
  "enumeration" | "boolean",
  { base: Interval; literals?: string[]; codes?: Integer[] }
>;
export type FloatWidth = 32 | 64 | 80;
export type FloatType = Of<"float", { width: FloatWidth }>;
/** Its values are the multiples of `small` by the integers in `counts`. Only a decimal type has `digits`. */
export type FixedType = Of<
  "fixed",
  { small: Rational; delta: Rational; digits?: number; counts: Interval; written?: [Rational, Rational] }
>;
export type ArrayType = Of<
  "array",
  { indices: Subtype[]; component: Subtype; constrained: boolean; fill?: IrNode; componentSize?: number }
>;
export type RecordType = Of<"record", { components: Component[]; tagged: boolean; limited?: boolean }>;

export type Type =
  | IntegerType
  | ModularType
  | EnumerationType
  | FloatType
  | FixedType
  | ArrayType
  | RecordType
  | Of<"exact real", { big?: boolean }>
  /** Of the library. Its values never change, and are equal if they are identical. */
  | Of<"private", { show: (value: never) => string }>
  | Of<"access", { anonymous?: boolean }>
  /** Stands for several types, until the context picks one. */
  | Of<"wildcard", { admits: (type: Type) => boolean; usual?: Type }>
  /** Of whatever has an error or is unsupported. It fits everywhere, so that one cause gives one message. */
  | Of<"unknown", { cause?: IrNode }>;

export interface Component {
  key: string;
  name: string;
  subtype: Subtype;
  initial?: IrNode;
  /** A discriminant's stand-in in the constraints and defaults of the other components. */
  discriminant?: Variable;
  /** It is present when each of these discriminants, by position, has one of these values. */
  conditions: { discriminant: number; values: Interval[] }[];
}

export interface Bounds {
  low: IrNode;
  high: IrNode;
}

export interface Predicate {
  /** The subtype that declares it. */
  name: string;
  routine: IrRoutine;
  /** Its `Predicate_Failure`, which gives the message or raises another exception. */
  failure?: IrRoutine;
  /** Checks it, if that has not been done. It may name what is declared after it. */
  check: () => void;
}

export interface Subtype {
  name: string;
  type: Type;
  range?: Bounds;
  indices?: Bounds[];
  discriminants?: IrNode[];
  predicates: Predicate[];
  /** Its `Default_Value`. */
  initial?: IrNode;
  /** Its own precision, which decides how its values are printed. */
  digits?: number;
  delta?: Rational;
  /** Its `Size` and `Object_Size`, in bits, where the program dictates them. */
  size?: number;
  objectSize?: number;
}

const plainSubtypes = new WeakMap<Type, Subtype>();

/** The subtype without any constraint. */
export function plain(type: Type): Subtype {
  const known = plainSubtypes.get(type);
  if (known) return known;
  const subtype = { name: type.name, type, predicates: [] };
  plainSubtypes.set(type, subtype);
  return subtype;
}

export type Unnamed<T> = T extends unknown ? Omit<T, "name"> : never;

/** Gives a type that has only been announced its definition. It keeps its name and its operations. */
export function completeType(identity: Type, definition: Unnamed<Type>): Type {
  return Object.assign(identity, definition, { name: identity.name, operations: identity.operations });
}

export function modularType(modulus: Integer): Unnamed<ModularType> {
  return { category: "modular", modulus, base: { low: 0, high: add(modulus, -1) } };
}

export function signedRange(bits: number): Interval {
  const high = 2n ** BigInt(bits - 1);
  return bits <= 32 ? { low: -Number(high), high: Number(high) - 1 } : { low: -high, high: high - 1n };
}

function wildcard(name: string, admits: (type: Type) => boolean): Type {
  return { category: "wildcard", name, admits };
}

/** Suggests a type to a free variable, without demanding it. */
export function typeHint(usual: Type): Type {
  return { category: "wildcard", name: usual.name, admits: () => true, usual };
}

export const UNKNOWN: Type = { category: "unknown", name: "unknown" };
/** The type of statements. */
export const NOTHING: Type = { category: "unknown", name: "nothing" };
export const UNIVERSAL_INTEGER: Type = { category: "integer", name: "universal_integer" };
export const UNIVERSAL_REAL: Type = { category: "exact real", name: "universal_real" };
/** The product or quotient of two fixed-point numbers. */
export const UNIVERSAL_FIXED: Type = { category: "exact real", name: "universal_fixed" };
export const ANY_CHARACTER = wildcard("a character", isCharacter);
export const ANY_STRING = wildcard("a string", (type) => isVector(type) && isCharacter(type.component.type));
export const ANY_COMPOSITE = wildcard("an aggregate", (type) => isComposite(type) || type === ANY_STRING);
/** What `and` takes. A free variable there is presumably a Boolean. */
export const ANY_TRUTH = wildcard("a Boolean", hasLogic);
/** Of a `raise` expression, and of a free variable whose type is still to be inferred. */
export const UNDECIDED = wildcard("a free variable", () => true);

export const BOOLEAN: Type = {
  category: "boolean",
  name: "Boolean",
  base: { low: 0, high: 1 },
  literals: ["False", "True"],
};
export const INTEGER: Type = { category: "integer", name: "Integer", base: signedRange(32) };
export const FLOAT: Type = { category: "float", name: "Float", width: 32 };
export const LONG_LONG_FLOAT: Type = { category: "float", name: "Long_Long_Float", width: 80 };
export const CHARACTER: Type = { category: "enumeration", name: "Character", base: { low: 0, high: 255 } };

/** `Big_Integer` and `Big_Real` have literals and operators, but are not scalar types. */
export function isBig(type: Type): boolean {
  return (type.category === "integer" || type.category === "exact real") && type.big === true;
}

export function isUnknown(type: Type): boolean {
  return type.category === "unknown";
}

/** Whether Fixity knows too little of it to choose among overloads. */
export function isOpaque(type: Type): boolean {
  return isUnknown(type) || type.category === "access";
}

export function isInteger(type: Type): type is IntegerType | ModularType {
  return type.category === "integer" || type.category === "modular";
}

export function isEnumeration(type: Type): type is EnumerationType {
  return type.category === "enumeration" || type.category === "boolean";
}

export function isDiscrete(type: Type): type is IntegerType | ModularType | EnumerationType {
  return isInteger(type) || isEnumeration(type);
}

export function isReal({ category }: Type): boolean {
  return category === "float" || category === "fixed" || category === "exact real";
}

export function isNumeric(type: Type): boolean {
  return isInteger(type) || isReal(type);
}

export function isScalar(type: Type): boolean {
  return (isDiscrete(type) || isReal(type)) && !isBig(type);
}

export function isComposite(type: Type): type is ArrayType | RecordType {
  return type.category === "array" || type.category === "record";
}

/** An array of one dimension. */
export function isVector(type: Type): type is ArrayType & { indices: [Subtype] } {
  return type.category === "array" && type.indices.length === 1;
}

export function isCharacter(type: Type): boolean {
  return (
    type.category === "enumeration" && (type.literals?.some((literal) => literal.startsWith("'")) ?? true)
  );
}

export function hasLogic(type: Type): boolean {
  const { category } = isVector(type) ? type.component.type : type;
  return category === "boolean" || type.category === "modular";
}

export function isUniversal(type: Type): boolean {
  return type === UNIVERSAL_INTEGER || type === UNIVERSAL_REAL || type === UNIVERSAL_FIXED;
}

/** Whether it is one particular type, which a context can impose on a literal. */
export function isSpecific(type: Type): boolean {
  return !isUniversal(type) && !isUnknown(type) && type.category !== "wildcard";
}

/** The type that two expressions can both have. */
export function unify(a: Type, b: Type): Type | undefined {
  if (a === b || isUnknown(a)) return a;
  if (isUnknown(b) || admits(a, b)) return b;
  return admits(b, a) ? a : undefined;
}

function admits(general: Type, type: Type): boolean {
  if (type.literalFunctions?.has(general)) return true;
  if (general.category === "wildcard") return general.admits(type);
  if (general.category === "access") return general.anonymous === true && type.category === "access";
  if (general === UNIVERSAL_INTEGER) return isInteger(type);
  if (general === UNIVERSAL_REAL) return isReal(type);
  return general === UNIVERSAL_FIXED && type.category === "fixed";
}

export function descends(type: Type | undefined, ancestor: Type): boolean {
  while (type && type !== ancestor) type = type.parent;
  return type !== undefined;
}

export function rootOf(type: Type): Type {
  while (type.parent) type = type.parent;
  return type;
}

export function discriminantsOf(type: Type): Component[] {
  return type.category === "record" ? type.components.filter(({ discriminant }) => discriminant) : [];
}

/** For messages. */
export function describe(type: Type): string {
  if (type === UNIVERSAL_INTEGER) return "an integer";
  if (type === UNIVERSAL_REAL) return "a real number";
  if (type === UNIVERSAL_FIXED) return "a fixed-point product that has no type yet";
  return type.category === "wildcard" ? type.name : `\`${type.name}\``;
}

export interface Parameter {
  name: string;
  subtype: Subtype;
  mode: "in" | "out" | "in out";
  initial?: IrNode;
}

/** Whatever can be overloaded: a subprogram, an operator, an attribute that is a function, an enumeration literal. */
export interface Callable {
  is: "callable";
  name: string;
  parameters: Parameter[];
  result?: Subtype;
  routine?: IrRoutine;
  /** It takes static arguments as they are, even outside their type's range. */
  exact?: boolean;
  /** A declaration in the same place may override it. */
  implicit?: boolean;
  build: (values: IrNode[], at: Span) => IrNode;
}
