import { counted, listed } from "../../../syntax/diagnostic";
import { withoutParentheses } from "../../../syntax/node";
import type { Span } from "../../../syntax/span";
import { INTEGER } from "../syntax/lexer";
import {
  type Argument,
  type Call,
  type Expression,
  type Form,
  has,
  type Index,
  type With,
} from "../syntax/tree";
import type { Checker } from "./checker";
import type { Class } from "./classes";
import { check, infer } from "./expressions";
import {
  checkAccess,
  fieldType,
  inferClass,
  instanceType,
  lookUp,
  select,
  type Selection,
  staticType,
  tuplePart,
} from "./members";
import { subtype } from "./subtyping";
import { typeText } from "./type-text";
import {
  boundsOf,
  type ClassType,
  frozen,
  FROZEN,
  type FunctionType,
  isBuiltIn,
  known,
  type Mode,
  type ParameterType,
  type Type,
  UNKNOWN,
  Variable,
  viewsOf,
  withMode,
} from "./types";

/** An argument. If it has a `type`, it has been checked already or is not written at all. */
export interface Given extends Argument {
  type?: Type;
}

export interface Application {
  at: Span;
  /** What to call the callee, in backticks. */
  name: string;
  named: boolean;
  arguments: Given[];
}

export function callType(c: Checker, node: Call, mode: Mode): Type {
  const target = withoutParentheses<Form>(node.target);
  const callee = inferClass(c, node.target);
  const application = {
    at: node,
    name: c.quote(target.kind === "member" ? target.name : target),
    named: node.named,
    arguments: node.arguments,
  };
  const isThis = target.kind === "name" && target.name.type === "this";
  const made = instanceType(callee) ?? (isThis ? callee : undefined);
  if (made) return construct(c, application, callee, made, mode, c.bindings.get(target)?.kind === "class");
  if (mode && viewsOf(callee))
    c.error(node, "`mutable` must be followed by a constructor call or a collection literal");
  const result = apply(c, callee, application);
  const called = c.bindings.get(target);
  const freezes = called?.kind === "function" && called.scope.inLibrary && called.node.name.text === "freeze";
  return freezes && node.arguments[0] ? freezeType(c, node.arguments[0].value) : result;
}

function freezeType(c: Checker, subject: Expression): Type {
  const type = infer(c, subject);
  if (known(type).kind === "function" && !subtype(type, FROZEN))
    return c.error(subject, "A `->` lambda cannot be frozen");
  return frozen(type);
}

export function apply(c: Checker, callee: Type, application: Application): Type {
  const { at, name, arguments: given } = application;
  const type =
    boundsOf(callee).find((bound) => bound.kind === "function") ?? assumeFunction(known(callee), application);
  if (!type || !fitsForm(c, type, application)) {
    if (!type && viewsOf(callee))
      c.error(at, `${name} has the type \`${typeText(callee)}\`, so it cannot be called`);
    return ignore(c, given);
  }
  if (type.untracked && !c.context.body.untracked)
    c.error(at, `${name} is untracked, so only an \`untracked\` function can call it`);
  const pairs = pairUp(c, type, application);
  // A lambda goes last, because the other arguments tell the types of its parameters.
  const isLambda = ({ value }: Given): number => Number(withoutParentheses<Form>(value).kind === "lambda");
  for (const [argument, expected] of pairs.sort(([a], [b]) => isLambda(a) - isLambda(b))) {
    if (argument.type) c.expect(argument.value, argument.type, expected, `for ${name}`);
    else check(c, argument.value, expected, `for ${name}`);
  }
  type.force?.();
  return type.result;
}

/** Calling a free variable says that it is a function. */
function assumeFunction(callee: Type, { named, arguments: given }: Application): FunctionType | undefined {
  if (callee.kind !== "variable" || !callee.free) return undefined;
  const parameters = given.map(({ name }) => ({ name: name?.text, type: new Variable(), optional: false }));
  const fresh: FunctionType = {
    kind: "function",
    named,
    parameters,
    result: new Variable(true),
    pure: false,
    untracked: false,
  };
  const earlier = callee.uppers.find((upper) => upper.kind === "function");
  return earlier ?? (subtype(callee, fresh) ? fresh : undefined);
}

function ignore(c: Checker, given: Given[]): Type {
  for (const { value, type } of given) if (!type) infer(c, value);
  return UNKNOWN;
}

function fitsForm(c: Checker, type: FunctionType, { at, name, named }: Application): boolean {
  if (type.named !== named)
    c.error(
      at,
      `${name} takes ${type.named ? "named arguments, in braces" : "positional arguments, in parentheses"}`,
    );
  return type.named === named;
}

function pairUp(
  c: Checker,
  { parameters }: FunctionType,
  { at, name, named, arguments: given }: Application,
): [Given, Type][] {
  const left = new Set<ParameterType>(parameters);
  const pairs = given.map((argument, index): [Given, Type] => {
    const label = argument.name;
    const parameter = label ? parameters.find((one) => one.name === label.text) : parameters[index];
    if (label && !(parameter && left.has(parameter)))
      c.error(
        label,
        parameter ? `\`${label.text}\` is given twice` : `${name} has no parameter \`${label.text}\``,
      );
    if (parameter) left.delete(parameter);
    return [argument, parameter?.type ?? UNKNOWN];
  });
  const lacking = [...left].filter(({ optional }) => !optional).map((parameter) => parameter.name ?? "_");
  if (named && lacking.length > 0 && given.length + left.size === parameters.length)
    c.error(at, `${name} also needs ${listed(lacking)}`);
  if (!named && (lacking.length > 0 || given.length > parameters.length)) {
    const least = parameters.filter(({ optional }) => !optional).length;
    const range = least < parameters.length ? `${least} to ` : "";
    c.error(at, `${name} takes ${range}${counted(parameters.length, "argument")}, not ${given.length}`);
  }
  return pairs;
}

