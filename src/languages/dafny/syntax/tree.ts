import type { Elision, ErrorNode, SyntaxNode, Tree } from "../../../syntax/node";
import type { Token } from "../../../syntax/token";

type Node<Kind extends string, Fields = unknown> = SyntaxNode & { kind: Kind } & Fields;

// Expressions

export type Expression = Tree<Form>;

export type Form =
  | Literal
  | Name
  | Node<"this">
  | Member
  | Call
  | Index
  | Slice
  | Split
  | Update
  | FieldUpdate
  | Conversion
  | Tuple
  | Display
  | MapDisplay
  | SequenceConstruction
  | Node<"multiset conversion", { subject: Expression }>
  | Node<"cardinality", { subject: Expression }>
  | HeapQuery
  | Decreases
  | If
  | Match
  | Quantifier
  | Comprehension
  | Let
  | StatementExpression
  | Lambda
  | Elision
  // These stand only in frames, guards and on the right of an assignment.
  | Node<"wildcard">
  | FrameExpression
  | NewObject
  | NewArray;

export type Literal = Node<"literal", { name: Token }>;

/** What may follow a name: `<int>`, the `#[k]` of a prefix predicate, the `@L` of a two-state function. */
export interface Instantiation {
  typeArguments?: TypeNode[];
  depth?: Expression;
  label?: Token;
}

export interface Argument {
  name?: Token;
  ghost?: boolean;
  value: Expression;
}

export type Name = Node<"name", { name: Token } & Instantiation>;
export type Member = Node<"member", { target: Expression; name: Token } & Instantiation>;
export type Call = Node<"call", { callee: Expression; arguments: Argument[] }>;
export type Index = Node<"index", { target: Expression; indices: Expression[] }>;
export type Slice = Node<"slice", { target: Expression; low?: Expression; high?: Expression }>;
/** `s[2:1:]` */
export type Split = Node<"split", { target: Expression; lengths: Expression[]; takesRest: boolean }>;
export type Update = Node<"update", { target: Expression; index: Expression; value: Expression }>;
export type FieldUpdate = Node<
  "field update",
  { target: Expression; updates: { name: Token; value: Expression }[] }
>;
export type Conversion = Node<"conversion" | "type test", { subject: Expression; type: TypeNode }>;
export type Tuple = Node<"tuple", { items: Argument[] }>;
export type Display = Node<
  "display",
  { name: Token; collection: "seq" | "set" | "iset" | "multiset"; elements: Expression[] }
>;
export type MapDisplay = Node<
  "map display",
  { collection: "map" | "imap"; entries: { key: Expression; value: Expression }[] }
>;
export type SequenceConstruction = Node<
  "sequence construction",
  { typeArguments?: TypeNode[]; length: Expression; initializer: Expression }
>;
/** `old`, `fresh`, `allocated`, `unchanged` or `assigned`. */
export type HeapQuery = Node<"heap query", { name: Token; label?: Token; subjects: Expression[] }>;
/** `(a, b decreases to c)` */
export type Decreases = Node<
  "decreases",
  { name: Token; strictly: boolean; before: Expression[]; after: Expression[] }
>;
export type If = Node<"if", { condition: Guard; then: Expression; else: Expression }>;
export type Match = Node<"match", { subject: Expression; cases: Case<Expression>[] }>;
export type Quantifier = Node<"quantifier", { name: Token; variables: Variable[]; body: Expression }>;
export type Comprehension = Node<
  "comprehension",
  { collection: "set" | "iset" | "map" | "imap"; variables: Variable[]; key?: Expression; term?: Expression }
>;
export type Binder = ":=" | ":|" | ":-";
export type Let = Node<
  "let",
  {
    ghost: boolean;
    patterns: Pattern[];
    attributes: Attribute[];
    binder: Binder;
    values: Expression[];
    body: Expression;
  }
>;
export type StatementExpression = Node<"statement expression", { statement: Statement; body: Expression }>;
export type Lambda = Node<"lambda", { parameters: Variable[]; clauses: Clause[]; body: Expression }>;
export type FrameExpression = Node<"frame", { target?: Expression; name: Token }>;
export type NewObject = Node<"new object", { type: TypeNode; arguments?: Argument[] }>;
export type NewArray = Node<
  "new array",
  { type?: TypeNode; dimensions: Expression[]; initializer?: Expression; elements?: Expression[] }
>;

