import type { Elision, ErrorNode, SyntaxNode, Tree } from "../../../syntax/node";
import type { Token } from "../../../syntax/token";

type Node<Kind extends string, Fields = unknown> = SyntaxNode & { kind: Kind } & Fields;
type Named<Kind extends string, Fields = unknown> = Node<Kind, { name: Token } & Fields>;

export type Expression = Tree<Form>;

export type Form =
  | Named<"literal">
  | Named<"custom literal", { type: Token }>
  | Named<"name">
  | Named<"old">
  | Call
  | Node<"if", { condition: Expression; then: Expression; else: Expression }>
  | Let
  | Elision
  | Quantifier
  | Node<"labelled", { label: Token; body: Expression }>;

export type Let = Node<"let", { variable: Variable; value: Expression; body: Expression }>;
export type Call = Named<"call", { arguments: Expression[] }>;
export type Quantifier = Named<
  "quantifier",
  { variables: Variable[]; patterns: { terms: Expression[] }[]; body: Expression }
>;

/** A variable or a parameter. `mode` is the word before it: `var`, `val`, `inout`, `out` or `injective`. */
export type Variable = Named<"variable", { mode?: string; type?: Token; autoinv?: Expression }>;

export type Statement =
  | Block
  | Node<"declaration", { variable: Variable; value?: Expression }>
  | Node<"assignment", { target: Expression; value: Expression }>
  | Node<"reinit", { targets: Expression[] }>
  | ProcedureCall
  /** `check`, `assume`, `assert`, `reach` or `probe`. */
  | Named<"predicate", { condition: Expression }>
  | Node<"forall statement", { variables: Variable[]; body: Block }>
  | Branches
  | Loop
  | Named<"labelled statement", { body: Statement }>
  /** `exit` or `return`. */
  | Named<"exit", { label?: Token }>
  | Elision
  | ErrorNode;

export type Block = Node<"block", { statements: Statement[] }>;
export type ProcedureCall = Named<"procedure call", { arguments: { mode?: string; value: Expression }[] }>;
/** `if`, `if case` or `choose`. In a plain `if`, `otherwise` runs when the one condition is false. */
export type Branches = Named<
  "branches",
  { cases: { condition?: Expression; body: Block }[]; exhaustive: boolean; otherwise?: Statement }
>;
export type Loop = Node<"loop", { invariants: Clause[]; body: Block }>;
/** `requires`, `ensures` or `invariant`, and at the top level `when` too. */
export type Clause = Named<"clause", { content: Expression | Block }>;

export type Declaration = Named<"type"> | Tagger | FunctionDeclaration | Axiom | Procedure;
/** With an `elision`, there are more parameters than are written. */
export interface Signature {
  parameters: Variable[];
  elision?: Elision;
}
export type Tagger = Named<"tagger", { subject: Token }>;
export type FunctionDeclaration = Named<
  "function",
  Signature & { result: Token; tagger?: Token; when: Expression[]; body?: Expression }
>;
export type Axiom = Node<"axiom", { explains: Token[]; fact: Expression }>;
export type Procedure = Named<
  "procedure",
  Signature & { requires: Clause[]; ensures: Clause[]; body?: Block }
>;

export type Item = Declaration | Statement | Clause | Expression;

// prettier-ignore
const EXPRESSION_KINDS = new Set<string>([
  "binary", "prefix", "chain", "ambiguous", "parenthesized", "literal", "custom literal", "name", "old", "call", "if",
  "let", "quantifier", "labelled", "elision",
] satisfies Expression["kind"][]);

export function isExpression(node: SyntaxNode): node is Expression {
  return EXPRESSION_KINDS.has(node.kind);
}
