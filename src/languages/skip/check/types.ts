import type { Class } from "./classes";

export type Type = ClassType | FunctionType | Generic | Variable | Self | Projection | Marker;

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
export class Variable {
  readonly kind = "variable";
  /** The join of all that has flowed in. */
  lower: Type | undefined;
  /** Nothing wider can flow in, as with `Int`. */
  settled = false;
  readonly seen = new Set<Type>();
  readonly uppers: Type[] = [];
  readonly sources: Variable[] = [];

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
  const types = of.generics.map(() => new Variable(true));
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

/** Types share their parts, so a short program can have a type with more parts than any walk could visit. */
const MAX_PARTS = 1000;

/** Rebuilds a type from the top down. Where `replace` gives nothing, the parts are rebuilt. */
export function rewrite(
  root: Type,
  replace: (type: Type, again: (part: Type) => Type) => Type | undefined,
): Type {
  let budget = MAX_PARTS;
  const again = (type: Type): Type => {
    if (--budget < 0) return UNKNOWN;
    const replaced = replace(type, again);
    if (replaced) return replaced;
    if (type.kind === "class" && type.arguments.length > 0)
      return { ...type, arguments: type.arguments.map(again) };
    if (type.kind !== "function") return type;
    const parameters = type.parameters.map((parameter) => ({ ...parameter, type: again(parameter.type) }));
    return { ...type, parameters, result: again(type.result) };
  };
  return again(root);
}

export interface Substitution {
  generics: Map<Generic, Type>;
  this?: Type;
  inst?: Type;
}

export function substitute(root: Type, substitution: Substitution): Type {
  return rewrite(root, (type, again) => {
    if (type.kind === "generic") return substitution.generics.get(type);
    if (type.kind === "projection") return project(again(type.owner), type.name);
    if (type.kind !== "this" && type.kind !== "inst") return undefined;
    const self = substitution[type.kind] ?? substitution.this;
    return self && withMode(self, type.mode);
  });
}

/** What a class's type parameters and `this` stand for in one of its types. */
export function substitutionOf(type: ClassType, self: Type = type): Substitution {
  const entries = type.class.generics.map((generic, at) => [generic, type.arguments[at] ?? UNKNOWN] as const);
  return { generics: new Map(entries), this: self };
}

export function withMode(type: Type, mode: Mode): Type {
  const found = known(type);
  if (found.kind !== "class" && found.kind !== "this" && found.kind !== "inst") return type;
  return found.mode === mode ? type : { ...found, mode };
}

const projecting = new Set<object>();

/** `owner::name`. A type constant that a subclass may still choose is unknown. */
export function project(owner: Type, name: string): Type {
  if (owner.kind === "this" || owner.kind === "projection") return { kind: "projection", owner, name };
  const view = known(owner);
  const member = view.kind === "class" && view.class.member(name);
  if (!member || member.kind !== "type" || projecting.has(member)) return UNKNOWN;
  if (member.node.isDefault && view.class.sort !== "concrete") return UNKNOWN;
  projecting.add(member);
  try {
    return substitute(
      member.type,
      substitutionOf(viewAs(view, member.scope.owner ?? view.class) ?? view, view),
    );
  } finally {
    projecting.delete(member);
  }
}

/** A type seen as one of its ancestors. `holds` judges the conditions of a `uses` on the way. */
export function viewAs(
  type: ClassType,
  ancestor: Class,
  holds: (requirement: Requirement) => boolean = () => true,
  self: Type = type,
): ClassType | undefined {
  if (type.class === ancestor) return type;
  const substitution = substitutionOf(type, self);
  for (const parent of type.class.parents) {
    if (!parent.type.class.ancestors.has(ancestor)) continue;
    if (!parent.requirements.every((requirement) => holds(instanceOf(requirement, substitution)))) continue;
    const above = { ...(substitute(parent.type, substitution) as ClassType), mode: type.mode };
    return viewAs(above, ancestor, holds, self);
  }
  return undefined;
}

export function instanceOf({ subject, bound }: Requirement, substitution: Substitution): Requirement {
  return { subject: substitute(subject, substitution), bound: substitute(bound, substitution) };
}

export function requirementsOf(generics: readonly Generic[]): Requirement[] {
  return generics.flatMap((subject) => subject.bounds.map((bound) => ({ subject, bound })));
}

/** How a declared type looks through a reference: nothing is more mutable than the way to it. */
export function seenThrough(mode: Mode, declared: Type): Type {
  if (mode === "mutable") return declared;
  return rewrite(declared, (type, again) => {
    if (type.kind === "function") return type;
    if (type.kind !== "class" || type.mode === "") return undefined;
    return { ...type, mode, arguments: type.arguments.map(again) };
  });
}

/** Whether the type, or a part of it as far as that is known, passes a test. The parts of a function type do not count. */
function hasPart(root: Type, test: (part: Type) => boolean): boolean {
  let found = false;
  rewrite(root, (type, again) => {
    found ||= test(type);
    if (type.kind === "function") return type;
    return type.kind === "variable" && type.lower ? again(type.lower) : undefined;
  });
  return found;
}

/** Whether a value of the type may look different later. */
export function mayChange(root: Type): boolean {
  return hasPart(root, (type) => type.kind === "class" && type.mode !== "" && type.class.mutable);
}

/** Whether a value of the type may lead to something that changes. */
export function isReference(root: Type): boolean {
  const isOpaque = (type: Type): boolean => {
    if (type.kind === "function") return !type.pure;
    if (type.kind !== "variable") return type.kind !== "class";
    // A free variable into which nothing has flowed has no value.
    return type.free ? type.lower !== undefined && !type.settled : !type.lower;
  };
  return mayChange(root) || hasPart(root, isOpaque);
}

/** Whether the type depends on a free variable whose uses leave a choice. */
export function restsOnGuess(root: Type): boolean {
  return hasPart(root, (type) => type.kind === "variable" && type.free && !type.settled);
}

/** The type of `freeze(e)`. */
export function frozen(root: Type): Type {
  return rewrite(root, (type, again) => {
    const found = known(type);
    if (found.kind === "class") return { ...found, mode: "", arguments: found.arguments.map(again) };
    return found.kind === "generic" && !boundsOf(found).includes(FROZEN) ? UNKNOWN : type;
  });
}
