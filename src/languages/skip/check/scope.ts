import { counted } from "../../../syntax/diagnostic";
import type { Condition, NamedType, Parameters, TypeNode, TypeParameter } from "../syntax/tree";
import type { Class } from "./classes";
import {
  FROZEN,
  type FunctionType,
  type Generic,
  project,
  type Requirement,
  substitute,
  type Type,
  typeOfClass,
  UNKNOWN,
  Variable,
  withMode,
} from "./types";
import type { World } from "./world";

/** Where a piece of text stands, which decides what the names of types mean there. */
export class Scope {
  constructor(
    readonly world: World,
    /** Empty outside any module. */
    readonly module: string,
    readonly inLibrary: boolean,
    readonly owner?: Class,
    readonly generics: readonly Generic[] = [],
  ) {}

  inside(owner: Class | undefined, generics: readonly Generic[]): Scope {
    return new Scope(this.world, this.module, this.inLibrary, owner, [...generics, ...this.generics]);
  }

  /** Bounds are filled in apart from making the parameters, because they may mention them. */
  bind(generics: readonly Generic[], nodes: readonly TypeParameter[]): void {
    generics.forEach((generic, at) => generic.bounds.push(...this.bounds(nodes[at]?.bounds ?? [])));
  }

  requirements(conditions: readonly Condition[]): Requirement[] {
    return conditions.flatMap((condition) => {
      const subject = this.type(condition.subject);
      return this.bounds(condition.bounds).map((bound) => ({ subject, bound }));
    });
  }

  functionType(
    { named, parameters }: Parameters,
    result: Type,
    pure: boolean,
    untracked: boolean,
  ): FunctionType {
    const types = parameters.map(({ name, type, default: value }) => ({
      name: name?.text,
      type: type ? this.type(type) : new Variable(),
      optional: value !== undefined,
    }));
    return { kind: "function", named, parameters: types, result, pure, untracked };
  }

  types(nodes: readonly TypeNode[]): Type[] {
    return nodes.map((node) => this.type(node));
  }

  type(node: TypeNode): Type {
    switch (node.kind) {
      case "named type":
        return this.namedType(node, true);
      case "constant type":
        return project(this.classType(node.owner), node.name.text);
      case "word type":
        return this.wordType(node, node.word);
      case "modified type":
        return this.modifiedType(node, node.modifier, this.type(node.inner));
      case "tuple type":
        return this.world.type("Tuple", this.types(node.items));
      case "lambda type":
        return this.functionType(node, this.type(node.result), node.pure, node.untracked);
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
    return this.types(nodes.filter((node) => node.kind !== "word type" || node.word !== "nonNullable"));
  }

  private wordType(node: TypeNode, word: string): Type {
    if (word === "void") return this.world.type("Void");
    if (word === "frozen") return FROZEN;
    if (word !== "this" && word !== "inst") return UNKNOWN;
    if (word === "this" ? this.owner : this.owner?.sort === "trait") return { kind: word, mode: "" };
    return this.fault(
      node,
      `The type \`${word}\` means something only in a ${word === "this" ? "class" : "trait"}`,
    );
  }

  private modifiedType(node: TypeNode, modifier: string, inner: Type): Type {
    if (modifier !== "mutable" && modifier !== "readonly")
      return this.world.type(modifier === "?" ? "Option" : "Awaitable", [inner]);
    if (modifier === "mutable" && inner.kind === "class" && inner.class.isPrimitive)
      return this.fault(node, `\`${inner.class.name}\` has no mutable form`);
    return withMode(inner, modifier);
  }

  private namedType(node: NamedType, needsArguments: boolean): Type {
    const { name, module, global } = node;
    if (name.text.startsWith("#"))
      return name.text === "#ThisClass" ? UNKNOWN : this.fault(node, `There is no macro \`${name.text}\``);
    const generic = module || global ? undefined : this.generics.find((one) => one.name === name.text);
    if (generic) return generic;
    const entity = this.world.resolve(this, name, module?.text ?? (global ? "" : undefined), "type");
    if (!entity) return UNKNOWN;
    if (entity.kind !== "class" && entity.kind !== "type")
      return this.fault(node, `\`${name.text}\` is a constant, not a type`);

    const { generics } = entity;
    const types = node.arguments
      ? this.types(node.arguments)
      : needsArguments
        ? []
        : generics.map(() => UNKNOWN);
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

  private fault(node: TypeNode, message: string): Type {
    this.world.report(this, node, message);
    return UNKNOWN;
  }
}

export function genericsOf(nodes: readonly TypeParameter[]): Generic[] {
  return nodes.map(({ name, variance }) => ({ kind: "generic", name: name.text, variance, bounds: [] }));
}
