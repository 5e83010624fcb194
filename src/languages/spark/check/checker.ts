import { error, isError, type Problem, warning, type Wording } from "../../../syntax/diagnostic";
import type { SyntaxNode } from "../../../syntax/node";
import { contains, excerpt, type Span } from "../../../syntax/span";
import { Allowance } from "../../isolation";
import {
  constant,
  define,
  fault,
  type IrLabel,
  type IrNode,
  type IrRoutine,
  isStatic,
  read,
  temporary,
  type Variable,
} from "../ir/nodes";
import type { Callable, Predicate, Type } from "../ir/types";
import type { Scope } from "../scopes/scope";
import type { Expression, Iterator } from "../syntax/tree";
import type { Subprogram } from "./declarations/subprograms";
import type { Meaning } from "./names";
import type { Interpretation } from "./names/operator-overloads";
import { Resolutions } from "./names/resolutions";
import { FreeNames } from "./top-level/free-names";
import type { Inference } from "./top-level/inference";
import type { Effects } from "./top-level/statement-effects";

/** The place where values are saved for `'Old` or `'Loop_Entry`. */
export interface Entry {
  scope: Scope;
  steps: IrNode[];
}

/** Where in the program the checker is. */
export interface Context {
  scope: Scope;
  /** What the declarations of this region do, in order. */
  steps: IrNode[];
  /** Outside subprograms and expressions, this is the declaration being checked. */
  library?: Span;
  subprogram?: Subprogram;
  inPackage?: boolean;
  inSpecification?: boolean;
  inAssertion?: boolean;
  /** The predicate that is being checked. */
  predicate?: Predicate;
  /** In a postcondition. */
  olds?: Entry;
  /** What `@` stands for. */
  target?: IrNode;
  /** The loops around, innermost last. */
  loops: { key: string | undefined; end: IrLabel; entry: Entry }[];
  labels: ReadonlyMap<string, IrLabel>;
  /** How many exception handlers guard this place. */
  guards: number;
  /** In an extended `return`: its object. */
  returned?: IrNode;
  /** In a handler: what it has caught. */
  caught?: Variable;
  /** In a step of the top level, where undeclared names are free. */
  inference?: Inference;
  effects?: Effects;
}

/** What has been worked out bottom-up about expressions, before their context is known. */
class ResolutionCache {
  readonly meanings = new Map<Expression, Meaning>();
  readonly candidates = new Map<Expression, Type[]>();
  readonly interpretations = new Map<Expression, Interpretation[]>();
  /** The package that an operator is taken from, as in `P."+" (A, B)`. */
  readonly homes = new Map<Expression, Scope>();
  readonly regions = new Map<Expression, Context>();
  readonly iterators = new Set<Iterator>();
}

export class Checker {
  readonly problems: Problem[] = [];
  types = new Map<SyntaxNode, Type>();
  /** The nodes whose types rest on a guess. */
  readonly guessed = new Set<SyntaxNode>();
  readonly freeNames = new FreeNames();
  readonly subprograms = new Map<Callable, Subprogram>();
  readonly names = new Resolutions();
  /** Says which contract of a routine goes unchecked. One outside all routines may bear on any call, and a predicate on everything. */
  readonly unchecked = new Map<IrRoutine | undefined | "everything", string>();
  /** Names an unchecked contract by which a run that fails may be no fault of the program. */
  unseenExcuse: string | undefined;
  readonly calls: { caller: Subprogram | undefined; callee: Callable; at: Span }[] = [];
  /** The types that were declared without their full view at first. */
  readonly privateTypes = new Set<Type>();
  readonly globals: Variable[] = [];
  hasPackageStatements = false;
  cache = new ResolutionCache();
  context: Context;
  /** The failed checks of static expressions. They are errors unless a static condition skips them. */
  private staticFailures: Problem[] = [];
  private deferred: (() => void)[] = [];
  private readonly allowance = new Allowance();

  constructor(
    readonly source: string,
    readonly document: Scope,
    /** Whether the values inside subprograms are wanted too. */
    readonly tracing = false,
  ) {
    this.context = { scope: document, steps: [], loops: [], labels: new Map(), guards: 0 };
  }

  get scope(): Scope {
    return this.context.scope;
  }

  get depth(): number {
    return this.context.subprogram?.depth ?? 0;
  }

