import { listed } from "../../../syntax/diagnostic";
import { has } from "../syntax/tree";
import type { Checker } from "./checker";
import type { Class } from "./classes";
import { type FunctionDefinition, type Member, ownerOf } from "./definitions";
import { instType } from "./members";
import { assuming, holds, subtype } from "./subtyping";
import { typeText } from "./type-text";
import { instanceOf, requirementsOf, substitute, type Substitution, substitutionOf, viewAs } from "./types";

/** Checks each name that a class has against what its parents have under that name. */
export function checkInheritance(c: Checker, of: Class): void {
  const names = new Set(
    [...of.ancestors].flatMap(({ ownMembers }) => ownMembers.flatMap(({ node }) => node.name?.text ?? [])),
  );
  const lacking: string[] = [];
  for (const name of names) {
    const member = of.member(name);
    if (!member || member.kind === "field") continue;
    const inherited = of.inherited(name).filter((one) => !has(one.node, "private"));
    if (ownerOf(member) === of) for (const above of inherited) checkOverride(c, member, above);
    else checkRivals(c, of, member, inherited);
    if (member.isAbstract && isOwed(of, member)) lacking.push(name);
  }
  if (lacking.length > 0) c.error(of.node.name, `\`${of.name}\` must define ${listed(lacking)}`);
  for (const { node } of of.choices)
    if (!of.chosen(node.name.text))
      c.error(node.from, `\`${of.name}\` inherits no \`${node.name.text}\` from ${c.quote(node.from)}`);
}

/** An abstract method is not owed if its conditions can never hold. */
function isOwed(of: Class, member: Member): boolean {
  if (of.sort !== "concrete") return false;
  if (member.kind !== "function" || member.signature.conditions.length === 0) return true;
  const substitution = substitutionIn(of, member);
  return (
    member.generics.length === 0 &&
    member.signature.conditions.every(
      (one) => one.subject.kind === "generic" && holds(instanceOf(one, substitution)),
    )
  );
}

function isFinal({ node, isAbstract, kind }: Member): boolean {
  const isOpen =
    has(node, "overridable") || isAbstract || ("branches" in node && node.branches !== undefined);
  return !isOpen && kind !== "type" && kind !== "field";
}

function checkRivals(c: Checker, of: Class, member: Member, inherited: Member[]): void {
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
  if (isFinal(above) && !above.scope.inLibrary) c.error(at, `${what} is not \`overridable\``);
  else if (has(member.node, "untracked") && !has(above.node, "untracked"))
    c.error(at, `${what} is not \`untracked\`, so this cannot be`);
  else if (has(member.node, "private") && !above.scope.inLibrary)
    c.error(at, `${what} is not private, so this cannot be`);
  else if (member.kind === "function" && above.kind === "function")
    checkMethodOverride(c, member, above, what);
}

function checkMethodOverride(
  c: Checker,
  method: FunctionDefinition,
  above: FunctionDefinition,
  what: string,
): void {
  // The library's signatures are simpler than the real ones.
  if (method.generics.length !== above.generics.length || (above.scope.inLibrary && !above.isAbstract))
    return;
  const owner = ownerOf(method);
  const substitution = substitutionIn(owner, above);
  above.generics.forEach((generic, at) => substitution.generics.set(generic, method.generics[at] ?? generic));
  const [ours, theirs] = [method.signature, above.signature];
  const given = [...requirementsOf(above.generics), ...theirs.conditions].map((one) =>
    instanceOf(one, substitution),
  );
  viewAs(owner.type, ownerOf(above), (condition) => given.push(condition) > 0);
  assuming(given, () => {
    const expected = substitute(theirs.type, substitution);
    const at = method.node.name;
    if (!subtype(c.inside(ours.type), expected))
      c.error(at, `${what} has the type \`${typeText(expected)}\`, which this one does not fit`);
    else if (method.generics.length === 0 && !ours.conditions.every(holds))
      c.error(at, `${what} has weaker conditions than this one`);
  });
}

function substitutionIn(of: Class, member: Member): Substitution {
  const { type } = of;
  return {
    ...substitutionOf(viewAs(type, ownerOf(member)) ?? type, type),
    inst: instType(type, type, member),
  };
}
