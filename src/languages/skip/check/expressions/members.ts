import { replacement, type Wording } from "../../../../syntax/diagnostic";
import type { Span } from "../../../../syntax/span";
import { METHOD_SYMBOLS } from "../../syntax/operators";
import { type Expression, has, type MemberAccess, type TypeNode, visibilityOf } from "../../syntax/tree";
import type { Checker } from "../checker";
import type { Class } from "../names/classes";
import { type FunctionDefinition, type Member, ownerOf } from "../names/definitions";
import {
  fieldType,
  type FoundMember,
  hasKnownMembers,
  instanceType,
  instType,
  lookUp,
  tuplePart,
} from "../names/members";
import {
  type ClassType,
  freeInstance,
  isBuiltIn,
  known,
  type Type,
  TypeVariable,
  UNKNOWN,
  viewsOf,
} from "../types";
import { instantiate } from "../types/instantiation";
import { substitute, type Substitution, substitutionOf, viewAs } from "../types/substitution";
import { holds, subtype } from "../types/subtyping";
import { typeText } from "../types/text";
import { infer } from ".";
import { entityType, moduleOf, nameType } from "./names";

/** One use of a member: `receiver.name`, or an operator or index that stands for it. */
export interface Selection {
  at: Span;
  receiver: Type;
  name: string;
  /** Where the name is written, if it is. */
  written?: Span;
  typeArguments?: TypeNode[];
}

export function memberType(c: Checker, node: MemberAccess): Type {
  const { name, typeArguments, target } = node;
  const module = moduleOf(c, node);
  if (module) return entityType(c, node, c.environment.resolve(c.context.scope, name, module, "declaration"));
  const selection = { at: node, name: name.text, written: name, typeArguments };
  if (node.static) return staticType(c, { ...selection, receiver: inferClass(c, target) }, target);
  const receiver = infer(c, target);
  if (name.text.startsWith("#"))
    return c.context.locals.has(name.text) ? UNKNOWN : c.error(name, `There is no macro \`${name.text}\``);
  if (c.guessable(receiver)) assumeOwner(c, receiver, name.text);
  checkDeferred(c, node, receiver);
  return select(c, { ...selection, receiver });
}

/** Selecting from a free variable says what it is, if only one class has a member of that name. */
function assumeOwner({ environment }: Checker, receiver: Type, name: string): void {
  const classes = [
    ...["Int", "Float", "Char", "String"].map((one) => environment.builtIn(one)),
    ...environment.entities,
  ];
  const [owner, rival] = classes.filter((one) => one.kind === "class" && one.ownMember(name));
  const isCommon = environment.builtIn("Vector").member(name) !== undefined;
  if (owner?.kind === "class" && !rival && !isCommon && owner.sort !== "trait" && !owner.mutable)
    subtype(freeInstance(owner), receiver);
}

/** Like `infer`, where an unknown upper-case name is surely a missing class and no free variable. */
export function inferClass(c: Checker, node: Expression): Type {
  if (node.kind !== "name" || !/^[A-Z]/.test(node.name.text)) return infer(c, node);
  const type = nameType(c, node, false);
  c.types.set(node, type);
  return type;
}

export function select(c: Checker, selection: Selection): Type {
  const { receiver, name, at } = selection;
  const found = lookUp(receiver, name);
  if (!found) return tuplePart(receiver, name) ?? missing(c, selection, false);
  const { member, view } = found;
  if (view.class.elidedOwnerOf(name)) return UNKNOWN;
  if (member.isStatic)
    return c.error(at, `\`${name}\` belongs to the class, so it is written \`${view.class.name}::${name}\``);
  checkAccess(c, at, member);
  if (member.kind === "function") return methodType(c, selection, member, view);
  const type = fieldType(view, member);
  if (member.type.kind === "function" && !member.type.pure && view.class.mutable && view.mode !== "mutable")
    return c.error(at, `\`${name}\` holds a \`->\` lambda, which only a mutable object can give out`);
  return type;
}

function methodType(c: Checker, selection: Selection, method: FunctionDefinition, view: ClassType): Type {
  const { at, receiver } = selection;
  checkReceiver(c, selection, method, view);
  const substitution = memberSubstitution(c, selection, { member: method, view });
  const type = substitution ? instantiate(c, at, method, substitution, selection.typeArguments) : UNKNOWN;
  const isShared = known(receiver).kind === "class" && view.mode !== "" && view.class.mutable;
  return type.kind === "function" && isShared ? { ...type, pure: false } : type;
}

function checkReceiver(
  c: Checker,
  { at, name }: Selection,
  method: FunctionDefinition,
  view: ClassType,
): void {
  const mode = method.receiverMode;
  if (!view.class.mutable || mode === "readonly" || mode === view.mode) return;
  const needed = mode ? "a mutable" : "an immutable";
  const message = `\`${name}\` needs ${needed} object, but this one is \`${typeText(view)}\``;
  if (mode || has(method.node, "frozen")) c.error(at, message);
  // The library does not mark all of its methods that only read.
  else if (!method.scope.inLibrary) c.error(at, { message, note: "A `readonly` method takes any object." });
}

