import { counted } from "../../../../syntax/diagnostic";
import {
  constant,
  define,
  type IrNode,
  operation,
  poisoned,
  read,
  sequence,
  substitute,
  temporary,
  type Variable,
} from "../../ir/nodes";
import {
  type Component,
  descends,
  describe,
  isUnknown,
  type RecordType,
  type Subtype,
  type Type,
} from "../../ir/types";
import { type Aggregate, type Expression, isPositional } from "../../syntax/tree";
import { ABSENT, type Discrete, type RecordValue } from "../../values";
import { includes, staticValue, without } from "../../values/bounds";
import type { Checker } from "../checker";
import { resolveAlone } from "../expressions";
import { owned } from "../expressions/copies";
import { mayBeStatic } from "../expressions/statics";
import { denote, isName } from "../names";
import { findComponent } from "../names/components";
import { checkOthersIsLast } from "../patterns/coverage";
import { bindDiscriminant, componentLacksDefault, defaultOf, recordOf, specialize } from "../types/defaults";
import { staticValues } from "../types/static-predicates";
import { checkFullyDefined, componentValue } from ".";

/** The expressions of an aggregate, before it is known which components there are. */
interface Sources {
  positional: Expression[];
  named: Map<number, { choice: Expression; value: Expression }>;
  others?: Expression;
}

export function recordAggregate(c: Checker, node: Aggregate, type: RecordType, expected: Subtype): IrNode {
  const sources = sourcesOf(c, node, type);
  if ("kind" in sources) return sources;
  const steps: IrNode[] = [];
  const fields = node.base ? inheritedFields(c, node.base, type, steps) : [];
  if (!Array.isArray(fields)) return fields;
  const bindings = new Map<Variable, IrNode>();
  const shared = new Map<Expression, Type>();
  const inherited = fields.length;

  for (const [position, component] of type.components.entries()) {
    const { name, discriminant } = component;
    if (position < inherited) {
      if (discriminant) bindings.set(discriminant, fields[position] as IrNode);
      continue;
    }
    const present = isPresent(c, type, component, fields, node);
    if (typeof present !== "boolean") return present;
    if (!present) {
      fields.push(constant(ABSENT, component.subtype.type));
      continue;
    }
    const source = sources.positional.shift() ?? take(sources, position) ?? sources.others;
    if (!source) return c.error(node, `This aggregate gives \`${name}\` no value`);
    const subtype = specialize(component, bindings);
    const clash = typeClash(c, shared, source, subtype.type);
    if (clash) return clash;
    const initial =
      (discriminant && expected.discriminants?.[position]) ??
      (component.initial && substitute(component.initial, bindings));
    const value = componentValue(c, source, subtype, `\`${name}\``, initial);
    if (!discriminant) fields.push(value);
    else {
      const bound = bindDiscriminant(discriminant, value, bindings, steps);
      fields.push(mayBeStatic(value) ? value : withNominalSubtype(c, source, bound));
    }
  }
  return leftover(c, sources, type, shared) ?? sequence([...steps, recordOf(type, fields, node)]);
}

function take({ named }: Sources, position: number): Expression | undefined {
  const value = named.get(position)?.value;
  named.delete(position);
  return value;
}

/** The subtype of a variable that gives a discriminant may leave only one variant. */
function withNominalSubtype(c: Checker, source: Expression, value: IrNode): IrNode {
  const meaning = source.kind === "name" ? denote(c, source) : undefined;
  return meaning?.is === "value" && meaning.ir.subtype ? { ...value, subtype: meaning.ir.subtype } : value;
}

function sourcesOf(c: Checker, { associations }: Aggregate, type: RecordType): Sources | IrNode {
  const sources: Sources = {
    positional: associations.filter(isPositional).map(({ value }) => value),
    named: new Map(),
  };
  checkOthersIsLast(
    c,
    associations.map(({ choices }) => choices),
  );
  for (const { iterator, choices, value } of associations) {
    if (iterator) return c.error(iterator, "A record's components are named one by one, not with `for`");
    for (const choice of choices) {
      const position = choice.kind === "others" ? undefined : componentNamed(c, type, choice);
      if (typeof position === "object") return position;
      if (position === undefined) sources.others = value;
      else if (sources.named.has(position)) return c.error(choice, `${c.text(choice)} gets two values`);
      else sources.named.set(position, { choice, value });
    }
  }
  return sources;
}

