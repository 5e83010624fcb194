import { counted, type Wording } from "../../../../syntax/diagnostic";
import {
  type Condition,
  has,
  type MemberDeclaration,
  type NamedType,
  type Parameters,
  type TypeNode,
  type TypeParameter,
} from "../../syntax/tree";
import {
  FROZEN,
  type FunctionType,
  type Generic,
  genericOf,
  type Requirement,
  type Type,
  typeOfClass,
  TypeVariable,
  UNKNOWN,
  withMode,
} from "../types";
import { project, substitute } from "../types/substitution";
import type { Class } from "./classes";
import type { Environment } from "./environment";

/** Where a piece of text stands, which decides what the names of types mean there. */
export class Scope {
  /** Set while a function's signature is read, where each `_` is one more type parameter. */
  wildcards: Generic[] | undefined;

  constructor(
    readonly environment: Environment,
    /** Empty outside any module. */
    readonly module: string,
    readonly inLibrary: boolean,
    readonly owner?: Class,
    readonly generics: readonly Generic[] = [],
    readonly member?: MemberDeclaration,
    /** In a step of the top level an undeclared name is no mistake. It is noted here. */
    readonly undeclared?: Set<string>,
  ) {}

  inStep(undeclared: Set<string>): Scope {
    return new Scope(this.environment, this.module, false, undefined, [], undefined, undeclared);
  }

  inClass(owner: Class): Scope {
    return new Scope(this.environment, this.module, this.inLibrary, owner, owner.generics);
  }

  inMember(member: MemberDeclaration, generics: readonly Generic[] = []): Scope {
    const { environment, module, inLibrary, owner } = this;
    return new Scope(environment, module, inLibrary, owner, [...generics, ...this.generics], member);
  }

  /** Whether the member around has a modifier. */
  isIn(modifier: string): boolean {
    return this.member !== undefined && has(this.member, modifier);
  }

  /** Bounds are filled in apart from making the parameters, because they may mention them. */
  bind(generics: readonly Generic[], nodes: readonly TypeParameter[]): void {
    generics.forEach((generic, at) => generic.bounds.push(...this.bounds(nodes[at]?.bounds ?? [])));
  }

  requirements(conditions: readonly Condition[]): Requirement[] {
    return conditions.flatMap((condition) => {
      const subject = this.type(condition.subject, true);
      return this.bounds(condition.bounds).map((bound) => ({ subject, bound }));
    });
  }

  functionType(
    { named, parameters, elision }: Parameters,
    result: Type,
    pure: boolean,
    untracked: boolean,
    isBound = false,
  ): FunctionType {
    const types = parameters.map(({ name, type, default: value }) => ({
      name: name?.text,
      type: type ? this.type(type, isBound) : new TypeVariable(),
      optional: value !== undefined,
    }));
    return {
      kind: "function",
      named,
      parameters: types,
      result,
      pure,
      untracked,
      elided: elision !== undefined,
    };
  }

  types(nodes: readonly TypeNode[], isBound = false): Type[] {
    return nodes.map((node) => this.type(node, isBound));
  }

  /** @param isBound It is a bound or a parent, and so may be a trait. */
  type(node: TypeNode, isBound = false): Type {
    switch (node.kind) {
      case "named type": {
        const type = this.namedType(node, true);
        if (isBound || type.kind !== "class" || type.class.sort !== "trait") return type;
        const note = `Take a type parameter instead: \`<T: ${node.name.text}>\`.`;
        return this.fault(node, { message: `\`${node.name.text}\` is a trait, so it is not a type`, note });
      }
      case "constant type":
        if (!this.inLibrary) this.environment.constantTypes.set(node, this);
        return project(this.classType(node.owner), node.name.text);
      case "word type":
        return this.wordType(node, node.word);
      case "modified type":
        return this.modifiedType(node, node.modifier, this.type(node.inner, isBound));
      case "tuple type":
        return this.environment.type("Tuple", this.types(node.items, isBound));
      case "lambda type":
        return this.functionType(node, this.type(node.result, isBound), node.pure, node.untracked, isBound);
      default:
        return UNKNOWN;
    }
  }

