import type { Span } from "../../../../syntax/span";
import { clauseExpressions, hasModifier, type MemberDeclaration } from "../../syntax/tree";
import type { Model } from "../model";
import { isAbstract } from "../modules";
import type { Member, TypeSymbol } from "../symbols";
import { quoted } from "../type-text";
import { declared, identical, isOneOf, isReference, type Known, resolved, shape, type Type } from "../types";
import { checkDemand, checkWellFormed, hasInitialValue } from "./characteristics";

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
  if (base) checkWellFormed(model, node, base, true);
  if (base)
    for (const word of characteristics) checkDemand(model, node.name, base, word, `\`${name}\``, false);
  checkFields(model, symbol);
  checkVariance(model, symbol);
  const members = [...symbol.members.values()];
  if (
    form !== "class" ||
    isAbstract(symbol.module) ||
    members.some((member) => member.form === "constructor")
  )
    return;
  const needy = members.find((member) => isStored(member) && !hasInitialValue(member.type, member.ghost));
  if (needy && !("attributes" in node && node.attributes.length > 0))
    model.error(node.name, `\`${name}\` needs a constructor, because \`${needy.name}\` has no default value`);
}

function isStored({ form, node, isStatic }: Member): boolean {
  return form === "field" || (node.kind === "constant" && !node.value && !isStatic);
}

/** Constructors may share a field's name only if they agree on it. */
function checkFields(model: Model, { constructors }: TypeSymbol): void {
  const named = constructors.flatMap((constructor) =>
    constructor.fields.filter(({ name }) => name !== "").map((field) => ({ field, constructor })),
  );
  for (const { field, constructor } of named) {
    const first = named.find((other) => other.field.name === field.name);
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

/** A parameter marked `+` may not stand left of an arrow, and one marked `-` only there. */
function checkVariance(model: Model, symbol: TypeSymbol): void {
  const visit = (type: Type, polarity: number, at: Span): void => {
    const known = resolved(type);
    if (known.tag === "unknown") return;
    const declaredAs = known.symbol?.form === "parameter" ? varianceOf(known.symbol) : 0;
    if (declaredAs !== 0 && declaredAs !== polarity)
      model.error(at, `\`${known.symbol?.name ?? ""}\` is used against its declared variance`);
    known.args.forEach((arg, index) => visit(arg, polarity * varianceAt(known, index), at));
  };
  if (symbol.base) visit(symbol.base, 1, symbol.node.name);
  for (const { fields } of symbol.constructors) for (const field of fields) visit(field.type, 1, field.at);
}

function varianceOf({ node }: TypeSymbol): number {
  const mark = "variance" in node ? node.variance : undefined;
  return mark === "+" || mark === "*" ? 1 : mark === "-" ? -1 : 0;
}

function varianceAt({ tag, symbol, args }: Known, index: number): number {
  if (symbol) return varianceOf(symbol.parameters[index] as TypeSymbol);
  return tag === "array" ? 0 : tag === "arrow" && index < args.length - 1 ? -1 : 1;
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
  const [frame] = clauseExpressions(node.clauses, "modifies");
  if (frame && node.kind === "lemma") model.error(frame, "A lemma cannot modify anything");
  if (node.kind === "class constructor" && owner?.form === "trait")
    model.error(node, "A trait cannot have a constructor");
}
