import { error, type Problem, warning, type Wording } from "../../../syntax/diagnostic";
import type { Role } from "../../../syntax/document";
import type { SyntaxNode } from "../../../syntax/node";
import { excerpt, type Span } from "../../../syntax/span";
import type { Token } from "../../../syntax/token";
import { FootprintBuilder } from "../../footprint";
import { Allowance } from "../../isolation";
import type { Expression, Let } from "../syntax/tree";
import type { Entity, Local, Meaning, Member, MemberUse, ModuleSymbol, TypeSymbol } from "./names/symbols";
import { ANY, type Known, type Type } from "./types";

/** The three members through which `:-` uses a value. */
export interface FailureProtocol {
  test: MemberUse;
  propagate?: MemberUse;
  extract?: MemberUse;
}

/** What the checker finds out about one step of the top level. */
export class StepFacts {
  readonly footprint = new FootprintBuilder();
  /** Its free variables, with the expressions entered for them. */
  readonly free = new Map<Local, Expression | undefined>();
  /** The let whose variables it works out once more, for the steps below. */
  binding?: Let;
  /** No guess makes its types fit, so it cannot run. */
  isUntyped = false;
  /** A free name that something unseen, such as an included file, may declare. */
  mayBeDeclared?: string;
  /** What an `expect` says if it fails. */
  message?: Expression;

  constructor(readonly role: Role) {}

  get variables(): Local[] {
    return this.footprint.uses.map(({ symbol }) => symbol as Local);
  }
}

/** All that the checker finds out about a document. The compiler and the prover read it. */
export class Model {
  readonly problems: Problem[] = [];
  readonly modules: ModuleSymbol[] = [];
  readonly typeSymbols: TypeSymbol[] = [];
  readonly members: Member[] = [];

  readonly types = new Map<SyntaxNode, Type>();
  readonly meanings = new Map<SyntaxNode, Meaning>();
  /** What each name in a written type or an import stands for. */
  readonly pathNames = new Map<Token, Entity>();
  /** The variable that a node declares. */
  readonly locals = new Map<SyntaxNode, Local>();
  /** A call's arguments in the order of the parameters, with gaps for default values. */
  readonly bindings = new Map<SyntaxNode, (Expression | undefined)[]>();
  /** The statement that a `break`, a `continue` or an `@label` refers to. */
  readonly targets = new Map<SyntaxNode, SyntaxNode>();
  /** The labelled statements at which a heap is read. */
  readonly lookedBackAt = new Set<SyntaxNode>();
  /** The expressions that are called. */
  readonly callees = new Set<SyntaxNode>();
  /** The parts of a compiled function that need not be compiled, since they only recur with other ghost arguments. */
  readonly ghostDetours = new Set<SyntaxNode>();
  /** By the name of a type that refines an abstract one: the characteristics that it must have. */
  readonly requiredCharacteristics = new Map<Token, string[]>();
  readonly failureProtocols = new Map<SyntaxNode, FailureProtocol>();
  /** Statements that exist only for the proof. */
  readonly ghostStatements = new Set<SyntaxNode>();
  /** The calls whose arguments or parameters are not all written. */
  readonly elidedCalls = new Set<SyntaxNode>();
  /** The variables of the top level that no `var` declares, and those that stand for an `old(x)`. */
  readonly undeclaredVariables = new Set<Local>();
  readonly earlierValues = new Set<Local>();
  readonly steps = new Map<SyntaxNode, StepFacts>();
  /** The nodes and free variables whose types rest on a guess. */
  readonly guessed = new Set<SyntaxNode | Local>();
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
  /** Some type of values extends a trait. */
  hasValueTraits = false;
  hasElisions = false;
  /** Where in `source` the text of the standard library begins. */
  libraryStart = Infinity;
  /** While it is set, it is given the errors that are not the text's own fault. */
  errorSink?: (problem: Problem) => void;
  /** How many constants wait for the type of another. */
  waitingConstants = 0;
  private readonly allowance = new Allowance();
  private readonly reported = new Set<string>();

  constructor(readonly source: string) {}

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
    const problem = error("type", at, wording);
    if (!this.errorSink) this.add(problem);
    else if (!this.reported.has(keyOf(problem))) this.errorSink(problem);
    return ANY;
  }

  unsupported(at: Span, wording: string | Wording): void {
    this.add(warning("unsupported", at, wording));
  }

  add(problem: Problem): void {
    if (!this.reported.has(keyOf(problem))) this.problems.push(problem);
    this.reported.add(keyOf(problem));
  }

  /** Runs one part of the check, so that a failure of Fixity's own costs only `at`. Returns whether it came to its end. */
  isolate(at: Span, check: () => void): boolean {
    const ended = (): boolean => {
      check();
      return true;
    };
    return this.allowance.isolate(at, this.problems, ended) ?? false;
  }
}

function keyOf({ start, end, severity }: Problem): string {
  return `${start} ${end} ${severity}`;
}
