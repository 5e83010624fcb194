import type { Span } from "../../../../syntax/span";
import type { Token } from "../../../../syntax/token";
import { Scope } from "../../scopes/scope";
import {
  type Declaration,
  type Expression,
  keyOf,
  type PackageDeclaration,
  type UnitName,
} from "../../syntax/tree";
import type { Checker } from "../checker";
import { denote } from "../names";
import { setSparkMode } from "../rules/spark-mode";
import { handled } from "../statements";
import { declare, declareIsolated, introduce } from ".";
import { noteUnchecked } from "./contracts";

export function missingUnit(name: string): string {
  return `Fixity does not have \`${name}\`, so what uses it goes unchecked`;
}

export function declareUnknown(c: Checker, node: Span & { name?: Token }, reason: string): void {
  const { type } = c.unsupported(node.name ?? node, reason);
  if (!node.name) return;
  // It may be a subprogram, and stand beside others of its name.
  if (node.name.text.startsWith('"') || c.scope.lookUp(keyOf(node.name))[0]?.is === "callable")
    c.scope.incomplete ??= reason;
  if (c.scope.own(keyOf(node.name))[0]?.is !== "callable")
    c.scope.add(node.name.text, { is: "unknown", type });
}

function partsOfName(node: Expression): Token[] {
  if (node.kind === "selection") return [...partsOfName(node.prefix), node.name];
  return node.kind === "name" ? [node.name] : [];
}

export function withClause(c: Checker, unit: Expression): void {
  let scope = c.scope;
  const names = partsOfName(unit);
  for (const [index, name] of names.entries()) {
    if (index === 0) c.document.parent?.member(keyOf(name));
    const [found] = index === 0 ? scope.lookUp(keyOf(name)) : scope.member(keyOf(name));
    if (found?.is === "package") {
      c.names.used.set(name, found);
      scope = found.scope;
    } else {
      if (found && found.is !== "unknown") return;
      const { type } = c.unsupported(unit, missingUnit(names.map(({ text }) => text).join(".")));
      return scope.add(name.text, { is: "unknown", type });
    }
  }
}

export function useClause(c: Checker, unit: Expression): void {
  const meaning = denote(c, unit);
  if (meaning.is === "package") c.scope.used.add(meaning.scope);
  else if (meaning.is === "subtype" && meaning.subtype.type.category !== "unknown") {
    const scope = new Scope();
    for (const callable of meaning.subtype.type.operations ?? []) scope.add(callable.name, callable);
    c.scope.used.add(scope);
  } else if (meaning.is === "unknown" || meaning.is === "subtype")
    c.scope.incomplete ??= missingUnit(c.source.slice(unit.start, unit.end));
  else c.error(unit, `${c.text(unit)} is not a package`);
}

/** The scope in which a library unit such as `A.B.C` is declared. A parent that is not there is made up, and incomplete. */
export function parentScope(c: Checker, { parents }: Pick<UnitName, "parents">): Scope {
  return parents.reduce((scope, name, index) => {
    const [found] = index === 0 ? scope.lookUp(keyOf(name)) : scope.own(keyOf(name));
    if (found?.is === "package" && found.scope.parent) return found.scope;
    const parent = new Scope(scope, keyOf(name));
    const path = parents
      .slice(0, index + 1)
      .map(({ text }) => text)
      .join(".");
    c.within({ scope: parent }, () => c.lacks(name, missingUnit(path)));
    if (found?.is !== "package") scope.add(name.text, { is: "package", scope: parent });
    return parent;
  }, c.scope);
}

export function subunit(c: Checker, parent: Expression, unit: Declaration): void {
  const scope = new Scope(parentScope(c, { parents: partsOfName(parent) }));
  scope.incomplete = missingUnit(c.source.slice(parent.start, parent.end));
  c.unseenExcuse ??= scope.incomplete;
  c.within({ scope }, () => declare(c, unit));
}

export function declarePackage(c: Checker, node: PackageDeclaration): void {
  const scope = c.within({ scope: parentScope(c, node) }, () => openPackage(c, node));
  if (!scope) return;
  // A body shares its specification's scope: Fixity does not enforce what is private.
  c.within({ scope, inPackage: true, inSpecification: node.kind === "package" }, () => {
    setSparkModes(c, node);
    c.region(() => {
      for (const item of node.body.declarations) declareIsolated(c, item);
    });
    if (node.body.statements.length === 0) return;
    c.hasPackageStatements = true;
    c.context.steps.push({ ...c.within({ library: undefined }, () => handled(c, node.body)), at: node });
  });
}

/** Gives the scope for its declarations, unless it has none to check. */
function openPackage(c: Checker, node: PackageDeclaration): Scope | undefined {
  if (node.renamed) {
    renamePackage(c, node.name, node.renamed);
    return undefined;
  }
  const scope = node.kind === "package" ? newPackage(c, node.name) : specificationOf(c, node.name);
  if (scope) noteUnchecked(c, node.aspects);
  return scope;
}

function setSparkModes(c: Checker, { aspects }: PackageDeclaration): void {
  for (const { name, value } of aspects) if (keyOf(name) === "spark_mode") setSparkMode(c, value);
}

function newPackage(c: Checker, name: Token): Scope {
  const scope = new Scope(c.scope, keyOf(name));
  introduce(c, name, { is: "package", scope });
  return scope;
}

/** Nothing, for the body of a generic package. */
function specificationOf(c: Checker, name: Token): Scope | undefined {
  const [found] = c.scope.own(keyOf(name));
  if (found?.is === "package") return found.scope;
  if (found?.is === "unknown") return undefined;
  const scope = newPackage(c, name);
  const message = `Fixity does not have the specification of \`${name.text}\`, so what uses it goes unchecked`;
  c.within({ scope }, () => c.lacks(name, message));
  c.unseenExcuse ??= message;
  return scope;
}

function renamePackage(c: Checker, name: Token, renamed: Expression): void {
  const meaning = denote(c, renamed);
  if (meaning.is === "package" || meaning.is === "unknown") introduce(c, name, meaning);
  else
    introduce(c, name, { is: "unknown", type: c.error(renamed, `${c.text(renamed)} is not a package`).type });
}
