import type { Span } from "../../../../syntax/span";
import { has, visibilityOf, type With } from "../../syntax/tree";
import type { Checker } from "../checker";
import type { Class } from "../names/classes";
import type { Field } from "../names/definitions";
import { fieldType, hasKnownMembers, lookUp, tuplePart } from "../names/members";
import {
  type ClassType,
  type FunctionType,
  isBuiltIn,
  known,
  type Mode,
  type Type,
  UNKNOWN,
  viewsOf,
  withMode,
} from "../types";
import { typeText } from "../types/text";
import { check, infer } from ".";
import { type Application, apply, inferArguments } from "./calls";
import { checkAccess } from "./members";

export const MISPLACED_MUTABLE = {
  message: "`mutable` must be followed by a constructor call or a collection literal",
  note: "To select from the new object, write `(mutable C(…)).x`.",
};

/** @param direct The class is named, not passed as a value. */
export function construct(
  c: Checker,
  application: Application,
  literal: Type,
  made: Type,
  mode: Mode,
  direct: boolean,
): Type {
  const view = viewsOf(made)?.find((one) => one.class.sort !== "trait" || one.class.constructors.length > 0);
  if (!view || view.class.hasUnknownAncestor) return inferArguments(c, application.arguments);
  const of = view.class;
  if (of.hasElidedFields && !isBuiltIn(literal, "Base")) {
    inferArguments(c, application.arguments);
    return withMode(known(made), mode);
  }
  const fault = constructionFault(c, of, literal, mode, direct);
  if (fault) c.error(application.at, fault);
  if (fault || of.constructors.length === 0) return inferArguments(c, application.arguments);
  const result: ClassType = { ...view, mode };
  const parameters = of.fields.map((field) => ({
    name: field.name,
    type: storedType(result, field),
    optional: field.node.default !== undefined,
  }));
  const type: FunctionType = {
    kind: "function",
    named: of.named,
    parameters,
    result: withMode(known(made), mode),
    pure: true,
    untracked: false,
  };
  return apply(c, type, application);
}

/** An immutable object cannot hold a `->` lambda, which may change things. */
function storedType(object: ClassType, field: Field): Type {
  const type = fieldType(object, field);
  return !object.mode && field.type.kind === "function" && type.kind === "function"
    ? { ...type, pure: true }
    : type;
}

function constructionFault(
  c: Checker,
  of: Class,
  literal: Type,
  mode: Mode,
  direct: boolean,
): string | undefined {
  if (isBuiltIn(literal, "Base") || isBuiltIn(literal, "Class"))
    return of.sort === "concrete"
      ? "Only a `Concrete` class value can be called"
      : `\`${of.name}\` is a base class, so only its children can be constructed`;
  if (of.sort === "base" && !of.scope.inLibrary && !of.constructors.some((one) => has(one, "final")))
    return `A child of \`${of.name}\` may take other arguments, because its constructor is not \`final\``;
  if (of.scope.inLibrary && of.constructors.length === 0 && direct)
    return `\`${of.name}\` has no constructor`;
  if (mode && !of.mutable && of.sort === "concrete") return `\`${of.name}\` is not a \`mutable class\``;
  return direct ? constructorAccessFault(c, of) : undefined;
}

function constructorAccessFault(c: Checker, of: Class): string | undefined {
  const [constructor] = of.constructors;
  const level = constructor ? visibilityOf(constructor) : "public";
  const here = c.context.scope.owner;
  if (
    level === "public" ||
    c.context.scope.inLibrary ||
    (here && (of.ancestors.has(here) || here.ancestors.has(of)))
  )
    return undefined;
  return `The constructor of \`${of.name}\` is ${level}`;
}

export function withType(c: Checker, node: With): Type {
  const receiver = infer(c, node.target);
  const seen = new Set<string>();
  for (const { name, value } of node.arguments) {
    if (!name) {
      infer(c, value);
      continue;
    }
    if (seen.has(name.text)) c.error(name, `\`${name.text}\` is given twice`);
    seen.add(name.text);
    check(c, value, replacedField(c, name, receiver, name.text), `for the field \`${name.text}\``);
  }
  return receiver;
}

/** The type of a field that a copy of the receiver gets anew. */
export function replacedField(c: Checker, at: Span, receiver: Type, name: string): Type {
  const found = lookUp(receiver, name);
  if (found?.member.kind !== "field") {
    if (!hasKnownMembers(receiver)) return UNKNOWN;
    return tuplePart(receiver, name) ?? c.error(at, `\`${typeText(receiver)}\` has no field \`${name}\``);
  }
  const fault = constructorAccessFault(c, found.view.class);
  if (fault) c.error(at, `${fault}, so a changed copy cannot be made here`);
  else checkAccess(c, at, found.member);
  return fieldType(found.view, found.member);
}
