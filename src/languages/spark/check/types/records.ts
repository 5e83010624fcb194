import type { Elision } from "../../../../syntax/node";
import { elided, poisoned, read } from "../../ir/nodes";
import { type Component, isDiscrete, isUnknown, plain, type Type, type Unnamed } from "../../ir/types";
import { Scope } from "../../scopes/scope";
import {
  type Component as ComponentNode,
  keyOf,
  type ObjectDeclaration,
  type VariantPart,
} from "../../syntax/tree";
import type { Checker } from "../checker";
import { bind } from "../declarations";
import { valueFor } from "../expressions";
import { owned } from "../expressions/copies";
import { coverage } from "../patterns/coverage";
import { isIndefinite } from "./defaults";
import { declaredSubtype } from "./subtypes";

/** Lists all components in order, discriminants first, with the variants flattened. */
export function recordType(
  c: Checker,
  discriminants: (ObjectDeclaration | Elision)[],
  items: ComponentNode[],
  tagged: boolean,
  inherited: Component[] = [],
): Unnamed<Type> {
  const components = [...inherited];
  let cause: Type | undefined;
  const keys = new Set(inherited.map(({ key }) => key));

  const add = (node: ObjectDeclaration, conditions: Component["conditions"]): void => {
    if (!node.subtype) return;
    let subtype = declaredSubtype(c, node.subtype);
    const isDiscriminant = discriminants.includes(node);
    if (isIndefinite(subtype))
      subtype = plain(
        c.error(node.subtype, `A component needs a constraint, and ${c.text(node.subtype)} has none`).type,
      );
    if (
      isDiscriminant &&
      !isDiscrete(subtype.type) &&
      !isUnknown(subtype.type) &&
      subtype.type.category !== "access"
    )
      subtype = plain(c.error(node.subtype, "A discriminant must be of a discrete type").type);
    const initial = node.value && owned(valueFor(c, node.value, subtype), subtype);
    for (const name of node.names) {
      const key = keyOf(name);
      if (keys.has(key)) c.error(name, `This record already has a component \`${name.text}\``);
      keys.add(key);
      const discriminant = isDiscriminant
        ? { name: name.text, subtype, depth: c.depth, readOnly: "a discriminant", current: true }
        : undefined;
      if (discriminant) bind(c, name, { is: "value", ir: read(discriminant) });
      const component = { key, name: name.text, subtype, initial, discriminant, conditions };
      c.names.declared.set(component, name);
      components.push(component);
    }
  };

  const addVariants = (
    { selector, alternatives }: VariantPart,
    conditions: Component["conditions"],
  ): void => {
    const discriminant = components.findIndex(
      (other) => other.discriminant && selector.kind === "name" && other.key === keyOf(selector.name),
    );
    const subtype =
      components[discriminant]?.subtype ??
      plain(c.error(selector, `${c.text(selector)} is not a discriminant of this record`).type);
    const covered = coverage(c, subtype, alternatives, selector);
    alternatives.forEach(({ body }, index) => {
      const values = covered?.[index];
      addAll(body, values ? [...conditions, { discriminant, values }] : conditions);
    });
    if (!covered) cause ??= poisoned([subtype.type], selector).type;
  };

  const addAll = (nodes: ComponentNode[], conditions: Component["conditions"]): void => {
    for (const node of nodes) {
      if (node.kind === "object") add(node, conditions);
      else if (node.kind === "variant part") addVariants(node, conditions);
      else if (node.kind === "elision") cause = elided(node).type;
    }
  };

  c.within({ scope: new Scope(c.scope) }, () => addAll([...discriminants, ...items], []));
  return cause ?? { category: "record", components, tagged };
}
