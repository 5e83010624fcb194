import { constant, type IrNode } from "../../ir/nodes";
import { STRING, WIDE_WIDE_STRING } from "../../ir/standard-subtypes";
import { ANY_STRING, type Callable, type Type, UNIVERSAL_INTEGER, UNIVERSAL_REAL } from "../../ir/types";
import { type Aspect, keyOf, type Literal } from "../../syntax/tree";
import { stringOf } from "../../values";
import type { Checker } from "../checker";
import { invoke } from "../expressions/calls";

// A type may give literals a meaning of its own: a function of the program reads their text.

const ASPECTS = new Map([
  ["integer_literal", UNIVERSAL_INTEGER],
  ["real_literal", UNIVERSAL_REAL],
  ["string_literal", ANY_STRING],
]);

export function addLiteralFunctions(c: Checker, type: Type, aspects: Aspect[]): void {
  const { scope } = c;
  for (const { name, value } of aspects) {
    const literals = ASPECTS.get(keyOf(name));
    if (!literals || value?.kind !== "name") continue;
    const text = literals === ANY_STRING ? WIDE_WIDE_STRING : STRING;
    // The function is declared after the type.
    const find = (): Callable | undefined =>
      scope
        .lookUp(keyOf(value.name))
        .filter((entity) => entity.is === "callable")
        .find(
          ({ parameters, result }) =>
            result?.type === type && parameters.length === 1 && parameters[0]?.subtype.type === text,
        );
    type.literalFunctions = new Map([...(type.literalFunctions ?? []), [literals, find]]);
  }
}

/** Nothing, unless the type has such a function for this kind of literal. */
export function userLiteral(c: Checker, node: Literal, own: Type, type: Type): IrNode | undefined {
  const find = type.literalFunctions?.get(own);
  if (!find) return undefined;
  const callable = find();
  if (!callable)
    return {
      ...c.unsupported(node, `Fixity cannot find the function that reads a literal of \`${type.name}\``),
      type,
    };
  const { text } = node.name;
  const argument =
    own === ANY_STRING
      ? constant(stringOf(text.slice(1, -1).replaceAll('""', '"')), WIDE_WIDE_STRING, node)
      : constant(stringOf(text), STRING, node);
  return { ...invoke(c, callable, [argument], node), type, subtype: undefined };
}
