import { charge } from "../../../../machine/limits";
import { walk } from "../../../../syntax/node";
import { clauseExpressions, type Expression, hasModifier, type MemberDeclaration } from "../../syntax/tree";
import type { Model } from "../model";
import { fieldsNamed } from "../names/datatypes";
import { isAbstract } from "../names/modules";
import type { Local, Member, TypeSymbol } from "../names/symbols";
import { declared, identical, isOneOf, isReference, shape } from "../types";
import { quoted } from "../types/text";
import { checkDemand, checkWellFormed, hasInitialValue } from "./characteristics";
import { requireCompiled } from "./ghost-expressions";

export function checkTypeDeclaration(model: Model, symbol: TypeSymbol): void {
  const { node, name, form, base, characteristics } = symbol;
  if (
    form === "newtype" &&
    base &&
    (isReference(base) ||
      shape(base).tag === "arrow" ||
      shape(base).tag === "tuple" ||
      shape(base).symbol?.constructors.length)
  ) {
    model.error(node.name, `A newtype cannot be made from ${quoted(base)}`);
  }
  if (base) {
    checkWellFormed(model, node, base, true);
    for (const word of characteristics) checkDemand(model, node.name, base, word, `\`${name}\``, false);
  }
  for (const word of symbol.parameters.length === 0
    ? (model.requiredCharacteristics.get(node.name) ?? [])
    : [])
    checkDemand(model, node.name, declared(symbol), word, "The abstract type that this refines", false);
  checkFields(model, symbol);
  for (const parent of symbol.parents) checkWellFormed(model, node.name, parent, false);
  if ("witness" in node && !node.hasGhostWitness) requireCompiled(model, node.witness);
  for (const { fields } of symbol.constructors) checkDefaults(model, fields);
}

/** A default value is computed where the argument would be, and cannot wait for itself. */
export function checkDefaults(model: Model, parameters: Local[]): void {
  for (const parameter of parameters) {
    if (!parameter.ghost) requireCompiled(model, parameter.default);
    const needed = new Set(localsIn(model, parameter.default));
    for (const next of needed) for (const local of localsIn(model, next.default)) needed.add(local);
    charge(100 * needed.size);
    if (needed.has(parameter))
      model.error(parameter.at, `The default value of \`${parameter.name}\` depends on itself`);
  }
}

function localsIn(model: Model, root: Expression | undefined): Local[] {
  const locals: Local[] = [];
  if (root)
    walk(root, (node) => {
      const meaning = model.meanings.get(node);
      if (meaning?.is === "local") locals.push(meaning.local);
    });
  return locals;
}

/** Constructors may share a field's name only if they agree on it. */
function checkFields(model: Model, symbol: TypeSymbol): void {
  const { constructors, members } = symbol;
  const named = constructors.flatMap((constructor) =>
    constructor.fields.filter(({ name }) => name !== "").map((field) => ({ field, constructor })),
  );
  for (const { field, constructor } of named) {
    if (members.has(field.name)) model.error(field.at, `\`${field.name}\` is also the name of a member`);
    const [first] = fieldsNamed(symbol, field.name);
    if (!first || first.field === field) continue;
    if (first.constructor === constructor)
      model.error(field.at, `\`${constructor.name}\` already has a field \`${field.name}\``);
    else if (!identical(first.field.type, field.type))
      model.error(
        field.at,
        `\`${field.name}\` is ${quoted(first.field.type)} in \`${first.constructor.name}\`, so it must be that here too`,
      );
  }
}

export function checkMemberDeclaration(model: Model, member: Member, node: MemberDeclaration): void {
  const { owner, name } = member;
  if (node.kind === "fields" && owner && !isReference(declared(owner)))
    model.error(node, `\`${owner.name}\` is a type of values, so it cannot have a \`var\` field`);
  if (
    node.kind === "constant" &&
    member.isStatic &&
    !node.value &&
    !isAbstract(member.module) &&
    node.attributes.length === 0 &&
    member.module.parent
  ) {
    if (!hasInitialValue(member.type, member.ghost))
      model.error(node.name, `\`${name}\` needs a value, because ${quoted(member.type)} has no default one`);
  }
  if (!("parameters" in node)) return;
  const older = node.parameters.find((parameter) => hasModifier(parameter, "older"));
  if (older && !isOneOf(member.type, "bool"))
    model.error(older, "Only a predicate can have an `older` parameter");
  for (const frame of member.ghost ? clauseExpressions(node.clauses, "modifies") : []) {
    const meaning = frame.kind === "frame" ? model.meanings.get(frame) : undefined;
    if (meaning?.is === "member use" && !meaning.member.ghost)
      model.error(frame, `Ghost code cannot modify \`${meaning.member.name}\`, which is not ghost`);
  }
  if (node.kind === "class constructor" && owner?.form === "trait")
    model.error(node, "A trait cannot have a constructor");
}

/** Two modules cannot have one name in the compiled program. */
export function checkExternalNames(model: Model): void {
  const taken = new Set<string>();
  for (const { node } of model.modules) {
    const argumentOf = (word: string): Expression | undefined =>
      node?.attributes.find(({ name }) => name.text === word)?.arguments[0]?.value;
    const name = argumentOf("extern");
    const compiled = argumentOf("compile");
    if (name?.kind !== "literal" || compiled || !node || hasModifier(node, "abstract") || node.refines)
      continue;
    if (taken.has(name.name.text))
      model.error(name, `Another module has the external name ${name.name.text}`);
    taken.add(name.name.text);
  }
}
