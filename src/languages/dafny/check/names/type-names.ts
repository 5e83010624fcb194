import { figure } from "../../../../machine/limits";
import { counted, error } from "../../../../syntax/diagnostic";
import { NAME, type Token } from "../../../../syntax/token";
import type { TypeNode, TypeSegment } from "../../syntax/tree";
import type { Model } from "../model";
import {
  ANY,
  arrow,
  declared,
  isReference,
  type Known,
  make,
  sized,
  STRING,
  tuple,
  type Type,
} from "../types";
import { exported, typesNamed } from "./lookup";
import { noteMissingLibrary } from "./missing-library";
import type { Entity, ModuleSymbol, TypeSymbol } from "./symbols";

/** Where a type is written. */
export interface TypeScope {
  model: Model;
  module: ModuleSymbol;
  /** Innermost last. */
  typeParameters: TypeSymbol[];
  /** Supplies the type arguments that were left out, as in `seq`. Nothing if they may not be. */
  omitted: (count: number) => Type[] | undefined;
  noteUse?: (symbol: TypeSymbol) => void;
  /** Hears of an undeclared name. Returns whether that is no error. */
  lacks?: (name: string) => boolean;
}

const MAX_BITS = 1 << 20;

export function resolveType(scope: TypeScope, node: TypeNode): Type {
  switch (node.kind) {
    case "error":
    case "elision":
      return ANY;
    case "tuple type": {
      const [only] = node.items;
      if (only && !only.ghost && node.items.length === 1) return resolveType(scope, only.type);
      return tuple(
        node.items.map((item) => resolveType(scope, item.type)),
        node.items.map((item) => item.ghost),
      );
    }
    case "arrow type": {
      const inputs =
        node.domain.kind === "tuple type" ? node.domain.items.map((item) => item.type) : [node.domain];
      return arrow(
        inputs.map((input) => resolveType(scope, input)),
        resolveType(scope, node.range),
        node.name.text,
      );
    }
    case "named type":
      return resolvePath(scope, node.segments);
  }
}

export function resolvePath(scope: TypeScope, segments: TypeSegment[]): Type {
  const [first, last] = [segments[0], segments.at(-1)] as [TypeSegment, TypeSegment];
  if (first.name.type !== NAME) return builtInType(scope, first);
  const entity = findPath(scope, segments, true);
  if (!entity) return ANY;
  if (entity.is !== "type") return scope.model.error(last.name, `\`${last.name.text}\` is not a type`);
  const type = instantiate(scope, entity, last);
  if (entity.name === last.name.text) return type;
  const mayBeNull =
    ["class", "iterator", "trait"].includes(entity.form) &&
    (entity.form !== "trait" || !scope.noteUse || isReference(type));
  return mayBeNull
    ? { ...type, nullable: true }
    : scope.model.error(
        last.name,
        `\`${entity.name}\` is not a class or a reference trait, so there is no \`${last.name.text}\``,
      );
}

/** Follows modules to what a dotted name declares. `C?` finds `C`. */
export function findPath(scope: TypeScope, segments: TypeSegment[], reports: boolean): Entity | undefined {
  const { model, module, typeParameters } = scope;
  let entity: Entity | undefined;
  for (const [index, { name }] of segments.entries()) {
    const outer = entity;
    const wanted = index < segments.length - 1 ? "module" : "type";
    const find = (text: string): Entity[] => {
      if (outer)
        return outer.is === "module" ? [exported(outer, text)].filter((found) => found !== undefined) : [];
      const parameter = typeParameters.findLast((symbol) => symbol.name === text);
      const own = module.entities.get(text);
      if (wanted === "module" && own?.is === "module") return [own];
      return parameter ? [parameter] : typesNamed(module, text);
    };
    const found = [find(name.text), find(name.text.replace(/\?$/, ""))].find((list) => list.length > 0) ?? [];
    if (found.length > 1 && reports) model.error(name, ambiguity(name));
    entity = found[0];
    if (entity) {
      model.pathNames.set(name, entity);
      continue;
    }
    if (outer?.is === "module" && reports) noteMissingLibrary(model, outer.module, name);
    const blind = outer?.is === "module" ? outer.module.incomplete : module.incomplete || module.elided;
    const isFreeName =
      reports && !outer && !module.incomplete && name.text !== "" && scope.lacks?.(name.text);
    if (reports && !blind && !isFreeName && name.text)
      model.error(
        name,
        `There is no ${wanted} named \`${name.text}\`${outer ? ` in \`${segments[index - 1]?.name.text ?? ""}\`` : ""}`,
      );
    return undefined;
  }
  return entity;
}

export function ambiguity(name: Token): string {
  return `\`${name.text}\` is declared in more than one place, so it needs a qualifier`;
}

export function instantiate(scope: TypeScope, symbol: TypeSymbol, segment: TypeSegment): Known {
  scope.noteUse?.(symbol);
  return declared(symbol, typeArguments(scope, segment, symbol.parameters.length));
}

export function typeArguments(
  scope: TypeScope,
  { name, typeArguments: given }: TypeSegment,
  count: number,
): Type[] {
  if (!given && count === 0) return [];
  const types = given ? given.map((node) => resolveType(scope, node)) : scope.omitted(count);
  if (types?.length === count) return types;
  scope.model.error(
    name,
    `\`${name.text}\` takes ${counted(count, "type argument")}, not ${types?.length ?? 0}`,
  );
  return Array.from({ length: count }, () => ANY);
}

const ARITIES: Partial<Record<string, number>> = { seq: 1, set: 1, iset: 1, multiset: 1, map: 2, imap: 2 };

export function builtInType(scope: TypeScope, segment: TypeSegment): Known {
  const [, word = "", digits, mark] = /^([a-zA-Z]+)(\d+)?(\?)?$/.exec(segment.name.text) ?? [];
  const size = Number(digits ?? 1);
  if (size > MAX_BITS) {
    scope.model.problems.push(
      error("limit", segment.name, `In Fixity the number in a type's name can be up to ${figure(MAX_BITS)}`),
    );
    return ANY;
  }
  if (word === "string") return STRING;
  if (word === "bv" || word === "fp") return sized(word, size);
  if (word === "object") return { ...make(word), nullable: mark !== undefined };
  if (word === "array")
    return { ...sized(word, size, ...typeArguments(scope, segment, 1)), nullable: mark !== undefined };
  return make(word as Known["tag"], ...typeArguments(scope, segment, ARITIES[word] ?? 0));
}
