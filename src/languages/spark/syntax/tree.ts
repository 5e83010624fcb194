import type { Elision, ErrorNode, SyntaxNode, Tree } from "../../../syntax/node";
import type { Token } from "../../../syntax/token";

type Node<Kind extends string, Fields = unknown> = SyntaxNode & { kind: Kind } & Fields;

/** A node whose span is still to be added. */
export type Unplaced<T> = T extends unknown ? Omit<T, "start" | "end"> : never;

// Expressions. A subtype indication is a name too, perhaps with a constraint.

export type Expression = Tree<Form>;

export type Form =
  | Literal
  | Name
  | Selection
  | Application
  | Attribute
  | Qualified
  | Aggregate
  | If
  | Case
  | Quantifier
  | DeclareExpression
  | Raise
  | Elision
  | Node<"null">
  | Node<"target name">
  | Node<"dereference", { prefix: Expression }>
  | Node<"allocator", { subject: Expression }>
  // These are parts of choices, associations and declarations. They have no value.
  | Range
  | Constraint
  | ArrayType
  | Node<"choices", { choices: Expression[] }>
  | Node<"others">
  | Node<"box">
  | Opaque<"access type">;

export type Literal = Node<"literal", { name: Token }>;
export type Name = Node<"name", { name: Token }>;
export type Selection = Node<"selection", { prefix: Expression; name: Token }>;
/** A call, an index, a slice, a conversion or a constraint. Only types tell them apart. */
export type Application = Node<"application", { prefix: Expression; arguments: Association[] }>;
export type Attribute = Node<"attribute", { prefix: Expression; name: Token }>;
export type Qualified = Node<"qualified", { prefix: Expression; subject: Expression }>;
export type Range = Node<"range", { low: Expression; high: Expression }>;
export type Constraint = Node<"constraint", { base: Expression; precision?: Expression; range?: Expression }>;
type Raise = Node<"raise", { exception?: Expression; message?: Expression }>;

/** Positional if it has neither choices nor an iterator. */
export interface Association {
  iterator?: Iterator;
  choices: Expression[];
  value: Expression;
}

export type Aggregate = Node<
  "aggregate" | "extension aggregate" | "delta aggregate",
  { base?: Expression; associations: Association[]; square: boolean }
>;

export type Iterator = Node<
  "iterator",
  {
    name: Token;
    subtype?: Expression;
    overElements: boolean;
    reverse: boolean;
    domain: Expression;
    filter?: Expression;
  }
>;

export interface Branch<Body> {
  condition: Expression;
  body: Body;
}

export interface Alternative<Body> {
  choices: Expression[];
  body: Body;
}

export type If = Node<"if", { branches: Branch<Expression>[]; otherwise?: Expression }>;
export type Case = Node<"case", { selector: Expression; alternatives: Alternative<Expression>[] }>;
export type Quantifier = Node<"quantifier", { all: boolean; iterator: Iterator; predicate: Expression }>;
export type DeclareExpression = Node<"declare", { declarations: Declaration[]; body: Expression }>;

/** Something that is read so that its expressions can be inspected, but has no meaning here. */
type Opaque<Kind extends string> = Node<Kind, { name?: Token; parts: SyntaxNode[] }>;

// Types

export type ArrayType = Node<"array type", { indices: Expression[]; component: Expression }>;
export type RecordType = Node<"record type", { tagged: boolean; limited: boolean; components: Component[] }>;
export type DerivedType = Node<
  "derived type",
  { parent: Expression; interfaces: Expression[]; extension?: Component[] }
>;
export type RealType = Node<"real type", { delta?: Expression; digits?: Expression; range?: Expression }>;
export type VariantPart = Node<
  "variant part",
  { selector: Expression; alternatives: Alternative<Component[]>[] }
>;
export type Component =
  ObjectDeclaration | VariantPart | Pragma | Opaque<"representation clause"> | Elision | ErrorNode;

export type TypeDefinition =
  | ArrayType
  | RecordType
  | DerivedType
  | RealType
  | Node<"enumeration type", { literals: Token[]; elision?: Elision }>
  | Node<"integer type", { range: Expression }>
  | Node<"modular type", { modulus: Expression }>
  | Opaque<"access type" | "private type" | "interface type" | "formal type">
  | Elision
  | ErrorNode;

// Declarations

