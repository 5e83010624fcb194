import { error, type Problem, warning, type Wording } from "../../../syntax/diagnostic";
import type { SyntaxNode } from "../../../syntax/node";
import { excerpt, type Span } from "../../../syntax/span";
import type { Expression } from "../syntax/tree";
import type { Local, Meaning, Member, MemberUse, ModuleSymbol, TypeSymbol } from "./symbols";
import { ANY, type Known, type Type } from "./types";

/** The three members through which `:-` uses a value. */
export interface FailureProtocol {
  test: MemberUse;
  propagate?: MemberUse;
  extract?: MemberUse;
}

/** All that the checker finds out about a document. The compiler and the prover read it. */
export class Model {
  readonly problems: Problem[] = [];
  readonly modules: ModuleSymbol[] = [];
  readonly typeSymbols: TypeSymbol[] = [];
  readonly members: Member[] = [];

  readonly types = new Map<SyntaxNode, Type>();
  readonly meanings = new Map<SyntaxNode, Meaning>();
  /** The variable that a node declares. */
  readonly locals = new Map<SyntaxNode, Local>();
  /** A call's arguments in the order of the parameters, with gaps for default values. */
  readonly bindings = new Map<SyntaxNode, (Expression | undefined)[]>();
  /** The statement that a `break`, a `continue` or an `@label` refers to. */
  readonly targets = new Map<SyntaxNode, SyntaxNode>();
  /** The labelled statements at which a heap is read. */
  readonly lookedBackAt = new Set<SyntaxNode>();
  readonly failureProtocols = new Map<SyntaxNode, FailureProtocol>();
  /** Statements that exist only for the proof. */
  readonly ghostStatements = new Set<SyntaxNode>();
  /** Of each bare expression, with the expressions entered for them. */
  readonly freeVariables = new Map<SyntaxNode, Map<Local, Expression | undefined>>();
  /** The free variables that stand for constants without a value. */
  readonly freeConstants = new Map<Local, Member>();
  /** The members and types that each member's body or each type's constraint uses. */
  readonly uses = new Map<Member | TypeSymbol, Set<Member | TypeSymbol>>();
  /** Bodies that were left unchecked, with the reason. */
  readonly unchecked = new Map<SyntaxNode, string>();

  /** Some code allocates, so frames have something to guard. */
  usesHeap = false;
  hasImplicitFrames = false;
  /** Some newtype is made from something other than numbers, so all literals must adapt to their context. */
  hasGeneralNewtypes = false;
  /** What inference may still spend. */
  readonly work: { left: number };
  private readonly reported = new Set<string>();

  constructor(readonly source: string) {
    this.work = { left: 500_000 + 20 * source.length };
  }

  typeOf(node: SyntaxNode): Type {
    return this.types.get(node) ?? ANY;
  }

  local(node: SyntaxNode): Local {
    return this.locals.get(node) as Local;
  }

  /** Source text for a message. */
  code(span: Span): string {
    return `\`${excerpt(this.source, span)}\``;
  }

  /** Returns the type for whatever is wrong. A refined module is checked twice, so each place is reported once. */
  error(at: Span, wording: string | Wording): Known {
    this.add(error("type", at, wording));
    return ANY;
  }

  unsupported(at: Span, wording: string | Wording): void {
    this.add(warning("unsupported", at, wording));
  }

  private add(problem: Problem): void {
    const key = `${problem.start} ${problem.end} ${problem.severity}`;
    if (!this.reported.has(key)) this.problems.push(problem);
    this.reported.add(key);
  }
}
