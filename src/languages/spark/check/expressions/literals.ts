import { constant, type IrNode, operation } from "../../ir/nodes";
import { STRING } from "../../ir/standard-subtypes";
import {
  ANY_CHARACTER,
  ANY_STRING,
  type ArrayType,
  type EnumerationType,
  isSpecific,
  type Subtype,
  type Type,
  unify,
  UNIVERSAL_INTEGER,
  UNIVERSAL_REAL,
} from "../../ir/types";
import { CHARACTER as CHARACTER_TOKEN, NUMBER } from "../../syntax/lexer";
import type { Literal } from "../../syntax/tree";
import { ArrayValue, type Discrete, positionOf } from "../../values";
import { interval, vector } from "../../values/arrays";
import { boundsOf } from "../../values/bounds";
import { numberOf } from "../../values/images";
import type { Checker } from "../checker";
import { userLiteral } from "../types/user-literals";
import { withDefault } from ".";

export function literalType({ name }: Literal): Type {
  if (name.type === NUMBER) return name.text.includes(".") ? UNIVERSAL_REAL : UNIVERSAL_INTEGER;
  return name.type === CHARACTER_TOKEN ? ANY_CHARACTER : ANY_STRING;
}

export function literal(c: Checker, node: Literal, expected: Subtype): IrNode {
  const own = literalType(node);
  const { text } = node.name;
  const call = userLiteral(c, node, own, expected.type);
  if (call) return call;
  if (node.name.type === NUMBER) return constant(numberOf(text), own, node);
  const type = isSpecific(expected.type) && unify(own, expected.type) ? expected.type : withDefault(own);
  const isString = type.category === "array";
  const characters = (isString ? type.component.type : type) as EnumerationType;
  const content = isString ? text.slice(1, -1).replaceAll('""', '"') : text.slice(1, -1);
  const positions: number[] = [];
  for (const character of content) {
    const position = characters.literals?.indexOf(`'${character}'`) ?? character.codePointAt(0) ?? 0;
    if (position >= 0 && position <= characters.base.high) positions.push(position);
    else if (isString && !characters.literals)
      return c.unsupported(
        node,
        `A \`${type.name}\` holds only Latin-1 characters, so the meaning of \`${character}\` depends on the compiler`,
      );
    else return c.error(node, `\`'${character}'\` is not a value of \`${characters.name}\``);
  }
  if (!isString) return constant(positions[0], type, node);
  return stringLiteral(type, positions, type === expected.type ? expected : undefined, node);
}

/** It starts where its context's bounds start, or else where its index subtype does. */
function stringLiteral(
  type: ArrayType,
  positions: number[],
  expected: Subtype | undefined,
  at: Literal,
): IrNode {
  const index = type.indices[0] as Subtype;
  const allowed = boundsOf(index);
  const start = expected?.indices?.[0]?.low;
  if (type === STRING && !start)
    return constant(new ArrayValue([{ low: 1, high: positions.length }], positions), type, at);
  const primitive = (first: Discrete, low: Discrete, high: Discrete): ArrayValue =>
    vector(index.type, positions, positionOf(first), interval(low, high));
  return operation("string", primitive, type, [start ?? allowed.low, allowed.low, allowed.high], at);
}