export type Aspect = Node<"aspect", { name: Token; classWide: boolean; value?: Expression }>;
export type Pragma = Node<"pragma", { name: Token; arguments: Association[] }>;

/** Also a parameter, a discriminant or a component. A named number has no subtype. */
export type ObjectDeclaration = Node<
  "object",
  {
    name: Token;
    names: Token[];
    mode: "variable" | "constant" | "in" | "out" | "in out";
    subtype?: Expression;
    value?: Expression;
    renames: boolean;
    aspects: Aspect[];
  }
>;

export type TypeDeclaration = Node<
  "type declaration",
  {
    name: Token;
    discriminants: (ObjectDeclaration | Elision)[];
    definition?: TypeDefinition;
    aspects: Aspect[];
  }
>;
export type SubtypeDeclaration = Node<
  "subtype declaration",
  { name: Token; subtype: Expression; aspects: Aspect[] }
>;

export interface ExceptionHandler extends Alternative<Statement[]> {
  occurrence?: Token;
}

export interface Body {
  declarations: Declaration[];
  statements: Statement[];
  handlers: ExceptionHandler[];
}

export interface UnitName {
  /** The `A` and `B` of `A.B.C`. */
  parents: Token[];
  name: Token;
}

export type SubprogramDeclaration = Node<
  "function" | "procedure",
  UnitName & {
    parameters: (ObjectDeclaration | Elision)[];
    result?: Expression;
    aspects: Aspect[];
    body?: Body;
    expression?: Expression;
    /** Its body is elsewhere. */
    separate?: boolean;
    renamed?: Expression;
  }
>;

export type PackageDeclaration = Node<
  "package" | "package body",
  UnitName & { aspects: Aspect[]; body: Body; renamed?: Expression }
>;

export type RepresentationClause = Opaque<"representation clause">;

export type Declaration =
  | ObjectDeclaration
  | TypeDeclaration
  | SubtypeDeclaration
  | SubprogramDeclaration
  | PackageDeclaration
  | Pragma
  | RepresentationClause
  | Node<"exception", { names: Token[]; renamed?: Expression; aspects: Aspect[] }>
  | Node<"with clause" | "use clause" | "use type clause" | "use all type clause", { units: Expression[] }>
  | Node<"subunit", { parent: Expression; unit: Declaration }>
  | Opaque<"generic" | "instance" | "task" | "protected" | "entry">
  | Elision
  | ErrorNode;

/** Aspects pasted on their own, as in `Pre => X > 0`. */
export type Contract = Node<"contract", { aspects: Aspect[] }>;

export type Item = Declaration | Contract | Statement | Expression;

// Statements

export type Loop = Node<
  "loop",
  { name?: Token; condition?: Expression; iterator?: Iterator; body: Statement[] }
>;

export type Statement =
  | Loop
  | Pragma
  | Node<"null statement">
  | Node<"assignment", { target: Expression; value: Expression }>
  | Node<"call", { callee: Expression }>
  | Node<"if statement", { branches: Branch<Statement[]>[]; otherwise?: Statement[] }>
  | Node<"case statement", { selector: Expression; alternatives: Alternative<Statement[]>[] }>
  | Node<"block", { name?: Token; body: Body }>
  | Node<"exit", { name?: Token; condition?: Expression }>
  | Node<"return", { value?: Expression }>
  | Node<"extended return", { object: ObjectDeclaration; body: Body }>
  | Node<"raise statement", { exception?: Expression; message?: Expression }>
  | Node<"label" | "goto", { name: Token }>
  | Opaque<"tasking statement">
  | Elision
  | ErrorNode;

// prettier-ignore
const EXPRESSIONS = new Set([
  "binary", "prefix", "parenthesized", "ambiguous", "literal", "name", "selection", "application", "attribute",
  "qualified", "aggregate", "extension aggregate", "delta aggregate", "if", "case", "quantifier", "declare", "raise",
  "null", "target name", "dereference", "allocator", "elision",
]);

export function isExpression({ kind }: SyntaxNode): boolean {
  return EXPRESSIONS.has(kind);
}

/** How a name is looked up. Only character literals heed letter case. */
export function keyOf({ text }: Token): string {
  return text.startsWith("'") ? text : text.toLowerCase();
}

export function isAttribute(node: Expression, key: string): boolean {
  return node.kind === "attribute" && keyOf(node.name) === key;
}

export function isPositional({ choices, iterator }: Association): boolean {
  return choices.length === 0 && !iterator;
}