export function componentNamed(c: Checker, type: RecordType, choice: Expression): number | IrNode {
  if (choice.kind === "name") return findComponent(c, type, choice.name);
  if (choice.kind === "selection" || choice.kind === "application")
    return c.unsupported(choice, "Fixity does not update the parts of a component in one choice");
  return c.error(choice, `Expected a component of \`${type.name}\`, but found ${c.text(choice)}`);
}

/** One expression for several components needs them to be of one type. */
export function typeClash(
  c: Checker,
  shared: Map<Expression, Type>,
  source: Expression,
  type: Type,
): IrNode | undefined {
  const earlier = shared.get(source) ?? type;
  shared.set(source, type);
  if (earlier === type || source.kind === "box" || isUnknown(earlier) || isUnknown(type)) return undefined;
  return c.error(
    source,
    `${c.text(source)} cannot be the value of both ${describe(earlier)} and ${describe(type)} components`,
  );
}

function isPresent(
  c: Checker,
  type: RecordType,
  { conditions }: Component,
  fields: IrNode[],
  node: Aggregate,
): boolean | IrNode {
  for (const { discriminant, values } of conditions) {
    const ir = fields[discriminant] as IrNode;
    const value = staticValue(ir) as Discrete | undefined;
    const possible = value === undefined && ir.subtype ? staticValues(ir.subtype) : undefined;
    if (value !== undefined ? includes(values, value) : possible && without(possible, values).length === 0)
      continue;
    if (value !== undefined || (possible && without(possible, without(possible, values)).length === 0))
      return false;
    if (mayBeStatic(ir)) return poisoned([ir.type], node);
    const { name } = type.components[discriminant] as Component;
    return c.mismatch(node, {
      message: `\`${name}\` must be static here`,
      note: "It decides which components the aggregate has.",
    });
  }
  return true;
}

function leftover(
  c: Checker,
  { positional, named, others }: Sources,
  type: RecordType,
  used: Map<Expression, Type>,
): IrNode | undefined {
  const [extra] = positional;
  if (extra)
    return c.error(
      extra,
      `This aggregate has ${counted(positional.length, "value")} too many for \`${type.name}\``,
    );
  const [stray] = named.values();
  if (stray)
    return c.error(
      stray.choice,
      `${c.text(stray.choice)} already has a value, or is not part of this variant`,
    );
  return others && others.kind !== "box" && !used.has(others)
    ? c.error(others, "No component is left for `others`")
    : undefined;
}

/** The fields that the part before `with` provides. */
function inheritedFields(c: Checker, base: Expression, type: RecordType, steps: IrNode[]): IrNode[] | IrNode {
  const meaning = isName(base) ? denote(c, base) : undefined;
  const ancestor =
    meaning?.is === "subtype"
      ? defaultOf(meaning.subtype, base)
      : resolveAlone(c, base, (other) => descends(type.parent, other));
  const parent = ancestor.type;
  if (isUnknown(parent)) return poisoned([parent], base);
  if (parent.category !== "record" || !type.tagged || !descends(type.parent, parent))
    return c.error(base, {
      message: `\`${type.name}\` does not extend ${describe(parent)}`,
      note: "To change components, write `with delta`.",
    });
  const undefinedPart = meaning?.is === "subtype" ? parent.components.find(componentLacksDefault) : undefined;
  if (undefinedPart) checkFullyDefined(c, base, `\`${undefinedPart.name}\``);
  const variable = temporary(ancestor);
  steps.push(define(variable, owned(ancestor)));
  return parent.components.map(({ subtype }, position) => {
    const known = ancestor.subtype?.discriminants?.[position];
    return (
      known ??
      operation(
        "field",
        ({ fields }: RecordValue) => fields[position],
        subtype.type,
        [read(variable)],
        base,
        { position },
      )
    );
  });
}
