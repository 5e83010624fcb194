import { type Elision, type ErrorNode, findNode, type SyntaxNode, type Tree } from "../../../syntax/node";
import type { Token } from "../../../syntax/token";
import { isAssignment } from "./operators";

type Node<Kind extends string, Fields = unknown> = SyntaxNode & { kind: Kind } & Fields;

// Expressions

export type Expression = Tree<Form>;

export type Form =
  | Literal
  | Template
  | Name
  | MemberAccess
  | Call
  | Index
  | Tuple
  | Block
  | Annotated
  | Node<"class of", { subject: Expression }>
  | Lambda
  | If
  | Match
  | Try
  | Test
  | With
  | Loop
  | Jump
  | FieldLoop
  | Elision
  // `e …`, where more of the expression is left out.
  | Node<"continued", { subject: Expression; rest: Elision }>
  // The value to the left of `=.`, which its right side goes on from.
  | Node<"current">
  | Target;

export type Literal = Node<"literal", { name: Token }>;
/** There is one more piece of text than there are holes. */
export type Template = Node<"template", { pieces: Token[]; holes: Expression[] }>;
/** Also `this`, `static` and the `#names` of macros. With a leading dot it is `global`. */
export type Name = Node<"name", { name: Token; global?: boolean; typeArguments?: TypeNode[] }>;
/** `a.b`, `a.!b` or `A::b`. */
export type MemberAccess = Node<
  "member",
  { target: Expression; name: Token; static?: boolean; bang?: boolean; typeArguments?: TypeNode[] }
>;

export interface Argument {
  name?: Token;
  value: Expression;
}

export type Call = Node<"call", { target: Expression; named: boolean; arguments: Argument[] }>;
/** `v[i]`, `v![i]`, or after a class a collection literal. */
export type Index = Node<"index", { target: Expression; bang: boolean; items: Expression[] }>;
/** A pair is the `k => v` of a collection literal. */
export type Tuple = Node<"tuple" | "pair", { items: Expression[] }>;
/** The sequence in a branch or a template has no braces. */
export type Block = Node<"block", { items: Expression[] }>;
export type Annotated = Node<"annotated", { subject: Expression; type: TypeNode }>;
export type Lambda = Node<
  "lambda",
  Parameters & { pure: boolean; untracked: boolean; generator: boolean; body: Expression }
>;
export type If = Node<"if", { condition: Expression; then: Expression; else?: Expression }>;
export type Branch = Node<"branch", { patterns: Pattern[]; guard?: Expression; body: Expression }>;
export type Match = Node<"match", { target: Expression; branches: Branch[] }>;
export type Try = Node<"try", { body: Expression; branches: Branch[] }>;
export type Test = Node<"is" | "as", { target: Expression; pattern: Pattern }>;
export type With = Node<"with", { target: Expression; arguments: Argument[] }>;
/** `for (k => v in …)` has a tuple as its `variable`, and is `keyed`. */
export type Loop = Node<
  "loop",
  {
    name: Token;
    each?: { variable: Target; keyed: boolean; collection: Expression };
    condition?: Expression;
    body: Expression;
    else?: Expression;
  }
>;
/** `throw`, `return`, `break`, `continue` or `yield`. `yield break` has no value. */
export type Jump = Node<"jump", { name: Token; value?: Expression }>;
/** `#forEachField (#field, #fieldName) body` */
export type FieldLoop = Node<"field loop", { names: Token[]; body: Expression }>;

/** The left side of `=` or `=.`. */
export type Target =
  BindingTarget | Place | Node<"tuple target", { items: Target[]; type?: TypeNode }> | ErrorNode;
export type BindingTarget = Node<"binding", { name: Token; type?: TypeNode }>;
/** `path` is a name or `a.!b`, followed by any fields and indices, or else `a![i]`. */
export type Place = Node<"place", { path: Expression }>;

// Patterns

