import type { Value } from "../../../../machine/value";
import type { Span } from "../../../../syntax/span";
import { constant, type IrNode, operation, sharing } from "../../ir/nodes";
import {
  BOOLEAN,
  describe,
  discriminantsOf,
  isComposite,
  isDiscrete,
  isScalar,
  plain,
  type Subtype,
  UNIVERSAL_INTEGER,
} from "../../ir/types";
import { belongs } from "../../runtime-checks/membership";
import { type Attribute, isAttribute, keyOf } from "../../syntax/tree";
import { type ArrayValue, isDefined, type RecordValue } from "../../values";
import { staticInterval } from "../../values/bounds";
import { hasNoValue } from "../../values/exceptions";
import type { Checker } from "../checker";
import { fold, settle } from "../expressions/statics";
import { alignmentOf, componentSize, objectSize, valueSize } from "../representation/sizes";
import { imageOf, IMAGES } from "./images";
import { codeOf } from "./scalars";

// The attributes of a value, other than an array's bounds.

const OF_OBJECTS = new Set([
  "valid",
  "valid_scalars",
  "initialized",
  "constrained",
  "size",
  "component_size",
  "alignment",
  "enum_rep",
]);

export function isObjectAttribute(key: string): boolean {
  return OF_OBJECTS.has(key) || IMAGES.has(key);
}

/** Nothing, if Fixity cannot tell it for this value. */
export function objectAttribute(c: Checker, node: Attribute, value: IrNode): IrNode | undefined {
  const key = keyOf(node.name);
  const { type, subtype = plain(type) } = value;
  switch (key) {
    case "valid":
    case "valid_scalars":
    case "initialized":
      return validity(c, node, settle(c, value));
    case "constrained":
      return isConstrained(value, node);
    case "size":
      return value.root?.hasOwnLayout || isPartOfOwnLayout(value) ? undefined : sizeOfObject(value, node);
    case "component_size":
      return sizeAttribute(node, subtype);
    case "alignment":
      // GNAT may align an array or a record more strictly than its type.
      return value.root?.hasOwnLayout || isComposite(type) ? undefined : sizeAttribute(node, subtype);
    case "enum_rep":
      return isDiscrete(type)
        ? fold(
            c,
            type.category === "enumeration" && type.codes ? key : "pos",
            () => codeOf(type),
            UNIVERSAL_INTEGER,
            [value],
            node,
          )
        : undefined;
    default:
      return imageOf(c, node, subtype, value);
  }
}

function validity(c: Checker, node: Attribute, value: IrNode): IrNode {
  const { type, subtype = plain(type) } = value;
  const isOfScalar = isAttribute(node, "valid");
  if (isOfScalar && !isScalar(type))
    return c.error(node, {
      message: `\`'Valid\` needs a scalar, not ${describe(type)}`,
      note: "`'Valid_Scalars` takes any value.",
    });
  // Every value that has been stored has passed its range check, but a predicate may have changed its mind.
  if (isOfScalar && subtype.predicates.length > 0)
    return sharing(value, (shared) => belongs(shared, subtype, node));
  const primitive = (subject: Value): boolean => isDefined(subject) || hasNoValue("A component");
  return operation("valid", primitive, BOOLEAN, [value], node);
}

function isConstrained(value: IrNode, at: Span): IrNode | undefined {
  const [first] = discriminantsOf(value.type);
  if (!first) return undefined;
  if (!first.initial || !value.root || value.root.readOnly) return constant(true, BOOLEAN, at);
  return operation("constrained", ({ constrained }: RecordValue) => constrained, BOOLEAN, [value], at);
}

function isPartOfOwnLayout({ kind, operands: [whole] }: IrNode): boolean {
  return kind === "operation" && whole?.type.hasOwnLayout === true;
}

function sizeOfObject(value: IrNode, at: Span): IrNode | undefined {
  const { type, subtype = plain(type) } = value;
  // Even an empty object takes up a byte.
  if (type.category !== "array" || subtype.size !== undefined) {
    const size = objectSize(subtype);
    return size === undefined ? undefined : constant(Math.max(size, 8), UNIVERSAL_INTEGER, at);
  }
  const size = componentSize(type);
  if (size === undefined || type.hasOwnLayout) return undefined;
  const isStaticObject = value.kind === "variable" && subtype.indices?.every(staticInterval);
  const least = isStaticObject ? 8 : 0;
  return operation(
    "size",
    ({ length }: ArrayValue) => Math.max(length * size, least),
    UNIVERSAL_INTEGER,
    [value],
    at,
  );
}

/** `Size` and its kin, of a subtype. Nothing for other attributes, and where Fixity cannot tell. */
export function sizeAttribute(node: Attribute, subtype: Subtype): IrNode | undefined {
  const number = sizeNamed(keyOf(node.name), subtype);
  return number === undefined || !Number.isSafeInteger(number)
    ? undefined
    : constant(number, UNIVERSAL_INTEGER, node);
}

function sizeNamed(key: string, subtype: Subtype): number | undefined {
  const { type } = subtype;
  switch (key) {
    case "size":
    case "value_size":
      return valueSize(subtype);
    case "object_size":
      return objectSize(subtype);
    case "component_size":
      return type.category === "array" ? componentSize(type) : undefined;
    case "alignment":
    case "max_size_in_storage_elements": {
      const bits = key === "alignment" ? alignmentOf(subtype) : objectSize(subtype);
      return bits === undefined ? undefined : bits / 8;
    }
    default:
      return undefined;
  }
}
