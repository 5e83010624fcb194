import type { Token } from "../../../../syntax/token";
import { elided, fault, type IrNode } from "../../ir/nodes";
import {
  type Callable,
  completeType,
  type EnumerationType,
  isUnknown,
  plain,
  type RecordType,
  type Subtype,
  type Type,
} from "../../ir/types";
import { literalOf } from "../../scopes/package";
import { clash } from "../../scopes/scope";
import {
  type ArrayType as ArrayNode,
  type Aspect,
  type DerivedType,
  keyOf,
  type SubtypeDeclaration,
  type TypeDeclaration,
  type TypeDefinition,
} from "../../syntax/tree";
import { boundsOf } from "../../values/bounds";
import type { Checker } from "../checker";
import { valueFor } from "../expressions";
import { represent } from "../representation/clauses";
import { numericType } from "../representation/numeric-types";
import { isIndefinite } from "../types/defaults";
import { addPredicates } from "../types/predicates";
import { discreteRange } from "../types/ranges";
import { recordType } from "../types/records";
import { declaredSubtype, holdBounds, subtypeOf } from "../types/subtypes";
import { addLiteralFunctions } from "../types/user-literals";
import { bind, introduce } from ".";
import { noteUnchecked } from "./contracts";

/** A private or incomplete type is declared twice. Its second declaration fills in the objects that the first made. */
export function declareType(c: Checker, node: TypeDeclaration): void {
  const { name, definition, aspects } = node;
  const [earlier] = c.scope.own(keyOf(name));
  const partial = earlier?.is === "subtype" && earlier.partial ? earlier.subtype : undefined;
  const subtype = partial ?? { ...plain(incomplete(name)) };
  const entity = { is: "subtype" as const, subtype, partial: true };
  if (partial) bind(c, name, entity);
  else introduce(c, name, entity);

  if (definition && definition.kind !== "private type") {
    const { predicates } = subtype;
    const full = fullView(c, node, definition, subtype.type);
    const type = completeType(subtype.type, full.type);
    Object.assign(subtype, full, { name: name.text, type, predicates: [...full.predicates, ...predicates] });
    entity.partial = false;
    if (partial) c.privateTypes.add(type);
    if (subtype.type.parent) inherit(c, subtype);
  }
  if (subtype.type.category === "enumeration" && definition?.kind === "enumeration type")
    declareLiterals(c, definition.literals, subtype.type);
  applyAspects(c, subtype, name, aspects);
}

function incomplete(name: Token): Type {
  const { type } = fault(
    "unsupported",
    `Fixity does not have the full declaration of \`${name.text}\` here`,
    name,
  );
  return Object.assign(type, { name: name.text, operations: [] });
}

export function declareSubtype(c: Checker, { name, subtype: indication, aspects }: SubtypeDeclaration): void {
  const subtype = { ...declaredSubtype(c, indication), name: name.text };
  introduce(c, name, { is: "subtype", subtype });
  applyAspects(c, subtype, name, aspects);
}

/** @param identity Becomes the new type. */
function fullView(c: Checker, node: TypeDeclaration, definition: TypeDefinition, identity: Type): Subtype {
  switch (definition.kind) {
    case "elision":
      c.scope.hasElision = true;
      return plain(elided(definition).type);
    case "enumeration type": {
      if (definition.elision) return fullView(c, node, definition.elision, identity);
      const literals = definition.literals.map(({ text }) => text);
      return plain(
        completeType(identity, {
          category: "enumeration",
          base: { low: 0, high: literals.length - 1 },
          literals,
        }),
      );
    }
    case "integer type":
    case "modular type":
    case "real type":
      return numericType(c, definition, identity);
    case "array type":
      return arrayType(c, definition, identity);
    case "record type": {
      const type = completeType(
        identity,
        recordType(c, node.discriminants, definition.components, definition.tagged),
      );
      if (type.category === "record") type.limited = definition.limited;
      return plain(type);
    }
    case "derived type":
      return derivedType(c, node, definition, identity);
    case "access type":
      return plain(completeType(identity, { category: "access" }));
    case "error":
      return plain(fault("blocked", "This has a syntax error", definition).type);
    default:
      return plain(c.unsupported(definition, "Fixity does not check interfaces").type);
  }
}

export function arrayType(c: Checker, node: ArrayNode, identity: Type): Subtype {
  const open = node.indices.map((index) =>
    index.kind === "constraint" && index.range?.kind === "box" ? index.base : undefined,
  );
  const constrained = open.includes(undefined);
  const indices = node.indices.map((index, dimension) => {
    const base = constrained ? undefined : open[dimension];
    const subtype = base ? subtypeOf(c, base) : discreteRange(c, index);
    if (subtype.predicates.length > 0) c.error(index, "An array's index cannot have a predicate");
    return base || !subtype.range ? subtype : { ...subtype, range: holdBounds(c, subtype.range) };
  });
  const component = declaredSubtype(c, node.component);
  const unknown = indices.find(({ type }) => isUnknown(type));
  if (unknown) return plain(unknown.type);
  if (isIndefinite(component))
    return plain(
      c.error(
        node.component,
        `An array's components need a constraint, and ${c.text(node.component)} has none`,
      ).type,
    );
  const type = completeType(identity, { category: "array", indices, component, constrained });
  return { ...plain(type), indices: constrained ? indices.map(boundsOf) : undefined };
}

