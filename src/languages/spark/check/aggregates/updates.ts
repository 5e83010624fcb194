import type { Span } from "../../../../syntax/span";
import { define, type IrNode, read, sequence, temporary } from "../../ir/nodes";
import {
  type ArrayType,
  type Component,
  describe,
  isComposite,
  isUnknown,
  isVector,
  plain,
  type RecordType,
  type Subtype,
  type Type,
} from "../../ir/types";
import {
  type Aggregate,
  type Application,
  type Association,
  type Expression,
  isPositional,
} from "../../syntax/tree";
import type { Checker } from "../checker";
import { resolve, valueFor } from "../expressions";
import { owned } from "../expressions/copies";
import { element, field } from "../names/components";
import { assign, targetSubtype } from "../statements/assignments";
import { choiceRange } from "../types/ranges";
import { checkUntypedAssociations, componentValue } from ".";
import { choicesOf, fillChoices } from "./fills";
import { componentNamed, typeClash } from "./records";

/** `X'Update (…)` and `(X with delta …)`: a copy with some components changed. The new values read the original. */
export function update(
  c: Checker,
  base: IrNode,
  associations: Association[],
  node: Application | Aggregate,
): IrNode {
  const { type } = base;
  const form = node.kind === "application" ? "`'Update`" : "A delta aggregate";
  const refuse = (cause: IrNode): IrNode => checkUntypedAssociations(c, associations, cause.type, node);
  if (isUnknown(type)) return refuse(base);
  if (!isComposite(type))
    return refuse(c.mismatch(node, `${form} needs an array or a record, not ${describe(type)}`));
  const fault = associations.map((association) => illegality(c, association, form)).find(Boolean);
  if (fault) return refuse(fault);
  if (type.category === "array" && !isVector(type) && node.kind !== "application")
    return refuse(
      c.error(node, {
        message: "A delta aggregate cannot change an array of several dimensions",
        note: "`X'Update ((I, J) => …)` can.",
      }),
    );

  const variable = temporary({ type });
  const copy = read(variable);
  const steps =
    type.category === "record"
      ? updateRecord(c, copy, type, associations)
      : associations.map((association) =>
          (isVector(type) ? updateVector : updateMatrix)(c, copy, type, association),
        );
  const result = {
    ...sequence([define(variable, owned(base)), ...steps, copy]),
    fresh: true,
  };
  return base.subtype?.predicates.length ? result : { ...result, subtype: base.subtype };
}

function illegality(c: Checker, association: Association, form: string): IrNode | undefined {
  const { choices, value } = association;
  const others = choices.find(({ kind }) => kind === "others");
  if (others)
    return c.error(others, {
      message: `${form} cannot have \`others\``,
      note: "What it does not name keeps its value.",
    });
  if (isPositional(association)) return c.error(value, `${form} must name what each value is for`);
  return value.kind === "box" ? c.error(value, `${form} needs a value, not \`<>\``) : undefined;
}

function updateRecord(c: Checker, copy: IrNode, type: RecordType, associations: Association[]): IrNode[] {
  const seen = new Map<number, Span>();
  const shared = new Map<Expression, Type>();
  const change = (choice: Expression, value: Expression): IrNode => {
    const position = componentNamed(c, type, choice);
    if (typeof position !== "number") return position;
    const { discriminant, subtype } = type.components[position] as Component;
    if (discriminant) return c.error(choice, `${c.text(choice)} is a discriminant, so it cannot be updated`);
    const earlier = seen.get(position);
    seen.set(position, choice);
    if (earlier)
      return c.error(choice, {
        message: `${c.text(choice)} is updated twice`,
        note: "A record's components are updated in no particular order.",
        related: [earlier],
      });
    const target = field(copy, type, position, choice);
    return (
      typeClash(c, shared, value, subtype.type) ??
      assign(target, valueFor(c, value, targetSubtype(target)), value)
    );
  };
  return associations.flatMap(({ iterator, choices, value }) =>
    iterator
      ? [c.error(iterator, "A record's components are named one by one, not with `for`")]
      : choices.map((choice) => change(choice, value)),
  );
}

function updateVector(c: Checker, array: IrNode, type: ArrayType, association: Association): IrNode {
  const index = (type.indices[0] as Subtype).type;
  const site = {
    array,
    index,
    value: (node: Expression) => componentValue(c, node, type.component, "elements"),
  };
  return fillChoices(
    c,
    site,
    association,
    choicesOf(association).map((choice) => choiceRange(c, choice, index)),
  );
}

function updateMatrix(c: Checker, array: IrNode, type: ArrayType, association: Association): IrNode {
  const value = valueFor(c, association.value, type.component);
  const change = (choice: Expression): IrNode => {
    const list = choice.kind === "aggregate" && !choice.square ? choice.associations : [];
    if (list.length !== type.indices.length || !list.every(isPositional))
      return c.error(
        choice,
        `Expected ${type.indices.length} indices in parentheses, but found ${c.text(choice)}`,
      );
    const indices = list.map((item, dimension) =>
      resolve(c, item.value, plain((type.indices[dimension] as Subtype).type)),
    );
    return assign(element(array, indices, choice), value, choice);
  };
  return sequence(choicesOf(association).map(change));
}
