import { boundsOf, FROZEN, known, type Mode, type Type, UNKNOWN } from ".";
import { hasPart, rewrite } from "./substitution";

/** How a declared type looks through a reference: nothing is more mutable than the way to it. */
export function seenThrough(mode: Mode, declared: Type): Type {
  if (mode === "mutable") return declared;
  return rewrite(declared, (type, again) => {
    if (type.kind === "function") return type;
    if (type.kind !== "class" || type.mode === "") return undefined;
    return { ...type, mode, arguments: type.arguments.map(again) };
  });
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

/** The type of `freeze(e)`. */
export function frozen(root: Type): Type {
  return rewrite(root, (type, again) => {
    const found = known(type);
    if (found.kind === "class") return { ...found, mode: "", arguments: found.arguments.map(again) };
    return found.kind === "generic" && !boundsOf(found).includes(FROZEN) ? UNKNOWN : type;
  });
}
