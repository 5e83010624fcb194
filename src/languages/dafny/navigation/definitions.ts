import type { Span } from "../../../syntax/span";
import { type Definition, endOf, heading, quotation } from "../../navigation";
import type { Model } from "../check/model";
import type { Constructor, Entity, Local, Member, TypeSymbol } from "../check/names/symbols";
import { declared, type Type } from "../check/types";
import { typeText } from "../check/types/text";
import type { FunctionDeclaration, IteratorDeclaration, Method } from "../syntax/tree";

export function ofEntity(model: Model, entity: Entity): Definition {
  if (entity.is === "member") return ofMember(model, entity);
  if (entity.is === "type") return ofType(model, entity);
  const { name, path, node } = entity.module;
  return { name, category: "module", signature: `module ${path}`, at: node?.name };
}

export function ofLocal(
  { name, type, at }: Local,
  category: Definition["category"] = "variable",
): Definition {
  return {
    name,
    category,
    signature: `${name}: ${typeText(type)}`,
    at: "name" in at ? (at.name as Span) : at,
  };
}

/** A member that the language itself supplies. */
export function ofBuiltIn(name: string, type: Type): Definition {
  const category = type.tag === "arrow" ? "routine" : "field";
  return { name, category, signature: `${name}: ${typeText(type)}` };
}

export function ofConstructor({ source }: Model, { name, node, owner }: Constructor): Definition {
  const signature = `${quotation(source, node)}: ${typeText(declared(owner))}`;
  return { name, category: "constructor", signature, at: node.name };
}

export function ofDiscriminator({ name, node }: Constructor): Definition {
  return { name: `${name}?`, category: "field", signature: `${name}?: bool`, at: node.name };
}

export function ofMember({ source }: Model, member: Member): Definition {
  const { name, node, form, type, ghost } = member;
  if (form === "field" || form === "constant") {
    const field = node.kind === "fields" ? node.fields.find((one) => one.name.text === name) : undefined;
    const signature =
      node.kind === "constant" && node.type
        ? quotation(source, node)
        : `${ghost ? "ghost " : ""}${form === "field" ? "var" : "const"} ${name}: ${typeText(type)}`;
    return { name, category: form, signature, at: (field ?? node).name };
  }
  const isWritten = "clauses" in node && (node.kind !== "iterator" || form === "constructor");
  return {
    name,
    category: form === "constructor" ? form : "routine",
    signature: isWritten ? routineHeading(source, node) : `${form} ${name}()`,
    at: node.name,
  };
}

export function ofType({ source }: Model, { name, node }: TypeSymbol): Definition {
  return { name, category: "type", signature: typeHeading(source, node), at: node.name };
}

function routineHeading(source: string, node: FunctionDeclaration | Method | IteratorDeclaration): string {
  if (node.clauses.length > 0) return quotation(source, { start: node.start, end: endOf(node.clauses) });
  const results = "results" in node ? node.results : [node.result];
  return heading(source, node, endOf([node.name, ...node.attributes, ...node.parameters, ...results]), "{");
}

function typeHeading(source: string, node: TypeSymbol["node"]): string {
  if (node.kind === "type parameter") return `type ${quotation(source, node)}`;
  if (node.kind === "iterator") return routineHeading(source, node);
  const constructors = "constructors" in node ? node.constructors : [];
  const definition = "characteristics" in node ? [node.base, node.constraint, node.witness] : [];
  return heading(source, node, endOf([node.name, ...node.attributes, ...constructors, ...definition]), "{");
}
