import type { Token } from "../../../../syntax/token";
import { append } from "../../../multimap";
import {
  hasModifier,
  type IteratorDeclaration,
  type MemberDeclaration,
  type TypeDeclaration,
  type TypeParameter,
} from "../../syntax/tree";
import type { Model } from "../model";
import { ANY } from "../types";
import type { Entity, Member, ModuleSymbol, TypeSymbol } from "./symbols";

/** Makes a symbol for each declaration of a module. Their types are filled in once all names are known. */
export function defineSymbols(model: Model, module: ModuleSymbol): void {
  for (const node of module.declarations) {
    if ("members" in node || node.kind === "iterator")
      add(model, module.entities, node.name, typeSymbol(model, module, node));
    else if (node.kind === "constant" || "parameters" in node) declareMember(model, module, undefined, node);
  }
}

function add<T extends Entity>(model: Model, table: Map<string, T>, name: Token, entity: T): void {
  if (!table.has(name.text)) table.set(name.text, entity);
  else
    model.error(
      name,
      name.text
        ? `\`${name.text}\` is already declared here`
        : "A class can have only one constructor without a name",
    );
}

function newType(module: ModuleSymbol, node: TypeSymbol["node"], form: TypeSymbol["form"]): TypeSymbol {
  const characteristics = "characteristics" in node ? [...node.characteristics] : [];
  return {
    is: "type",
    form,
    name: node.name.text,
    node,
    module,
    parameters: [],
    characteristics,
    parents: [],
    members: new Map(),
    constructors: [],
  };
}

function typeParameters(model: Model, module: ModuleSymbol, nodes: TypeParameter[]): TypeSymbol[] {
  const seen = new Map<string, TypeSymbol>();
  return nodes.map((node) => {
    const symbol = newType(module, node, "parameter");
    add(model, seen, node.name, symbol);
    return symbol;
  });
}

function declaredForm(node: TypeDeclaration | IteratorDeclaration): TypeSymbol["form"] {
  if (node.kind !== "type") return node.kind;
  if (node.variable) return "subset";
  return node.base ? "synonym" : "abstract";
}

function typeSymbol(
  model: Model,
  module: ModuleSymbol,
  node: TypeDeclaration | IteratorDeclaration,
): TypeSymbol {
  const symbol = newType(module, node, declaredForm(node));
  symbol.parameters = typeParameters(model, module, node.typeParameters);
  model.typeSymbols.push(symbol);
  if (node.kind === "iterator") return symbol;

  for (const member of node.members) if ("name" in member) declareMember(model, module, symbol, member);
  for (const child of "constructors" in node ? node.constructors : []) {
    const { text: name } = child.name;
    if (module.constructors.get(name)?.at(-1)?.owner === symbol)
      model.error(child.name, `\`${symbol.name}\` already has a constructor \`${name}\``);
    const constructor = { name, node: child, owner: symbol, fields: [] };
    symbol.constructors.push(constructor);
    append(module.constructors, name, constructor);
  }
  return symbol;
}

const FORMS = {
  fields: "field",
  constant: "constant",
  function: "function",
  predicate: "function",
  method: "method",
  lemma: "method",
  "class constructor": "constructor",
} as const;

function declareMember(
  model: Model,
  module: ModuleSymbol,
  owner: TypeSymbol | undefined,
  node: MemberDeclaration,
): void {
  const flavour = "flavour" in node ? node.flavour : undefined;
  for (const name of node.kind === "fields" ? node.fields.map((field) => field.name) : [node.name]) {
    const member: Member = {
      ...blankMember(module, node, FORMS[node.kind], name.text),
      owner,
      flavour,
      isStatic: !owner || hasModifier(node, "static"),
      ghost: hasModifier(node, "ghost") || node.kind === "lemma" || flavour !== undefined,
      typeParameters: "typeParameters" in node ? typeParameters(model, module, node.typeParameters) : [],
    };
    model.members.push(member);
    add<Entity>(model, owner?.members ?? module.entities, name, member);
  }
}

export function blankMember(
  module: ModuleSymbol,
  node: Member["node"],
  form: Member["form"],
  name: string,
): Member {
  return {
    is: "member",
    form,
    name,
    node,
    module,
    isStatic: false,
    ghost: false,
    typeParameters: [],
    parameters: [],
    results: [],
    type: ANY,
  };
}
