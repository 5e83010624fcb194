import { charge } from "../../../../machine/limits";
import { listed } from "../../../../syntax/diagnostic";
import type { Span } from "../../../../syntax/span";
import { has, visibilityOf } from "../../syntax/tree";
import type { Checker } from "../checker";
import { type Class, CLASS_STEPS } from "../names/classes";
import { type FunctionDefinition, isFinal, type Member, ownerOf } from "../names/definitions";
import { instType } from "../names/members";
import { type FunctionType, requirementsOf, type Type, TypeVariable, UNKNOWN } from "../types";
import { assuming } from "../types/assumptions";
import {
  substitute,
  substituteRequirement,
  type Substitution,
  substitutionOf,
  viewAs,
} from "../types/substitution";
import { holds, subtype } from "../types/subtyping";
import { typeText } from "../types/text";
import { checkTypeOverride } from "./type-constants";

/** Checks each name that a class has against what its parents have under that name. */
export function checkInheritance(c: Checker, of: Class): void {
  charge(5 * CLASS_STEPS * of.ancestors.size);
  const names = new Set(
    [...of.ancestors].flatMap(({ ownMembers }) => ownMembers.flatMap(({ node }) => node.name?.text ?? [])),
  );
  charge(5 * CLASS_STEPS * names.size);
  const lacking: string[] = [];
  for (const name of names) {
    const member = of.member(name);
    if (!member) continue;
    const inherited = of.inherited(name).filter((one) => !has(one.node, "private"));
    const clash = inherited.find((one) => one.kind !== member.kind && !one.scope.inLibrary);
    if (clash)
      c.error(
        of.node.name,
        `\`${name}\` is both a ${member.kind} of \`${ownerOf(member).name}\` and a ${clash.kind} of \`${ownerOf(clash).name}\``,
      );
    if (clash || member.kind === "field") continue;
    if (ownerOf(member) === of) for (const above of inherited) checkOverride(c, member, above);
    else if (!of.hasElidedMembers) checkAmbiguity(c, of, member, inherited);
    if (member.isAbstract && mustImplement(of, member)) lacking.push(name);
  }
  if (lacking.length > 0) c.error(of.node.name, `\`${of.name}\` must define ${listed(lacking)}`);
  for (const { node, scope } of of.hasElidedMembers ? [] : of.choices) {
    const from = scope.classType(node.from);
    if (!of.chosen(node.name.text))
      c.error(node.from, `\`${of.name}\` inherits no \`${node.name.text}\` from ${c.quote(node.from)}`);
    else if (!of.parents.some(({ type }) => from.kind === "class" && type.class === from.class))
      c.error(node.from, `${c.quote(node.from)} is not a direct parent of \`${of.name}\``);
  }
}

/** An inherited abstract method is not owed if its conditions can never hold. */
function mustImplement(of: Class, member: Member): boolean {
  if (of.sort !== "concrete" || (of.hasElidedMembers && ownerOf(member) !== of)) return false;
  if (member.kind !== "function" || member.signature.conditions.length === 0 || ownerOf(member) === of)
    return true;
  const substitution = substitutionIn(of, member);
  return (
    member.signature.generics.length === 0 &&
    member.signature.conditions.every(
      (one) => one.subject.kind === "generic" && holds(substituteRequirement(one, substitution)),
    )
  );
}

function checkAmbiguity(c: Checker, of: Class, member: Member, inherited: Member[]): void {
  const name = member.node.name?.text ?? "";
  const isChosen = of.chosen(name) !== undefined;
  const rival = inherited.find(
    (one) =>
      one !== member &&
      !one.scope.inLibrary &&
      (isChosen ? isFinal(one) : !one.isAbstract && one.kind !== "type"),
  );
  if (!rival) return;
  const sources = listed([ownerOf(member).name, ownerOf(rival).name]);
  if (isChosen)
    c.error(
      of.node.name,
      `\`${name}\` is not \`overridable\` in \`${ownerOf(rival).name}\`, so \`${of.name}\` cannot take another`,
    );
  else
    c.error(of.node.name, {
      message: `\`${of.name}\` inherits \`${name}\` from both ${sources}`,
      note: "Choose one with `from`.",
    });
}

