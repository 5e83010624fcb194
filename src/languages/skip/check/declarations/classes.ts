import { PRUNE, walk } from "../../../../syntax/node";
import { childrenIn, has, type TypeNode, VISIBILITIES, visibilityOf } from "../../syntax/tree";
import type { Checker } from "../checker";
import type { Class, Parent, Part } from "../names/classes";
import { assuming } from "../types/assumptions";
import { checkBounds } from "../types/instantiation";
import { checkDefinition } from ".";
import { checkDefaultsLast } from "./functions";
import { checkMember } from "./modifiers";
import { checkInheritance } from "./overriding";
import { checkVariance } from "./variance";

/** Checks what the document says about a class, which may be one of the library's that it extends. */
export function checkClass(c: Checker, of: Class): void {
  const parts = of.parts.filter(({ scope }) => !scope.inLibrary);
  const members = of.ownMembers.filter(({ scope }) => !scope.inLibrary);
  c.inFreshContext((parts[0] as Part).scope, {}, () => {
    for (const part of parts) checkPart(c, of, part);
    for (const member of members) checkMember(c, of, member);
    if (of.scope.inLibrary || of.hasUnknownAncestor) return;
    for (const parent of of.parents) checkParent(c, of, parent);
    if (!of.hasElidedFields) checkFields(c, of);
    checkInheritance(c, of);
  });
  for (const member of members)
    c.environment.allowance.isolate(member.node, c.environment.problems, () => checkDefinition(c, member));
}

function checkPart(c: Checker, of: Class, { node }: Part): void {
  const [child] = childrenIn(node);
  if (child && of.sort !== "base")
    c.error(child.name, `Only a \`base class\` has children, and \`${of.name}\` is none`);
  if (node !== of.node && node.typeParameters[0])
    c.error(node.typeParameters[0], "An extension cannot add type parameters");
  if (has(node, "value") && of.sort !== "concrete")
    c.error(node.name, "A `base class` cannot be a `value class`");
  for (const bound of node.typeParameters.flatMap(({ bounds }) => bounds))
    if (mentionsSelf(bound))
      c.error(bound, "The bound of a class's type parameter cannot mention the class's own type");
  if (!node.fields) return;
  if (node !== of.node && !node.fields.named && node.fields.parameters.length > 0)
    c.error(node.fields, "An extension can add only named fields");
  if (of.sort === "trait" && has(node.fields, "final"))
    c.error(node.fields, "The constructor of a trait cannot be `final`");
}

function mentionsSelf(type: TypeNode): boolean {
  let found = false;
  walk(type, (node) => {
    const part = node as TypeNode;
    found ||= part.kind === "word type" && (part.word === "this" || part.word === "inst");
    return part.kind === "constant type" ? PRUNE : undefined;
  });
  return found;
}

function checkParent(c: Checker, of: Class, parent: Parent): void {
  const { type, requirements, at } = parent;
  const fault = parentFault(of, parent);
  if (fault) c.error(at, fault);
  assuming(requirements, () => checkBounds(c, at, c.inside(type)));
  checkVariance(c, at, type);
}

function parentFault(of: Class, { relation, type, requirements }: Parent): string | undefined {
  const { name, sort, isDeclaredMutable, scope } = type.class;
  if (of.sort === "trait" && (relation === "uses" || sort !== "trait"))
    return "A trait can only extend other traits";
  if (relation === "uses" && sort !== "trait")
    return `\`${name}\` is not a trait, so it goes after \`extends\``;
  if (relation === "extends" && of.sort !== "trait" && of.node.kind !== "child") {
    if (sort === "trait") return `\`${name}\` is a trait, so it goes after \`uses\``;
    if (sort === "concrete") return `\`${name}\` is not a \`base class\``;
  }
  if (relation === "extends" && has(of.node, "value")) return "A `value class` cannot extend anything";
  if (has(of.node, "mutable") && sort === "base" && !isDeclaredMutable && !scope.inLibrary)
    return `\`${name}\` is not a \`mutable\` class, so a \`mutable\` one cannot extend it`;
  if (
    requirements.length > 0 &&
    type.class.ownMembers.some(({ kind }) => kind === "constant" || kind === "type")
  )
    return `\`${name}\` has constants, so it cannot be used under a condition`;
  return undefined;
}

function checkFields(c: Checker, of: Class): void {
  const { name } = of.node;
  const { constructors, fields } = of;
  const closed = [...of.ancestors].find(({ node }) => node.fields && has(node.fields, "final"));
  const repeated = fields.find(
    (field, at) =>
      field.name && fields.findIndex((other) => other.name === field.name) < at && field.scope.owner !== of,
  );
  if (constructors.length === 0 && of.sort === "concrete" && !has(of.node, "native")) {
    const fixes =
      of.generics.length > 0 ? [] : [{ start: name.end, end: name.end, text: "()", title: "Add `()`" }];
    c.error(name, { message: `\`${of.name}\` needs a constructor, even an empty one`, fixes });
  } else if (constructors.some(({ named }) => named !== of.named))
    c.error(name, `\`${of.name}\` has both named and positional fields`);
  else if (closed && (closed.fields.length < fields.length || (closed !== of && of.node.fields)))
    c.error(
      name,
      `The constructor of \`${closed.name}\` is \`final\`, so \`${of.name}\` cannot have one of its own`,
    );
  else if (repeated) c.error(name, `\`${of.name}\` has two fields called \`${repeated.name ?? ""}\``);
  else if (!of.named) checkDefaultsLast(c, of.signature?.parameters ?? [], name);

  const visibilities = constructors.map((one) => VISIBILITIES.indexOf(visibilityOf(one)));
  if (of.node.fields && visibilities.some((level) => level < (visibilities[0] ?? 0)))
    c.error(of.node.fields, "A constructor cannot be less visible than one that it inherits");
}
