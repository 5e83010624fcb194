import type { Model } from "../check";
import type { Variable } from "../ir/nodes";
import type { Callable, Subtype, Type } from "../ir/types";
import type { Entity, Scope } from "../scopes/scope";

type Named = Callable | Subtype | Type | Variable;

/** How the top level can name what a document declares: `Stacks.Push`, or `Main.Helper`. */
export class Names {
  /** What must stand before a name, such as `Stacks.`. */
  private readonly prefixes = new Map<Named, string>();
  private readonly overloaded = new Set<Callable>();

  constructor(private readonly model: Model) {
    const { document } = model;
    const regions = new Map<Scope, string>(document.around().map((scope) => [scope, ""]));
    for (const [scope, prefix] of regions) {
      const spellings = new Map([...scope.packages].map((name) => [name.toLowerCase(), name]));
      for (const [key, entities] of scope.entities) {
        const isHidden = scope !== document && prefix === "" && document.own(key).length > 0;
        for (const entity of entities) {
          this.note(entity, isHidden ? "Standard." : prefix, entities.length > 1);
          const inner = this.regionOf(entity);
          const name = entity.is === "callable" ? entity.name : (spellings.get(key) ?? key);
          if (inner && !regions.has(inner)) regions.set(inner, `${prefix}${name}.`);
        }
      }
    }
  }

  /** Nothing for what is declared in a block, or has no name. */
  of(named: Named): string | undefined {
    const prefix = this.prefixes.get(named);
    return prefix === undefined ? undefined : prefix + named.name;
  }

  prefixOf(named: Named): string {
    return this.prefixes.get(named) ?? "";
  }

  /** Whether its arguments must say their types, since a literal might suit another subprogram. */
  isAmbiguous(callable: Callable): boolean {
    return this.overloaded.has(callable) || callable.name.startsWith('"');
  }

  /** A name for a new top-level variable, as near to `wanted` as the document allows. */
  unused(wanted: string): string {
    let name = wanted;
    for (let count = 1; this.model.document.lookUp(name.toLowerCase()).length > 0; count++)
      name = `${wanted}_${count}`;
    return name;
  }

  private note(entity: Entity, prefix: string, hasRivals: boolean): void {
    for (const named of namedBy(entity)) if (!this.prefixes.has(named)) this.prefixes.set(named, prefix);
    if (entity.is === "callable" && hasRivals) this.overloaded.add(entity);
  }

  private regionOf(entity: Entity): Scope | undefined {
    if (entity.is === "package") return entity.scope;
    return entity.is === "callable" ? this.model.subprograms.get(entity)?.scope : undefined;
  }
}

function namedBy(entity: Entity): Named[] {
  if (entity.is === "callable") return [entity];
  if (entity.is === "value") return entity.ir.kind === "variable" ? [entity.ir.variable] : [];
  if (entity.is !== "subtype") return [];
  const { subtype } = entity;
  return subtype.name === subtype.type.name ? [subtype, subtype.type] : [subtype];
}