function checkOverride(c: Checker, member: Member, above: Member): void {
  const at = member.node.name ?? member.node;
  const what = `${c.quote(at)} in \`${ownerOf(above).name}\``;
  const fault = overrideFault(member, above);
  if (fault) c.error(at, `${what} ${fault}`);
  else if (member.kind === "type" && above.kind === "type") checkTypeOverride(c, member, above);
  else if (has(above.node, "deferred")) return;
  else if (member.kind === "function" && above.kind === "function")
    checkMethodOverride(c, member, above, what);
  else if (member.kind === "constant" && above.kind === "constant")
    checkFit(c, at, member.type, substitute(above.type, substitutionIn(ownerOf(member), above)), what);
}

function overrideFault(member: Member, above: Member): string | undefined {
  const added = ["untracked", "deferred"].find((word) => has(member.node, word) && !has(above.node, word));
  if (added) return `is not \`${added}\`, so this cannot be`;
  if (member.isStatic !== above.isStatic)
    return above.isStatic ? "is `static`, so this must be" : "is not `static`, so this cannot be";
  // The library's modifiers are simpler than the real ones.
  if (above.scope.inLibrary || member.kind === "type") return undefined;
  if (isFinal(above)) return "is not `overridable`";
  if (member.isAbstract && !above.isAbstract) return "has a body, so this needs one too";
  const visibility = visibilityOf(above.node);
  if (visibilityOf(member.node) !== visibility) return `is ${visibility}, so this must be`;
  if (member.kind !== "function" || above.kind !== "function") return undefined;
  const ours = member.receiverMode;
  const theirs = above.receiverMode;
  if (ours === theirs || ours === "readonly" || !ownerOf(member).isDeclaredMutable) return undefined;
  return theirs ? `is \`${theirs}\`, so this must be` : `is not \`${ours}\`, so this cannot be`;
}

function checkMethodOverride(
  c: Checker,
  method: FunctionDefinition,
  above: FunctionDefinition,
  what: string,
): void {
  const ours = method.signature;
  const theirs = above.signature;
  const isAlike = ours.generics.length === theirs.generics.length;
  // The library's signatures are simpler than the real ones.
  if (above.scope.inLibrary && !(isAlike && above.isAbstract)) return;
  const owner = ownerOf(method);
  const substitution = substitutionIn(owner, above);
  // A method that drops the `U` of `f<U>[T: U]` has chosen a type for it.
  if (ours.generics.length < theirs.generics.length)
    for (const generic of theirs.generics)
      if (theirs.conditions.some(({ bound }) => bound === generic))
        substitution.generics.set(generic, UNKNOWN);
  const chosen = {
    generics: new Map(ours.generics.map((one) => [one, new TypeVariable()])),
    this: owner.type,
  };
  const given = [...requirementsOf(theirs.generics), ...theirs.conditions].map((one) =>
    substituteRequirement(one, substitution),
  );
  viewAs(owner.type, ownerOf(above), (condition) => {
    given.push(condition);
    return true;
  });
  const needed = [...requirementsOf(ours.generics), ...ours.conditions].map((one) =>
    substituteRequirement(one, chosen),
  );
  const at = method.node.name;
  assuming(given, () => {
    if (!checkFit(c, at, substitute(ours.type, chosen), substitute(theirs.type, substitution), what)) return;
    if (given.every(holds) && !needed.every(holds))
      c.error(at, `${what} has weaker conditions than this one`);
    else if (!haveSameDefaults(ours.type, theirs.type))
      c.error(at, `${what} has defaults for other parameters than this one`);
  });
}

function checkFit(c: Checker, at: Span, type: Type, expected: Type, what: string): boolean {
  const fits = subtype(c.inside(type), expected);
  if (!fits) c.error(at, `${what} has the type \`${typeText(expected)}\`, which this one does not fit`);
  return fits;
}

function haveSameDefaults(ours: FunctionType, theirs: FunctionType): boolean {
  if (ours.elided || theirs.elided) return true;
  return theirs.parameters.every(({ name, optional }, at) => {
    const own = ours.named ? ours.parameters.find((one) => one.name === name) : ours.parameters[at];
    return own?.optional === optional;
  });
}

function substitutionIn(of: Class, member: Member): Substitution {
  const { type } = of;
  return {
    ...substitutionOf(viewAs(type, ownerOf(member)) ?? type, type),
    inst: instType(type, type, member),
  };
}
