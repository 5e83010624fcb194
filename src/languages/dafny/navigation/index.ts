import type { SyntaxNode } from "../../../syntax/node";
import type { Token } from "../../../syntax/token";
import type { Definition, Navigator, Occurrence } from "../../navigation";
import type { Model } from "../check/model";
import type { Local, Meaning } from "../check/names/symbols";
import { declared, shape } from "../check/types";
import type { Expression, Import, Module, TypeNode } from "../syntax/tree";
import {
  ofBuiltIn,
  ofConstructor,
  ofDiscriminator,
  ofEntity,
  ofLocal,
  ofMember,
  ofType,
} from "./definitions";
import { constructorsOfClass, membersOfModule, membersOfType, membersOfValue } from "./members";

export function navigatorOf(model: Model): Navigator {
  return {
    definitionOf: (occurrence) => usedAt(model, occurrence) ?? declaredAt(model, occurrence),
    membersAt: (occurrence) => membersAt(model, occurrence),
  };
}

function usedAt(model: Model, { name, ancestors, ...occurrence }: Occurrence): Definition | undefined {
  const node = occurrence.node as Expression | TypeNode | Import | Module;
  switch (node.kind) {
    case "import":
    case "module": {
      const entity = model.pathNames.get(name);
      return entity && ofEntity(model, entity);
    }
    case "named type": {
      const [parent] = ancestors;
      const isCalled = parent?.kind === "new object" && node.segments.at(-1)?.name === name;
      const entity = model.pathNames.get(name);
      return (isCalled ? meantBy(model, parent) : undefined) ?? (entity && ofEntity(model, entity));
    }
    case "call":
    case "new object": {
      if (!node.arguments?.some((argument) => argument.name === name)) return undefined;
      const callee = model.meanings.get(node.kind === "call" ? node.callee : node);
      return among(parametersOf(callee), name, "variable");
    }
    case "field update": {
      const constructors = shape(model.typeOf(node.target)).symbol?.constructors ?? [];
      const fields = constructors.flatMap((one) => one.fields);
      return among(fields, name, "field");
    }
    default:
      return "name" in node && node.name === name ? meantBy(model, node) : undefined;
  }
}

function meantBy(model: Model, node: SyntaxNode): Definition | undefined {
  const meaning = model.meanings.get(node);
  switch (meaning?.is) {
    case undefined:
      return undefined;
    case "module":
      return ofEntity(model, meaning);
    case "local": {
      const constant = model.freeConstants.get(meaning.local);
      if (constant) return ofMember(model, constant);
      return isDeclared(meaning.local) ? ofLocal(meaning.local) : undefined;
    }
    case "type name":
      return meaning.type.symbol && ofType(model, meaning.type.symbol);
    case "member use":
      return ofMember(model, meaning.member);
    case "constructor":
      return ofConstructor(model, meaning.constructor);
    case "destructor":
      return ofLocal(meaning.field, "field");
    case "discriminator":
      return ofDiscriminator(meaning.constructor);
    case "component":
      return ofBuiltIn(String(meaning.index), model.typeOf(node));
    case "built-in":
      return ofBuiltIn(meaning.name, model.typeOf(node));
  }
}

/** A free variable has the place of its first use, which declares nothing. */
function isDeclared({ at }: Local): boolean {
  return !("kind" in at) || at.kind === "variable";
}

function parametersOf(callee: Meaning | undefined): Local[] {
  if (callee?.is === "member use") return callee.member.parameters;
  return callee?.is === "constructor" ? callee.constructor.fields : [];
}

function among(locals: Local[], name: Token, category: Definition["category"]): Definition | undefined {
  const local = locals.find((one) => one.name === name.text);
  return local && ofLocal(local, category);
}

function declaredAt(model: Model, { name, node, ancestors }: Occurrence): Definition | undefined {
  if (!("name" in node) || node.name !== name) return undefined;
  const local = model.locals.get(node);
  if (local) return ofLocal(local);
  const member = model.members.find(
    (one) => [node, ancestors[0]].includes(one.node) && one.name === name.text,
  );
  if (member) return ofMember(model, member);
  const constructor = model.typeSymbols.flatMap((one) => one.constructors).find((one) => one.node === node);
  if (constructor) return ofConstructor(model, constructor);
  const symbol = model.typeSymbols.find((one) => one.node === node);
  return symbol && ofType(model, symbol);
}

function membersAt(model: Model, { name, ancestors, ...occurrence }: Occurrence): Definition[] | undefined {
  const node = occurrence.node as Expression | TypeNode;
  if (node.kind === "named type") {
    const qualifier = node.segments[node.segments.findIndex((segment) => segment.name === name) - 1];
    if (!qualifier) return undefined;
    const entity = model.pathNames.get(qualifier.name);
    if (entity?.is === "module")
      return membersOfModule(model, entity).filter(
        ({ category }) => category === "type" || category === "module",
      );
    const isAllocated = entity?.is === "type" && ancestors[0]?.kind === "new object";
    return isAllocated ? constructorsOfClass(model, declared(entity)) : [];
  }
  if (node.kind !== "member" || node.name !== name) return undefined;
  const meaning = model.meanings.get(node.target);
  if (meaning?.is === "module") return membersOfModule(model, meaning);
  if (meaning?.is === "type name") return membersOfType(model, meaning.type);
  return model.guessed.has(node.target) ? [] : membersOfValue(model, model.typeOf(node.target));
}
