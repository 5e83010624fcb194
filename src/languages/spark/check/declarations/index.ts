import { excerpt } from "../../../../syntax/span";
import type { Token } from "../../../../syntax/token";
import { constant, fault, type IrNode, partsOf, poisoned, read, type Variable } from "../../ir/nodes";
import {
  describe,
  INTEGER,
  isInteger,
  isNumeric,
  isUnknown,
  plain,
  type Subtype,
  UNIVERSAL_INTEGER,
  UNIVERSAL_REAL,
  UNKNOWN,
} from "../../ir/types";
import { isWithin } from "../../runtime-checks/constraints";
import { clash, type Entity } from "../../scopes/scope";
import { type Declaration, type Expression, keyOf, type ObjectDeclaration } from "../../syntax/tree";
import { ArrayValue, type Discrete } from "../../values";
import { includes, staticValue } from "../../values/bounds";
import { exactly } from "../../values/numbers";
import type { Checker } from "../checker";
import { resolve, resolveAlone, resolveExact } from "../expressions";
import { convert, withPredicateChecks } from "../expressions/conversions";
import { owned } from "../expressions/copies";
import { settle } from "../expressions/statics";
import { denote } from "../names";
import { EXTERNAL, noteOverlay, representationClause } from "../representation/clauses";
import { pin } from "../statements/assignments";
import { defaultOf, hasSomeDefault, isIndefinite, lacksDefault } from "../types/defaults";
import { staticValues } from "../types/static-predicates";
import { declaredSubtype } from "../types/subtypes";
import { pragma } from "./contracts";
import { declareInstance, NO_GENERICS } from "./instances";
import { declarePackage, declareUnknown, subunit, useClause, withClause } from "./packages";
import { declareSubprogram } from "./subprograms";
import { declareSubtype, declareType } from "./types";

export function declare(c: Checker, node: Declaration): void {
  if (node.kind === "package" || node.kind === "package body") declarePackage(c, node);
  else if (c.context.library) c.within({ library: node }, () => declareItem(c, node));
  else declareItem(c, node);
}

/** Declares an item of the document or of a package. If Fixity has to give up, that costs only this item. */
export function declareIsolated(c: Checker, node: Declaration): void {
  const isDeclared = c.withinLimits(node, () => {
    declare(c, node);
    return true;
  });
  if (!isDeclared) declareBlocked(c, node);
}

function declareBlocked(c: Checker, node: Declaration): void {
  const names = node.kind === "object" ? node.names : ["name" in node ? (node.name ?? []) : []].flat();
  const { type } = fault("blocked", "Fixity could not check this declaration", node);
  for (const name of names)
    if (c.scope.own(keyOf(name)).length === 0) c.scope.add(name.text, { is: "unknown", type });
}

function declareItem(c: Checker, node: Declaration): void {
  switch (node.kind) {
    case "object":
      return declareObjects(c, node);
    case "type declaration":
      return declareType(c, node);
    case "subtype declaration":
      return declareSubtype(c, node);
    case "function":
    case "procedure":
      return declareSubprogram(c, node);
    case "subunit":
      return subunit(c, node.parent, node.unit);
    case "with clause":
      return node.units.forEach((unit) => withClause(c, unit));
    case "use clause":
    case "use all type clause":
      return node.units.forEach((unit) => useClause(c, unit));
    case "use type clause":
      // Operators are found through their operands' types anyway.
      return;
    case "exception":
      return node.names.forEach((name) => introduce(c, name, exception(c, name, node.renamed)));
    case "pragma":
      c.context.steps.push(pragma(c, node));
      return;
    case "representation clause":
      return representationClause(c, node);
    case "generic":
      return declareUnknown(c, node, NO_GENERICS);
    case "instance":
      return declareInstance(c, node);
    case "elision":
      c.scope.hasElision = true;
      return;
    case "error":
      c.scope.incomplete ??= "A declaration has a syntax error";
      return;
    default:
      return declareUnknown(c, node, "Fixity does not check tasks and protected objects");
  }
}

/** Adds a name to the current scope, where it must be new. */
export function introduce(c: Checker, name: Token, entity: Entity): void {
  const blocks = (other: Entity): boolean =>
    other.is !== "unknown" && !(other.is === "callable" && other.implicit) && clash(entity, other);
  if (name.text !== "" && entity.is !== "unknown" && c.scope.own(keyOf(name)).some(blocks))
    c.error(name, `\`${name.text}\` is already declared here`);
  bind(c, name, entity);
}

/** Adds a name to a scope, in the place of whatever it cannot stand beside. */
export function bind(c: Checker, name: Token, entity: Entity, scope = c.scope): void {
  // A renaming shares its entity with what it renames.
  const own = entity.is === "callable" || entity.is === "subtype" ? entity : { ...entity };
  c.names.declared.set(own, name);
  scope.add(name.text, own);
}

function exception(c: Checker, name: Token, renamed: Expression | undefined): Entity {
  if (!renamed) {
    const units = c.scope
      .around()
      .slice(0, -2)
      .map((scope) => scope.name)
      .reverse();
    const fullName = units.length > 0 && !units.includes("") ? [...units, name.text].join(".") : undefined;
    return { is: "exception", exception: { name: name.text, fullName } };
  }
  const meaning = denote(c, renamed);
  return meaning.is === "exception" || meaning.is === "unknown"
    ? meaning
    : { is: "unknown", type: c.error(renamed, `${c.text(renamed)} is not an exception`).type };
}