/** @param direct The class is named, not passed as a value. */
function construct(
  c: Checker,
  application: Application,
  literal: Type,
  made: Type,
  mode: Mode,
  direct: boolean,
): Type {
  const view = viewsOf(made)?.find((one) => one.class.sort !== "trait" || one.class.constructors.length > 0);
  if (!view || view.class.isObscure) return ignore(c, application.arguments);
  const of = view.class;
  const fault = constructionFault(c, of, literal, mode, direct);
  if (fault) c.error(application.at, fault);
  if (fault || of.constructors.length === 0) return ignore(c, application.arguments);
  const result: ClassType = { ...view, mode };
  const parameters = of.fields.map((field) => ({
    name: field.name,
    type: fieldType(result, field),
    optional: field.node.default !== undefined,
  }));
  const type = { kind: "function", named: of.named, parameters, pure: true, untracked: false } as const;
  return apply(c, { ...type, result: withMode(known(made), mode) }, application);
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
  if (of.scope.inLibrary && of.constructors.length === 0 && direct)
    return `\`${of.name}\` has no constructor`;
  if (mode && !of.mutable && of.sort === "concrete") return `\`${of.name}\` is not a \`mutable class\``;
  return direct ? constructorAccessFault(c, of) : undefined;
}

function constructorAccessFault(c: Checker, of: Class): string | undefined {
  const [constructor] = of.constructors;
  const level = ["private", "protected"].find((word) => constructor && has(constructor, word));
  const here = c.context.scope.owner;
  if (!level || c.context.scope.inLibrary || (here && (of.ancestors.has(here) || here.ancestors.has(of))))
    return undefined;
  return `The constructor of \`${of.name}\` is ${level}`;
}

/** Calls a method that an operator, an index or a loop stands for. */
export function send(c: Checker, selection: Selection, given: Given[]): Type {
  const application = { at: selection.at, name: `\`${selection.name}\``, named: false, arguments: given };
  return apply(c, select(c, selection), application);
}

export function indexType(c: Checker, node: Index, mode: Mode): Type {
  const receiver = inferClass(c, node.target);
  const collection = instanceType(receiver);
  if (collection) return collectionType(c, node, receiver, collection, mode);
  if (mode && viewsOf(receiver))
    c.error(node, "`mutable` must be followed by a constructor call or a collection literal");
  if (isBuiltIn(receiver, "Tuple")) return tupleIndexType(c, node, receiver);
  return send(
    c,
    { at: node, receiver, name: "get" },
    node.items.map((value) => ({ value })),
  );
}

function tupleIndexType(c: Checker, node: Index, tuple: Type): Type {
  const [index] = node.items;
  for (const item of node.items) infer(c, item);
  if (node.items.length !== 1 || index?.kind !== "literal" || index.name.type !== INTEGER)
    return c.error(node, "The index of a tuple must be one integer literal");
  return (
    tuplePart(tuple, `i${Number(index.name.text)}`) ??
    c.error(index, `\`${typeText(tuple)}\` has no part ${index.name.text}`)
  );
}

/** The factory that a collection literal calls. The published spec has another name for it. */
export function factoryName(has: (name: string) => boolean, mutable: boolean): string {
  const name = mutable ? "mcreateFromItems" : "createFromItems";
  return !has(name) && has("fromItems") ? "fromItems" : name;
}

function collectionType(c: Checker, node: Index, literal: Type, collection: Type, mode: Mode): Type {
  const name = factoryName((one) => lookUp(collection, one) !== undefined, mode === "mutable");
  const factory = staticType(c, { at: node, receiver: literal, name }, node.target);
  const element = new Variable();
  const items = { value: node, type: c.builtIn("Array", element) };
  const result = apply(c, factory, {
    at: node,
    name: c.quote(node.target),
    named: false,
    arguments: [items],
  });
  const isAnnotated = "typeArguments" in node.target && node.target.typeArguments !== undefined;
  if (isAnnotated) c.expect(node, result, withMode(collection, mode));
  for (const item of node.items) check(c, item, element, "to go with the other items");
  return isAnnotated ? withMode(collection, mode) : result;
}

export function withType(c: Checker, node: With): Type {
  const receiver = infer(c, node.target);
  const seen = new Set<string>();
  for (const { name, value } of node.arguments) {
    if (name && seen.has(name.text)) c.error(name, `\`${name.text}\` is given twice`);
    seen.add(name?.text ?? "");
    check(
      c,
      value,
      name ? replacedField(c, name, receiver, name.text) : UNKNOWN,
      `for the field \`${name?.text ?? ""}\``,
    );
  }
  return receiver;
}

/** The type of a field that a copy of the receiver gets anew. */
export function replacedField(c: Checker, at: Span, receiver: Type, name: string): Type {
  const found = lookUp(receiver, name);
  if (found?.member.kind !== "field") {
    if (!viewsOf(receiver)) return UNKNOWN;
    return tuplePart(receiver, name) ?? c.error(at, `\`${typeText(receiver)}\` has no field \`${name}\``);
  }
  const fault = constructorAccessFault(c, found.view.class);
  if (fault) c.error(at, `${fault}, so a changed copy cannot be made here`);
  else checkAccess(c, at, found.member);
  return fieldType(found.view, found.member);
}