/** What a `deferred` member takes and gives is up to each child, so it is safe only on `this`. */
function checkDeferred(c: Checker, node: MemberAccess, receiver: Type): void {
  const { member, view } = lookUp(receiver, node.name.text) ?? {};
  if (member?.kind !== "function" || view?.class.sort !== "base" || !has(member.node, "deferred")) return;
  const { scope } = c.context;
  // `fun f from B;` declares it anew, with modifiers of its own.
  const isChosen = [...view.class.ancestors].some((one) => one.chosen(node.name.text));
  if (!isChosen && !scope.isIn("deferred") && view.class !== scope.owner)
    c.error(
      node,
      `\`${node.name.text}\` is \`deferred\`, so it can be called only on \`this\` or from a \`deferred\` method`,
    );
}

function memberSubstitution(
  c: Checker,
  { at, name, receiver }: Selection,
  { member, view }: FoundMember,
): Substitution | undefined {
  const owner = viewAs(view, ownerOf(member), holds);
  const self = view.class.is("Tuple") ? { ...view, arguments: view.arguments.map(widened) } : known(receiver);
  if (owner) return { ...substitutionOf(owner, self), inst: instType(self, view, member) };
  c.error(
    at,
    `\`${typeText(receiver)}\` has \`${name}\` only if it uses \`${ownerOf(member).name}\`, and the conditions for that do not hold`,
  );
  return undefined;
}

/** A tuple can be compared with one whose parts are wider. */
function widened(type: Type): Type {
  const wider = new TypeVariable();
  subtype(type, wider);
  return wider;
}

/** `literal::name`. */
export function staticType(c: Checker, selection: Selection, literal: Expression): Type {
  const { at, name } = selection;
  const receiver = instanceType(selection.receiver);
  if (!receiver) {
    if (!viewsOf(selection.receiver)) return UNKNOWN;
    return c.error(at, {
      message: `${c.quote(literal)} is not a class, so \`::\` cannot follow it`,
      note: "`class(x)` gives the class of an object.",
    });
  }
  const found = lookUp(receiver, name);
  if (!found) return missing(c, { ...selection, receiver }, true);
  const { member, view } = found;
  if (!member.isStatic)
    return c.error(at, `\`${name}\` belongs to each object, not to the class \`${view.class.name}\``);
  checkAccess(c, at, member);
  const mayBeBase = isBuiltIn(selection.receiver, "Base") || isBuiltIn(selection.receiver, "Class");
  if (mayBeBase && view.class.sort === "base" && (member.isAbstract || has(member.node, "deferred")))
    c.error(at, `The base class \`${view.class.name}\` leaves \`${name}\` to its children`);
  const substitution = memberSubstitution(c, { ...selection, receiver }, found);
  if (!substitution) return UNKNOWN;
  return member.kind === "function"
    ? instantiate(c, at, member, substitution, selection.typeArguments)
    : substitute(member.type, substitution);
}

export function checkAccess(c: Checker, at: Span, member: Member): void {
  if (member.kind === "field") c.noteUse(at, member);
  const level = visibilityOf(member.node);
  const { owner: here, inLibrary } = c.context.scope;
  const name = member.node.name?.text ?? "_";
  if (level === "public" || here === ownerOf(member) || inLibrary) return;
  const related = (ancestor: Class): boolean =>
    here?.ancestors.has(ancestor) === true && ancestor.member(name) !== undefined;
  if (level === "protected" && [...ownerOf(member).ancestors].some(related)) return;
  c.error(at, `\`${name}\` is ${level} in \`${ownerOf(member).name}\``);
}

/** Where the real library may have a member that Fixity's lacks, that is no mistake of the program. */
function missing(c: Checker, { at, receiver, name, written }: Selection, isStaticUse: boolean): Type {
  const views = viewsOf(receiver);
  if (!views || !hasKnownMembers(receiver)) return UNKNOWN;
  const isOperator = METHOD_SYMBOLS.has(name);
  const memberKind = isStaticUse ? "static member" : "member";
  const what = `${isOperator ? "operator" : memberKind} \`${name}\``;
  const ancestors = views.flatMap((view) => [...view.class.ancestors]);
  const partial = ancestors.find((one) => one.scope.inLibrary && has(one.node, "@partial"));
  const similar = ancestors
    .flatMap((one) => one.ownMembers)
    .filter((member) => member.isStatic === isStaticUse && !has(member.node, "private"))
    .map((member) => member.node.name?.text ?? "")
    .find((other) => other !== name && other.toLowerCase() === name.toLowerCase());
  if (partial && written && !similar && !/^i\d+$/.test(name)) {
    const note = "It is smaller than the real one, so this cannot be checked or run.";
    c.environment.warn(c.context.scope, at, {
      message: `Fixity's library for Skip has no ${what} for \`${typeText(receiver)}\``,
      note,
    });
    return UNKNOWN;
  }
  const wording: Wording = { message: `\`${typeText(receiver)}\` has no ${what}` };
  if (isOperator) wording.note = "In Skip, an operator is a method of its left operand.";
  if (similar && written) wording.fixes = [replacement(written, similar)];
  return c.error(at, wording);
}
