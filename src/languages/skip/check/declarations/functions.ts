import type { Span } from "../../../../syntax/span";
import { type Expression, has, type Parameter } from "../../syntax/tree";
import type { Checker } from "../checker";
import type { Class } from "../names/classes";
import { type FunctionDefinition, ownerOf } from "../names/definitions";
import { checkBranches } from "../patterns/branches";
import { type Arm, unmatched } from "../patterns/coverage";
import { narrow } from "../patterns/narrowing";
import { FROZEN, type FunctionType, isBuiltIn, type Type, UNKNOWN } from "../types";
import { assuming } from "../types/assumptions";
import { checkBounds } from "../types/instantiation";
import { subtype } from "../types/subtyping";
import { typeText } from "../types/text";
import { checkLast, declareParameters, enterBody } from "./bodies";

export function checkFunction(c: Checker, definition: FunctionDefinition): void {
  const { node, signature } = definition;
  const { body, branches } = node;
  const conditions = signature.conditions.map(({ subject, bound }) => ({
    subject: c.inside(subject),
    bound: c.inside(bound),
  }));
  assuming(conditions, () => {
    const type = c.inside(signature.type) as FunctionType;
    checkSignature(c, definition, type);
    declareParameters(c, node, type, body !== undefined || branches !== undefined);
    const header = { ...node.result, generator: node.generator };
    const result = enterBody(
      c,
      header,
      definition.mayYieldUnseen ? UNKNOWN : awaited(c, definition, type.result),
    );
    const last = (value: Expression): void => checkLast(c, value, result);
    const self = c.receivers.get(definition)?.type;
    if (body) last(body);
    if (self && branches) checkAlgebraic(c, definition, checkBranches(c, self, branches, last, "method"));
    c.finish();
  });
}

/** The body of an `async` function gives what its result wraps. */
function awaited(c: Checker, { node }: FunctionDefinition, result: Type): Type {
  if (!has(node, "async")) return result;
  if (result.kind === "class" && result.class.is("Awaitable")) return result.arguments[0] ?? UNKNOWN;
  if (result.kind !== "unknown")
    c.error(node.result, `An \`async\` function gives \`^${typeText(result)}\`, not \`${typeText(result)}\``);
  return UNKNOWN;
}

/** Every child that does not define the method itself needs a branch. */
function checkAlgebraic(c: Checker, method: FunctionDefinition, arms: Arm[]): void {
  const { name } = method.node;
  const owner = ownerOf(method);
  for (const { guard } of method.node.branches ?? [])
    if (guard) c.error(guard, "A branch of a method cannot have a guard");
  const armsByClass = new Map<Class | undefined, Arm[]>();
  for (const arm of arms) {
    const same = armsByClass.get(arm.shape.class) ?? [];
    armsByClass.set(arm.shape.class, same);
    same.push(arm);
  }
  const lacking = (child: Class, among: Arm[]): string | undefined =>
    unmatched(c.environment, narrow(c.environment, owner.type, child) ?? UNKNOWN, among);
  const armsFor = ({ ancestors }: Class): Arm[] =>
    [...ancestors, undefined].flatMap((one) => armsByClass.get(one) ?? []);
  const forgotten = c.environment
    .concreteBelow(owner)
    ?.filter((child) => child.member(name.text) === method && !child.elidesOwnMembers)
    .find((child) => lacking(child, armsFor(child)));
  // Among all the arms, the example names its class.
  const missing = forgotten && lacking(forgotten, arms);
  if (missing) c.error(name, `No branch of \`${name.text}\` takes \`${missing}\``);
}

function checkSignature(c: Checker, definition: FunctionDefinition, type: FunctionType): void {
  const { node, scope } = definition;
  if (!node.named) checkDefaultsLast(c, node.parameters);
  const fault = functionFault(definition, type);
  if (fault) c.error(node.name, fault);
  const variant = node.typeParameters.find(({ variance }) => variance);
  if (variant) c.error(variant, "Only a type parameter of a class can have `+` or `-`");
  const parts: [Span, Type][] = [
    ...type.parameters.map((one, at): [Span, Type] => [node.parameters[at] as Span, one.type]),
    [node.result, type.result],
  ];
  for (const [at, part] of parts) checkBounds(c, at, part);

  const tracked = ["memoized", "async"].find((word) => has(node, word));
  if (!tracked) return;
  if (type.untracked && tracked === "memoized")
    c.error(node.name, "A `memoized` function cannot be `untracked`");
  if (type.untracked) return;
  if (definition.receiverMode && scope.owner?.mutable)
    c.error(node.name, `A \`${definition.receiverMode}\` method cannot be \`${tracked}\``);
  for (const [at, part] of parts)
    if (!subtype(part, FROZEN))
      c.error(
        at,
        `A function that is \`${tracked}\` takes and gives only frozen values, and \`${typeText(part)}\` is not frozen`,
      );
}

function functionFault(
  { node, scope, isAbstract }: FunctionDefinition,
  { result }: FunctionType,
): string | undefined {
  const name = node.name.text;
  if (has(node, "native") && node.body) return "A `native` function cannot have a body";
  if (scope.owner) return undefined;
  if (isAbstract) return `\`${name}\` needs a body`;
  if (scope.module && !node.global) return undefined;
  if (name === "freeze" || name === "chill") return `\`${name}\` is predefined`;
  if (name === "main" && result.kind !== "unknown" && !isBuiltIn(result, "Void"))
    return "`main` must give `void`";
  return undefined;
}

export function checkDefaultsLast(c: Checker, parameters: Parameter[], at?: Span): void {
  const first = parameters.findIndex((parameter) => parameter.default);
  const late = first >= 0 && parameters.slice(first).find((parameter) => !parameter.default);
  if (late)
    c.error(at ?? late, "A positional parameter without a default cannot follow one that has a default");
}
