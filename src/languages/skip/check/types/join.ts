import type { Class } from "../names/classes";
import {
  boundsOf,
  type ClassType,
  type FunctionType,
  genericOf,
  type Type,
  typeOfClass,
  TypeVariable,
  UNKNOWN,
} from ".";
import { isClosed, isUndecided, subtype } from "./subtyping";

/** The least type above both, if there is one. Neither is a variable. */
export function join(a: Type, b: Type): Type | undefined {
  if (a.kind === "class" && b.kind === "class") return joinClasses(a, b);
  if (isUndecided(a) || isUndecided(b)) return [a, b].find(isClosed) ?? UNKNOWN;
  if (a.kind === "function" && b.kind === "function") return joinFunctions(a, b);
  if (subtype(b, a)) return a;
  if (subtype(a, b)) return b;
  const widened = (type: Type): Type[] =>
    boundsOf(type).filter(
      (bound) => bound.kind !== "frozen" && !(bound.kind === "class" && bound.class.sort === "trait"),
    );
  if (a.kind !== "generic" && b.kind !== "generic") return undefined;
  return intersection(widened(a).flatMap((left) => widened(b).flatMap((right) => join(left, right) ?? [])));
}

function joinFunctions(a: FunctionType, b: FunctionType): Type | undefined {
  const shorter = a.parameters.length <= b.parameters.length ? a : b;
  const longer = shorter === a ? b : a;
  const parameters = shorter.parameters.map(({ name, optional }, at) => ({
    name,
    type: new TypeVariable(),
    optional: optional && longer.parameters[at]?.optional === true,
  }));
  return above(a, b, {
    kind: "function",
    named: a.named,
    pure: a.pure && b.pure,
    untracked: a.untracked || b.untracked,
    parameters,
    result: new TypeVariable(),
  });
}

function joinClasses(a: ClassType, b: ClassType): Type | undefined {
  const mode = a.mode === b.mode ? a.mode : "readonly";
  if (areSame(a, b, 4)) return a;
  const found: ClassType[] = [];
  for (const shared of a.class.ancestors) {
    if (!b.class.ancestors.has(shared) || (shared.sort === "trait" && shared !== a.class)) continue;
    if (found.some((type) => type.class.ancestors.has(shared))) continue;
    const fresh = argumentsFor(shared, a).map(() => new TypeVariable());
    const type = above(a, b, typeOfClass(shared, fresh, mode));
    if (type) found.push(type);
  }
  return intersection(found);
}

/** A quick look, which spares a long collection literal a new variable for each item. */
function areSame(a: Type, b: Type | undefined, depth: number): boolean {
  const left = settledType(a);
  const right = settledType(b);
  if (left?.kind !== "class" || right?.kind !== "class" || depth === 0) return left === right;
  if (
    left.class !== right.class ||
    left.mode !== right.mode ||
    left.arguments.length !== right.arguments.length
  )
    return false;
  return left.arguments.every((part, at) => areSame(part, right.arguments[at], depth - 1));
}

function settledType(type: Type | undefined): Type | undefined {
  return type?.kind === "variable" && type.settled ? type.lower : type;
}

function argumentsFor(shared: Class, type: ClassType): readonly Type[] {
  return shared === type.class ? type.arguments : shared.generics;
}

function above<T extends Type>(a: Type, b: Type, candidate: T): T | undefined {
  return subtype(a, candidate) && subtype(b, candidate) ? candidate : undefined;
}

function intersection(bounds: Type[]): Type | undefined {
  return bounds.length > 1 ? genericOf("", "", bounds) : bounds[0];
}
