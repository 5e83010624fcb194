import type { Span } from "../syntax/span";
import type { Code, Probe } from "./code";
import { Fault, type FaultDetails, type FaultKind } from "./fault";
import { IN_CONSTANT, Instruction, ON_STACK, Op, specialise } from "./instruction";
import type { Integer } from "./integer";
import { present } from "./missing";
import { isArithmetic, Shortcut, shortcutFor, SMALL } from "./shortcut";
import type { Value } from "./value";

/** A place to jump to. */
export class Label {
  target: Instruction | undefined;
  readonly jumps: Instruction[] = [];
}

// `never` lets each primitive declare the operand types that the checker has made sure of.
export type UnaryPrimitive = (operand: never) => Value;
export type BinaryPrimitive = (left: never, right: never) => Value;
export type Primitive = (operands: never) => Value;

type Fields = Partial<Omit<Instruction, "op" | "next" | "previous">>;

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
  /** The blank at the end of the code, which becomes the next instruction. */
  private end = new Instruction();
  /** The last place that a jump may reach. What stands before it cannot be merged into what follows. */
  private landing = this.end;
  /** The first instruction after the last return. */
  private unfinished = this.end;
  private arrivals: Instruction[] = [];

  /** @param outer The function around it, whose variables it may capture. */
  constructor(
    readonly code: Code,
    parameters: readonly object[] = [],
    private readonly outer?: Assembler,
  ) {
    code.first = this.end;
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
    const slot = this.slots.get(variable) as number;
    const binary = this.pushingBinary;
    if (binary) binary.slot = slot;
    else this.emit(Op.Store, { slot, left: this.operand() });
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
    const { last } = this;
    if (last?.op === Op.Load) this.emit(Op.Load, { slot: last.slot });
    else this.emit(Op.Duplicate);
  }

  unary(primitive: UnaryPrimitive, at?: Span): void {
    this.emit(Op.Unary, { payload: primitive, left: this.operand(), at });
  }

  /** For a primitive that gives back any operand from `low` to `high` as it is. Arithmetic in the same place takes it over. */
  check(low: Integer, high: Integer, primitive: UnaryPrimitive, at: Span): void {
    if (low > high || low > SMALL || high < -SMALL) return this.unary(primitive, at);
    const bounds = { low: Math.max(Number(low), -SMALL) | 0, high: Math.min(Number(high), SMALL) | 0 };
    const binary = this.pushingBinary;
    if (binary && isBareArithmetic(binary) && binary.at?.start === at.start && binary.at.end === at.end) {
      const operation = binary.payload as BinaryPrimitive;
      Object.assign(binary, bounds, { payload: (a: never, b: never) => primitive(operation(a, b) as never) });
    } else this.emit(Op.Check, { payload: primitive, at, ...bounds });
  }

  /** @param name That of the operator which it is, for integers of at least 32 bits. */
  binary(primitive: BinaryPrimitive, at?: Span, name = ""): void {
    const constant = this.takeBack(Op.Constant);
    const right = constant ? IN_CONSTANT : this.operand();
    const left = right === ON_STACK ? ON_STACK : this.operand();
    const shortcut = shortcutFor(name);
    this.emit(Op.Binary, {
      payload: primitive,
      left,
      right,
      constant: constant?.payload as Value,
      shortcut,
      at,
    });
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

  /** A jump that leads here returns by itself, and so does a load before that jump. */
  return(): void {
    const { payload, low, high, at } = this.takeBack(Op.Check) ?? new Instruction();
    const fields = { op: Op.Return, payload, low, high, at };
    for (const jump of this.arrivals) {
      if (jump.op !== Op.Jump || jump.target !== this.end) continue;
      Object.assign(jump, fields);
      const { previous } = jump;
      if (previous?.op === Op.Load) Object.assign(previous, fields, { left: previous.slot });
    }
    this.emit(Op.Return, { ...fields, left: this.operand() });
    for (; this.unfinished !== this.end; this.unfinished = this.unfinished.next) specialise(this.unfinished);
  }

  /** Pushes a closure of a finished inner function. */
  close(inner: Assembler): void {
    for (const variable of inner.captured) this.load(variable);
    this.emit(Op.Close, { arity: inner.captured.length, payload: inner.code });
  }

  record(probe: Probe): void {
    this.emit(Op.Record, { payload: probe });
  }

  /** Places a label that only jumps from above go to. If there are none, it is in the way of nothing. */
  join(label: Label | undefined): void {
    if (label?.jumps.length) this.place(label);
  }

  place(label = new Label()): Label {
    label.target = this.landing = this.end;
    for (const jump of label.jumps) jump.target = this.end;
    this.arrivals = label.jumps;
    return label;
  }

  jump(label = new Label(), at?: Span): Label {
    return this.branch(Op.Jump, label, { at });
  }

  jumpIf(outcome: boolean, label = new Label()): Label {
    if (this.last?.op === Op.Unary && this.last.payload === not) {
      const { left } = this.takeBack(Op.Unary) as Instruction;
      if (left !== ON_STACK) this.emit(Op.Load, { slot: left });
      return this.jumpIf(!outcome, label);
    }
    const left = this.operand();
    const { last } = this;
    if (last?.op !== Op.Binary || last.slot !== left)
      return this.branch(outcome ? Op.JumpIfTrue : Op.JumpIfFalse, label, { left });
    last.op = outcome ? Op.BinaryJumpIfTrue : Op.BinaryJumpIfFalse;
    return aim(last, label);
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
    const end = this.branch(Op.Iterate, new Label(), { slot: this.slots.get(iterator), at });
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
    const skipped = this.branch(Op.Attempt, new Label(), { payload: nests, at });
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

  private branch(op: Op, label: Label, fields?: Fields): Label {
    return aim(this.emit(op, fields), label);
  }

  /** The instruction before the next, unless a jump may come between them. */
  private get last(): Instruction | undefined {
    return this.end === this.landing ? undefined : this.end.previous;
  }

  /** The last instruction, if it is a `Binary` whose result is still on the stack. */
  private get pushingBinary(): Instruction | undefined {
    const { last } = this;
    return last?.op === Op.Binary && last.slot === ON_STACK ? last : undefined;
  }

  /** Removes the last instruction if it is of this kind, so that the next can do its work too. It keeps its fields until then. */
  private takeBack(op: Op): Instruction | undefined {
    const { last } = this;
    if (last?.op !== op) return undefined;
    this.end = last;
    return last;
  }

  /** Where the next instruction finds its only operand. */
  private operand(): number {
    return this.takeBack(Op.Load)?.slot ?? ON_STACK;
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
    const instruction = this.end;
    instruction.op = op;
    instruction.left = fields.left ?? ON_STACK;
    instruction.right = fields.right ?? ON_STACK;
    instruction.constant = fields.constant;
    instruction.slot = fields.slot ?? ON_STACK;
    instruction.arity = fields.arity ?? 0;
    instruction.payload = fields.payload;
    instruction.shortcut = fields.shortcut ?? Shortcut.None;
    instruction.low = fields.low ?? -SMALL;
    instruction.high = fields.high ?? SMALL;
    instruction.at = fields.at;
    this.end = instruction.next = new Instruction(instruction);
    return instruction;
  }
}

/** Whether it has a shortcut that gives an integer, and has taken over no check yet. */
function isBareArithmetic({ shortcut, low, high }: Instruction): boolean {
  return isArithmetic(shortcut) && low === -SMALL && high === SMALL;
}

function aim(jump: Instruction, label: Label): Label {
  if (label.target) jump.target = label.target;
  label.jumps.push(jump);
  return label;
}
