import { charge } from "../../../../machine/limits";
import type { Token } from "../../../../syntax/token";
import {
  type ClassDeclaration,
  type FunctionDeclaration,
  hasModifier,
  type IteratorDeclaration,
  type MemberDeclaration,
  type Parameter,
  type TypeNode,
} from "../../syntax/tree";
import type { Model } from "../model";
import { blankMember } from "../names/definitions";
import { inherits } from "../names/lookup";
import type { Local, Member, ModuleSymbol, TypeSymbol } from "../names/symbols";
import { resolveType, type TypeScope } from "../names/type-names";
import { ANY, base, BOOL, declared, make, OBJECT, resolved, shape, type Type, Unknown } from "../types";
import { quoted } from "../types/text";

/** Resolves every type that is written outside a body. */
export function resolveSignatures(model: Model): void {
  model.hasValueTraits = model.typeSymbols.some(extendsAsValue);
  for (const symbol of model.typeSymbols) resolveBase(model, symbol);
  for (const symbol of model.typeSymbols)
    if (!model.isolate(symbol.node, () => cutDefinitionCycle(model, symbol))) symbol.base &&= ANY;
  for (const symbol of model.typeSymbols) model.isolate(symbol.node, () => resolveParents(model, symbol));
  for (const symbol of model.typeSymbols) {
    for (const constructor of symbol.constructors) {
      constructor.fields = locals(
        scopeOf(model, symbol.module, symbol.parameters),
        constructor.node.fields,
        false,
      );
    }
    if (symbol.node.kind === "iterator") resolveIterator(model, symbol, symbol.node);
    else if (symbol.node.kind === "class") addAutocontracts(model, symbol, symbol.node);
  }
  for (const member of model.members) model.isolate(member.node, () => resolveMember(model, member));
  model.hasGeneralNewtypes = model.typeSymbols.some(
    (symbol) =>
      symbol.form === "newtype" && !["int", "real", "bv", "any"].includes(shape(declared(symbol)).tag),
  );
}

/**
 * Type arguments left out of a signature are the declaration's own first type parameters. If it lists none, it
 * gets as many as are needed.
 */
function scopeOf(
  model: Model,
  module: ModuleSymbol,
  own: TypeSymbol[],
  outer: TypeSymbol[] = [],
  at?: Token,
): TypeScope {
  const extensible = at !== undefined && own.length === 0;
  const omitted = (count: number): Type[] | undefined => {
    while (extensible && own.length < count) {
      const node = {
        kind: "type parameter" as const,
        start: at.start,
        end: at.end,
        name: at,
        characteristics: [],
        bounds: [],
      };
      const blank = {
        parameters: [],
        characteristics: [],
        parents: [],
        members: new Map(),
        constructors: [],
      };
      own.push({ is: "type", form: "parameter", name: `_T${own.length}`, node, module, ...blank });
    }
    return own.length < count ? undefined : own.slice(0, count).map((symbol) => declared(symbol));
  };
  return { model, module, typeParameters: [...outer, ...own], omitted };
}

function resolveBase(model: Model, symbol: TypeSymbol): void {
  const { node } = symbol;
  if (node.kind !== "type" && node.kind !== "newtype") return;
  const written = node.base ?? node.variable?.type;
  const scope = scopeOf(model, symbol.module, symbol.parameters);
  // What a constrained type leaves out is inferred from its constraint.
  if (node.variable) scope.omitted = (count) => Array.from({ length: count }, () => new Unknown());
  if (written) symbol.base = resolveType(scope, written);
  else if (node.variable) symbol.base = new Unknown();
  else if (node.kind === "newtype") symbol.base = ANY;
  if (!node.variable || !symbol.base) return;
  symbol.variable = {
    name: node.variable.name.text,
    at: node.variable,
    type: symbol.base,
    ghost: false,
    mutable: false,
  };
  model.locals.set(node.variable, symbol.variable);
}

function cutDefinitionCycle(model: Model, symbol: TypeSymbol): void {
  const seen = new Set<TypeSymbol>();
  const reaches = (type: Type | undefined): boolean => {
    const known = type && resolved(type);
    if (!known || known.tag === "unknown") return false;
    if (known.symbol === symbol || known.args.some(reaches)) return true;
    if (!known.symbol || seen.has(known.symbol)) return false;
    seen.add(known.symbol);
    charge(20);
    return reaches(known.symbol.base);
  };
  if (!reaches(symbol.base)) return;
  symbol.base = model.error(symbol.node.name, `\`${symbol.name}\` is defined in terms of itself`);
  if (symbol.variable) symbol.variable.type = ANY;
}

