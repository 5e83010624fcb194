import type { Span } from "../../../syntax/span";
import { childrenIn, has } from "../syntax/tree";
import type { Checker } from "./checker";
import type { Class, Parent, Part } from "./classes";
import { checkBounds, checkDefaultsLast, checkDefinition } from "./declarations";
import type { Member } from "./definitions";
import { checkInheritance } from "./overriding";
import { assuming } from "./subtyping";
import type { Type } from "./types";

/** Checks what the document says about a class, which may be one of the library's that it extends. */
export function checkClass(c: Checker, of: Class): void {
  const parts = of.parts.filter(({ scope }) => !scope.inLibrary);
  const members = of.ownMembers.filter(({ scope }) => !scope.inLibrary);
  c.alone((parts[0] as Part).scope, {}, () => {
    for (const part of parts) checkPart(c, of, part);
    for (const member of members) checkMember(c, of, member);
    if (of.scope.inLibrary || of.isObscure) return;
    for (const parent of of.parents) checkParent(c, of, parent);
    checkFields(c, of);
    checkInheritance(c, of);
  });
  for (const member of members) checkDefinition(c, member);
}

function checkPart(c: Checker, of: Class, { node }: Part): void {
  const [child] = childrenIn(node);
  if (child && of.sort !== "base")
    c.error(child.name, `Only a \`base class\` has children, and \`${of.name}\` is none`);
  if (node !== of.node && node.typeParameters[0])
    c.error(node.typeParameters[0], "An extension cannot add type parameters");
  if (!node.fields) return;
  if (node !== of.node && !node.fields.named && node.fields.parameters.length > 0)
    c.error(node.fields, "An extension can add only named fields");
  if (of.sort === "trait" && has(node.fields, "final"))
    c.error(node.fields, "The constructor of a trait cannot be `final`");
}

function checkParent(c: Checker, of: Class, { relation, type, requirements, at }: Parent): void {
  const { name, sort } = type.class;
  if (of.sort === "trait" && (relation === "uses" || sort !== "trait"))
    c.error(at, "A trait can only extend other traits");
  else if (relation === "uses" && sort !== "trait")
    c.error(at, `\`${name}\` is not a trait, so it goes after \`extends\``);
  else if (relation === "extends" && of.sort !== "trait" && sort !== "base" && of.node.kind !== "child")
    c.error(
      at,
      sort === "trait"
        ? `\`${name}\` is a trait, so it goes after \`uses\``
        : `\`${name}\` is not a \`base class\``,
    );
  else if (relation === "extends" && has(of.node, "value"))
    c.error(at, "A `value class` cannot extend anything");
  assuming(requirements, () => checkBounds(c, at, c.inside(type)));
  if (requirements.length === 0) checkVariance(c, at, type, 1);
}

function checkFields(c: Checker, of: Class): void {
  const { name } = of.node;
  const { constructors, fields } = of;
  const filled = constructors.filter(({ parameters }) => parameters.length > 0);
  const closed = [...of.ancestors].find(({ node }) => node.fields && has(node.fields, "final"));
  const repeated = fields.find(
    (field, at) =>
      field.name && fields.findIndex((other) => other.name === field.name) < at && field.scope.owner !== of,
  );
  if (constructors.length === 0 && of.sort === "concrete" && !has(of.node, "native")) {
    const fixes =
      of.generics.length > 0 ? [] : [{ start: name.end, end: name.end, text: "()", title: "Add `()`" }];
    c.error(name, { message: `\`${of.name}\` needs a constructor, even an empty one`, fixes });
  } else if (filled.some(({ named }) => named !== of.named))
    c.error(name, `\`${of.name}\` has both named and positional fields`);
  else if (closed && closed.fields.length < fields.length)
    c.error(
      name,
      `The constructor of \`${closed.name}\` is \`final\`, so \`${of.name}\` cannot have more fields`,
    );
  else if (repeated) c.error(name, `\`${of.name}\` has two fields called \`${repeated.name ?? ""}\``);
  else if (!of.named) checkDefaultsLast(c, of.signature?.parameters ?? [], name);

  const secrecy = constructors.map((one) => (has(one, "private") ? 2 : Number(has(one, "protected"))));
  if (of.node.fields && secrecy.some((level) => level < (secrecy[0] ?? 0)))
    c.error(of.node.fields, "A constructor cannot be less visible than one that it inherits");
}

function checkMember(c: Checker, of: Class, member: Member): void {
  const { node } = member;
  const at = node.name ?? node;
  const first = node.name && of.ownMember(node.name.text);
  if (first && first !== member && node.name?.text !== "_")
    c.error(at, `${c.quote(at)} is declared twice in \`${of.name}\``);
  const fault = modifierFault(of, member);
  if (fault) c.error(at, fault);
  if (has(node, "private") || member.isStatic) return;
  if (member.kind === "field") checkVariance(c, node, member.type, 1);
  if (member.kind === "function" && !has(node, "mutable") && member.signature.conditions.length === 0)
    checkVariance(c, at, member.signature.type, 1);
}

function modifierFault(of: Class, member: Member): string | undefined {
  const { node, isAbstract } = member;
  const isAlgebraic = member.kind === "function" && member.node.branches !== undefined;
  if (has(node, "overridable") && of.sort === "concrete")
    return `Nothing can extend \`${of.name}\`, so nothing in it is \`overridable\``;
  if (has(node, "private") && (has(node, "overridable") || isAbstract || isAlgebraic))
    return "A private member cannot be left to the children or overridden";
  if (isAlgebraic && of.sort !== "base") return "Only a method of a base class can have branches as its body";
  if (has(node, "macro") && (isAbstract || isAlgebraic)) return "A `macro` method needs a block as its body";
  return undefined;
}

/** @param position 1 where a value is given out, -1 where one is taken in, 0 for both. */
function checkVariance(c: Checker, at: Span, root: Type, position: number): void {
  const pending: [Type, number][] = [[root, position]];
  for (const [type, sign] of pending) {
    if (pending.length > 1000) return;
    if (type.kind === "function")
      pending.push([type.result, sign], ...type.parameters.map((one): [Type, number] => [one.type, -sign]));
    else if (type.kind === "class") {
      type.arguments.forEach((part, index) => {
        const factor = SIGNS.get(type.class.varianceAt(index));
        if (factor !== undefined) pending.push([part, sign * factor]);
      });
    } else if (type.kind === "generic" && (SIGNS.get(type.variance) || sign) !== sign) {
      const verb = type.variance === "+" ? "given out" : "taken in";
      c.error(at, `\`${type.variance}${type.name}\` may only be ${verb}, and here it is not`);
    }
  }
}

const SIGNS = new Map(Object.entries({ "+": 1, "-": -1, "": 0 }));
