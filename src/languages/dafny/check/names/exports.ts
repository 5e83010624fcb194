import type { Token } from "../../../../syntax/token";
import type { Export } from "../../syntax/tree";
import type { Model } from "../model";
import type { Entity, ModuleSymbol, ModuleView } from "./symbols";

export function exportSets({ declarations }: ModuleSymbol): Export[] {
  return declarations.filter((node) => node.kind === "export");
}

function setsNamed(module: ModuleSymbol, name: string): Export[] {
  return exportSets(module).filter((set) => (set.isDefault ? module.name : set.name.text) === name);
}

/** Some export sets, and all those that they extend. */
export function withExtended(module: ModuleSymbol, sets: Export[]): Export[] {
  const all = new Set(sets);
  for (const set of all) for (const parent of extendedBy(module, set)) all.add(parent);
  return [...all];
}

function extendedBy(module: ModuleSymbol, set: Export): Export[] {
  return set.extends.flatMap((name) => setsNamed(module, name.text));
}

/** @param importer Blamed if the module has export sets, but no default one. */
export function viewOf(model: Model, module: ModuleSymbol, names: Token[], importer?: Token): ModuleView {
  if (module.incomplete || (names.length === 0 && exportSets(module).length === 0))
    return { is: "module", module };
  const sets =
    names.length === 0
      ? setsNamed(module, module.name)
      : names.flatMap((name) => existingSets(model, module, name));
  if (sets.length === 0) {
    if (importer && names.length === 0)
      model.error(importer, `\`${module.name}\` has no default export set, so the import must name one`);
    return { is: "module", module };
  }
  const visible = new Map<string, boolean>();
  const show = (name: string, reveals: boolean): unknown =>
    visible.set(name, reveals || visible.get(name) === true);
  for (const set of withExtended(module, sets)) {
    for (const { reveals, names: listed } of set.clauses) {
      if (!listed && (reveals || module.node?.refines)) return { is: "module", module };
      if (listed) for (const { name, member } of listed) show(name.text, reveals && !member);
      else for (const node of module.declarations) if ("name" in node) show(node.name.text, false);
    }
  }
  return { is: "module", module, visible };
}

function existingSets(model: Model, module: ModuleSymbol, name: Token): Export[] {
  const sets = setsNamed(module, name.text);
  const implicit = name.text === module.name && exportSets(module).length === 0;
  if (sets.length === 0 && !implicit && !module.node?.refines)
    model.error(name, `\`${module.name}\` has no export set named \`${name.text}\``);
  return sets;
}

export function checkExports(model: Model, module: ModuleSymbol): void {
  if (module.incomplete) return;
  for (const set of exportSets(module)) {
    const first = setsNamed(module, set.isDefault ? module.name : set.name.text)[0];
    if (first !== set && !module.node?.refines)
      model.error(set.name, "There is already an export set with this name");
    for (const name of set.extends) existingSets(model, module, name);
    if (!module.node?.refines && withExtended(module, extendedBy(module, set)).includes(set))
      model.error(set.name, "This export set extends itself");
    for (const { reveals, names = [] } of set.clauses) {
      for (const { name, member } of names) {
        const owner = module.entities.get(name.text);
        const entity = member ? memberNamed(owner, member) : owner;
        const at = member ?? name;
        if (!entity) model.error(at, `There is nothing named \`${at.text}\` to export`);
        else if (
          reveals &&
          (entity.is === "module" || ["method", "field", "constructor"].includes(entity.form))
        ) {
          model.error(at, `\`${at.text}\` has no definition to reveal. Use \`provides\``);
        }
      }
    }
  }
}

function memberNamed(owner: Entity | undefined, name: Token): Entity | undefined {
  return owner?.is === "type" ? owner.members.get(name.text) : undefined;
}
