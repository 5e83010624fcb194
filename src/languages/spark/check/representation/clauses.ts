import { compare, type Integer } from "../../../../machine/integer";
import type { Rational } from "../../../../machine/rational";
import {
  type ArrayType,
  completeType,
  type EnumerationType,
  type FixedType,
  isDiscrete,
  isUnknown,
  plain,
  type Subtype,
  UNIVERSAL_INTEGER,
  UNIVERSAL_REAL,
} from "../../ir/types";
import {
  type Aggregate,
  type Association,
  type Expression,
  keyOf,
  type RepresentationClause,
} from "../../syntax/tree";
import type { Checker } from "../checker";
import { denote, isName } from "../names";
import { layOutFixed, TOO_WIDE } from "./fixed-layout";
import { objectSizeFor, valueSize } from "./sizes";
import { refuse, staticNumber, unlessRefused } from "./static-numbers";

// An aspect, a pragma and a clause are three ways to dictate the same things.

const LAYOUT =
  /^(pack|component_size|alignment|bit_order|scalar_storage_order|convention|unchecked_union|atomic\w*)$/;

/** Applies an aspect of representation to the subtype that has just been declared. Others are passed over. */
export function represent(c: Checker, subtype: Subtype, key: string, value: Expression | undefined): void {
  const { type } = subtype;
  if (LAYOUT.test(key)) type.hasOwnLayout = true;
  if (key === "pack" && type.category === "array" && !value) type.componentSize ??= packedSize(type);
  if (key === "put_image") type.hasOwnImage = true;
  if (!value || isUnknown(type)) return;
  const outcome = unlessRefused(() => {
    if (key === "small") setSmall(c, subtype, value);
    if (key === "size" || key === "value_size") setSize(c, subtype, value);
    if (key === "component_size" && type.category === "array")
      type.componentSize = Number(staticNumber(c, value, UNIVERSAL_INTEGER));
    if (key === "object_size") subtype.objectSize = Number(staticNumber(c, value, UNIVERSAL_INTEGER));
    return subtype;
  });
  if (outcome === subtype) return;
  if (type.category === "fixed") completeType(type, outcome.type);
  else type.hasOwnLayout = true;
}

/** GNAT may round up the size of a larger component. */
function packedSize({ component }: ArrayType): number | undefined {
  const size = isDiscrete(component.type) ? valueSize(component) : undefined;
  return size !== undefined && size >= 1 && size <= 4 ? size : undefined;
}

function setSmall(c: Checker, subtype: Subtype, node: Expression): void {
  const { type } = subtype;
  if (type.category !== "fixed" || type.digits !== undefined)
    refuse(c, node, "Only an ordinary fixed-point type can be given a `Small`");
  const small = staticNumber(c, node, UNIVERSAL_REAL) as Rational;
  if (small.numerator <= 0n || small.compare(type.delta) > 0)
    refuse(c, node, "A small must be positive, and no greater than the delta");
  type.small = small;
  layOutAgain(c, subtype, node);
}

function setSize(c: Checker, subtype: Subtype, node: Expression): void {
  const { type } = subtype;
  const size = Number(staticNumber(c, node, UNIVERSAL_INTEGER));
  subtype.size = size;
  subtype.objectSize = objectSizeFor(subtype, size);
  if (type.category === "fixed" && type.digits === undefined && !type.parent) layOutAgain(c, subtype, node);
  // A `Small` that follows may still make a fixed-point type's values fit.
  const needed = isDiscrete(type) ? valueSize({ ...subtype, size: undefined }) : undefined;
  if (needed !== undefined && needed > size)
    refuse(c, node, `The values of \`${subtype.name}\` need ${needed} bits`);
}

function layOutAgain(c: Checker, subtype: Subtype, node: Expression): void {
  const first = layOutFixed(subtype.type as FixedType, subtype.size) ?? refuse(c, node, TOO_WIDE);
  subtype.range = first.range;
  if (subtype.size === undefined) subtype.objectSize = first.objectSize;
}

export const EXTERNAL =
  "Fixity cannot tell the value of an object that is volatile, imported or at a given address";

/** An object whose address, or that of a part, is given to another one can be changed through that. */
export function noteOverlay(c: Checker, address: Expression | undefined): void {
  if (address?.kind !== "attribute" || keyOf(address.name) !== "address") return;
  for (
    let node: Expression | undefined = address.prefix;
    node;
    node = "prefix" in node ? node.prefix : undefined
  ) {
    const around = "prefix" in node ? denote(c, node.prefix) : undefined;
    if (!("name" in node) || !node.name || (around && around.is !== "package")) continue;
    const meaning = denote(c, node);
    if (meaning.is === "value" && !meaning.ir.root?.readOnly)
      (around?.scope ?? c.scope).add(node.name.text, {
        is: "unknown",
        type: c.unsupported(address, EXTERNAL).type,
      });
    return;
  }
}

export function representationClause(c: Checker, { parts }: RepresentationClause): void {
  const [subject, value] = parts as [Expression, Expression | undefined];
  const owner = subject.kind === "attribute" ? subject.prefix : subject;
  const key = subject.kind === "attribute" ? keyOf(subject.name) : undefined;
  const meaning = isName(owner) ? denote(c, owner) : undefined;
  if (key === "address") noteOverlay(c, value);
  if (owner.kind === "name" && key === "address")
    c.scope.add(owner.name.text, { is: "unknown", type: c.unsupported(subject, EXTERNAL).type });
  else if (meaning?.is === "value" && meaning.ir.root) meaning.ir.root.hasOwnLayout = true;
  if (meaning?.is !== "subtype") return;
  const { subtype } = meaning;
  if (key) represent(c, subtype, key, value);
  else if (subtype.type.category === "enumeration" && value?.kind === "aggregate")
    setCodes(c, subtype.type, value);
  else subtype.type.hasOwnLayout = true;
}

/** `pragma Pack (T)` and the like. */
export function representationPragma(c: Checker, key: string, given: Association[]): void {
  const owner = LAYOUT.test(key) ? given.at(-1)?.value : undefined;
  const [entity] = owner?.kind === "name" ? c.scope.own(keyOf(owner.name)) : [];
  if (entity?.is === "subtype") represent(c, entity.subtype, key, undefined);
}

function setCodes(c: Checker, type: EnumerationType, node: Aggregate): void {
  const outcome = unlessRefused(() => {
    // The codes ascend as the literals do, in whatever order they are written.
    const codes = node.associations.map(({ value }) => staticNumber(c, value, UNIVERSAL_INTEGER) as Integer);
    if (new Set(codes).size !== type.literals?.length)
      refuse(c, node, "Each literal needs a code of its own");
    type.codes = codes.sort(compare);
    return plain(type);
  });
  if (outcome.type !== type) completeType(type, outcome.type);
}
