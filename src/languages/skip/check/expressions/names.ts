import { Map as PersistentMap } from "immutable";
import { NAME, type Token } from "../../../../syntax/token";
import { isUnsupported } from "../../library";
import type { MemberAccess, Name } from "../../syntax/tree";
import type { Checker, Local } from "../checker";
import type { Class } from "../names/classes";
import type { Entity } from "../names/definitions";
import type { Scope } from "../names/scope";
import type { StepScope } from "../top-level/step-scope";
import {
  FROZEN,
  type Generic,
  known,
  requirementsOf,
  type Type,
  typeOfClass,
  TypeVariable,
  UNKNOWN,
} from "../types";
import { checkRequirements, chooseTypes, instantiate } from "../types/instantiation";
import { seenThrough } from "../types/mutability";
import { subtype } from "../types/subtyping";
import { typeText } from "../types/text";
import { check } from ".";

export function nameType(c: Checker, node: Name, mayBeFree = true): Type {
  const { name, global } = node;
  const { scope, locals, step, afterElision } = c.context;
  if (name.type === "this" || name.type === "static") return selfType(c, node);
  const local = global ? undefined : locals.get(name.text);
  if (local) return useLocal(c, node, local);
  if (name.text.startsWith("#")) return macroType(c, name);
  if (name.text === "_") return c.error(node, "`_` ignores a value, so it has none to give");
  if (scope.generics.some((generic) => generic.name === name.text))
    return c.error(node, `\`${name.text}\` is a type parameter, not a value`);

  const module = global ? "" : undefined;
  const found = c.environment.find(scope, name.text, module);
  const isFree = found
    ? found.kind === "constant" && found.isAbstract
    : mayBeFree && !global && !isUnsupported(name.text);
  const declared = found?.kind === "constant" ? found.type : undefined;
  if (step && isFree) return useLocal(c, node, freeVariable(c, step, name, declared));
  if (afterElision && !found && name.type === NAME && !isUnsupported(name.text)) {
    c.environment.toleratedNames.add(name);
    return UNKNOWN;
  }
  const what = /^[A-Z]/.test(name.text) ? "class or constant" : "variable or function";
  return entityType(c, node, c.environment.resolve(scope, name, module, what));
}

/** Its input, if it has one, tells its type before any use does. */
function freeVariable(c: Checker, step: StepScope, name: Token, declared: Type | undefined): Local {
  const { local, isOwn } = step.variable(name, declared ?? new TypeVariable(true));
  if (!isOwn || step.free.has(local)) return local;
  const input = step.inputFor(local);
  step.free.set(local, input);
  if (!input) return local;
  if (local.type.kind === "variable") local.type.free = false;
  const context = {
    scope: c.environment.scopeAt(step.expression),
    locals: PersistentMap<string, Local>(),
    body: {},
    piece: {},
  };
  c.within(context, () => check(c, input, local.type, `for \`${name.text}\``));
  return local;
}

export function useLocal(c: Checker, node: Name, local: Local): Type {
  c.bindings.set(node, local);
  local.used = true;
  let pure: string | undefined;
  for (let body = c.context.body; body !== local.body && body.outer; body = body.outer) {
    local.captured = true;
    pure ??= body.pure;
  }
  if (pure) c.postpone(() => checkCapture(c, node, local, pure));
  return isGuarded(c, local) ? (typeInGuard(c, node, known(local.type)) ?? local.type) : local.type;
}

/** Whether a local comes from outside the guard around, which may change nothing. */
export function isGuarded(c: Checker, local: Local): boolean {
  return c.context.beforeGuard?.get(local.name.text) === local;
}

function typeInGuard(c: Checker, node: Name, type: Type): Type | undefined {
  if (type.kind === "function" && !type.pure)
    return c.error(node, `A guard may change nothing, so it cannot use the \`->\` lambda ${c.quote(node)}`);
  return type.kind === "class" && type.mode === "mutable" ? seenThrough("readonly", type) : undefined;
}

function checkCapture(c: Checker, node: Name, { name, type, assigned }: Local, pure: string): void {
  if (assigned) c.error(node, `${pure} cannot capture \`${name.text}\`, which is assigned to`);
  else if (!subtype(type, FROZEN))
    c.error(node, `${pure} cannot capture \`${name.text}\`, whose type \`${typeText(type)}\` is not frozen`);
}

/** In a static method, the local `this` holds the class. */
function selfType(c: Checker, node: Name): Type {
  const { scope, locals, step } = c.context;
  if (step && node.name.type === "this")
    return useLocal(c, node, freeVariable(c, step, node.name, undefined));
  if (step) {
    step.undeclared.add(node.name.text);
    return UNKNOWN;
  }
  const self = locals.get("this");
  if (!self || !scope.owner) return c.error(node, `\`${node.name.text}\` means something only in a method`);
  if (node.name.type === "this") return useLocal(c, node, self);
  c.bindings.set(node, self);
  return c.builtIn(mayBeBase(scope) ? "Class" : "Concrete", scope.owner.type);
}

/** A static method of a base class can be called on that class itself, unless it is `deferred`. */
function mayBeBase(scope: Scope): boolean {
  return scope.owner?.sort === "base" && scope.isIn("static") && !scope.isIn("deferred") && !scope.inLibrary;
}

function macroType(c: Checker, name: Token): Type {
  if (!c.context.scope.isIn("macro"))
    return c.error(name, `\`${name.text}\` means something only in a \`macro\` method`);
  return name.text === "#thisClassName"
    ? c.builtIn("String")
    : c.error(name, `There is no macro \`${name.text}\``);
}

/** The module of `M.x`, if that is what the node is. A constant may have the name of a module too. */
export function moduleOf(c: Checker, { target, name, static: isStatic }: MemberAccess): string | undefined {
  if (isStatic || target.kind !== "name" || !/^[A-Z]/.test(target.name.text)) return undefined;
  const { scope } = c.context;
  const module = target.name.text;
  const isConstant =
    c.environment.find(scope, module)?.kind === "constant" && !c.environment.find(scope, name.text, module);
  if (isConstant) return undefined;
  // Only a module has members with a capital.
  const mustBeModule = /^[A-Z]/.test(name.text) && !c.environment.find(scope, module);
  return mustBeModule || c.environment.isModule(module) || isUnsupported(module) ? module : undefined;
}

export function entityType(c: Checker, node: Name | MemberAccess, entity: Entity | undefined): Type {
  if (!entity) return UNKNOWN;
  const aliased = entity.kind === "type" ? entity.type : undefined;
  const meant = aliased?.kind === "class" ? aliased.class : entity;
  c.bindings.set(node, meant);
  switch (meant.kind) {
    case "constant":
      return meant.type;
    case "function":
      return instantiate(c, node, meant, { generics: new Map() }, node.typeArguments);
    case "class":
      return classLiteralType(c, node, meant);
    default:
      return c.error(node, `\`${node.name.text}\` is a type, not a value`);
  }
}

function classLiteralType(c: Checker, node: Name | MemberAccess, of: Class): Type {
  if (of.sort === "trait") return c.error(node, `\`${of.name}\` is a trait, so it is not a value`);
  of.resolveParents();
  const substitution = { generics: new Map<Generic, Type>() };
  const types = chooseTypes(c, node, of.generics, node.typeArguments, substitution);
  checkRequirements(c, node, requirementsOf(of.generics), substitution);
  return c.builtIn(of.sort === "base" ? "Base" : "Concrete", typeOfClass(of, types));
}
