import { charge } from "../../../../machine/limits";
import { base, declared, definitionOf, type Known, lineage, resolved } from "../types";
import type { Constructor, Entity, Local, Member, ModuleSymbol, ModuleView, TypeSymbol } from "./symbols";

/** What `name` may mean inside a module. More than one is an ambiguity. */
export function entitiesNamed(module: ModuleSymbol, name: string): Entity[] {
  const own = module.entities.get(name);
  // Opening `module Option { datatype Option … }` makes the name mean the type.
  const namesake = own?.is === "module" && module.opened.includes(own) ? exported(own, name) : undefined;
  return own ? [namesake?.is === "type" ? namesake : own] : openedEntities(module, name);
}

/** Where a type is wanted, functions and constants hide nothing. */
export function typesNamed(module: ModuleSymbol, name: string): Entity[] {
  const all = entitiesNamed(module, name);
  const own = all[0]?.is === "module" && module.opened.includes(all[0]) ? all[0].module : undefined;
  // An opened module that cannot be seen may have a type of its own name.
  if (own?.incomplete) return [];
  if (all.every(({ is }) => is !== "member")) return all;
  const types = openedEntities(module, name).filter(({ is }) => is !== "member");
  return types.length > 0 ? types : all;
}

function openedEntities(module: ModuleSymbol, name: string): Entity[] {
  charge(10 * module.opened.length);
  const found = module.opened.map((view) => exported(view, name)).filter((entity) => entity !== undefined);
  return [...new Map(found.map((entity) => [identityOf(entity), entity])).values()];
}

function identityOf(entity: Entity): object {
  if (entity.is === "module") return entity.module;
  const meant = entity.is === "type" && entity.form === "synonym" ? base(declared(entity)) : undefined;
  return (meant?.tag === "declared" ? meant.symbol : undefined) ?? entity;
}

export function exported({ module, visible }: ModuleView, name: string): Entity | undefined {
  return visible?.has(name) === false ? undefined : module.entities.get(name);
}

export function exportedConstructors({ module, visible }: ModuleView, name: string): Constructor[] {
  return (module.constructors.get(name) ?? []).filter(({ owner }) => !visible || visible.get(owner.name));
}

export function constructorsNamed(module: ModuleSymbol, name: string): Constructor[] {
  const own = module.constructors.get(name);
  if (own || module.entities.get(name)?.is === "member") return own ?? [];
  charge(10 * module.opened.length);
  return [...new Set(module.opened.flatMap((view) => exportedConstructors(view, name)))];
}

/** A member of a type, of its traits, or of the type that a newtype is made from; with the type that has it. */
export function findMember(type: Known, name: string): { member: Member; holder: Known } | undefined {
  const holders = lineage(type).filter(({ symbol }) => symbol?.members.has(name));
  // Of two traits that both have it, the one further down has the last word.
  const holder = holders.find(
    (one) => !holders.some((other) => other !== one && inherits(other, one.symbol)),
  );
  const member = holder?.symbol?.members.get(name);
  if (holder && member) return { member, holder };
  const definition = definitionOf(type);
  const next = definition && resolved(definition);
  return next && next.tag !== "unknown" ? findMember(next, name) : undefined;
}

export function inherits(type: Known, trait: TypeSymbol | undefined): boolean {
  return lineage(type).some(({ symbol }) => symbol === trait);
}

const positions = new WeakMap<Local[], Map<string, number>>();

/** Where the first parameter or field of a name stands, or -1. */
export function positionAmong(locals: Local[], name: string): number {
  let byName = positions.get(locals);
  if (!byName) {
    byName = new Map(locals.map((local, index) => [local.name, index] as const).reverse());
    positions.set(locals, byName);
  }
  return byName.get(name) ?? -1;
}
