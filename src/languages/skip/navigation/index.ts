import type { Token } from "../../../syntax/token";
import { type Definition, type Navigator, type Occurrence, quotation } from "../../navigation";
import type { CheckedDocument } from "../check";
import type { Checker, Local } from "../check/checker";
import type { Entity, Member } from "../check/names/definitions";
import { instanceType, lookUp } from "../check/names/members";
import { type Type, UNKNOWN, viewsOf } from "../check/types";
import { restsOnGuess } from "../check/types/substitution";
import { typeText } from "../check/types/text";
import { libraryNames } from "../library";
import {
  type Expression,
  type MemberAccess,
  type NamedType,
  type Pattern,
  type TypeParameter,
  visibilityOf,
} from "../syntax/tree";
import { ofEntity, ofLocal } from "./definitions";

export function navigatorOf({ checker, parsed: { source } }: CheckedDocument): Navigator {
  return {
    definitionOf: (occurrence) => {
      const meant = usedAt(checker, occurrence) ?? declaredAt(checker, occurrence.name);
      if (!meant) return typeParameterAt(source, occurrence);
      if (meant.kind !== "local") return ofEntity(source, meant);
      // `this` and free variables have no declaration.
      const isDeclared = checker.bindings.has(meant.name) && meant.name.text !== "this";
      return isDeclared ? ofLocal(meant) : undefined;
    },
    membersAt: (occurrence) => membersAt(checker, source, occurrence),
  };
}

function usedAt(c: Checker, occurrence: Occurrence): Local | Entity | Member | undefined {
  const { name } = occurrence;
  const node = occurrence.node as Expression | Pattern | NamedType;
  if (node.kind === "call") {
    const isLabel = node.arguments.some((argument) => argument.name === name);
    const callee = isLabel ? c.bindings.get(node.target) : undefined;
    if (callee?.kind === "class") return callee.member(name.text);
    const parameters = callee?.kind === "function" && !callee.scope.inLibrary ? callee.node.parameters : [];
    const parameter = parameters.find((one) => one.name?.text === name.text)?.name;
    return parameter && c.bindings.get(parameter);
  }
  if (node.kind === "class pattern") {
    const matched = node.fields?.some((field) => field.name === name) ? c.bindings.get(node) : undefined;
    return matched?.kind === "class" ? matched.member(name.text) : undefined;
  }
  if (!("name" in node) || node.name !== name) return undefined;
  if (node.kind === "named type") return c.environment.resolved.get(name);
  const bound = c.bindings.get(node);
  return bound ?? (node.kind === "member" ? lookUp(receiverOf(c, node), name.text)?.member : undefined);
}

function declaredAt({ bindings, environment }: Checker, name: Token): Local | Entity | Member | undefined {
  const classes = [...environment.entities, ...environment.extended].filter((one) => one.kind === "class");
  const declared = [...environment.entities, ...classes.flatMap((one) => one.ownMembers)];
  return bindings.get(name) ?? declared.find(({ node }) => node.name === name);
}

/** A type parameter hides every other type of its name, and the innermost one wins. */
function typeParameterAt(source: string, { name, node, ancestors }: Occurrence): Definition | undefined {
  if (node.kind !== "named type") return undefined;
  const { module, global } = node as NamedType;
  if (module || global) return undefined;
  const parameter = ancestors
    .flatMap((around) => ("typeParameters" in around ? (around.typeParameters as TypeParameter[]) : []))
    .find((one) => one.name.text === name.text);
  return (
    parameter && {
      name: name.text,
      category: "type",
      signature: quotation(source, parameter),
      at: parameter.name,
    }
  );
}

/** The type that has the member. */
function receiverOf(c: Checker, node: MemberAccess): Type {
  const type = c.types.get(node.target) ?? UNKNOWN;
  return node.static ? (instanceType(type) ?? UNKNOWN) : type;
}

function membersAt(c: Checker, source: string, occurrence: Occurrence): Definition[] | undefined {
  const node = occurrence.node as Expression;
  if (node.kind !== "member" || node.name !== occurrence.name) return undefined;
  const { target } = node;
  // The checker gives the name of a module no type.
  if (target.kind === "name" && !c.types.has(target))
    return contentsOf(c, node, target.name.text).map((entity) => ofEntity(source, entity));
  const receiver = receiverOf(c, node);
  if (!node.static && receiver.kind === "variable" && restsOnGuess(receiver)) return [];
  const views = viewsOf(receiver) ?? [];
  const names = views
    .flatMap((view) => [...view.class.ancestors])
    .flatMap((ancestor) => ancestor.ownMembers)
    .map((member) => member.node.name?.text ?? "")
    .filter((name) => /^[A-Za-z_]/.test(name));
  const members = [...new Set(names)]
    .flatMap((name) => lookUp(receiver, name)?.member ?? [])
    .filter((member) => member.isStatic === Boolean(node.static) && isAccessible(c, member, occurrence));
  const parts = views.find((view) => view.class.is("Tuple"))?.arguments ?? [];
  return [
    ...parts.map((type, at): Definition => ({
      name: `i${at}`,
      category: "field",
      signature: `i${at}: ${typeText(type)}`,
    })),
    ...members.map((member) => ofEntity(source, member)),
  ];
}

function isAccessible({ environment }: Checker, { node, scope }: Member, { ancestors }: Occurrence): boolean {
  const visibility = visibilityOf(node);
  if (visibility === "public") return true;
  const here = environment.entities
    .filter((one) => one.kind === "class")
    .findLast(({ parts }) => parts.some((part) => ancestors.includes(part.node)));
  if (!here || !scope.owner) return false;
  return visibility === "private" ? here === scope.owner : here.ancestors.has(scope.owner);
}

function contentsOf({ environment }: Checker, at: Expression, module: string): Entity[] {
  const scope = environment.scopeAt(at);
  const names = [
    ...environment.entities.map(({ node }) => node.name.text),
    ...libraryNames().flatMap((name) => name.split(".").slice(1)),
  ];
  return [...new Set(names)]
    .flatMap((name) => environment.find(scope, name, module) ?? [])
    .filter((entity) => visibilityOf(entity.node) === "public" || entity.scope.module === scope.module);
}
