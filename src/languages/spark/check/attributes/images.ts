import type { Value } from "../../../../machine/value";
import { type IrNode, operation } from "../../ir/nodes";
import { STRING, WIDE_STRING, WIDE_WIDE_STRING } from "../../ir/standard-subtypes";
import {
  type Callable,
  isBig,
  isComposite,
  isReal,
  isScalar,
  isUniversal,
  LONG_LONG_FLOAT,
  plain,
  type Subtype,
  type Type,
} from "../../ir/types";
import { type Attribute, keyOf } from "../../syntax/tree";
import { stringOf } from "../../values";
import { image } from "../../values/images";
import type { Checker } from "../checker";
import { fromUniversal } from "../expressions/conversions";
import { settle } from "../expressions/statics";
import { attributeFunction } from "./functions";

/** The type of text that each attribute gives. */
export const IMAGES = new Map([
  ["image", STRING],
  ["img", STRING],
  ["wide_image", WIDE_STRING],
  ["wide_wide_image", WIDE_WIDE_STRING],
]);

/** `T'Image`, whose argument is still to come. */
export function imageFunction(c: Checker, node: Attribute, subtype: Subtype): Callable {
  const result = IMAGES.get(keyOf(node.name)) ?? STRING;
  return attributeFunction(c, node, [subtype.type], result, ([value], at) => ({
    ...imageOf(c, node, subtype, value as IrNode),
    at,
  }));
}

export function imageOf(c: Checker, node: Attribute, subtype: Subtype, value: IrNode): IrNode {
  const result = IMAGES.get(keyOf(node.name)) ?? STRING;
  // GNAT prints a real without a type as its widest float.
  if (isReal(value.type) && isUniversal(value.type))
    return imageOf(c, node, plain(LONG_LONG_FLOAT), fromUniversal(c, value, LONG_LONG_FLOAT, node));
  const obstacle = partWithoutImage(subtype.type);
  if (obstacle)
    return { ...c.unsupported(node, `Fixity cannot tell the image of \`${obstacle.name}\``), type: result };
  const primitive = (item: Value): Value => stringOf(image(subtype, item));
  return operation("image", primitive, result, [settle(c, value)], node, { fresh: true });
}

function partWithoutImage(type: Type): Type | undefined {
  const parts = new Set([type]);
  for (const part of parts) {
    if (part.hasOwnImage || !(isComposite(part) || isScalar(part) || isBig(part))) return part;
    if (part.category === "array") parts.add(part.component.type);
    if (part.category === "record") for (const { subtype } of part.components) parts.add(subtype.type);
  }
  return undefined;
}
