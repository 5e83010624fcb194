import type { Member, Substitution, TypeSymbol } from "../check/names/symbols";
import { argument, resolved, shape, type Type } from "../check/types";
import { typeText } from "../check/types/text";

/** A declaration's name as the top level must write it. */
export function qualified({ module, name }: TypeSymbol | Member): string {
  return module.path ? `${module.path}.${name}` : name;
}

export function routineName(member: Member): string {
  const { owner, name } = member;
  return owner ? `${qualified(owner)}.${name || "constructor"}` : qualified(member);
}

/** A type as the top level must write it. */
export function topLevelType(type: Type): string {
  const found = resolved(type);
  const known = found.tag === "unknown" ? shape(found) : found;
  if (known.tag === "arrow")
    return `(${known.args.slice(0, -1).map(topLevelType).join(", ")}) ${known.arrow ?? "->"} ${topLevelType(argument(known, -1))}`;
  if (known.tag === "tuple")
    return `(${known.args.map((arg, index) => (known.ghosts?.[index] ? "ghost " : "") + topLevelType(arg)).join(", ")})`;
  if (typeText(known) === "string") return "string";
  const head = known.symbol
    ? qualified(known.symbol) + (known.nullable ? "?" : "")
    : typeText({ ...known, args: [] });
  return head + typeArguments(known.args);
}

function typeArguments(types: readonly Type[]): string {
  return types.length > 0 ? `<${types.map(topLevelType).join(", ")}>` : "";
}

/** `(1, size := 2)`. */
export function argumentList(
  parameters: readonly { name: string; nameOnly?: boolean }[],
  texts: readonly string[],
): string {
  const firstNamed = parameters.findIndex(({ nameOnly }) => nameOnly);
  const named = (text: string, index: number): string =>
    firstNamed >= 0 && index >= firstNamed ? `${parameters[index]?.name ?? ""} := ${text}` : text;
  return `(${texts.map(named).join(", ")})`;
}

/** `Push<int>(1)`. */
export function invocation(member: Member, substitution: Substitution, texts: readonly string[]): string {
  const types = member.typeParameters.flatMap((parameter) => substitution.get(parameter) ?? []);
  return member.name + typeArguments(types) + argumentList(member.parameters, texts);
}