/** A local or bound variable. Only those of quantifiers have a domain or a range. */
export type Variable = Node<
  "variable",
  { name: Token; type?: TypeNode; domain?: Expression; attributes?: Attribute[]; range?: Expression }
>;
export type BindingGuard = Node<
  "binding guard",
  { variables: Variable[]; attributes: Attribute[]; condition: Expression }
>;
export type Guard = Expression | BindingGuard;
export type Case<Body> = Node<"case", { attributes: Attribute[]; pattern: Pattern; body: Body }>;
export type Attribute = Node<"attribute", { name: Token; arguments: Argument[] }>;

/** A lone name is a variable here. The checker finds out whether it means a constructor or a constant. */
export type Pattern =
  | Variable
  | Node<"constructor pattern", { name?: Token; parts: Pattern[] }>
  | Node<"literal pattern", { value: Expression }>
  | Node<"or-pattern", { alternatives: Pattern[] }>
  | Elision
  | ErrorNode;

/** `requires`, `invariant`, `reads` and the like. */
export type Clause = Node<
  "clause",
  { name: Token; yields: boolean; attributes: Attribute[]; label?: Token; expressions: Expression[] }
>;

// Types

export interface TypeSegment {
  name: Token;
  typeArguments?: TypeNode[];
}

export type TypeNode =
  | Node<"named type", { segments: TypeSegment[] }>
  | Node<"tuple type", { items: { ghost: boolean; type: TypeNode }[] }>
  | Node<"arrow type", { name: Token; domain: TypeNode; range: TypeNode }>
  | Elision
  | ErrorNode;

export type TypeParameter = Node<
  "type parameter",
  { name: Token; variance?: string; characteristics: string[]; bounds: TypeNode[] }
>;

// Statements

export type Statement =
  | Block
  | Node<"labelled statement", { name: Token; body?: Statement }>
  | Node<"jump", { name: Token; label?: Token; breaks: number }>
  | Node<"return", { name: Token; values: Expression[] }>
  | Assignment
  | Node<"call statement", { call: Expression; proof?: Block }>
  | VariableStatement
  | Node<"destructuring", { ghost: boolean; pattern: Pattern; value: Expression }>
  | Node<"if statement", { condition: Guard; then: Block; else?: Statement }>
  | Node<"guarded cases", { name: Token; clauses: Clause[]; cases: GuardedCase[] }>
  | Node<"while loop", { condition: Expression; clauses: Clause[]; body?: Block }>
  | ForLoop
  | Node<"match statement", { subject: Expression; cases: Case<Statement[]>[] }>
  | Assertion
  | Node<"print", { values: Expression[] }>
  | Node<"reveal", { name: Token; values: Expression[] }>
  | Node<"forall statement", { variables: Variable[]; clauses: Clause[]; body?: Block }>
  | Node<"modify", { frames: Expression[]; body?: Block }>
  | Calculation
  | Node<"opaque block", { clauses: Clause[]; body: Block }>
  /** `new;` in a constructor, and `...;` in a refinement. */
  | Node<"marker", { name: Token }>
  | Elision
  | ErrorNode;

/** A statement's attributes stay in the tree, though they mean nothing to Fixity. */
export type Attributed<T> = T & { attributes?: Attribute[] };

export type Block = Node<"block", { statements: Statement[] }>;
export interface Initializer {
  binder: Binder;
  /** The `assume`, `assert` or `expect` after `:|` or `:-`. */
  keyword?: Token;
  values: Expression[];
  attributes: Attribute[];
  proof?: Block;
}
export type Assignment = Node<"assignment", { targets: Expression[] } & Initializer>;
export type VariableStatement = Node<
  "variables",
  { ghost: boolean; variables: Variable[]; initializer?: Initializer }
>;
export type GuardedCase = Node<
  "guarded case",
  { attributes: Attribute[]; condition: Guard; body: Statement[] }
>;
export type ForLoop = Node<
  "for loop",
  { variable: Variable; from: Expression; descends: boolean; to: Expression; clauses: Clause[]; body?: Block }
>;
/** `assert`, `assume` or `expect`. */
export type Assertion = Node<
  "assertion",
  { name: Token; label?: Token; condition: Expression; message?: Expression; proof?: Block }
>;
export interface CalculationOperator {
  symbol: Token;
  depth?: Expression;
}
export type Calculation = Node<
  "calculation",
  {
    main?: CalculationOperator;
    steps: { line: Expression; next?: CalculationOperator; hints: Statement[] }[];
  }
