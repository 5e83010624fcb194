import type { Binary } from "../../../../syntax/node";
import type { Span } from "../../../../syntax/span";
import { constant, type IrNode, isStatic, poisoned, sharing } from "../../ir/nodes";
import { BOOLEAN, isDiscrete, isScalar, isSpecific, isUniversal, plain, type Subtype } from "../../ir/types";
import { belongs, both } from "../../runtime-checks/membership";
import { isIn, nameOf } from "../../syntax/operators";
import type { Expression, Form } from "../../syntax/tree";
import type { Discrete } from "../../values";
import { boundsOf, includes, staticValue } from "../../values/bounds";
import type { Checker } from "../checker";
import { denote } from "../names";
import { declaredOperators } from "../names/operator-overloads";
import { commonTypes, isRange, rangeOf } from "../types/ranges";
import { staticValues } from "../types/static-predicates";
import { checkWithoutType, onlyType, resolveExact } from ".";
import { invoke } from "./calls";
import { compare, hasOwnEquality, shortCircuit } from "./operators";
import { widened } from "./overflow";
import { fold, settle, withWorking } from "./statics";

export function isMembership(node: Expression): boolean {
  return node.kind === "binary" && isIn(node.operator.name, "membership");
}

export function membership(c: Checker, node: Binary<Form>): IrNode {
  const choices = node.right.kind === "choices" ? node.right.choices : [node.right];
  const [only] = choices;
  // A single undeclared choice is a subtype, since nobody writes `X in Y` for `X = Y`.
  const sole =
    only?.kind === "name" && choices.length === 1 && !c.context.inference?.hasInput(only.name.text)
      ? denote(c, only)
      : undefined;
  if (sole?.is === "undecided") {
    checkWithoutType(c, node.left);
    return { ...sole.note("type"), type: BOOLEAN };
  }
  const type = onlyType(c, node.left, commonTypes(c, [node.left, ...choices]));
  const subject = widened(resolveExact(c, node.left, plain(type)));
  const parts = choices.map((choice): Subtype | IrNode =>
    isRange(c, choice)
      ? withWideBounds(rangeOf(c, choice, type))
      : widened(resolveExact(c, choice, plain(type))),
  );
  if (!isSpecific(type) && !isUniversal(type)) return { ...poisoned([type], node), type: BOOLEAN };
  const range = choices.find(({ kind }) => kind === "range");
  if (range && !isScalar(type))
    return c.error(range, `A range needs scalars, but these are of type \`${type.name}\``);

  const test = (value: IrNode): IrNode =>
    shortCircuit(
      true,
      parts.map((part) =>
        "kind" in part ? equality(c, value, part, node) : inSubtype(c, value, part, node),
      ),
      node,
    );
  const found = isStatic(subject)
    ? withWorking(subject, test({ ...subject, nodes: undefined, operands: [] }))
    : sharing(subject, test);
  return nameOf(node.operator) === "in"
    ? found
    : fold(c, "not", () => (value: boolean) => !value, BOOLEAN, [found], node);
}

/** A wide subject may lie outside even a subtype without a range. */
function withWideBounds(subtype: Subtype): Subtype {
  if (subtype.type.category !== "integer" || !subtype.type.base) return subtype;
  const { low, high } = boundsOf(subtype);
  return { ...subtype, range: { low: widened(low), high: widened(high) } };
}

function equality(c: Checker, value: IrNode, other: IrNode, at: Span): IrNode {
  const { type } = value;
  const own = hasOwnEquality(type)
    ? declaredOperators(c, "equal", [type]).find(({ parameters }) =>
        parameters.every(({ subtype }) => subtype.type === type),
      )
    : undefined;
  return own ? invoke(c, own, [value, other], at) : compare(c, "equal", value, other, at);
}

function inSubtype(c: Checker, value: IrNode, subtype: Subtype, at: Span): IrNode {
  const { range, predicates, type } = subtype;
  const known = staticValue(value);
  if (known !== undefined && range && predicates.length === 0)
    return fold(
      c,
      "and",
      () => both,
      BOOLEAN,
      [compare(c, "atMost", range.low, value, at), compare(c, "atMost", value, range.high, at)],
      at,
    );
  const values = known !== undefined && isDiscrete(type) ? staticValues(subtype) : undefined;
  return values
    ? constant(includes(values, known as Discrete), BOOLEAN)
    : belongs(settle(c, value), subtype, at);
}
