import { counted, listed } from "../../../../syntax/diagnostic";
import { withoutParentheses } from "../../../../syntax/node";
import type { Span } from "../../../../syntax/span";
import { type Argument, type Call, type Expression, type Form, isElision } from "../../syntax/tree";
import type { Checker } from "../checker";
import { instanceType } from "../names/members";
import {
  boundsOf,
  FROZEN,
  type FunctionType,
  known,
  type Mode,
  type ParameterType,
  type Type,
  TypeVariable,
  UNKNOWN,
  viewsOf,
} from "../types";
import { frozen } from "../types/mutability";
import { subtype } from "../types/subtyping";
import { typeText } from "../types/text";
import { check, infer } from ".";
import { construct, MISPLACED_MUTABLE } from "./construction";
import { lambdaType } from "./lambdas";
import { inferClass, select, type Selection } from "./members";

/** An argument. If it has a `type`, it has been checked already or is not written at all. */
export interface CallArgument extends Argument {
  type?: Type;
}

export interface Application {
  at: Span;
  /** What to call the callee, in backticks. */
  name: string;
  named: boolean;
  arguments: CallArgument[];
}

export function callType(c: Checker, node: Call, mode: Mode): Type {
  const target = withoutParentheses<Form>(node.target);
  // Checked from here, a lambda takes less stack.
  if (target.kind === "lambda" && !c.types.has(target)) c.types.set(target, lambdaType(c, target));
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
  if (mode && viewsOf(callee)) c.error(node, MISPLACED_MUTABLE);
  const called = c.bindings.get(target);
  const result = apply(c, called?.kind === "local" ? withoutDefaults(callee) : callee, application);
  const freezes = called?.kind === "function" && called.scope.inLibrary && called.node.name.text === "freeze";
  return freezes && node.arguments[0] ? freezeType(c, node.arguments[0].value) : result;
}

/** Only a direct call can leave out arguments. */
function withoutDefaults(callee: Type): Type {
  const type = known(callee);
  if (type.kind !== "function" || !type.parameters.some(({ optional }) => optional)) return callee;
  return { ...type, parameters: type.parameters.map((one) => ({ ...one, optional: false })) };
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
    boundsOf(callee).find((bound) => bound.kind === "function") ??
    assumeFunction(c.guessable(callee), application);
  if (type && (type.elided || given.some((argument) => isElision(argument.value) && !argument.name))) {
    inferArguments(c, given);
    return type.result;
  }
  if (!type || !fitsForm(c, type, application)) {
    if (!type && viewsOf(callee))
      c.error(at, `${name} has the type \`${typeText(callee)}\`, so it cannot be called`);
    return inferArguments(c, given);
  }
  if (type.untracked && !c.context.body.untracked)
    c.error(at, `${name} is untracked, so only an \`untracked\` function can call it`);
  const pairs = pairUp(c, type, application);
  // A lambda goes last, because the other arguments tell the types of its parameters.
  const isLambda = ({ value }: CallArgument): number =>
    Number(withoutParentheses<Form>(value).kind === "lambda");
  for (const [argument, expected] of pairs.sort(([a], [b]) => isLambda(a) - isLambda(b))) {
    if (argument.type) c.expect(argument.value, argument.type, expected, `for ${name}`);
    else check(c, argument.value, expected, `for ${name}`);
  }
  type.force?.();
  return type.result;
}

/** Calling a free variable says that it is a function. */
function assumeFunction(
  callee: TypeVariable | undefined,
  { named, arguments: given }: Application,
): FunctionType | undefined {
  if (!callee) return undefined;
  const parameters = given.map(({ name }) => ({
    name: name?.text,
    type: new TypeVariable(),
    optional: false,
  }));
  const fresh: FunctionType = {
    kind: "function",
    named,
    parameters,
    result: new TypeVariable(true),
    pure: false,
    untracked: false,
  };
  const earlier = callee.uppers.find((upper) => upper.kind === "function");
  return earlier ?? (subtype(callee, fresh) ? fresh : undefined);
}

/** Checks arguments for which no parameters are known. */
export function inferArguments(c: Checker, given: CallArgument[]): Type {
  for (const { value, type } of given) if (!type) infer(c, value);
  return UNKNOWN;
}

function fitsForm(c: Checker, type: FunctionType, { at, name, named }: Application): boolean {
  const form = type.named ? "named arguments, in braces" : "positional arguments, in parentheses";
  if (type.named !== named) c.error(at, `${name} takes ${form}`);
  return type.named === named;
}

function pairUp(
  c: Checker,
  { parameters }: FunctionType,
  { at, name, named, arguments: given }: Application,
): [CallArgument, Type][] {
  const left = new Set<ParameterType>(parameters);
  const byName = new Map(parameters.toReversed().map((parameter) => [parameter.name, parameter]));
  const pairs = given.map((argument, index): [CallArgument, Type] => {
    const label = argument.name;
    const parameter = label ? byName.get(label.text) : parameters[index];
    if (label && !parameter) c.error(label, `${name} has no parameter \`${label.text}\``);
    if (label && parameter && !left.has(parameter)) c.error(label, `\`${label.text}\` is given twice`);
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

/** Calls a method that an operator, an index or a loop stands for. */
export function send(c: Checker, selection: Selection, given: CallArgument[]): Type {
  const application = { at: selection.at, name: `\`${selection.name}\``, named: false, arguments: given };
  return apply(c, select(c, selection), application);
}
