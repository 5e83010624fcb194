import { error, type Problem, type Wording } from "../../../syntax/diagnostic";
import type { SyntaxNode } from "../../../syntax/node";
import { excerpt, type Span } from "../../../syntax/span";
import { FootprintBuilder } from "../../footprint";
import type { Axiom, Expression, FunctionDeclaration, Procedure, Tagger, Variable } from "../syntax/tree";
import { ANY, nameOf, type Type } from "./types";

export interface Local {
  name: string;
  type: Type;
  mutable: boolean;
  /** Missing for a free variable. */
  node?: Variable;
}

export interface FunctionSymbol {
  name: string;
  parameters: Type[];
  result: Type;
  /** `F..x` is the inverse for one parameter of F, and `F..tag` is F's tag. A free function has no `node`. */
  role: "function" | "tagger" | "inverse" | "tag";
  node?: FunctionDeclaration | Tagger;
}

/** What the checker finds out about one step of the top level. */
export class StepFacts {
  readonly footprint = new FootprintBuilder();
  /** Its free variables, with the expressions entered for them. */
  readonly free = new Map<Local, Expression | undefined>();
  /** For the variable of a let that stays visible: its value. */
  binding: Expression | undefined;
}

/** All that the checker finds out about a document. */
export class Model {
  readonly problems: Problem[] = [];
  readonly typeNames = new Set(["bool", "int", "tag"]);
  readonly functions = new Map<string, FunctionSymbol>();
  readonly procedures = new Map<string, Procedure>();
  readonly axioms: Axiom[] = [];

  readonly types = new Map<SyntaxNode, Type>();
  /** The variable that a node declares or uses. */
  readonly locals = new Map<SyntaxNode, Local>();
  readonly callees = new Map<SyntaxNode, FunctionSymbol>();
  /** The statement that an `exit` leaves. */
  readonly targets = new Map<SyntaxNode, SyntaxNode>();
  readonly steps = new Map<SyntaxNode, StepFacts>();

  constructor(readonly source: string) {}

  typeOf(node: SyntaxNode): string {
    return nameOf(this.types.get(node) ?? ANY);
  }

  step(node: SyntaxNode): StepFacts {
    return this.steps.get(node) as StepFacts;
  }

  local(node: SyntaxNode): Local {
    return this.locals.get(node) as Local;
  }

  callee(node: SyntaxNode): FunctionSymbol {
    return this.callees.get(node) as FunctionSymbol;
  }

  /** Source text for a message. */
  code(span: Span): string {
    return `\`${excerpt(this.source, span)}\``;
  }

  /** Returns the type for whatever is wrong. */
  error(at: Span, wording: string | Wording): Type {
    this.problems.push(error("type", at, wording));
    return ANY;
  }
}
