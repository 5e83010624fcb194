import type { Class } from "../names/classes";

export type Type = ClassType | FunctionType | Generic | TypeVariable | Self | Projection | Marker;

/** How an object may be used through a reference. With no mode it is immutable. */
export type Mode = "" | "mutable" | "readonly";

/** Also `void` and tuples, whose classes the library keeps to itself. */
export interface ClassType {
  kind: "class";
  class: Class;
  arguments: Type[];
  mode: Mode;
}

export interface ParameterType {
  name: string | undefined;
  type: Type;
  optional: boolean;
}

export interface FunctionType {
  kind: "function";
  named: boolean;
  parameters: ParameterType[];
  result: Type;
  pure: boolean;
  untracked: boolean;
  /** Some of its parameters are left out of the text. */
  elided?: boolean;
  /** Checks the body of a lambda, which waits until the types of its parameters are known. */
  force?: () => void;
}

/** A type parameter, or the nameless intersection of its bounds. */
export interface Generic {
  kind: "generic";
  name: string;
  variance: string;
  /** As declared. Every type argument must meet them. */
  bounds: Type[];
  /** What the conditions of the method being checked add to them, for that method alone. */
  assumed: Type[];
}

export function genericOf(name: string, variance = "", bounds: Type[] = []): Generic {
  return { kind: "generic", name, variance, bounds, assumed: [] };
}

/** All that a type parameter is known to lie directly below. */
export function upperBounds({ bounds, assumed }: Generic): Type[] {
  return assumed.length > 0 ? [...bounds, ...assumed] : bounds;
}

/** A type being inferred. It lies above `lower` and the `sources`, and below all the `uppers`. */
export class TypeVariable {
  readonly kind = "variable";
  /** The join of all that has flowed in. */
  lower: Type | undefined;
  /** Nothing wider can flow in, as with `Int`. */
  settled = false;
  readonly seen = new Set<Type>();
  readonly uppers: Type[] = [];
  readonly sources: TypeVariable[] = [];

  /** @param free It stands for a free variable, so its uses decide what it is. */
  constructor(public free = false) {}
}

/** `this` or `inst` in a signature. */
export interface Self {
  kind: "this" | "inst";
  mode: Mode;
}

/** `this::T` in a signature. */
export interface Projection {
  kind: "projection";
  owner: Type;
  name: string;
}

export interface Marker {
  kind: "unknown" | "never" | "frozen";
}

/** What the checker cannot decide. It fits everywhere, so it never causes a message. */
export const UNKNOWN: Type = { kind: "unknown" };
/** The type of `throw` and the like. */
export const NEVER: Type = { kind: "never" };
/** The bound `frozen`. */
export const FROZEN: Type = { kind: "frozen" };

/** `subject: bound`, from a type parameter or a clause in square brackets. */
export interface Requirement {
  subject: Type;
  bound: Type;
}

export function typeOfClass(of: Class, types: Type[] = [], mode: Mode = ""): ClassType {
  return { kind: "class", class: of, arguments: types, mode };
}

/** What is known of a type so far. It is still a variable only if nothing has flowed in. */
export function known(type: Type): Type {
  return type.kind === "variable" ? (type.lower ?? type) : type;
}

/** The type of a free variable of which only the class is known. */
export function freeInstance(of: Class): ClassType {
  const types = of.generics.map(() => new TypeVariable(true));
  return typeOfClass(of, types);
}

/** Whether a type is that of the library class with this name. */
export function isBuiltIn(type: Type, name: string): boolean {
  const found = known(type);
  return found.kind === "class" && found.class.is(name);
}

/** The classes whose members a value has, or nothing if the checker cannot tell. */
export function viewsOf(type: Type): ClassType[] | undefined {
  const bounds = boundsOf(type);
  const decided = bounds.every(({ kind }) => kind === "class" || kind === "function" || kind === "frozen");
  return decided ? bounds.filter((bound) => bound.kind === "class") : undefined;
}

/** The type itself, or for a type parameter all that it is known to be. */
export function boundsOf(type: Type): Type[] {
  const all = new Set([known(type)]);
  for (const one of all)
    if (one.kind === "generic") for (const bound of upperBounds(one)) all.add(known(bound));
  return [...all].filter(({ kind }) => kind !== "generic");
}

export function withMode(type: Type, mode: Mode): Type {
  const found = known(type);
  if (found.kind !== "class" && found.kind !== "this" && found.kind !== "inst") return type;
  return found.mode === mode ? type : { ...found, mode };
}

export function requirementsOf(generics: readonly Generic[]): Requirement[] {
  return generics.flatMap((subject) => subject.bounds.map((bound) => ({ subject, bound })));
}
