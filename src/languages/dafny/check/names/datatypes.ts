import { charge } from "../../../../machine/limits";
import { append } from "../../../multimap";
import type { Constructor, Local, TypeSymbol } from "./symbols";

/** Where a datatype has a field. Several constructors may have one of the same name. */
interface FieldPlace {
  constructor: Constructor;
  field: Local;
}

interface Index {
  constructors: Map<string, Constructor>;
  fields: Map<string, FieldPlace[]>;
}

const indexes = new WeakMap<TypeSymbol, Index>();

/** Ask only once the signatures are resolved. */
function indexOf(owner: TypeSymbol): Index {
  const earlier = indexes.get(owner);
  if (earlier) return earlier;
  const index: Index = { constructors: new Map(), fields: new Map() };
  for (const constructor of owner.constructors) {
    if (!index.constructors.has(constructor.name)) index.constructors.set(constructor.name, constructor);
    for (const field of constructor.fields) append(index.fields, field.name, { constructor, field });
  }
  indexes.set(owner, index);
  return index;
}

export function constructorOf(owner: TypeSymbol | undefined, name: string): Constructor | undefined {
  return owner && indexOf(owner).constructors.get(name);
}

/** The constructor that a name like `Some?` tests for. */
export function testedBy(owner: TypeSymbol | undefined, name: string): Constructor | undefined {
  return name.endsWith("?") ? constructorOf(owner, name.slice(0, -1)) : undefined;
}

export function fieldsNamed(owner: TypeSymbol | undefined, name: string): readonly FieldPlace[] {
  return (owner && indexOf(owner).fields.get(name)) ?? [];
}

/** The constructors that have all these fields. */
export function constructorsWith(owner: TypeSymbol | undefined, names: string[]): Constructor[] {
  const counts = new Map<Constructor, number>();
  const places = names.flatMap((name) => fieldsNamed(owner, name));
  charge(10 * places.length);
  for (const { constructor } of places) counts.set(constructor, (counts.get(constructor) ?? 0) + 1);
  return [...counts].filter(([, count]) => count >= names.length).map(([constructor]) => constructor);
}
