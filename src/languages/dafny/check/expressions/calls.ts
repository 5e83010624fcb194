import { infer } from ".";
import { charge } from "../../../../machine/limits";
import { counted, listed } from "../../../../syntax/diagnostic";
import type { SyntaxNode } from "../../../../syntax/node";
import type { Argument, Call, Expression } from "../../syntax/tree";
import type { Checker } from "../checker";
import { positionAmong } from "../names/lookup";
import type { Local, MemberUse, Substitution } from "../names/symbols";
import { ANY, argument, arrow, base, INT, shape, substitute, type Type } from "../types";
import { quoted } from "../types/text";
import { inferReference } from "./names";

/** @param asStatement Whether a method may be called here. */
export function inferCall(c: Checker, node: Call, asStatement = false): Type {
  const { callee } = node;
  c.model.callees.add(callee);
  const type =
    callee.kind === "name" || callee.kind === "member"
      ? inferReference(c, callee, "callee")
      : infer(c, callee);
  const inputs = node.arguments.map(({ value }) => c.infer(value));
  c.dependOn(type, ...inputs);
  // A free variable that is called is a function of these arguments.
  if (c.step && callee.kind === "name" && base(type).tag === "unknown") {
    const result = c.fresh();
    c.guess(type, arrow(inputs, result), "index");
    for (const part of [...inputs, result]) c.guess(part, INT);
  }
  return c.once(type, callee, () => {
    const meaning = c.model.meanings.get(callee);
    if (meaning?.is === "constructor") {
      bindArguments(
        c,
        node,
        meaning.constructor.name,
        meaning.constructor.fields,
        node.arguments,
        meaning.substitution,
      );
      return type;
    }
    if (meaning?.is !== "member use" || meaning.member.form === "field" || meaning.member.form === "constant")
      return apply(c, node, type);
    const { member, substitution } = meaning;
    bindArguments(c, node, member.name, member.parameters, node.arguments, substitution);
    if (member.form === "function") return substitute(member.type, substitution);
    if (member.form === "constructor")
      return c.error(callee, "A constructor can only be called through `new`");
    return asStatement
      ? ANY
      : c.error(
          callee,
          `\`${member.name}\` is a ${member.node.kind}, so it cannot be called inside an expression`,
        );
  });
}

/** The method that an expression calls, if it is such a call. */
export function calledMethod(model: Checker["model"], node: Expression | undefined): MemberUse | undefined {
  const meaning = node?.kind === "call" ? model.meanings.get(node.callee) : undefined;
  return meaning?.is === "member use" && meaning.member.form === "method" ? meaning : undefined;
}

/** Infers an expression that may also be the call of a method. */
export function inferCallOrValue(c: Checker, node: Expression): Type {
  if (node.kind !== "call") return c.infer(node);
  const type = inferCall(c, node, true);
  c.model.types.set(node, type);
  return type;
}

function apply(c: Checker, node: Call, type: Type): Type {
  const known = shape(type);
  const callee = c.model.code(node.callee);
  if (known.tag === "any") {
    for (const { value } of node.arguments) c.inference.fits(c.model.typeOf(value), ANY);
    return ANY;
  }
  if (known.tag !== "arrow") return c.error(node.callee, `${callee} is ${quoted(type)}, not a function`);
  if (hasElision(node.arguments)) return argument(known, -1);
  const wanted = known.args.length - 1;
  if (node.arguments.length !== wanted)
    c.error(node, `${callee} takes ${counted(wanted, "argument")}, not ${node.arguments.length}`);
  node.arguments.slice(0, wanted).forEach(({ name, value }, index) => {
    const meaning = c.model.meanings.get(node.callee);
    if (name && meaning?.is !== "built-in") c.error(name, `The parameters of ${callee} have no names`);
    c.assign(value, argument(known, index), "The argument");
  });
  return argument(known, -1);
}

/** Matches arguments, whose types have been inferred, to parameters. */
export function bindArguments(
  c: Checker,
  call: SyntaxNode,
  callee: string,
  parameters: Local[],
  given: Argument[],
  substitution: Substitution,
): void {
  const bound: (Expression | undefined)[] = parameters.map(() => undefined);
  const what = callee === "" ? "The constructor" : `\`${callee}\``;
  charge(20 * parameters.length);
  c.model.bindings.set(call, bound);
  if (hasElision(given) || isSignatureElided(c, call)) {
    c.model.elidedCalls.add(call);
    return;
  }
  for (const [position, { name, value }] of given.entries()) {
    const index = name ? positionAmong(parameters, name.text) : position;
    const parameter = parameters[index];
    let fault: string | undefined;
    if (!name && given[position - 1]?.name)
      fault = "An argument without a name cannot follow one with a name";
    else if (!parameter)
      fault = name
        ? `${what} has no parameter \`${name.text}\``
        : `${what} takes ${counted(parameters.length, "argument")}, not ${given.length}`;
    else if (bound[index]) fault = `\`${parameter.name}\` is given twice`;
    else if (parameter.nameOnly && !name)
      fault = `\`${parameter.name}\` must be passed by name: \`${parameter.name} := …\``;
    if (fault !== undefined || !parameter) {
      c.error(name ?? value, fault ?? "");
      return;
    }
    bound[index] = value;
    c.assign(
      value,
      substitute(parameter.type, substitution),
      parameter.name ? `The argument for \`${parameter.name}\`` : "The argument",
    );
  }
  const missing = parameters.filter((parameter, index) => !bound[index] && !parameter.default);
  if (missing.length === 0) return;
  const named = missing.every(({ name }) => name !== "");
  c.error(
    call,
    `${what} needs ${named ? `a value for ${listed(missing.map(({ name }) => name))}` : counted(parameters.length, "argument")}`,
  );
}

function hasElision(given: Argument[]): boolean {
  return given.some(({ value }) => value.kind === "elision");
}

function isSignatureElided({ model }: Checker, call: SyntaxNode): boolean {
  const meaning = model.meanings.get((call as Partial<Call>).callee ?? call);
  if (meaning?.is !== "constructor" && meaning?.is !== "member use") return false;
  const { node } = meaning.is === "constructor" ? meaning.constructor : meaning.member;
  return "elision" in node && node.elision !== undefined;
}
