import { counted } from "../../../../syntax/diagnostic";
import type { Span } from "../../../../syntax/span";
import type { TypeNode } from "../../syntax/tree";
import type { Checker } from "../checker";
import type { FunctionDefinition } from "../names/definitions";
import { type ClassType, type Generic, type Requirement, requirementsOf, type Type, TypeVariable } from ".";
import {
  forEachPart,
  substitute,
  substituteRequirement,
  type Substitution,
  substitutionOf,
} from "./substitution";
import { holds } from "./subtyping";
import { typeText } from "./text";

/** The type of one use of a function or method. */
export function instantiate(
  c: Checker,
  at: Span,
  definition: FunctionDefinition,
  substitution: Substitution,
  written?: TypeNode[],
): Type {
  const { signature } = definition;
  const { generics } = signature;
  c.noteUse(at, definition);
  chooseTypes(c, at, generics, written, substitution);
  checkRequirements(c, at, [...requirementsOf(generics), ...signature.conditions], substitution);
  return substitute(signature.type, substitution);
}

export function chooseTypes(
  c: Checker,
  at: Span,
  generics: Generic[],
  written: TypeNode[] | undefined,
  substitution: Substitution,
): Type[] {
  if (written && written.length !== generics.length)
    c.error(at, `${c.quote(at)} takes ${counted(generics.length, "type argument")}, not ${written.length}`);
  return generics.map((generic, index) => {
    const type = written?.[index] ? c.resolveType(written[index]) : new TypeVariable();
    substitution.generics.set(generic, type);
    return type;
  });
}

export function checkRequirements(
  c: Checker,
  at: Span,
  requirements: Requirement[],
  substitution: Substitution,
): void {
  const unmet = requirements
    .map((one) => substituteRequirement(one, substitution))
    .find((one) => !holds(one));
  if (unmet)
    c.error(
      at,
      `${c.quote(at)} needs \`${typeText(unmet.subject)}: ${typeText(unmet.bound)}\`, which does not hold`,
    );
}

/** Every class in a written type must get arguments within its bounds. */
export function checkBounds(c: Checker, at: Span, root: Type): void {
  forEachPart(root, (type) => {
    if (type.kind === "class") checkArguments(c, at, type);
  });
}

function checkArguments(c: Checker, at: Span, type: ClassType): void {
  type.class.resolveParents();
  checkRequirements(c, at, requirementsOf(type.class.generics), substitutionOf(type));
}
