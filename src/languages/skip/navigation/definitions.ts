import { type Definition, endOf, heading, quotation } from "../../navigation";
import type { Local } from "../check/checker";
import type { Entity, Member } from "../check/names/definitions";
import { typeText } from "../check/types/text";
import { libraryDeclaration } from "../library";
import { qualified } from "../syntax/tree";

const CATEGORIES = {
  function: "routine",
  constant: "constant",
  field: "field",
  type: "type",
  class: "type",
} as const;

/** What only Fixity's library says about a declaration. */
const LIBRARY_MARKS = /@\w+\s+|\bnative\s+/g;

export function ofLocal({ name, type }: Local): Definition {
  return { name: name.text, category: "variable", signature: `${name.text}: ${typeText(type)}`, at: name };
}

export function ofEntity(source: string, entity: Entity | Member): Definition {
  const { name } = entity.node;
  const { inLibrary } = entity.scope;
  const signature = inLibrary
    ? headingOf(libraryTextOf(entity), entity).replace(LIBRARY_MARKS, "")
    : headingOf(source, entity);
  return {
    name: name?.text ?? "",
    category: CATEGORIES[entity.kind],
    signature: signature.replace(/;$/, ""),
    at: inLibrary ? undefined : name,
  };
}

function headingOf(source: string, entity: Entity | Member): string {
  if (entity.kind === "function")
    return quotation(source, { start: entity.node.start, end: entity.node.result.end });
  if (entity.kind !== "class") return quotation(source, entity.node);
  const { node } = entity;
  return heading(source, node, endOf([node.name, ...node.typeParameters, node.fields, ...node.parents]), "{");
}

/** The text of the library's top-level declaration that holds it, to which its offsets refer. */
function libraryTextOf(entity: Entity | Member): string {
  const { node, scope } = entity;
  const module = "global" in node && node.global ? "" : scope.module;
  const name = scope.owner?.name ?? qualified(module, node.name?.text ?? "");
  return libraryDeclaration(name)?.text ?? "";
}