  /** In a pattern or before `::`, a class needs no type arguments. */
  classType(node: TypeNode): Type {
    return node.kind === "named type" ? this.namedType(node, false) : this.type(node);
  }

  /** `nonNullable` matters only to Skip's foreign interface. */
  private bounds(nodes: readonly TypeNode[]): Type[] {
    const relevant = nodes.filter((node) => node.kind !== "word type" || node.word !== "nonNullable");
    return this.types(relevant, true);
  }

  private wordType(node: TypeNode, word: string): Type {
    if (word === "void") return this.environment.type("Void");
    if (word === "_") return this.wildcard(node);
    if (word !== "this" && word !== "inst") return word === "frozen" ? FROZEN : UNKNOWN;
    if (this.undeclared) return UNKNOWN;
    if (word === "this" ? this.owner : this.owner?.sort === "trait") return { kind: word, mode: "" };
    return this.fault(
      node,
      `The type \`${word}\` means something only in a ${word === "this" ? "class" : "trait"}`,
    );
  }

  private wildcard(node: TypeNode): Type {
    const { wildcards } = this;
    if (!wildcards)
      return this.fault(node, "The type `_` can stand only in a function's parameters and result");
    const generic = genericOf(`_${wildcards.length + 1}`);
    wildcards.push(generic);
    return generic;
  }

  private modifiedType(node: TypeNode, modifier: string, inner: Type): Type {
    if (modifier !== "mutable" && modifier !== "readonly")
      return this.environment.type(modifier === "?" ? "Option" : "Awaitable", [inner]);
    if (inner.kind === "generic" || inner.kind === "function")
      return this.fault(node, `Only a class can be \`${modifier}\``);
    if ("mode" in inner && inner.mode) return this.fault(node, `This type is already \`${inner.mode}\``);
    if (modifier === "mutable" && inner.kind === "class" && inner.class.isPrimitive)
      return this.fault(node, `\`${inner.class.name}\` has no mutable form`);
    return withMode(inner, modifier);
  }

  private genericType(node: NamedType, generic: Generic): Type {
    if (node.arguments)
      return this.fault(node, `The type parameter \`${generic.name}\` takes no type arguments`);
    if (this.owner && (this.member?.kind === "constant" || this.member?.kind === "type"))
      return this.fault(node, `A constant of a class cannot use the type parameter \`${generic.name}\``);
    return generic;
  }

  private namedType(node: NamedType, needsArguments: boolean): Type {
    const { name, module, global } = node;
    if (name.text.startsWith("#"))
      return name.text === "#ThisClass" && this.isIn("macro")
        ? UNKNOWN
        : this.fault(node, `There is no macro \`${name.text}\` here`);
    const generic = module || global ? undefined : this.generics.find((one) => one.name === name.text);
    if (generic) return this.genericType(node, generic);
    const entity = this.environment.resolve(this, name, module?.text ?? (global ? "" : undefined), "type");
    if (!entity) return UNKNOWN;
    if (entity.kind !== "class" && entity.kind !== "type")
      return this.fault(node, `\`${name.text}\` is a constant, not a type`);

    const { generics } = entity;
    const implied = needsArguments ? [] : generics.map(() => UNKNOWN);
    const types = node.arguments ? this.types(node.arguments) : implied;
    if (types.length !== generics.length)
      return this.fault(
        node,
        `\`${name.text}\` takes ${counted(generics.length, "type argument")}, not ${types.length}`,
      );
    if (entity.kind === "class") return typeOfClass(entity, types);
    return substitute(entity.type, {
      generics: new Map(generics.map((one, at) => [one, types[at] as Type])),
    });
  }

  private fault(node: TypeNode, wording: string | Wording): Type {
    this.environment.report(this, node, wording);
    return UNKNOWN;
  }
}

export function genericsOf(nodes: readonly TypeParameter[]): Generic[] {
  return nodes.map(({ name, variance }) => genericOf(name.text, variance));
}
