import { charge } from "../../../../machine/limits";
import type { Span } from "../../../../syntax/span";
import {
  type Choice,
  type ClassDeclaration,
  type Constructor,
  elidesChildren,
  has,
  isElision,
  type Parameters,
} from "../../syntax/tree";
import { type ClassType, type Generic, type Requirement, typeOfClass } from "../types";
import { define, Field, isFinal, type Member, ownerOf } from "./definitions";
import { genericsOf, type Scope } from "./scope";

export interface Parent {
  relation: "extends" | "uses";
  type: ClassType;
  /** The conditions of `uses Show[T: Show]`. */
  requirements: Requirement[];
  at: Span;
}

/** A class's declaration, or an extension of it. */
export interface Part {
  node: ClassDeclaration;
  scope: Scope;
}

/** What is worked out about a class on first use. */
interface Derived {
  parents: Parent[];
  ancestors: Set<Class>;
  own: Member[];
  byName: Map<string | undefined, Member>;
  lists: Constructor[];
  fields: Field[];
  positions: Map<Field, number>;
  signature: Parameters | undefined;
  mutable: boolean;
  unknownAncestor: boolean;
  elided: boolean;
}

/** What it costs to look at one of many classes or members. */
export const CLASS_STEPS = 20;

const PRIMITIVES = new Set(["Int", "Float", "Bool", "Char", "String", "Void"]);
const CLASSES_OF_CLASSES = new Set(["Class", "Concrete", "Base"]);

/** A class or a trait. It is also the value of its class literal. */
export class Class {
  readonly kind = "class";
  readonly parts: Part[] = [];
  readonly generics: Generic[];
  readonly sort: "concrete" | "base" | "trait";
  readonly isPrimitive: boolean;
  readonly isClassOfClasses: boolean;
  private readonly found = new Map<string, Member | undefined>();
  /** Some class has been found to name it as a parent. Until then it lies on no cycle. */
  private hasHeirs = false;
  private cache: Partial<Derived> = {};

  /** @param family The base class that lists it among its `children`. */
  constructor(
    readonly name: string,
    readonly node: ClassDeclaration,
    readonly scope: Scope,
    private readonly family?: Class,
  ) {
    this.generics = family?.generics ?? genericsOf(node.typeParameters);
    this.sort = sortOf(node);
    this.isPrimitive = scope.inLibrary && PRIMITIVES.has(name);
    this.isClassOfClasses = scope.inLibrary && CLASSES_OF_CLASSES.has(name);
    this.extend(node, scope);
  }

  extend(node: ClassDeclaration, outer: Scope): void {
    this.parts.push({ node, scope: outer.inClass(this) });
  }

  /** Whether it is the library's class of this name. */
  is(name: string): boolean {
    return this.name === name && this.scope.inLibrary;
  }

  /** Its type as seen from inside. */
  get type(): ClassType {
    return typeOfClass(this, this.generics);
  }

  varianceAt(index: number): string {
    return this.is("Tuple") ? "+" : (this.generics[index]?.variance ?? "");
  }

  /** It or one of its ancestors has mutable objects. */
  get mutable(): boolean {
    return this.cached("mutable", () => [...this.ancestors].some((ancestor) => ancestor.isDeclaredMutable));
  }

  get isDeclaredMutable(): boolean {
    const declares = ({ node }: Part): boolean =>
      has(node, "mutable") || (node.fields?.parameters.some((field) => has(field, "mutable")) ?? false);
    return this.parts.some(declares) || this.family?.isDeclaredMutable === true;
  }

  /** It inherits from something that the checker does not know, so it may be and have anything. */
  get hasUnknownAncestor(): boolean {
    const lacksParent = ({ parts, parents, family }: Class): boolean =>
      parents.length < parts.reduce((count, { node }) => count + node.parents.length, family ? 1 : 0);
    return this.cached("unknownAncestor", () => [...this.ancestors].some(lacksParent));
  }

  /** The text leaves out some of its members or fields, or some of those that it inherits. */
  get hasElidedMembers(): boolean {
    return this.cached("elided", () => [...this.ancestors].some(({ elidesOwnMembers }) => elidesOwnMembers));
  }

  get elidesOwnMembers(): boolean {
    return this.parts.some(({ node }) => node.fields?.elision !== undefined || node.members.some(isElision));
  }

  get elidesChildren(): boolean {
    return this.parts.some(({ node }) => elidesChildren(node));
  }

  /** What its constructor takes is not known. */
  get hasElidedFields(): boolean {
    if (!this.hasElidedMembers) return false;
    const { constructors, ancestors } = this;
    if (constructors.length === 0 || constructors.some(({ elision }) => elision)) return true;
    // The braces of `class A {…}` may hold named fields as well as members.
    const isAmbiguous = ({ node }: Part): boolean =>
      !node.fields && node.parents.length === 0 && node.members.every(isElision) && node.members.length > 0;
    return this.named && [...ancestors].some(({ parts }) => parts.some(isAmbiguous));
  }

  /** Traits first, which is the order of the fields. A parent that would close a cycle is left out. */
  get parents(): Parent[] {
    if (this.cache.parents) return this.cache.parents;
    this.cache.parents = [];
    const { node, family } = this;
    if (family) family.hasHeirs = true;
    else this.parts[0]?.scope.bind(this.generics, node.typeParameters);
    const all = this.parts.flatMap((part) => this.parentsIn(part));
    if (family) all.unshift({ relation: "extends", type: family.type, requirements: [], at: node.name });
    this.cache = {
      parents: all.toSorted((a, b) => Number(a.relation === "extends") - Number(b.relation === "extends")),
    };
    return this.parents;
  }

