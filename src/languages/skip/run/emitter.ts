import type { Assembler, Label } from "../../../machine/assembler";
import { Missing, present } from "../../../machine/missing";
import type { Value } from "../../../machine/value";
import type { SyntaxNode } from "../../../syntax/node";
import type { Span } from "../../../syntax/span";
import { type Checker, isShared, type Local } from "../check/checker";
import type { Class } from "../check/names/classes";
import type { Field } from "../check/names/definitions";
import type { Scope } from "../check/names/scope";
import { isBuiltIn } from "../check/types";
import type { Expression, Index } from "../syntax/tree";
import type { Compiler } from "./compiler";
import { type Cell, VOID } from "./values";
import type { CallStyle, Dispatch } from "./values/dispatch";
import type { Objects } from "./values/objects";

/** What a function shares with the lambdas inside it. */
export interface FunctionContext {
  compiler: Compiler;
  scope: Scope;
  /** Whether values are recorded for the views, as they are in bare expressions. */
  probing: boolean;
  /** The local `this`, in a class. */
  receiver?: Local;
  /** The class for which a macro is compiled, and the field that each macro name now stands for. */
  macro?: { of: Class; fields: Map<string, Field> };
}

/** Where `break` and `continue` go, and what was under way when the loop began. */
interface LoopExit {
  next: Label;
  end: Label;
  operands: number;
  handlers: number;
}

/** The state of compiling one function. Each expression leaves one value on the stack. */
export class Emitter {
  /** How many values wait on the stack, and how many `try`s are open. A `break` must undo both. */
  operands = 0;
  handlers = 0;
  loop: LoopExit | undefined;
  /** It compiles a step of the top level, and no lambda inside one. */
  isTopLevel = false;
  /** The function is `async`, so what it returns is wrapped. */
  async = false;
  /** The variable that holds what is to the left of the `=.` around. */
  current: object | undefined;
  /** A node whose value is on the stack already. */
  ready: Expression | undefined;
  readonly checker: Checker;
  readonly objects: Objects;
  readonly dispatch: Dispatch;

  constructor(
    readonly a: Assembler,
    readonly context: FunctionContext,
  ) {
    this.checker = context.compiler.checker;
    this.objects = context.compiler.objects;
    this.dispatch = context.compiler.dispatch;
  }

  hasType(node: SyntaxNode, name: string): boolean {
    const type = this.checker.types.get(node);
    return type !== undefined && isBuiltIn(type, name);
  }

  /** Whether the brackets surely pick one element of an array or a vector. */
  indexesRow({ target, items }: Index): boolean {
    return items.length === 1 && (this.hasType(target, "Array") || this.hasType(target, "Vector"));
  }

  /** Runs `emit` while so many more values wait on the stack. */
  above(count: number, emit: () => void): void {
    this.operands += count;
    emit();
    this.operands -= count;
  }

  /** Pops into a local that begins its life. */
  bind(local: Local): void {
    if (isShared(local)) this.a.unary((value: Value): Cell => ({ value }));
    this.a.store(local);
  }

  load(local: Local): void {
    this.a.load(local);
    if (local.isTopLevel) this.a.unary(present);
    if (isShared(local)) this.a.unary((cell: Cell) => cell.value);
  }

  assign(local: Local): void {
    if (!isShared(local)) return this.a.store(local);
    this.a.load(local);
    // A top-level variable without a value has no cell yet, and only the step itself can give it one.
    const mayRenew = local.isTopLevel && this.isTopLevel;
    if (local.isTopLevel) this.a.unary(mayRenew ? cellIn : present);
    if (mayRenew) {
      this.a.duplicate();
      this.a.store(local);
    }
    this.a.binary(writeCell);
    this.a.pop();
  }

  /** Calls a method on the receiver that lies under `count` arguments. */
  send(name: string, count: number, at: Span, style?: CallStyle, onClass?: boolean): void {
    const { dispatch } = this;
    this.a.native((operands: Value[]) => dispatch.send(name, operands, style, onClass), count + 1, at);
  }

  select(name: string, at: Span, onClass = false): void {
    const { dispatch } = this;
    if (onClass) this.a.native(([of]: Value[]) => dispatch.select(of, name, true), 1, at);
    else this.a.unary((receiver: Value) => dispatch.select(receiver, name, false), at);
  }

  /** Stands in for what the text leaves out. */
  leftOut(at: Span): void {
    this.a.fault("unknown", "Something is left out", at);
  }

  /** Fails unless the value on top is of a class. */
  verify(of: Class, at: Span): void {
    const { objects } = this;
    this.a.unary((value: Value) => objects.verify(value, of), at);
  }
}

function cellIn(slot: Cell | Missing): Cell {
  return slot instanceof Missing ? { value: VOID } : slot;
}

function writeCell(value: Value, cell: Cell): Value {
  cell.value = value;
  return VOID;
}
