import { Assembler, type Label, type Primitive } from "../../../machine/assembler";
import { Code } from "../../../machine/code";
import type { Value } from "../../../machine/value";
import type { SyntaxNode } from "../../../syntax/node";
import type { Span } from "../../../syntax/span";
import type { Model, StepFacts } from "../check/model";
import type { Local, Member, TypeSymbol } from "../check/names/symbols";
import { type Known, shape, type Type } from "../check/types";
import type { Clause, Expression } from "../syntax/tree";
import type { Compiler } from "./compiler";
import { emitExpression } from "./expressions";
import { demand } from "./types/constraints";
import { Lost } from "./values/data";
import type { RunContext } from "./values/heap";

/** The hidden variables: the receiver, the time that `old` means, and the `k` of a prefix predicate. */
export const THIS = {};
export const OLD = {};
export const DEPTH = {};

interface Mode {
  /** Values are noted for the views. */
  recording: boolean;
  /** The code runs only for the proof, so it is inside an attempt already. */
  ghost: boolean;
  /** Quantifiers look at every binding, even once the answer is clear. */
  exhaustive: boolean;
}

/** Writes the code of one function. */
export class Emitter {
  readonly model: Model;
  mode: Mode = { recording: false, ghost: false, exhaustive: false };
  member?: Member;
  owner?: TypeSymbol;
  /** The step of the top level that the code belongs to. */
  step?: StepFacts;
  /** The code is that of a lambda, or of a value that is computed later. */
  inClosure = false;
  /** What `return` assigns to, and where it goes. */
  results: Local[] = [];
  exit?: Label;
  /** Where `break` and `continue` go, by the statement that they refer to. */
  readonly jumps = new Map<SyntaxNode, { break: Label; continue?: Label }>();

  /** @param hidden The parameters of the declaration, for asking which hidden ones it has. */
  constructor(
    readonly compiler: Compiler,
    readonly code: Assembler,
    readonly hidden: Set<object>,
  ) {
    this.model = compiler.model;
  }

  /** Whether the code is that of the routine which the user is trying. */
  get isTried(): boolean {
    return (
      this.member !== undefined && this.member.node.start === this.compiler.runtime.trying?.routine.start
    );
  }

  emit(node: Expression): void {
    emitExpression(this, node);
  }

  /** Also checks that the value fits the type's constraints. */
  emitAs(node: Expression, type: Type): void {
    demand(this.compiler, node, type);
    this.emit(node);
  }

  /** For a value that only the proof needs. If it cannot be computed, the program goes on without it. */
  emitGhost(node: Expression, type: Type): void {
    if (this.mode.ghost) return this.emitAs(node, type);
    this.attempt(node, () => this.emitAs(node, type), {
      otherwise: () => this.code.apply(() => new Lost(), 0),
    });
  }

  shapeOf(node: SyntaxNode): Known {
    return shape(this.model.typeOf(node));
  }

  within(changes: Partial<Mode>, write: () => void): void {
    const { mode } = this;
    this.mode = { ...mode, ...changes };
    write();
    this.mode = mode;
  }

  /** Runs ghost code, or skips it if it cannot be computed. */
  attempt(
    at: Span,
    write: () => void,
    { nests = true, otherwise }: { nests?: boolean; otherwise?: () => void } = {},
  ): void {
    const restore = this.saveContext();
    this.code.attempt(at, () => this.within({ ghost: true }, write), {
      nests,
      otherwise: () => {
        restore();
        otherwise?.();
      },
    });
  }

  /** Warns, if the run gets here, that a check is left out. */
  leaveOut(at: Span, reason: string): void {
    this.effect(() => this.compiler.leftOut(at, reason), 0);
  }

  /** The same for whole clauses. */
  leaveOutAll(clauses: Clause[], reason: string): void {
    for (const clause of clauses) this.leaveOut(clause, reason);
  }

  /** Returns what writes the restoring. */
  saveContext(): () => void {
    const {
      code,
      compiler: { heap },
    } = this;
    code.apply(() => heap.context, 0);
    const saved = code.save();
    return () => {
      code.load(saved);
      code.unary((context: RunContext) => (heap.context = context));
      code.pop();
    };
  }

  /** Goes on in a copy of the context, which `change` gets with `count` operands. */
  changeContext(count: number, change: (context: RunContext, operands: never) => void, at?: Span): void {
    const { heap } = this.compiler;
    this.effect(
      (operands) => {
        change(heap.forkContext(), operands);
      },
      count,
      at,
    );
  }

  /** Applies a primitive and drops its result. */
  effect(primitive: Primitive | ((operands: never) => void), count: number, at?: Span): void {
    this.code.apply(primitive as (operands: never) => Value, count, at);
    this.code.pop();
  }

  /** Pushes a closure. `write` leaves its result on the stack. */
  closure(at: Span, parameters: object[], write: (inner: Emitter) => void): void {
    const assembler = new Assembler(new Code("", at), parameters, this.code);
    const inner = new Emitter(this.compiler, assembler, this.hidden);
    Object.assign(inner, {
      mode: this.mode,
      member: this.member,
      owner: this.owner,
      step: this.step,
      inClosure: true,
    });
    // Whoever happens to call a closure is not recursive with what the closure calls.
    const restore = this.compiler.hasMeasures ? inner.saveContext() : undefined;
    if (restore) inner.changeContext(0, (context) => (context.measure = undefined));
    write(inner);
    restore?.();
    assembler.return();
    this.code.close(assembler);
  }

  /** Writes a declaration's code, unless it has an error. */
  unlessBroken(name: string, parts: Span | Span[], write: () => void): void {
    const problem = [parts].flat().map(this.compiler.runtime.errorIn).find(Boolean);
    if (problem) this.code.fault("blocked", `\`${name}\` has an error: ${problem.message}`, problem);
    else write();
  }

  elided(at: Span): void {
    this.code.fault("unknown", "Something that this needs is left out", at);
  }

  /** Stands in for code whose types depend on values that are missing. */
  untyped(at: Span): void {
    const { step } = this;
    for (const { symbol, assigned } of step && !this.inClosure ? step.footprint.uses : []) {
      if (assigned && !step?.free.has(symbol as Local)) continue;
      this.code.load(symbol);
      this.code.pop();
    }
    this.code.fault("unknown", "Fixity cannot work out the types in this", at);
  }

  /** Stands in for code that cannot run because the checker could not make sense of it. */
  unresolved(at: Span): void {
    if (this.step && (this.step.free.size > 0 || this.step.variables.length > 0)) return this.untyped(at);
    const problem = this.compiler.runtime.errorIn({ start: 0, end: this.model.source.length });
    if (problem) this.code.fault("blocked", "This depends on a declaration that has an error", problem);
    else if (this.model.hasElisions) this.elided(at);
    else
      this.code.fault(
        "unsupported",
        `Fixity cannot run ${this.model.code(at)}, because it cannot see all that it uses`,
        at,
      );
  }
}
