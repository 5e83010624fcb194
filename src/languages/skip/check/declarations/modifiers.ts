import { has } from "../../syntax/tree";
import type { Checker } from "../checker";
import type { Class } from "../names/classes";
import type { Member } from "../names/definitions";
import type { Type } from "../types";
import { rewrite } from "../types/substitution";
import { typeText } from "../types/text";
import { checkVariance } from "./variance";

/** Checks that a class of this sort can have such a member. */
export function checkMember(c: Checker, of: Class, member: Member): void {
  const { node } = member;
  const at = node.name ?? node;
  const first = node.name && of.ownMember(node.name.text);
  if (first && first !== member && node.name?.text !== "_")
    c.error(at, `${c.quote(at)} is declared twice in \`${of.name}\``);
  const fault = modifierFault(of, member) ?? mutabilityFault(of, member);
  if (fault) c.error(at, fault);
  if (member.isStatic) return;
  if (member.kind === "field") checkVariance(c, node, member.type);
  if (member.kind === "function" && !has(node, "mutable")) checkVariance(c, at, member.signature.type);
}

function modifierFault(of: Class, member: Member): string | undefined {
  const { node, isAbstract } = member;
  const isAlgebraic = member.kind === "function" && member.node.branches !== undefined;
  if (has(node, "overridable") && of.sort === "concrete")
    return `Nothing can extend \`${of.name}\`, so nothing in it is \`overridable\``;
  if (has(node, "private") && (has(node, "overridable") || isAbstract || isAlgebraic))
    return "A private member cannot be left to the children or overridden";
  if (has(node, "overridable") && isAbstract)
    return "A member without a body must be overridden, so it is not `overridable`";
  if (isAlgebraic && of.sort !== "base") return "Only a method of a base class can have branches as its body";
  if (has(node, "macro") && (isAbstract || isAlgebraic)) return "A `macro` method needs a block as its body";
  return undefined;
}

function mutabilityFault(of: Class, member: Member): string | undefined {
  if (member.kind === "field" && has(member.node, "mutable") && has(of.node, "value"))
    return "A `value class` cannot have a `mutable` field";
  if (of.isDeclaredMutable || of.sort === "trait") return undefined;
  const only = `\`${of.name}\` is not a \`mutable class\``;
  if (member.kind === "function" && member.receiverMode)
    return `${only}, so it has no \`${member.receiverMode}\` methods`;
  const part = member.kind === "field" && changeablePart(member.type);
  return part ? `${only}, so it cannot hold a \`${typeText(part)}\`` : undefined;
}

function changeablePart(root: Type): Type | undefined {
  let found: Type | undefined;
  rewrite(root, (type) => {
    if (type.kind === "function" && !type.pure) found ??= type;
    if (type.kind === "class" && (type.mode || type.class.is("Awaitable"))) found ??= type;
    return type.kind === "function" ? type : undefined;
  });
  return found;
}
