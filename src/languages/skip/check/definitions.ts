import {
  type ConstantDeclaration,
  type FunctionDeclaration,
  has,
  type Parameter,
  type TypeDeclaration,
} from "../syntax/tree";
import type { Class } from "./classes";
import { genericsOf, type Scope } from "./scope";
import { type FunctionType, type Generic, type Requirement, type Type, UNKNOWN } from "./types";

// Types are worked out on first use, so that the library costs only what a document takes from it.

/** A function or a method. */
export class FunctionDefinition {
  readonly kind = "function";
  readonly isStatic: boolean;
  readonly generics: Generic[];
  readonly scope: Scope;
  private resolved: { type: FunctionType; conditions: Requirement[] } | undefined;

  constructor(
    readonly node: FunctionDeclaration,
    outer: Scope,
  ) {
    this.isStatic = has(node, "static");
    this.generics = genericsOf(node.typeParameters);
    this.scope = outer.inside(outer.owner, this.generics);
  }

  get signature(): { type: FunctionType; conditions: Requirement[] } {
    const { node, scope } = this;
    if (this.resolved) return this.resolved;
    scope.bind(this.generics, node.typeParameters);
    const type = scope.functionType(node, scope.type(node.result), true, has(node, "untracked"));
    return (this.resolved = { type, conditions: scope.requirements(node.conditions) });
  }

  get isAbstract(): boolean {
    return !this.node.body && !this.node.branches && !has(this.node, "native");
  }
}

export class Constant {
  readonly kind = "constant";
  readonly isStatic = true;
  private resolved: Type | undefined;

  constructor(
    readonly node: ConstantDeclaration,
    readonly scope: Scope,
  ) {}

  get type(): Type {
    return (this.resolved ??= this.scope.type(this.node.type));
  }

  get isAbstract(): boolean {
    return !this.node.value && !has(this.node, "native");
  }
}

/** A type alias or a type constant. */
export class TypeDefinition {
  readonly kind = "type";
  readonly isStatic = true;
  readonly generics: Generic[];
  readonly scope: Scope;
  private resolved: Type | "under way" | undefined;

  constructor(
    readonly node: TypeDeclaration,
    outer: Scope,
  ) {
    this.generics = genericsOf(node.typeParameters);
    this.scope = outer.inside(outer.owner, this.generics);
  }

  get type(): Type {
    const { node, scope } = this;
    if (this.resolved === "under way") {
      if (!scope.owner)
        scope.world.report(scope, node.name, `\`${node.name.text}\` is defined in terms of itself`);
      return UNKNOWN;
    }
    if (this.resolved) return this.resolved;
    this.resolved = "under way";
    return (this.resolved = node.value ? scope.type(node.value) : UNKNOWN);
  }

  get isAbstract(): boolean {
    return !this.node.value;
  }
}

export class Field {
  readonly kind = "field";
  readonly isStatic = false;
  readonly isAbstract = false;
  private resolved: Type | undefined;

  constructor(
    readonly node: Parameter,
    readonly scope: Scope,
  ) {}

  get name(): string | undefined {
    return this.node.name?.text;
  }

  get type(): Type {
    return (this.resolved ??= this.node.type ? this.scope.type(this.node.type) : UNKNOWN);
  }
}

export type Definition = FunctionDefinition | Constant | TypeDefinition;
export type Member = Definition | Field;
export type Entity = Definition | Class;

export function define(
  node: FunctionDeclaration | ConstantDeclaration | TypeDeclaration,
  scope: Scope,
): Definition {
  if (node.kind === "function") return new FunctionDefinition(node, scope);
  return node.kind === "constant" ? new Constant(node, scope) : new TypeDefinition(node, scope);
}

export function ownerOf(member: Member): Class {
  return member.scope.owner as Class;
}