export type Pattern =
  | Node<"name pattern", { name: Token; pattern?: Pattern }>
  | Node<"literal pattern", { name: Token; negative: boolean }>
  | Node<"constant pattern", { constant: Expression }>
  | Node<"tuple pattern", { items: Pattern[] }>
  | ClassPattern
  | Elision
  | ErrorNode;

/** `C _` has no `fields`. */
export type ClassPattern = Node<
  "class pattern",
  { type: TypeNode; named: boolean; fields?: { name?: Token; pattern: Pattern }[] }
>;

// Types

export type TypeNode =
  | NamedType
  | ConstantType
  // `void`, `this`, `inst`, `_`, `frozen` or `nonNullable`.
  | Node<"word type", { word: string }>
  // `?`, `^`, `mutable` or `readonly`.
  | Node<"modified type", { modifier: string; inner: TypeNode }>
  | Node<"tuple type", { items: TypeNode[] }>
  | Node<"lambda type", Parameters & { pure: boolean; untracked: boolean; result: TypeNode }>
  | Elision
  | ErrorNode;

export type ConstantType = Node<"constant type", { owner: TypeNode; name: Token }>;
export type NamedType = Node<
  "named type",
  { global: boolean; module?: Token; name: Token; arguments?: TypeNode[] }
>;

export type TypeParameter = Node<"type parameter", { name: Token; variance: string; bounds: TypeNode[] }>;
/** One clause of `[T: Show]`. */
export type Condition = Node<"condition", { subject: TypeNode; bounds: TypeNode[] }>;

// Declarations

export type Parameter = Node<
  "parameter",
  { modifiers: Token[]; name?: Token; type?: TypeNode; default?: Expression }
>;

export interface Parameters {
  /** Written in braces. */
  named: boolean;
  parameters: Parameter[];
  /** More parameters are left out. */
  elision?: Elision;
}

export interface Declared {
  /** An annotation's text is `@` and its name. */
  modifiers: Token[];
  name: Token;
  /** Declared with a leading dot, and so outside the module around it. */
  global: boolean;
}

/** An algebraic method has `branches` on `this` in place of a body. */
export type FunctionDeclaration = Node<
  "function",
  Declared &
    Parameters & {
      typeParameters: TypeParameter[];
      conditions: Condition[];
      result: TypeNode;
      generator: boolean;
      body?: Expression;
      branches?: Branch[];
    }
>;
export type ConstantDeclaration = Node<"constant", Declared & { type: TypeNode; value?: Expression }>;
/** An alias, or in a class a type constant. */
export type TypeDeclaration = Node<
  "type",
  Declared & { typeParameters: TypeParameter[]; bound?: TypeNode; value?: TypeNode; isDefault: boolean }
>;
/** `fun f from Base;` */
export type Choice = Node<"choice", Declared & { from: TypeNode }>;
export type Constructor = Node<"constructor", Parameters & { modifiers: Token[] }>;
export type ParentClause = Node<"extends" | "uses", { type: TypeNode; conditions: Condition[] }>;
export type ClassDeclaration = Node<
  "class" | "trait" | "child",
  Declared & {
    typeParameters: TypeParameter[];
    fields?: Constructor;
    parents: ParentClause[];
    members: ClassMember[];
  }
>;

/** What declares a function, a constant, a type or a field. */
export type MemberDeclaration = FunctionDeclaration | ConstantDeclaration | TypeDeclaration | Parameter;

export type ClassMember =
  | FunctionDeclaration
  | ConstantDeclaration
  | TypeDeclaration
  | Choice
  | Node<"children", { children: ClassDeclaration[]; elision?: Elision }>
  | Elision
  | ErrorNode;

export type Declaration =
  | FunctionDeclaration
  | ConstantDeclaration
  | TypeDeclaration
  | ClassDeclaration
  | Node<"module", { name: Token }>
  | Node<"module alias", { name: Token; module: Token }>
  | Node<"module end">;

