import type { Span } from "../syntax/span";
import { type Code, IN_CONSTANT, type Instruction, ON_STACK, Op, type Probe } from "./code";
import { Fault, type FaultDetails, type FaultKind } from "./fault";
import type { Integer } from "./integer";
import { present } from "./missing";
import { Shortcut, shortcutFor } from "./shortcut";
import type { Value } from "./value";

/** Engines keep integers up to here unboxed. */
const SMALL = 2 ** 30 - 1;

/** A place to jump to. */
export class Label {
  position = -1;
  readonly jumps: Instruction[] = [];
}

// `never` lets each primitive declare the operand types that the checker has made sure of.
export type UnaryPrimitive = (operand: never) => Value;
export type BinaryPrimitive = (left: never, right: never) => Value;
export type Primitive = (operands: never) => Value;

type Fields = Partial<Pick<Instruction, "slot" | "arity" | "target" | "payload" | "at">>;

interface AttemptOptions {
  /** Whether it also runs inside another attempt. A postcondition must not, since it may call its own function. */
  nests?: boolean;
  /** Runs in its place when it is skipped. */
  otherwise?: () => void;
}

/** A conditional jump right after it does without it. */
export function not(value: boolean): boolean {
  return !value;
}

/** Writes the instructions of one function. Variables are known by any object, usually their declaration. */
export class Assembler {
  private readonly slots = new Map<object, number>();
  private readonly captured: object[] = [];
  private readonly optional = new Set<object>();
  /** The last place that a jump may reach. What stands before it cannot be merged into what follows. */
  private landing = 0;
  private arrivals: Instruction[] = [];

  /** @param outer The function around it, whose variables it may capture. */
  constructor(
    readonly code: Code,
    parameters: readonly object[] = [],
    private readonly outer?: Assembler,
  ) {
    for (const parameter of parameters) this.slots.set(parameter, code.slots++);
  }

  constant(value: Value): void {
    this.emit(Op.Constant, { payload: value });
  }

  load(variable: object): void {
    this.emit(Op.Load, { slot: this.slots.get(variable) ?? this.capture(variable) });
    if (this.optional.has(variable)) this.unary(present);
  }

  /** These variables may hold `Missing`. To load one then ends the run. */
  mayBeMissing(variables: readonly object[]): void {
    for (const variable of variables) this.optional.add(variable);
  }

  /** The first store declares the variable. */
  store(variable: object): void {
    if (!this.slots.has(variable)) this.slots.set(variable, this.code.slots++);
    const slot = this.slots.get(variable);
    if (!this.fuse(Op.BinaryStore, { slot })) this.emit(Op.Store, { slot });
  }

  /** Pops into a new nameless variable. */
  save(): object {
    const variable = {};
    this.store(variable);
    return variable;
  }

  pop(): void {
    if (!this.takeBack(Op.Constant)) this.emit(Op.Pop);
  }

  duplicate(): void {
    this.emit(Op.Duplicate);
  }

  unary(primitive: UnaryPrimitive, at?: Span): void {
    this.emit(Op.Unary, { payload: primitive, at });
  }

  /** For a primitive that gives back any operand from `low` to `high` as it is. */
  check(low: Integer, high: Integer, primitive: UnaryPrimitive, at: Span): void {
    const bounds = { left: Math.max(Number(low), -SMALL), right: Math.min(Number(high), SMALL) };
    if (bounds.left > bounds.right) this.unary(primitive, at);
    else Object.assign(this.emit(Op.Check, { payload: primitive, at }), bounds);
  }

  /** @param name That of the operator which it is, for integers of at least 32 bits. */
  binary(primitive: BinaryPrimitive, at?: Span, name = ""): void {
    const second = this.takeBack(Op.Load) ?? this.takeBack(Op.Constant);
    const first = second && this.takeBack(Op.Load);
    const instruction = this.emit(Op.Binary, { payload: primitive, at });
    instruction.shortcut = shortcutFor(name);
    if (first) instruction.left = first.slot;
    if (second) instruction.right = second.op === Op.Load ? second.slot : IN_CONSTANT;
    instruction.constant = second?.payload as Value;
  }

  ternary(primitive: (a: never, b: never, c: never) => Value, at?: Span): void {
    this.emit(Op.Ternary, { payload: primitive, at });
  }

  apply(primitive: Primitive, arity: number, at?: Span): void {
    this.emit(Op.Apply, { arity, payload: primitive, at });
  }

  /** For a primitive that may return a `Routine`. */
  native(primitive: Primitive, arity: number, at?: Span): void {
    this.emit(Op.Native, { arity, payload: primitive, at });
  }

  /** Stands in for an expression that cannot give a value. */
  fault(kind: FaultKind, message: string, at: Span, details?: FaultDetails): void {
    const primitive = (): never => {
      throw new Fault(kind, message, { ...details });
    };
    this.apply(primitive, 0, at);
  }

  call(code: Code, arity: number, at: Span): void {
    this.emit(Op.Call, { arity, payload: code, at });
  }