  within<T>(changes: Partial<Context>, check: () => T): T {
    const outer = this.context;
    this.context = { ...outer, ...changes };
    try {
      return check();
    } finally {
      this.context = outer;
    }
  }

  /** One expression may serve several components. Its names then mean another loop variable each time. */
  withinIterator<T>(node: Iterator, changes: Partial<Context>, check: () => T): T {
    const { cache, context } = this;
    this.context = { ...context, ...changes };
    if (cache.iterators.has(node)) this.cache = new ResolutionCache();
    cache.iterators.add(node);
    try {
      return check();
    } finally {
      this.context = context;
      this.cache = cache;
    }
  }

  /** Reports an error, and returns what stands for the faulty part. */
  error(span: Span, wording: string | Wording): IrNode {
    const problem = error("type", span, wording);
    this.problems.push(problem);
    return fault("blocked", problem.message, span);
  }

  /** Like `error`, unless a declaration that Fixity cannot see may make it right. */
  mismatch(span: Span, wording: string | Wording): IrNode {
    const { doubt } = this.scope;
    return doubt ? fault("unsupported", doubt, span) : this.error(span, wording);
  }

  /** Only the first warning with each message is kept. */
  unsupported(span: Span, message: string): IrNode {
    this.problems.push(warning("unsupported", span, message));
    return fault("unsupported", message, span);
  }

  /** Like `unsupported`, for something that may declare names here which Fixity cannot see. */
  lacks(span: Span, message: string): void {
    this.unsupported(span, message);
    this.scope.incomplete ??= message;
  }

  staticFailure(span: Span, message: string, type: Type): IrNode {
    const note = "Ada works out a static expression while compiling, so the program is illegal.";
    this.staticFailures.push(error("type", span, { message, note }));
    return { kind: "fault", fault: "blocked", message, static: true, type, operands: [], at: span };
  }

  markUnevaluated(skipped: Span): void {
    this.staticFailures = this.staticFailures.filter((problem) => !contains(skipped, problem));
  }

  /** `undo` takes back all that has been found out since. */
  checkpoint(): { undo: () => void; hasErrors: () => boolean } {
    const problems = this.problems.length;
    const calls = this.calls.length;
    const failures = this.staticFailures.length;
    return {
      undo: () => {
        this.problems.length = problems;
        this.calls.length = calls;
        this.staticFailures.length = failures;
        this.cache = new ResolutionCache();
      },
      hasErrors: () => this.staticFailures.length > failures || this.problems.slice(problems).some(isError),
    };
  }

  /** Contracts may name what is declared after them, so they wait for the end of their region. */
  defer(span: Span, check: () => void): void {
    const { context } = this;
    this.deferred.push(() => this.withinLimits(span, () => this.within(context, check)));
  }

  region(check: () => void): void {
    const outer = this.deferred;
    this.deferred = [];
    try {
      check();
      for (const waiting of this.deferred) waiting();
    } finally {
      this.deferred = outer;
    }
  }

  /** Turns a crash, and what is too large or too deep, into a diagnostic, so that the rest is still checked. */
  withinLimits<T>(span: Span, check: () => T): T | undefined {
    return this.allowance.isolate(span, this.problems, check);
  }

  /** Gives a variable its first value, as a step of this region. */
  initialize(variable: Variable, value: IrNode): void {
    const { library, steps } = this.context;
    if (library) {
      variable.global = { initial: value, declaration: library };
      this.globals.push(variable);
    }
    steps.push(library ? read(variable, value.at) : define(variable, value));
  }

  /** Works out a value once, as a step of this region. */
  hold(value: IrNode): IrNode {
    if (value.kind === "constant" && isStatic(value)) return constant(value.value, value.type);
    const variable = temporary(value);
    this.initialize(variable, value);
    return { ...read(variable), root: value.root };
  }

  text(span: Span): string {
    return `\`${excerpt(this.source, span)}\``;
  }

  /** All problems, with one warning for each cause. */
  findings(): Problem[] {
    const seen = new Set<string>();
    return [...this.problems, ...this.staticFailures].filter(({ kind, start, message }) => {
      const key = kind === "unsupported" ? message : `${start} ${message}`;
      const isNew = !seen.has(key);
      seen.add(key);
      return isNew;
    });
  }
}