  /** Itself and all that it inherits from, each before its own parents. */
  get ancestors(): ReadonlySet<Class> {
    const { parents } = this;
    if (this.cache.ancestors) return this.cache.ancestors;
    const inherited = parents.map(({ type }) => type.class.ancestors);
    for (const { size } of inherited) charge(5 * CLASS_STEPS * size);
    const all = new Set(inherited.flatMap((classes) => [...classes]));
    const ordered = [...all].sort((a, b) => b.ancestors.size - a.ancestors.size);
    this.cache.ancestors = new Set([this, ...ordered]);
    return this.cache.ancestors;
  }

  get ownMembers(): Member[] {
    return this.cached("own", () =>
      this.parts.flatMap(({ node, scope }) => [
        ...(node.fields?.parameters.map((field) => new Field(field, scope.inMember(field))) ?? []),
        ...node.members.flatMap((member) =>
          member.kind === "function" || member.kind === "constant" || member.kind === "type"
            ? define(member, scope)
            : [],
        ),
      ]),
    );
  }

  get choices(): { node: Choice; scope: Scope }[] {
    return this.parts.flatMap(({ node, scope }) =>
      node.members.flatMap((member) => (member.kind === "choice" ? { node: member, scope } : [])),
    );
  }

  /** In the order of the constructor's positional arguments. */
  get fields(): Field[] {
    return this.cached("fields", () => [
      ...new Set([
        ...this.ownMembers.filter((member) => member.kind === "field"),
        ...this.parents.flatMap(({ type }) => type.class.fields),
      ]),
    ]);
  }

  positionOf(field: Field): number | undefined {
    return this.cached("positions", () => new Map(this.fields.map((one, at) => [one, at]))).get(field);
  }

  /** Its own lists of fields, then those it inherits. */
  get constructors(): Constructor[] {
    return this.cached("lists", () =>
      [...this.ancestors].flatMap(({ parts }) => parts.flatMap(({ node }) => node.fields ?? [])),
    );
  }

  /** All that its constructor takes, if it has one. */
  get signature(): Parameters | undefined {
    if (this.cache.signature) return this.cache.signature;
    const { constructors, fields } = this;
    const leading = constructors.find(({ parameters }) => parameters.length > 0) ?? constructors[0];
    this.cache.signature = leading && {
      named: leading.named,
      parameters: fields.map(({ node }) => node),
    };
    return this.cache.signature;
  }

  /** Whether its fields are given in braces. */
  get named(): boolean {
    return this.signature?.named ?? false;
  }

  member(name: string): Member | undefined {
    if (!this.found.has(name))
      this.found.set(name, this.ownMember(name) ?? this.chosen(name) ?? this.inherited(name)[0]);
    return this.found.get(name);
  }

  /** The class, if any, whose left-out members may include the one that a name means here. */
  elidedOwnerOf(name: string): Class | undefined {
    if (!this.hasElidedMembers) return undefined;
    const member = this.member(name);
    if (member && (member.kind === "field" || isFinal(member))) return undefined;
    return [...this.ancestors].find(
      (one) => one.elidesOwnMembers && !(member && ownerOf(member).ancestors.has(one)),
    );
  }

  ownMember(name: string): Member | undefined {
    const members = this.ownMembers;
    this.cache.byName ??= new Map(members.toReversed().map((member) => [member.node.name?.text, member]));
    return this.cache.byName.get(name);
  }

  /** What its parents have under a name, less what one of them overrides. The best comes first. */
  inherited(name: string): Member[] {
    const all = [...new Set(this.parents.flatMap(({ type }) => type.class.member(name) ?? []))];
    charge(CLASS_STEPS * (this.parents.length + all.length ** 2));
    const overrides = (a: Member, b: Member): boolean =>
      ownerOf(a) !== ownerOf(b) && ownerOf(a).ancestors.has(ownerOf(b));
    const rank = (member: Member): number => 2 * Number(member.isAbstract) + Number(member.scope.inLibrary);
    return all
      .filter((member) => !all.some((other) => overrides(other, member)))
      .sort((a, b) => rank(a) - rank(b));
  }

  /** What `fun name from Parent;` picks. */
  chosen(name: string): Member | undefined {
    const choice = this.choices.find(({ node }) => node.name.text === name);
    const from = choice?.scope.classType(choice.node.from);
    return from?.kind === "class" && from.class !== this && this.ancestors.has(from.class)
      ? from.class.member(name)
      : undefined;
  }

  /** Gives the type parameters their bounds, too. */
  resolveParents(): Parent[] {
    return this.parents;
  }

  /** The parents come first, because finding them throws away what was worked out without them. */
  private cached<Key extends keyof Derived>(key: Key, compute: () => Derived[Key]): Derived[Key] {
    const earlier = this.cache[key];
    if (earlier !== undefined) return earlier;
    this.resolveParents();
    const value = compute();
    this.cache[key] = value;
    return value;
  }

  private parentsIn({ node, scope }: Part): Parent[] {
    return node.parents.flatMap((parent): Parent[] => {
      const type = scope.type(parent.type, true);
      if (type.kind !== "class") return [];
      type.class.hasHeirs = true;
      type.class.resolveParents();
      if (!this.hasHeirs || !type.class.reaches(this))
        return [
          { relation: parent.kind, type, requirements: scope.requirements(parent.conditions), at: parent },
        ];
      scope.environment.report(scope, parent, `\`${this.name}\` inherits from itself`);
      return [];
    });
  }

  /** Like `ancestors`, but safe while parents are still being worked out. */
  private reaches(other: Class): boolean {
    const all = new Set<Class>([this]);
    for (const one of all) for (const { type } of one.parents) all.add(type.class);
    return all.has(other);
  }
}

function sortOf(node: ClassDeclaration): Class["sort"] {
  if (node.kind === "trait") return "trait";
  return has(node, "base") ? "base" : "concrete";
}
