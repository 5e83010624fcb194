import type { Class } from "../names/classes";
import { type ClassType, type Generic, known, type Requirement, type Type, UNKNOWN, withMode } from ".";

/** Types share their parts, so a short program can have a type with more parts than any walk could visit. */
const MAX_PARTS = 1000;

/** Rebuilds a type from the top down. Where `replace` gives nothing, the parts are rebuilt. */
export function rewrite(
  root: Type,
  replace: (type: Type, again: (part: Type) => Type) => Type | undefined,
): Type {
  let budget = MAX_PARTS;
  const again = (type: Type): Type => {
    if (budget === 0) return UNKNOWN;
    budget--;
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

export function forEachPart(root: Type, visit: (part: Type) => unknown): void {
  rewrite(root, (part) => {
    visit(part);
    return undefined;
  });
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
    if (!parent.requirements.every((requirement) => holds(substituteRequirement(requirement, substitution))))
      continue;
    const above = { ...(substitute(parent.type, substitution) as ClassType), mode: type.mode };
    return viewAs(above, ancestor, holds, self);
  }
  return undefined;
}

export function substituteRequirement(
  { subject, bound }: Requirement,
  substitution: Substitution,
): Requirement {
  return { subject: substitute(subject, substitution), bound: substitute(bound, substitution) };
}

/** Whether the type, or a part of it as far as that is known, passes a test. The parts of a function type do not count. */
export function hasPart(root: Type, test: (part: Type) => boolean): boolean {
  let found = false;
  rewrite(root, (type, again) => {
    found ||= test(type);
    if (type.kind === "function") return type;
    return type.kind === "variable" && type.lower ? again(type.lower) : undefined;
  });
  return found;
}

/** Whether the type depends on a free variable whose uses leave a choice. */
export function restsOnGuess(root: Type): boolean {
  return hasPart(root, (type) => type.kind === "variable" && type.free && !type.settled);
}
