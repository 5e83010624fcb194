import type { ConstantType } from "../../syntax/tree";
import type { Checker } from "../checker";
import type { Class } from "../names/classes";
import { ownerOf, type TypeDefinition } from "../names/definitions";
import type { Environment } from "../names/environment";
import type { Scope } from "../names/scope";
import { subtype } from "../types/subtyping";
import { typeText } from "../types/text";

/** Checks a type alias or a type constant. */
export function checkTypeDefinition(c: Checker, definition: TypeDefinition): void {
  const { node, scope } = definition;
  c.types.set(node, c.inside(definition.type));
  const bounded = node.typeParameters.find(({ bounds }) => bounds.length > 0);
  if (bounded) c.error(bounded, "A parameter of a `type` cannot have a bound");
  if (node.isDefault && scope.owner?.sort === "concrete")
    c.error(node.name, "Only a base class can give a type constant a `default`");
  checkBound(c, definition, definition);
}

export function checkTypeOverride(c: Checker, definition: TypeDefinition, above: TypeDefinition): void {
  const { name, bound } = definition.node;
  const what = `\`${name.text}\` in \`${ownerOf(above).name}\``;
  if (!above.isOpen) c.error(name, `${what} is already defined`);
  else if (above.node.bound && definition.isOpen && !bound)
    c.error(name, `${what} has a bound, so this needs one too`);
  else checkBound(c, definition, above);
}

function checkBound(c: Checker, definition: TypeDefinition, { bound }: TypeDefinition): void {
  const { node } = definition;
  const type = node.value ? definition.type : definition.bound;
  if (bound && type && !subtype(type, bound))
    c.error(
      node.name,
      `\`${node.name.text}\` must be within \`${typeText(bound)}\`, and \`${typeText(type)}\` is not`,
    );
}

export function checkConstantTypes(environment: Environment): void {
  for (const [node, scope] of environment.constantTypes) {
    const fault = environment.allowance.isolate(node, environment.problems, () =>
      constantTypeFault(node, scope),
    );
    if (fault) environment.report(scope, node, fault);
  }
}

function constantTypeFault(node: ConstantType, scope: Scope): string | undefined {
  const owner = classBefore(node, scope);
  if (!owner || owner.hasUnknownAncestor || owner.hasElidedMembers || owner.scope.inLibrary) return undefined;
  const name = node.name.text;
  const member = owner.member(name);
  if (member?.kind !== "type") return `\`${owner.name}\` has no type constant \`${name}\``;
  if (!member.isOpen || owner.sort === "concrete") return undefined;
  const open = `\`${owner.name}\` leaves \`${name}\` to its children`;
  if (node.owner.kind === "named type") return `${open}, so it can only be written \`this::${name}\``;
  if (scope.member?.kind === "type")
    return scope.member.value && !scope.member.isDefault
      ? `${open}, so it cannot define another type`
      : undefined;
  return member.node.bound || scope.isIn("deferred")
    ? undefined
    : `${open} without a bound, so only a \`deferred\` member can use it`;
}

/** The class in which `owner::name` looks for the name. */
function classBefore({ owner }: ConstantType, scope: Scope): Class | undefined {
  if (owner.kind === "word type") return scope.owner;
  const constant =
    owner.kind === "constant type" ? classBefore(owner, scope)?.member(owner.name.text) : undefined;
  const type =
    constant?.kind === "type" ? (constant.isOpen ? constant.bound : constant.type) : scope.classType(owner);
  return type?.kind === "class" ? type.class : undefined;
}
