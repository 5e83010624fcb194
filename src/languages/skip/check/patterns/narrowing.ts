import type { Class } from "../names/classes";
import type { Environment } from "../names/environment";
import {
  type ClassType,
  type Generic,
  known,
  type Requirement,
  type Type,
  typeOfClass,
  UNKNOWN,
  viewsOf,
} from "../types";
import { forEachPart, viewAs } from "../types/substitution";

/** The type of a value that has turned out to be of a class, or nothing if it cannot be. */
export function narrow(environment: Environment, subject: Type, of: Class): ClassType | undefined {
  const all = viewsOf(subject) ?? [];
  const views = all.filter((view) => view.class.sort !== "trait");
  // More may yet flow into a variable, such as the `Some` that joins a first `None()`.
  const mayWiden = subject.kind === "variable" && !subject.settled;
  if (!mayWiden && !mayMatch(environment, views, of)) return undefined;
  const wider = all.map((view) => viewAs(view, of)).find((view) => view !== undefined);
  if (wider) return wider;
  const learnt = new Map<Generic, Type>();
  for (const view of views) {
    const shared = sharedAncestor(view.class, of);
    if (shared) learn(viewAs(of.type, shared) ?? UNKNOWN, viewAs(view, shared) ?? UNKNOWN, learnt);
  }
  const types = of.generics.map((generic) => {
    const type = learnt.get(generic) ?? UNKNOWN;
    // Matching may prove more of a type parameter than its own bounds say.
    return generic.bounds.length > 0 && known(type).kind === "generic" ? UNKNOWN : type;
  });
  return typeOfClass(of, types, views[0]?.mode ?? (of.mutable ? "mutable" : ""));
}

/** A type parameter of a class that has no class as a bound, and that the subject's type says nothing about. */
export function hiddenGeneric(subject: Type, of: Class): Generic | undefined {
  const views = subject.kind === "variable" ? [] : (viewsOf(subject) ?? []);
  const above = views.flatMap((view) => viewAs(of.type, view.class) ?? []);
  if (views.length === 0 || above.length < views.length) return undefined;
  const told = new Set<Type>();
  for (const type of above) forEachPart(type, (part) => told.add(part));
  return of.generics.find((generic) => !told.has(generic) && hasOnlyTraitBounds(generic));
}

/** Whether it is a type parameter with nothing but traits as bounds. */
export function hasOnlyTraitBounds(type: Type): boolean {
  return type.kind === "generic" && viewsOf(type)?.every((view) => view.class.sort === "trait") === true;
}

function sharedAncestor(a: Class, b: Class): Class | undefined {
  return [...a.ancestors].find((one) => b.ancestors.has(one) && one.sort !== "trait");
}

function mayMatch(environment: Environment, views: ClassType[], of: Class): boolean {
  if (views.length === 0 || of.hasUnknownAncestor) return true;
  const isRelated = of.sort === "trait" || views.some((view) => sharedAncestor(view.class, of));
  return isRelated && views.every((view) => overlap(environment, view.class, of));
}

function overlap(environment: Environment, a: Class, b: Class): boolean {
  if (a.ancestors.has(b) || b.ancestors.has(a)) return true;
  const below = environment.concreteBelow(a) ?? environment.concreteBelow(b);
  return below?.some(({ ancestors }) => ancestors.has(a) && ancestors.has(b)) ?? true;
}

/** Reads off what the type parameters in `pattern` stand for in `actual`. */
function learn(pattern: Type, actual: Type, learnt: Map<Generic, Type>): void {
  const found = known(actual);
  if (pattern.kind === "generic") learnt.set(pattern, actual);
  else if (pattern.kind === "class" && found.kind === "class" && pattern.class === found.class)
    pattern.arguments.forEach((part, at) => learn(part, found.arguments[at] ?? UNKNOWN, learnt));
}

/** Whether a class extends a base for all type arguments. `class Num extends Expr<Int>` does not. */
export function isAlwaysPossible(child: Class, base: ClassType): boolean {
  const types = viewAs(child.type, base.class)?.arguments ?? [];
  const isPlain = (type: Type, at: number): boolean =>
    type.kind === "generic" &&
    types.indexOf(type) === at &&
    type.bounds.length <= (base.class.generics[at]?.bounds.length ?? 0);
  return types.every(
    (type, at) => isPlain(type, at) || sameClass(type, known(base.arguments[at] ?? UNKNOWN)),
  );
}

function sameClass(a: Type, b: Type): boolean {
  return a.kind === "class" && b.kind === "class" && a.class === b.class && a.arguments.length === 0;
}

/** Matching a child such as `Num extends Expr<Int>` tells something of the `T` in `Expr<T>`. The checker cannot record what. */
export function refinements(subject: Type, child: Class): Requirement[] {
  const refined: Requirement[] = [];
  for (const view of viewsOf(subject) ?? []) {
    if (isAlwaysPossible(child, view)) continue;
    forEachPart(view, (part) => {
      if (part.kind === "generic") refined.push({ subject: part, bound: UNKNOWN });
    });
  }
  return refined;
}