>;

// Declarations

type Declared<Kind extends string, Fields = unknown> = Node<
  Kind,
  { name: Token; modifiers: Token[]; attributes: Attribute[] } & Fields
>;

export type Declaration =
  | Node<"include", { name: Token }>
  | Module
  | Import
  | Export
  | TypeDeclaration
  | IteratorDeclaration
  | MemberDeclaration
  | Elision
  | ErrorNode;

export type Module = Declared<"module", { outer: Token[]; refines?: Token[]; declarations: Declaration[] }>;
export type Import = Declared<
  "import",
  { opened: boolean; abstract: boolean; path: Token[]; exports: Token[] }
>;
export type Export = Declared<"export", { isDefault: boolean; extends: Token[]; clauses: ExportClause[] }>;

/** Without `names` it is `provides *` or `reveals *`. */
export interface ExportClause {
  reveals: boolean;
  names?: { name: Token; member?: Token }[];
}

interface TypeHeader {
  typeParameters: TypeParameter[];
  parents: TypeNode[];
  members: (MemberDeclaration | Elision | ErrorNode)[];
  /** It has a `...`, which stands for what a refined module said. */
  refining: boolean;
}

export type TypeDeclaration = ClassDeclaration | Datatype | TypeDefinition;
export type ClassDeclaration = Declared<"class" | "trait", TypeHeader>;
export type Datatype = Declared<
  "datatype" | "codatatype",
  TypeHeader & { constructors: Constructor[]; elision?: Elision }
>;
export type Constructor = Node<
  "constructor",
  { name: Token; ghost: boolean; attributes: Attribute[]; fields: Parameter[]; elision?: Elision }
>;
/** A synonym has a base, a subset type has a variable and a constraint, an abstract type has neither. */
export type TypeDefinition = Declared<
  "type" | "newtype",
  TypeHeader & {
    characteristics: string[];
    base?: TypeNode;
    variable?: Variable;
    constraint?: Expression;
    witness?: Expression;
    hasGhostWitness?: boolean;
  }
>;

export type Parameter = Node<
  "parameter",
  { name?: Token; modifiers: Token[]; attributes: Attribute[]; type: TypeNode; default?: Expression }
>;

export interface Signature {
  typeParameters: TypeParameter[];
  parameters: Parameter[];
  clauses: Clause[];
  refining: boolean;
  /** There are more parameters than are written. */
  elision?: Elision;
}

export type IteratorDeclaration = Declared<"iterator", Signature & { results: Parameter[]; body?: Block }>;
export type MemberDeclaration = Fields | Constant | FunctionDeclaration | Method;
export type Fields = Declared<"fields", { fields: Variable[] }>;
export type Constant = Declared<"constant", { type?: TypeNode; value?: Expression }>;
export type Flavour = "twostate" | "least" | "greatest";
export type FunctionDeclaration = Declared<
  "function" | "predicate",
  Signature & {
    flavour?: Flavour;
    resultName?: Token;
    result?: TypeNode;
    body?: Expression;
    byMethod?: Block;
  }
>;
export type Method = Declared<
  "method" | "lemma" | "class constructor",
  Signature & { flavour?: Flavour; results: Parameter[]; body?: Block }
>;

export type Item = Declaration | Statement | Clause | Expression;

export function hasModifier({ modifiers }: { modifiers: Token[] }, word: string): boolean {
  return modifiers.some((modifier) => modifier.text === word);
}

// prettier-ignore
const EXPRESSION_KINDS = new Set<string>([
  "binary", "prefix", "chain", "ambiguous", "parenthesized", "literal", "name", "this", "member", "call", "index",
  "slice", "split", "update", "field update", "conversion", "type test", "tuple", "display", "map display",
  "sequence construction", "multiset conversion", "cardinality", "heap query", "decreases", "if", "match",
  "quantifier", "comprehension", "let", "statement expression", "lambda", "wildcard", "frame", "new object", "new array", "elision",
] satisfies Expression["kind"][]);

export function isExpression(node: SyntaxNode): node is Expression {
  return EXPRESSION_KINDS.has(node.kind);
}

export function clauseExpressions(clauses: Clause[], keyword: string): Expression[] {
  return clauses.filter(({ name }) => name.type === keyword).flatMap(({ expressions }) => expressions);
}
