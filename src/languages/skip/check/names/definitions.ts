import {
  type ConstantDeclaration,
  type FunctionDeclaration,
  has,
  holdsElision,
  type Parameter,
  type TypeDeclaration,
} from "../../syntax/tree";
import {
  type FunctionType,
  type Generic,
  isBuiltIn,
  type Mode,
  type Requirement,
  type Type,
  UNKNOWN,
} from "../types";
import type { Class } from "./classes";
import { genericsOf, type Scope } from "./scope";

// Types are worked out on first use, so that the library costs only what a document takes from it.

interface Signature {
  generics: Generic[];
  type: FunctionType;
  conditions: Requirement[];
}

/** A function or a method. */
export class FunctionDefinition {
  readonly kind = "function";
  readonly isStatic: boolean;
  readonly scope: Scope;
  private readonly written: Generic[];
  private resolved: Signature | undefined;

  constructor(
    readonly node: FunctionDeclaration,
    outer: Scope,
  ) {
    this.isStatic = has(node, "static");
    this.written = genericsOf(node.typeParameters);
    this.scope = outer.inMember(node, this.written);
  }

  get signature(): Signature {
    const { node, scope, written } = this;
    if (this.resolved) return this.resolved;
    scope.bind(written, node.typeParameters);
    const wildcards: Generic[] = [];
    scope.wildcards = wildcards;
    const type = scope.functionType(node, UNKNOWN, true, has(node, "untracked"));
    type.result = scope.type(node.result);
    scope.wildcards = undefined;
    const conditions = scope.requirements(node.conditions);
    this.resolved = { generics: [...wildcards, ...written], type, conditions };
    return this.resolved;
  }

  get receiverMode(): Mode {
    if (has(this.node, "mutable")) return "mutable";
    return has(this.node, "readonly") ? "readonly" : "";
  }

  /** It gives an iterator, and its only `yield` may be among what is left out. */
  get mayYieldUnseen(): boolean {
    const { body, generator } = this.node;
    return (
      !generator &&
      body !== undefined &&
      isBuiltIn(this.signature.type.result, "Iterator") &&
      holdsElision(body)
    );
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
    this.resolved ??= this.scope.type(this.node.type);
    return this.resolved;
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
    this.scope = outer.inMember(node, this.generics);
  }

  get type(): Type {
    const { node, scope } = this;
    if (this.resolved === "under way") {
      if (!scope.owner)
        scope.environment.report(scope, node.name, `\`${node.name.text}\` is defined in terms of itself`);
      return UNKNOWN;
    }
    if (this.resolved) return this.resolved;
    this.resolved = "under way";
    this.resolved = node.value ? scope.type(node.value) : UNKNOWN;
    return this.resolved;
  }

  get bound(): Type | undefined {
    return this.node.bound && this.scope.type(this.node.bound);
  }

  /** A child may still choose it. */
  get isOpen(): boolean {
    return !this.node.value || this.node.isDefault;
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
    this.resolved ??= this.node.type ? this.scope.type(this.node.type) : UNKNOWN;
    return this.resolved;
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
  return node.kind === "constant"
    ? new Constant(node, scope.inMember(node))
    : new TypeDefinition(node, scope);
}

export function ownerOf(member: Member): Class {
  return member.scope.owner as Class;
}

/** No child can override it. */
export function isFinal({ node, isAbstract, kind }: Member): boolean {
  const isOpen =
    has(node, "overridable") || isAbstract || ("branches" in node && node.branches !== undefined);
  return !isOpen && kind !== "type" && kind !== "field";
}