function derivedType(c: Checker, node: TypeDeclaration, definition: DerivedType, identity: Type): Subtype {
  if (node.discriminants.length > 0) {
    const cause = c.unsupported(definition, "Fixity does not check derived types with new discriminants");
    c.scope.incomplete ??= `Fixity cannot tell what \`${node.name.text}\` inherits`;
    return plain(cause.type);
  }
  const parent = declaredSubtype(c, definition.parent);
  const from = parent.type;
  let cause = isUnknown(from) ? from : undefined;
  if (definition.interfaces.length > 0)
    cause ??= c.unsupported(definition, "Fixity does not check interfaces").type;
  const tagged = from.category === "record" && from.tagged;
  if (!cause && tagged !== (definition.extension !== undefined))
    cause = c.error(
      definition,
      tagged
        ? "A type derived from a tagged one needs `with null record` or new components"
        : `Only a tagged type can be extended, and \`${from.name}\` is not one`,
    ).type;
  if (tagged && reusesPrivateName(c, from, definition))
    cause ??= c.unsupported(
      definition,
      "Fixity does not check an extension that repeats the name of a private component",
    ).type;
  if (cause) {
    c.scope.incomplete ??= `Fixity cannot tell what \`${node.name.text}\` inherits`;
    return plain(cause);
  }
  const type = completeType(identity, { ...from, parent: from });
  if (type.category === "record" && definition.extension)
    completeType(type, recordType(c, [], definition.extension, true, type.components));
  const retyped = (ir: IrNode): IrNode => ({ ...ir, type, subtype: undefined });
  const { range, initial } = parent;
  return {
    ...parent,
    type,
    range: range && { low: retyped(range.low), high: retyped(range.high) },
    initial: initial && retyped(initial),
  };
}

/** That is legal where the parent's components are hidden, and Fixity does not track where they are. */
function reusesPrivateName(c: Checker, parent: RecordType, { extension = [] }: DerivedType): boolean {
  const keys = extension.flatMap((item) => (item.kind === "object" ? item.names.map(keyOf) : []));
  const isPrivate = (type?: Type): boolean =>
    type !== undefined && (c.privateTypes.has(type) || isPrivate(type.parent));
  return parent.components.some(({ key }) => keys.includes(key)) && isPrivate(parent);
}

/** A derived type gets its parent's literals and subprograms. Its values are the same, so the same code serves. */
function inherit(c: Checker, { type }: Subtype): void {
  const adapt = (subtype: Subtype): Subtype =>
    subtype.type === type.parent ? { ...subtype, type } : subtype;
  for (const callable of type.parent?.operations ?? []) {
    // An extension's equality must compare its own components too.
    if (type.category === "record" && type.tagged && ['"="', '"/="'].includes(callable.name)) continue;
    const result = callable.result && adapt(callable.result);
    const heir: Callable = {
      ...callable,
      implicit: true,
      parameters: callable.parameters.map((parameter) => ({
        ...parameter,
        subtype: adapt(parameter.subtype),
      })),
      result,
      build: (values, at) => ({
        ...callable.build(values, at),
        ...(result && { type: result.type, subtype: result }),
      }),
    };
    if (
      type.operations?.some((own) => own.name.toLowerCase() === heir.name.toLowerCase() && clash(own, heir))
    )
      continue;
    c.scope.add(heir.name, heir);
    type.operations?.push(heir);
  }
}

function declareLiterals(c: Checker, names: Token[], type: EnumerationType): void {
  names.forEach((name, position) => {
    const literal = literalOf(type, name.text, position);
    introduce(c, name, literal);
    type.operations?.push(literal);
  });
}

function applyAspects(c: Checker, subtype: Subtype, name: Token, aspects: Aspect[]): void {
  for (const { name: aspect, value } of aspects) represent(c, subtype, keyOf(aspect), value);
  const { type } = subtype;
  for (const { name: aspect, value } of aspects) {
    const key = keyOf(aspect);
    if (value && key === "default_value") subtype.initial = valueFor(c, value, subtype);
    if (value && key === "default_component_value" && type.category === "array")
      type.fill = valueFor(c, value, type.component);
    if (/indexing|iterable|aggregate|dereference/.test(key))
      c.within({ scope: c.document }, () => c.lacks(aspect, `Fixity ignores the aspect \`${aspect.text}\``));
  }
  addLiteralFunctions(c, type, aspects);
  addPredicates(c, subtype, name, aspects);
  noteUnchecked(c, aspects);
}