/** An expression at the top level, with its `;` if it has one. `unread` are the names that follow a syntax error in it. */
export type Statement = Node<"statement", { expression: Expression; unread?: Token[] }>;

export type Item = Declaration | Statement | Expression;

export function has({ modifiers }: { modifiers: Token[] }, modifier: string): boolean {
  return modifiers.some(({ text }) => text === modifier);
}

/** From the most visible to the least. */
export const VISIBILITIES = ["public", "protected", "private"];

export function visibilityOf(node: { modifiers: Token[] }): string {
  return VISIBILITIES.findLast((word) => has(node, word)) ?? "public";
}

export function isElision(node: SyntaxNode): node is Elision {
  return node.kind === "elision";
}

/** The members that a base class leaves out may be its children. */
export function elidesChildren(item: Item): boolean {
  if (!isClass(item) || !has(item, "base")) return false;
  return item.members.some((member) => isElision(member) || (member.kind === "children" && member.elision));
}

export function holdsElision(root: SyntaxNode): boolean {
  return findNode(root, isElision) !== undefined;
}

/** `=` or `=.`. */
export function isMutation(node: Expression): boolean {
  return node.kind === "binary" && isAssignment(node.operator);
}

/** As a statement of the top level, `x: Int;` declares a free variable. */
export function declaresVariable(node: Expression): boolean {
  return node.kind === "annotated" && node.subject.kind === "name";
}

export function isClass(node: SyntaxNode): node is ClassDeclaration {
  return node.kind === "class" || node.kind === "trait" || node.kind === "child";
}

export function childrenIn({ members }: ClassDeclaration): ClassDeclaration[] {
  return members.flatMap((member) => (member.kind === "children" ? member.children : []));
}

const EXPRESSIONS = new Set(
  `binary,prefix,parenthesized,ambiguous,literal,template,name,member,call,index,tuple,pair,block,annotated,class of
  lambda,if,match,try,is,as,with,loop,jump,field loop,elision,continued`.split(/,|\n\s*/),
);

/** To Skip a function's whole body is one expression, but its reader looks at one statement at a time. */
export function isExpression(node: SyntaxNode): boolean {
  return EXPRESSIONS.has(node.kind) && !("holdsStatements" in node);
}

/** Marks the loops and the blocks of several statements in a body, with the blocks and `if`s around them. */
export function markStatements(node: Expression | undefined, isBody = false): boolean {
  if (node?.kind === "if") {
    const links = elseIfChain(node);
    return links.reduceRight(
      (below, link) => marked(link, markStatements(link.then) || below),
      markStatements(links.at(-1)?.else),
    );
  }
  if (node?.kind !== "block" && node?.kind !== "loop") return false;
  const parts = node.kind === "block" ? node.items : [node.body, node.else];
  const inner = parts.map((part) => markStatements(part, node.kind === "loop"));
  return marked(node, node.kind === "loop" || inner.includes(true) || isBody || parts.length > 1);
}

function marked(node: Expression, holdsStatements: boolean): boolean {
  if (holdsStatements) Object.assign(node, { holdsStatements });
  return holdsStatements;
}

/** An `if`, and each that directly follows an `else`. */
export function elseIfChain(first: If): If[] {
  const links = [first];
  for (const link of links) if (link.else?.kind === "if") links.push(link.else);
  return links;
}

/**
 * The calls and other suffixes to the left of a node, innermost first. A walk that takes them in this order never
 * recurses along `a.f().g().h()`.
 */
export function earlierSuffixes(node: Expression): Expression[] {
  const suffixes: Expression[] = [];
  if (!("target" in node) || node.kind === "member") return suffixes;
  while ("target" in node || node.kind === "parenthesized") {
    node = "target" in node ? node.target : node.inner;
    if ("target" in node && node.kind !== "member") suffixes.push(node);
  }
  return suffixes.reverse();
}

/** A name with its module, as in `M.f`. Outside any module, `module` is empty. */
export function qualified(module: string, name: string): string {
  return module ? `${module}.${name}` : name;
}