  invoke(arity: number, at: Span): void {
    this.emit(Op.Invoke, { arity, at });
  }

  /** A jump that leads here returns by itself. */
  return(): void {
    const { instructions } = this.code;
    for (const jump of this.arrivals)
      if (jump.op === Op.Jump && jump.target === instructions.length) jump.op = Op.Return;
    this.emit(Op.Return);
  }

  /** Pushes a closure of a finished inner function. */
  close(inner: Assembler): void {
    for (const variable of inner.captured) this.load(variable);
    this.emit(Op.Close, { arity: inner.captured.length, payload: inner.code });
  }

  record(probe: Probe): void {
    this.emit(Op.Record, { payload: probe });
  }

  place(label = new Label()): Label {
    label.position = this.landing = this.code.instructions.length;
    for (const jump of label.jumps) jump.target = label.position;
    this.arrivals = label.jumps;
    return label;
  }

  jump(label = new Label(), at?: Span): Label {
    return this.branch(Op.Jump, label, at);
  }

  jumpIf(outcome: boolean, label = new Label()): Label {
    if (this.last?.op === Op.Unary && this.last.payload === not) {
      this.takeBack(Op.Unary);
      return this.jumpIf(!outcome, label);
    }
    const fused = this.fuse(outcome ? Op.BinaryJumpIfTrue : Op.BinaryJumpIfFalse, { target: label.position });
    if (!fused) return this.branch(outcome ? Op.JumpIfTrue : Op.JumpIfFalse, label);
    label.jumps.push(fused);
    return label;
  }

  /** Jumps if the value on top is `outcome`, and keeps it. Otherwise drops it. */
  shortCircuit(outcome: boolean, label = new Label()): Label {
    this.duplicate();
    this.jumpIf(outcome, label);
    this.pop();
    return label;
  }

  /** Pops a condition and runs one of two branches. */
  choose(then: () => void, otherwise: () => void): void {
    const end = this.when(then);
    otherwise();
    this.place(end);
  }

  /** Pops a condition. If it holds, runs `then` and jumps to `end`. */
  when(then: () => void, end = new Label()): Label {
    const skip = this.jumpIf(false);
    then();
    this.jump(end);
    this.place(skip);
    return end;
  }

  /** Pops an iterator, and runs `body` with each of its values on the stack. */
  forEach(at: Span, body: (next: Label, end: Label) => void): void {
    const iterator = this.save();
    const next = this.place();
    this.load(iterator);
    const end = this.branch(Op.Iterate, new Label(), at);
    body(next, end);
    this.jump(next, at);
    this.place(end);
  }

  /** Until `leave`, an exception goes to the label with its `Fault` on the stack. Returning leaves too. */
  try(): Label {
    return this.branch(Op.Try, new Label());
  }

  leave(): void {
    this.emit(Op.Leave);
  }

  /**
   * A check that the program does not depend on. If it cannot be computed it is skipped and listed, but if it
   * fails, the run fails. It must leave the stack as high as `otherwise` does.
   */
  attempt(at: Span, check: () => void, { nests = false, otherwise }: AttemptOptions = {}): void {
    const skipped = new Label();
    skipped.jumps.push(this.emit(Op.Attempt, { payload: nests, at }));
    check();
    this.leave();
    const end = otherwise && this.jump();
    this.place(skipped);
    otherwise?.();
    this.place(end);
  }

  resume(at: Span): void {
    this.emit(Op.Resume, { at });
  }

  yield(): void {
    this.emit(Op.Yield);
  }

  private branch(op: Op, label: Label, at?: Span): Label {
    label.jumps.push(this.emit(op, { target: label.position, at }));
    return label;
  }

  /** The instruction before the next, unless a jump may come between them. */
  private get last(): Instruction | undefined {
    const { instructions } = this.code;
    return instructions.length > this.landing ? instructions.at(-1) : undefined;
  }

  /** Removes the last instruction if it is of this kind, so that the next can do its work too. */
  private takeBack(op: Op): Instruction | undefined {
    return this.last?.op === op ? this.code.instructions.pop() : undefined;
  }

  /** Lets a `Binary` that has just been written do the next instruction's work too. */
  private fuse(op: Op, fields: Fields): Instruction | undefined {
    return this.last?.op === Op.Binary ? Object.assign(this.last, { op, ...fields }) : undefined;
  }

  private capture(variable: object): number {
    if (!this.outer) throw new Error(`${this.code.name} uses a variable that it has not declared`);
    const slot = this.code.slots++;
    this.slots.set(variable, slot);
    this.captured.push(variable);
    this.code.captureSlots.push(slot);
    return slot;
  }

  private emit(op: Op, fields: Fields = {}): Instruction {
    const { slot = 0, arity = 0, target = 0, payload, at = this.code.source } = fields;
    const instruction = {
      op,
      slot,
      arity,
      target,
      payload,
      left: ON_STACK,
      right: ON_STACK,
      constant: undefined,
      shortcut: Shortcut.None,
      at,
    };
    this.code.instructions.push(instruction);
    return instruction;
  }
}
