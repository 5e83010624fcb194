import { type ClassType, type Type, UNKNOWN, upperBounds, viewsOf } from "../types";
import { seenThrough } from "../types/mutability";
import { substitute, substitutionOf, viewAs } from "../types/substitution";
import { type Field, type Member, ownerOf } from "./definitions";

export interface FoundMember {
  member: Member;
  view: ClassType;
}

/** The `T` of `Class<T>`, `Concrete<T>` or `Base<T>`. */
export function instanceType(type: Type): Type | undefined {
  return viewsOf(type)?.find((view) => view.class.isClassOfClasses)?.arguments[0];
}

/** Whether a member that is not found surely does not exist. */
export function hasKnownMembers(receiver: Type): boolean {
  return (
    viewsOf(receiver)?.every((view) => !view.class.hasUnknownAncestor && !view.class.hasElidedMembers) ??
    false
  );
}

export function lookUp(receiver: Type, name: string): FoundMember | undefined {
  for (const view of viewsOf(receiver) ?? []) {
    const member = view.class.member(name);
    if (member && member.kind !== "type") return { member, view };
  }
  return undefined;
}

/** The part that `.i0`, `.i1` and so on select, if the receiver is a tuple that has it. */
export function tuplePart(receiver: Type, name: string): Type | undefined {
  if (!/^i(?:0|[1-9]\d*)$/.test(name)) return undefined;
  return viewsOf(receiver)?.find((view) => view.class.is("Tuple"))?.arguments[Number(name.slice(1))];
}

export function fieldType(view: ClassType, field: Field): Type {
  return substitute(
    seenThrough(view.mode, field.type),
    substitutionOf(viewAs(view, ownerOf(field)) ?? view, view),
  );
}

/** In a trait, `inst` is the highest class that uses it. */
export function instType(receiver: Type, view: ClassType, member: Member): Type {
  if (view.class.is("Tuple")) return receiver;
  if (view.class.sort === "trait") return bearerOf(receiver, view);
  const highest = [...view.class.ancestors].findLast(
    (one) => one.sort !== "trait" && one.ancestors.has(ownerOf(member)),
  );
  return viewAs(view, highest ?? view.class) ?? view;
}

/** With `T: V` and `V: Orderable`, it is `V` that a `T` can be compared with. */
function bearerOf(receiver: Type, trait: ClassType): Type {
  const all = new Set([receiver]);
  for (const type of all) if (type.kind === "generic") for (const bound of upperBounds(type)) all.add(bound);
  const isTrait = (bound: Type): boolean => bound.kind === "class" && bound.class === trait.class;
  const [bearer = receiver, rival] = [...all].filter(
    (type) => type.kind === "generic" && upperBounds(type).some(isTrait),
  );
  return rival ? UNKNOWN : bearer;
}
