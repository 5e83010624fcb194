import { counted, listed, type Wording } from "../../../../syntax/diagnostic";
import type { Span } from "../../../../syntax/span";
import { type IrNode, poisoned } from "../../ir/nodes";
import {
  type Callable,
  describe,
  isOpaque,
  isUnknown,
  NOTHING,
  type Type,
  unify,
  UNKNOWN,
} from "../../ir/types";
import { type Application, type Association, type Expression, isPositional, keyOf } from "../../syntax/tree";
import type { Checker } from "../checker";
import { checkWithoutType, resolveExact, typesOf } from "../expressions";
import { invoke } from "../expressions/calls";
import { checkAssignable } from "../statements/assignments";
import { isRange } from "../types/ranges";
import { type Meaning, meaningOf, type Overloads } from ".";

// Overload resolution for calls. That for operators is in operator-overloads.ts.

/** The argument for each parameter, where there is one, or what is wrong with the list. */
function match(
  c: Checker,
  { name, parameters }: Callable,
  given: Association[],
): (Expression | undefined)[] | Wording {
  const values: (Expression | undefined)[] = parameters.map(() => undefined);
  for (const [index, association] of given.entries()) {
    const [choice] = association.choices;
    const key = choice?.kind === "name" && association.choices.length === 1 ? keyOf(choice.name) : undefined;
    const position = isPositional(association)
      ? index
      : parameters.findIndex((formal) => formal.name.toLowerCase() === key);
    if (position >= parameters.length)
      return {
        message: `\`${name}\` takes ${counted(parameters.length, "argument")}, but gets ${given.length}`,
      };
    if (position < 0) {
      const note =
        parameters.length > 0 ? `It has ${listed(parameters.map((formal) => formal.name))}.` : undefined;
      return { message: `\`${name}\` has no parameter ${c.text(choice ?? association.value)}`, note };
    }
    if (values[position]) return { message: `\`${parameters[position]?.name ?? ""}\` gets two values` };
    values[position] = association.value;
  }
  const missing = parameters.find(({ initial }, position) => !values[position] && !initial);
  if (!missing) return values;
  // The parameters of an attribute have no names.
  const needed = missing.name ? `a value for \`${missing.name}\`` : counted(parameters.length, "argument");
  return { message: `\`${name}\` needs ${needed}` };
}

/** None for a range, which may belong to a slice of the result. */
function argumentTypes(c: Checker, node: Expression): Type[] {
  return isRange(c, node) ? [] : typesOf(c, node);
}

export function accepts(c: Checker, callable: Callable, given: Association[]): boolean {
  const values = match(c, callable, given);
  if (!Array.isArray(values)) return false;
  for (const [position, { subtype }] of callable.parameters.entries()) {
    const value = values[position];
    if (value && !argumentTypes(c, value).some((type) => unify(subtype.type, type))) return false;
  }
  return true;
}

function argumentsOf({ receiver, arguments: written = [] }: Overloads): Association[] {
  return receiver ? [{ choices: [], value: receiver }, ...written] : written;
}

/** Keeps the candidates that take these arguments. Gives nothing if the parentheses index a call's result instead. */
export function applyOverloads(c: Checker, node: Application, overloads: Overloads): Meaning | undefined {
  const applied = { ...overloads, arguments: node.arguments };
  const given = argumentsOf(applied);
  const givesArray = (callable: Callable): boolean =>
    callable.result !== undefined &&
    (callable.result.type.category === "array" || isUnknown(callable.result.type)) &&
    accepts(c, callable, argumentsOf(overloads));
  const indexes = overloads.candidates.some(givesArray);
  const candidates = overloads.candidates.filter(
    (callable) => (!indexes || callable.parameters.length > 0) && accepts(c, callable, given),
  );
  return candidates.length === 0 && indexes ? undefined : narrowed(c, node, applied, candidates);
}

function narrowed(c: Checker, node: Application, applied: Overloads, candidates: Callable[]): Meaning {
  if (candidates.length === 0 && applied.missing) return meaningOf(callOverloaded(c, node, applied, UNKNOWN));
  const given = argumentsOf(applied);
  // An argument of unknown type may belong to an overload that Fixity cannot see.
  const unknown = c.scope.doubt
    ? given.flatMap(({ value }) => argumentTypes(c, value)).find(isUnknown)
    : undefined;
  if (!unknown) return { ...applied, candidates: candidates.length > 0 ? candidates : applied.candidates };
  for (const { value } of given) checkWithoutType(c, value);
  return meaningOf(poisoned([unknown], node));
}

/** @param expected `NOTHING` in a statement. */
export function callOverloaded(c: Checker, node: Expression, overloads: Overloads, expected: Type): IrNode {
  const given = argumentsOf(overloads);
  if (overloads.missing && !overloads.candidates.some((callable) => accepts(c, callable, given))) {
    for (const { value } of given) checkWithoutType(c, value);
    return c.unsupported(node, overloads.missing);
  }
  const kind = overloads.candidates.filter(({ result }) => (result === undefined) === (expected === NOTHING));
  const taking = kind.length > 1 ? kind.filter((callable) => accepts(c, callable, given)) : kind;
  const fitting = taking.filter(({ result }) => !result || unify(expected, result.type));
  const [callable] = fitting.length > 0 ? fitting : taking;
  const values = callable && fitting.length <= 1 ? match(c, callable, given) : undefined;
  if (callable && Array.isArray(values)) return call(c, callable, values, node);

  for (const { value } of given) checkWithoutType(c, value);
  if (values) return c.mismatch(node, values as Wording);
  const types = given.map(({ value }) => argumentTypes(c, value));
  const context = kind.length > 1 && expected !== NOTHING ? [expected] : [];
  const opaque = [...types.flat(), ...context, ...fitting.flatMap(profileOf)].find(isOpaque);
  if (opaque) return poisoned([opaque], node);
  const name = `\`${overloads.candidates[0]?.name ?? ""}\``;
  if (kind.length > 0) return c.mismatch(node, noChoice(name, fitting.length, types));
  const misuse =
    expected === NOTHING
      ? "gives a value, so it cannot be a statement"
      : "is a procedure, so it has no value";
  const isBare = expected !== NOTHING && c.context.inference?.step === node;
  const fixes = isBare ? [{ start: node.end, end: node.end, title: "Add `;`", text: ";" }] : [];
  return c.mismatch(node, { message: `${name} ${misuse}`, fixes });
}

function noChoice(name: string, count: number, types: Type[][]): Wording {
  if (count > 1)
    return { message: `${name} has ${count} meanings that fit here`, note: "Name a type, as in `T'(…)`." };
  const given = types.map(([type]) => (type ? describe(type) : "a range"));
  return {
    message: given.length > 0 ? `No ${name} takes ${given.join(" and ")}` : `${name} needs arguments`,
  };
}

function profileOf({ parameters, result }: Callable): Type[] {
  return [...parameters.map(({ subtype }) => subtype.type), ...(result ? [result.type] : [])];
}

function call(c: Checker, callable: Callable, values: (Expression | undefined)[], at: Span): IrNode {
  const actuals = callable.parameters.map(({ subtype, mode, initial }, position) => {
    const value = values[position];
    if (!value) return initial as IrNode;
    const ir = resolveExact(c, value, subtype);
    if (mode !== "in") checkAssignable(c, ir, value);
    return ir;
  });
  return invoke(c, callable, actuals, at);
}
