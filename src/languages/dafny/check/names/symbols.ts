import type { SyntaxNode } from "../../../../syntax/node";
import type { Token } from "../../../../syntax/token";
import type * as tree from "../../syntax/tree";
import type { Known, Type } from "../types";

export type Entity = ModuleView | TypeSymbol | Member;

export interface ModuleSymbol {
  name: string;
  /** Such as `A.B`. Empty for the document itself. */
  path: string;
  parent?: ModuleSymbol;
  node?: tree.Module;
  /** With those of the module that it refines. */
  declarations: tree.Declaration[];
  entities: Map<string, Entity>;
  constructors: Map<string, Constructor[]>;
  opened: ModuleView[];
  /** Some of its names cannot be seen, so a name that is not found is no error. */
  incomplete: boolean;
  /** It has a `...` in place of declarations. */
  elided: boolean;
}

/** A module as an import shows it. */
export interface ModuleView {
  is: "module";
  module: ModuleSymbol;
  /** The exported names, each with whether it is revealed. Missing if everything is. */
  visible?: Map<string, boolean>;
}

export interface TypeSymbol {
  is: "type";
  form:
    | "class"
    | "trait"
    | "iterator"
    | "datatype"
    | "codatatype"
    | "newtype"
    | "subset"
    | "synonym"
    | "abstract"
    | "parameter";
  name: string;
  node: tree.TypeDeclaration | tree.IteratorDeclaration | tree.TypeParameter;
  module: ModuleSymbol;
  parameters: TypeSymbol[];
  characteristics: string[];
  /** The traits that it extends. */
  parents: Known[];
  /** What a synonym, subset type or newtype is made from. */
  base?: Type;
  /** The variable of its constraint. */
  variable?: Local;
  members: Map<string, Member>;
  constructors: Constructor[];
}

export interface Constructor {
  name: string;
  node: tree.Constructor;
  owner: TypeSymbol;
  fields: Local[];
}

export interface Member {
  is: "member";
  form: "field" | "constant" | "function" | "method" | "constructor";
  name: string;
  /** A member that Dafny supplies has the declaration of its type. */
  node: tree.MemberDeclaration | tree.IteratorDeclaration | tree.ClassDeclaration;
  module: ModuleSymbol;
  owner?: TypeSymbol;
  isStatic: boolean;
  ghost: boolean;
  flavour?: tree.Flavour;
  typeParameters: TypeSymbol[];
  parameters: Local[];
  /** A method's out-parameters, or the name of a function's result. */
  results: Local[];
  /** Of a field, a constant or a function's result. */
  type: Type;
}

export interface Local {
  name: string;
  /** Where it is declared. */
  at: SyntaxNode | Token;
  type: Type;
  ghost: boolean;
  mutable: boolean;
  /** It may be read before it has been given a value. */
  unset?: boolean;
  nameOnly?: boolean;
  default?: tree.Expression;
}

export type Substitution = ReadonlyMap<TypeSymbol, Type>;

/** What a name, or a name after a dot, stands for. */
export type Meaning =
  | ModuleView
  | { is: "local"; local: Local }
  | { is: "type name"; type: Known }
  | {
      is: "member use";
      member: Member;
      receiver: "this" | "target" | "none";
      substitution: Substitution;
      /** What is computed before the dot of a static member. It must be well-formed all the same. */
      discardedReceiver?: tree.Expression;
    }
  | { is: "constructor"; constructor: Constructor; substitution: Substitution }
  | { is: "destructor"; owner: TypeSymbol; field: Local }
  | { is: "discriminator"; constructor: Constructor }
  | { is: "component"; index: number; ghost: boolean }
  | { is: "built-in"; name: string; owner: Known };

export type MemberUse = Extract<Meaning, { is: "member use" }>;

const elided = new WeakMap<TypeSymbol, boolean>();

/** Whether a type has members, constructors or fields that a `...` stands for. */
export function isElided(symbol: TypeSymbol | undefined): boolean {
  if (!symbol) return false;
  const answer = elided.get(symbol) ?? hasElision(symbol);
  elided.set(symbol, answer);
  return answer;
}

function hasElision({ node }: TypeSymbol): boolean {
  if (!("members" in node)) return false;
  const inConstructors =
    "constructors" in node && [node, ...node.constructors].some(({ elision }) => elision);
  return inConstructors || node.members.some(({ kind }) => kind === "elision");
}