function declareObjects(c: Checker, node: ObjectDeclaration): void {
  const external = node.aspects.find(({ name }) =>
    /^(address|import|volatile|async_writers)$/.test(keyOf(name)),
  );
  for (const name of node.names) {
    const [earlier] = c.scope.own(keyOf(name));
    const deferred = earlier?.is === "value" && earlier.deferred && node.value ? earlier.ir.root : undefined;
    if (!earlier && name.text !== "")
      c.scope.add(name.text, { is: "unknown", type: UNKNOWN, isBeingDeclared: true });
    const ir = lowerObject(c, node, name, deferred);
    let entity: Entity = { is: "value", ir, deferred: node.mode === "constant" && !node.value };
    if (ir.kind === "fault" && isUnknown(ir.type)) entity = { is: "unknown", type: ir.type };
    if (external) entity = { is: "unknown", type: c.unsupported(external, EXTERNAL).type };
    if (deferred) bind(c, name, entity);
    else introduce(c, name, entity);
  }
  noteOverlay(c, node.aspects.find(({ name }) => keyOf(name) === "address")?.value);
}

/** What the object's name stands for from now on. */
function lowerObject(
  c: Checker,
  node: ObjectDeclaration,
  name: Token,
  deferred: Variable | undefined,
): IrNode {
  const { value, mode } = node;
  const subtype = node.subtype && declaredSubtype(c, node.subtype);
  if (value && node.renames)
    return pin(c, subtype ? resolve(c, value, plain(subtype.type)) : settle(c, resolveAlone(c, value)));
  if (!subtype) return value ? namedNumber(c, value) : poisoned([], name);
  if (!value && mode !== "constant" && isIndefinite(subtype) && !isTopLevel(c))
    return c.error(
      name,
      `\`${name.text}\` needs a constraint or an initial value, because \`${subtype.name}\` leaves its size open`,
    );

  const variable: Variable = deferred ?? {
    name: name.text,
    subtype,
    depth: c.depth,
    readOnly: mode === "constant" ? "a constant" : undefined,
    hasOwnLayout: node.aspects.some((aspect) => keyOf(aspect.name) === "size"),
  };
  if (!value) {
    variable.free = isTopLevel(c) && (lacksDefault(subtype) || isIndefinite(subtype));
    variable.written = node.subtype && excerpt(c.source, node.subtype);
    const isOpen = mode === "constant" || isIndefinite(subtype);
    let initial = isOpen ? constant(undefined, subtype.type) : defaultOf(subtype, name);
    if (!isOpen && !variable.free && hasSomeDefault(subtype))
      initial = withPredicateChecks(c, initial, subtype, name);
    c.initialize(variable, { ...initial, at: name });
    return { ...read(variable), unset: `\`${name.text}\`` };
  }
  const initial = settle(c, resolveExact(c, value, subtype));
  c.initialize(variable, owned(convert(c, initial, subtype, value), subtype));
  if (mode !== "constant") return read(variable);
  if (isStaticMember(initial, subtype))
    return { ...constant(staticValue(initial), subtype.type), subtype, root: variable };
  return initial.kind === "fault" && initial.static
    ? initial
    : { ...read(variable), subtype: withStringBounds(subtype, initial) };
}

function isTopLevel(c: Checker): boolean {
  return c.context.library !== undefined && c.scope === c.document;
}

function isStaticMember(ir: IrNode, subtype: Subtype): boolean {
  const value = staticValue(ir);
  if (value === undefined || ir.type !== subtype.type) return false;
  if (subtype.predicates.length > 0) return includes(staticValues(subtype) ?? [], value as Discrete);
  return !subtype.range || isWithin(ir, subtype.range);
}

/** The bounds of a constant that holds a string literal are static. */
function withStringBounds(subtype: Subtype, initial: IrNode): Subtype {
  if (subtype.indices || initial.kind !== "constant" || !(initial.value instanceof ArrayValue))
    return subtype;
  const { low, high } = initial.value.range;
  return { ...subtype, indices: [{ low: constant(low, INTEGER), high: constant(high, INTEGER) }] };
}

function namedNumber(c: Checker, node: Expression): IrNode {
  const ir = resolveAlone(c, node, isNumeric);
  const { type } = ir;
  const unknown = [...partsOf(ir)].find(({ kind }) => kind === "fault");
  if (unknown?.kind === "fault")
    return unknown.static ? fault("blocked", unknown.message, unknown.at) : poisoned([unknown.type], node);
  if (!isNumeric(type))
    return c.error(node, {
      message: `A constant without a type must be a number, but this is of type ${describe(type)}`,
      note: `Write \`constant ${type.name}\`.`,
    });
  const value = staticValue(ir);
  if (value === undefined)
    return c.error(node, `${c.text(node)} is not static, so the constant needs a type`);
  if (c.context.library) c.context.steps.push(ir);
  return isInteger(type) ? constant(value, UNIVERSAL_INTEGER) : constant(exactly(value), UNIVERSAL_REAL);
}
