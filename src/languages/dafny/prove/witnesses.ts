import type { Term } from "../../../solver/terms";
import { isReference, mentions, type Type } from "../check/types";
import type { Input } from "./applications";
import { hasType } from "./constraints";
import type { Encoder } from "./encoder";
import { isAbstract } from "./sorts";
import { unknownOf } from "./unknowns";

/**
 * Declares a variable that the claim must hold for, whatever its value.
 * @param mustExist It is not bound by the claim, which says nothing if its type is empty.
 */
export function declareWitness(e: Encoder, { name, type: written }: Input, mustExist = false): Term {
  const { query } = e.theory;
  const type = e.instance(written);
  const { term, terms, read, free } = unknownOf(e, name, type);
  if (mustExist && mayBeEmpty(type)) query.postulate(hasType(e, term, type));
  else query.assume(hasType(e, term, type));
  for (const part of free) noteStrayValues(e, name, part);
  query.witnesses.push({ name, terms, read });
  return term;
}

export function mayBeEmpty(type: Type): boolean {
  return mentions(
    type,
    (part) => part.symbol?.variable !== undefined || isAbstract(part) || isReference(part),
  );
}

/** Z3's sets and maps may be infinite and its counts negative, so it may find a value of this type that Dafny does not have. */
export function noteStrayValues({ theory: { query, scope } }: Encoder, name: string, type: Type): void {
  if (
    scope === undefined ||
    !mentions(type, ({ tag }) => tag === "set" || tag === "multiset" || tag === "map")
  )
    return;
  query.cannotProve = true;
  query.approximation ??= `Z3's counterexample may put an infinite collection into \`${name}\``;
}
