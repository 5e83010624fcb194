import { charge } from "../../../machine/limits";
import type { IrNode } from "../ir/nodes";
import type { Callable, IntegerType, Subtype, Type } from "../ir/types";
import type { AdaException } from "../values/exceptions";
import type { Generic } from "./package";

export type Entity =
  | Callable
  /** A `deferred` constant awaits its value. */
  | { is: "value"; ir: IrNode; deferred?: boolean }
  /** A `partial` one awaits its full declaration. */
  | { is: "subtype"; subtype: Subtype; partial?: boolean }
  | { is: "package"; scope: Scope }
  | { is: "exception"; exception: AdaException }
  | Generic
  /** Faulty, missing or unsupported. An object's name hides all others already while it `isBeingDeclared`. */
  | { is: "unknown"; type: Type; isBeingDeclared?: boolean };

/** What looking into a scope costs, and what is then done with each meaning of the name. */
const LOOKUP_STEPS = 20;
const OVERLOAD_STEPS = 40;

export class Scope {
  readonly entities = new Map<string, Entity[]>();
  /** The names of the packages in it, as they are written. */
  readonly packages = new Set<string>();
  /** The packages that `use` clauses have opened. */
  readonly used = new Set<Scope>();
  /** Why it may hold names that Fixity cannot see. */
  incomplete: string | undefined;
  /** Some of its declarations are left out. */
  hasElision = false;
  /** The library's child units, which become visible when they are first named. */
  readonly units = new Map<string, () => [name: string, entity: Entity]>();
  /** The library's declarations that Fixity lacks, each with the message that says so. */
  readonly missing = new Map<string, string>();
  /** Its full name, if the library has child units of it that Fixity lacks. */
  parentUnit: string | undefined;
  /** What pragmas in it have said. */
  overflow: OverflowModes | undefined;
  allowsAnyOld: boolean | undefined;
  isSpark: boolean | undefined;

  constructor(
    readonly parent?: Scope,
    readonly name = "",
  ) {}

  /** Why a name that is not found may be declared all the same. */
  get doubt(): string | undefined {
    let reason = this.incomplete;
    charge(this.used.size);
    for (const scope of this.used) reason ??= scope.incomplete;
    return reason ?? this.parent?.doubt;
  }

  own(key: string): Entity[] {
    const entities = this.entities.get(key) ?? [];
    charge(LOOKUP_STEPS + OVERLOAD_STEPS * entities.length);
    return entities;
  }

  /** Like `own`, after a `with` or a dot, where a child unit may be meant. */
  member(key: string): Entity[] {
    const load = this.units.get(key);
    this.units.delete(key);
    if (load) this.add(...load());
    return this.own(key);
  }

  /** Says so, if the name may stand for something that Fixity lacks in a package that is in use. */
  missingInUse(key: string): string | undefined {
    return this.inUse()
      .find(({ missing }) => missing.has(key))
      ?.missing.get(key);
  }

  /** The packages that a use clause opens here or further out. */
  private inUse(): Scope[] {
    const packages: Scope[] = [];
    for (const { used } of this.around()) {
      charge(LOOKUP_STEPS * used.size);
      for (const scope of used) packages.push(scope);
    }
    return packages;
  }

  /** Replaces whatever the new entity cannot stand beside. */
  add(name: string, entity: Entity): void {
    const key = name.startsWith("'") ? name : name.toLowerCase();
    if (entity.is === "package") this.packages.add(name);
    this.entities.set(key, [
      ...(this.entities.get(key) ?? []).filter((other) => !clash(entity, other)),
      entity,
    ]);
  }

  /** One entity, or any number of callables. */
  lookUp(key: string): Entity[] {
    const found: Entity[] = [];
    for (const scope of [...this.around(), ...this.inUse()]) {
      const own = scope.own(key);
      if (found.length === 0 && own[0] && own[0].is !== "callable") return own;
      charge(LOOKUP_STEPS * own.length * found.length);
      const visible = own.filter((entity) => !found.some((inner) => clash(entity, inner)));
      for (const entity of visible) found.push(entity);
    }
    return found;
  }

  /** How a type can be named here, by itself or with its package in front. */
  nameOf(type: Type): string | undefined {
    const key = type.name.toLowerCase();
    const isIt = ([entity]: Entity[]): boolean => entity?.is === "subtype" && entity.subtype.type === type;
    if (isIt(this.lookUp(key))) return type.name;
    const home = this.around()
      .flatMap(({ packages }) => [...packages])
      .find((name) => {
        const [entity] = this.lookUp(name.toLowerCase());
        return entity?.is === "package" && isIt(entity.scope.own(key));
      });
    return home && `${home}.${type.name}`;
  }

  /** This scope and those outside it, innermost first. */
  around(): Scope[] {
    const scopes: Scope[] = [this];
    for (let scope = this.parent; scope; scope = scope.parent) scopes.push(scope);
    return scopes;
  }
}

/** Whether two entities of one name are homographs: no call could tell them apart. */
export function clash(a: Entity, b: Entity): boolean {
  if (a.is !== "callable" || b.is !== "callable") return true;
  return (
    a.result?.type === b.result?.type &&
    a.parameters.length === b.parameters.length &&
    a.parameters.every(({ subtype }, index) => subtype.type === b.parameters[index]?.subtype.type)
  );
}

/** The types in which results are worked out, outside assertions and inside. Missing in the mode `Strict`. */
interface OverflowModes {
  general: IntegerType | undefined;
  assertions: IntegerType | undefined;
}
