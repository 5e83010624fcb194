import type { Span } from "../../../../syntax/span";
import { elided, type IrNode, poisoned, SKIP } from "../../ir/nodes";
import {
  ANY_COMPOSITE,
  describe,
  isSpecific,
  isUnknown,
  plain,
  type Subtype,
  type Type,
  unify,
} from "../../ir/types";
import { type Aggregate, type Association, type Expression, isPositional } from "../../syntax/tree";
import type { Checker } from "../checker";
import { checkWithoutType, onlyType, resolve, resolveAlone, valueFor } from "../expressions";
import { owned } from "../expressions/copies";
import { iterate } from "../expressions/iteration";
import { defaultOf, lacksDefault } from "../types/defaults";
import { arrayAggregate } from "./arrays";
import { recordAggregate } from "./records";
import { update } from "./updates";

export function aggregate(c: Checker, node: Aggregate, expected: Subtype): IrNode {
  const { type } = expected;
  if (
    node.associations.some((association) => isPositional(association) && association.value.kind === "elision")
  )
    return checkUntypedAssociations(c, node.associations, elided(node).type, node);
  if (node.kind === "delta aggregate" && node.base) {
    const base = isSpecific(type) ? resolve(c, node.base, plain(type)) : resolveAlone(c, node.base);
    return update(c, base, node.associations, node);
  }
  if (type.category === "record" && !node.square) return recordAggregate(c, node, type, expected);
  if (type.category === "array" && !node.base) return arrayAggregate(c, node, type, expected);
  return checkUntypedAssociations(c, node.associations, misplaced(c, node, type).type, node);
}

function misplaced(c: Checker, node: Aggregate, type: Type): IrNode {
  if (isUnknown(type)) return poisoned([type], node);
  if (type.category === "record")
    return c.mismatch(node, "A record aggregate stands in parentheses, not in square brackets");
  if (type.category === "array")
    return c.error(node, "Only a tagged record can be extended. To change an array, write `with delta`");
  if (unify(type, ANY_COMPOSITE)) return poisoned([onlyType(c, node, [ANY_COMPOSITE])], node);
  return c.mismatch(node, `Expected ${describe(type)}, but ${c.text(node)} is an aggregate`);
}

/** Checks the values of associations whose type is unknown. */
export function checkUntypedAssociations(
  c: Checker,
  associations: Association[],
  cause: Type,
  at: Span,
): IrNode {
  for (const { iterator, value } of associations) {
    const visit = (): IrNode => {
      checkWithoutType(c, value);
      return SKIP;
    };
    if (iterator) iterate(c, iterator, "loop", visit);
    else visit();
  }
  return poisoned([cause], at);
}

/** What an aggregate stores in one component. */
export function componentValue(
  c: Checker,
  node: Expression,
  subtype: Subtype,
  name: string,
  initial?: IrNode,
): IrNode {
  if (node.kind !== "box") return owned(valueFor(c, node, subtype), subtype);
  if (!initial && lacksDefault(subtype)) checkFullyDefined(c, node, name);
  return initial ?? defaultOf(subtype, node);
}

export function checkFullyDefined(c: Checker, at: Span, part: string): void {
  if (!c.context.inAssertion) return;
  c.error(at, {
    message: `In an assertion an aggregate must be fully defined, but ${c.text(at)} leaves ${part} without a value`,
    note: "Today's SPARK restricts this everywhere. A default in the type counts as a value.",
  });
}