function resolveParents(
  model: Model,
  symbol: TypeSymbol,
  scope = scopeOf(model, symbol.module, symbol.parameters),
): void {
  for (const written of writtenParents(symbol)) {
    const parent = base(resolveType(scope, written));
    if (parent.tag === "any" || parent.tag === "unknown") symbol.parents.push(ANY);
    else if (parent.tag !== "object" && parent.symbol?.form !== "trait")
      model.error(written, `Only a trait can be extended, and ${quoted(parent)} is not one`);
    else if (inherits(parent, symbol)) model.error(written, `\`${symbol.name}\` extends itself`);
    else symbol.parents.push(parent);
  }
  // By default a trait stands for objects, unless a type of values extends it.
  if (symbol.form === "trait" && !model.hasValueTraits) symbol.parents.push(OBJECT);
  for (const parameter of symbol.parameters) resolveParents(model, parameter, scope);
}

function writtenParents({ node }: TypeSymbol): TypeNode[] {
  if ("parents" in node) return node.parents;
  return "bounds" in node ? node.bounds : [];
}

function extendsAsValue({ form, node }: TypeSymbol): boolean {
  return form !== "class" && form !== "trait" && "parents" in node && node.parents.length > 0;
}

function locals(scope: TypeScope, nodes: Parameter[], ghost: boolean, mutable = false): Local[] {
  return nodes.map((node) => {
    const local: Local = {
      name: node.name?.text ?? "",
      at: node.name ?? node,
      type: resolveType(scope, node.type),
      ghost: ghost || hasModifier(node, "ghost"),
      mutable,
      unset: mutable,
      nameOnly: hasModifier(node, "nameonly"),
      default: node.default,
    };
    scope.model.locals.set(node, local);
    return local;
  });
}

function resolveMember(model: Model, member: Member): void {
  const { module, owner, ghost } = member;
  const node = member.node as MemberDeclaration;
  const scope = scopeOf(
    model,
    module,
    member.typeParameters,
    owner?.parameters,
    "parameters" in node ? node.name : undefined,
  );
  for (const parameter of member.typeParameters) resolveParents(model, parameter, scope);
  if (node.kind === "fields" || node.kind === "constant") {
    const written =
      node.kind === "fields" ? node.fields.find(({ name }) => name.text === member.name)?.type : node.type;
    const omitted = (count: number): Type[] | undefined =>
      node.kind === "constant" && node.value ? Array.from({ length: count }, () => new Unknown()) : undefined;
    member.type = written ? resolveType({ ...scope, omitted }, written) : new Unknown();
    return;
  }
  member.parameters = locals(scope, node.parameters, ghost);
  if ("results" in node) member.results = locals(scope, node.results, ghost, true);
  else resolveResult(scope, member, node);
}

function resolveResult(scope: TypeScope, member: Member, { result, resultName }: FunctionDeclaration): void {
  member.type = result ? resolveType(scope, result) : BOOL;
  if (resultName)
    member.results = [
      { name: resultName.text, at: resultName, type: member.type, ghost: false, mutable: false },
    ];
}

/** An iterator is a class whose members Dafny writes. */
function resolveIterator(model: Model, owner: TypeSymbol, node: IteratorDeclaration): void {
  const scope = scopeOf(model, owner.module, owner.parameters, [], node.name);
  const add = (form: Member["form"], name: string, details: Partial<Member>): void => {
    if (owner.members.has(name))
      model.error(node.name, `This iterator would have two members named \`${name}\``);
    owner.members.set(name, { ...blankMember(owner.module, node, form, name), owner, ...details });
  };
  const parameters = locals(scope, node.parameters, false);
  for (const { name, type, ghost } of parameters) add("constant", name, { type, ghost });
  for (const { name, type, ghost } of locals(scope, node.results, false)) {
    add("field", name, { type, ghost });
    add("field", `${name}s`, { type: make("seq", type), ghost: true });
  }
  for (const name of ["_reads", "_modifies", "_new"])
    add("field", name, { type: make("set", OBJECT), ghost: true });
  const measures = node.clauses
    .filter(({ name }) => name.type === "decreases")
    .flatMap(({ expressions }) => expressions);
  (measures.length > 0 ? measures : [node, ...parameters]).forEach((_, index) =>
    add("field", `_decreases${index}`, { ghost: true }),
  );
  add("constructor", "", { parameters });
  add("function", "Valid", { type: BOOL, ghost: true });
  add("method", "MoveNext", {
    results: [{ name: "more", at: node.name, type: BOOL, ghost: false, mutable: true }],
  });
}

/** `{:autocontracts}` supplies two members, and frames that Fixity does not reconstruct. */
function addAutocontracts(model: Model, owner: TypeSymbol, node: ClassDeclaration): void {
  const attribute = node.attributes.find(({ name }) => /^autocontracts$/i.test(name.text));
  if (!attribute) return;
  model.unsupported(
    attribute,
    "Fixity does not check the contracts that `autocontracts` adds, nor any frames beside them",
  );
  model.hasImplicitFrames = true;
  const add = (form: Member["form"], name: string, type: Type): void => {
    if (!owner.members.has(name))
      owner.members.set(name, { ...blankMember(owner.module, node, form, name), owner, type, ghost: true });
  };
  add("field", "Repr", make("set", OBJECT));
  add("function", "Valid", BOOL);
}
