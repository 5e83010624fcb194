import { isStackOverflow } from "../syntax/stack-overflow";
import type { Budget } from "./budget";
import {
  Closure,
  type Code,
  type Coroutine,
  Forward,
  type Handler,
  type Instruction,
  ON_STACK,
  Op,
  type Probe,
  Routine,
} from "./code";
import { fail, Fault } from "./fault";
import { type Frame, frameFor, locate } from "./frame";
import { beyond, charge, LIMITS, meter, outOfSteps } from "./limits";
import { takeShortcut } from "./shortcut";
import type { Value } from "./value";

export type Ending = { value: Value } | { fault: Fault };

/** What making and catching a `Fault` costs, mostly for its stack trace. */
const FAULT_STEPS = 2000;
const FRAME_BYTES = 80;
const LARGE_STACK = 8_000_000;

/** Runs code on stacks of its own, a slice at a time. Deep recursion is safe, and a run can pause anywhere. */
export class Machine {
  private readonly stack: Value[] = [];
  private height = 0;
  private frame: Frame;
  private readonly handlers: Handler[] = [];
  /** The outermost optional check under way. Those inside it share its budget. */
  private attempt: Handler | undefined;

  constructor(
    code: Code,
    private readonly budget: Budget,
    values: readonly Value[] = [],
  ) {
    this.frame = frameFor(code, 0);
    for (const value of values) this.push(value);
    this.height = this.reserve(code.slots);
    budget.startRun();
  }

  /** Returns how the run ended, or nothing if it needs more steps. */
  run(steps: number): Ending | undefined {
    try {
      if (!this.budget.open(steps)) throw outOfSteps();
      this.checkMemory();
      return this.execute();
    } catch (thrown) {
      return this.handle(locate(asFault(thrown), this.frame));
    } finally {
      this.budget.close();
    }
  }

  /** What a slot of the outermost code holds, also after the run has ended. */
  slot(index: number): Value {
    return this.stack[index];
  }

  private checkMemory(): void {
    const frameBytes = FRAME_BYTES * this.frame.depth;
    if (!this.budget.isMemoryInDoubt(frameBytes)) return;
    const roots: object[] = [this.stack];
    for (let frame: Frame | undefined = this.frame; frame; frame = frame.caller)
      if (frame.routine?.gathered) roots.push(frame.routine.gathered);
    this.budget.checkMemory(roots, frameBytes);
  }

  private execute(): Ending | undefined {
    while (meter.fuel > 0) {
      const instruction = this.executeCommon();
      if (instruction?.op === Op.Return && !this.frame.caller) return { value: this.stack[this.height - 1] };
      if (instruction) this.executeRare(instruction);
    }
    return undefined;
  }

  /**
   * Goes on until the fuel is spent, or an instruction comes that it leaves to others. This is the hot loop: it is one
   * function so that the state can stay in local variables, and it pays for its steps only when control moves.
   */
  private executeCommon(): Instruction | undefined {
    const { stack, handlers } = this;
    let { frame, height } = this;
    let { base, next } = frame;
    let { instructions } = frame.code;
    let paidTo = next;
    try {
      for (;;) {
        const instruction = instructions[next++] as Instruction;
        let { target } = instruction;
        const { op } = instruction;
        switch (op) {
          case Op.Constant:
            stack[height++] = instruction.payload as Value;
            continue;
          case Op.Load:
            stack[height++] = stack[base + instruction.slot];
            continue;
          case Op.Store:
            stack[base + instruction.slot] = stack[--height];
            continue;
          case Op.Pop:
            height--;
            continue;
          case Op.Duplicate:
            stack[height] = stack[height - 1];
            height++;
            continue;
          case Op.Unary:
            stack[height - 1] = (instruction.payload as (a: Value) => Value)(stack[height - 1]);
            continue;
          case Op.Check: {
            const a = stack[height - 1];
            if (typeof a !== "number" || a < instruction.left || a > instruction.right)
              stack[height - 1] = (instruction.payload as (a: Value) => Value)(a);
            continue;
          }
          case Op.Binary:
          case Op.BinaryStore:
          case Op.BinaryJumpIfTrue:
          case Op.BinaryJumpIfFalse: {
            const { left, right } = instruction;
            const b =
              right >= 0 ? stack[base + right] : right === ON_STACK ? stack[--height] : instruction.constant;
            const a = left >= 0 ? stack[base + left] : stack[--height];
            const quick =
              typeof a === "number" && typeof b === "number"
                ? takeShortcut(instruction.shortcut, a, b)
                : undefined;
            const result = quick ?? (instruction.payload as (a: Value, b: Value) => Value)(a, b);
            if (op === Op.Binary) stack[height++] = result;
            else if (op === Op.BinaryStore) stack[base + instruction.slot] = result;
            else if (result === (op === Op.BinaryJumpIfTrue)) break;
            continue;
          }
          case Op.Ternary:
            height -= 2;
            stack[height - 1] = (instruction.payload as (a: Value, b: Value, c: Value) => Value)(
              stack[height - 1],
              stack[height],
              stack[height + 1],
            );
            continue;
          case Op.Record: {
            const probe = instruction.payload as Probe;
            probe.value = stack[height - 1];
            probe.visits++;
            if (probe.watch) return instruction;
            continue;
          }
          case Op.Iterate: {
            const step = (stack[--height] as Iterator<Value>).next();
            meter.fuel -= 2;
            if (step.done) break;
            stack[height++] = step.value;
            continue;
          }
          case Op.JumpIfTrue:
            if (stack[--height] !== true) continue;
            break;
          case Op.JumpIfFalse:
            if (stack[--height] !== false) continue;
            break;
          case Op.Jump:
            break;
          case Op.Call:
            frame.next = next;
            base = height - instruction.arity;
            height = this.reserve(base + (instruction.payload as Code).slots);
            frame = frameFor(instruction.payload as Code, base, frame);
            ({ instructions } = frame.code);
            target = 0;
            break;
          case Op.Return: {
            const isGuarded = handlers.length > 0 && handlers[handlers.length - 1]?.depth === frame.depth;
            if (!frame.caller || frame.routine || frame.coroutine || isGuarded) return instruction;
            stack[base] = stack[height - 1];
            height = base + 1;
            frame = frame.caller;
            ({ base, next: target } = frame);
            ({ instructions } = frame.code);
            break;
          }
          default:
            return instruction;
        }
        meter.fuel -= next - paidTo;
        paidTo = next = target;
        if (meter.fuel <= 0) return undefined;
      }
    } finally {
      meter.fuel -= next - paidTo;
      frame.next = next;
      this.frame = frame;
      this.height = height;
    }
  }

  private executeRare(instruction: Instruction): void {
    const { op, arity, payload } = instruction;
    switch (op) {
      case Op.Return:
        if (this.frame.coroutine) this.frame.coroutine.state = "done";
        return this.leave(this.stack[this.height - 1]);
      case Op.Record:
        return (payload as Probe).watch?.(this.frame, this.frame.depth);
      case Op.Apply:
        return this.push((payload as (operands: Value[]) => Value)(this.take(arity)));
      case Op.Native: {
        const result = (payload as (operands: Value[]) => Value)(this.take(arity));
        if (result instanceof Forward) return this.invoke(result.callee, result.arguments);
        return result instanceof Routine ? this.advance(result, undefined) : this.push(result);
      }
      case Op.Invoke: {
        const values = this.take(arity);
        return this.invoke(this.stack[--this.height] as Closure, values);
      }
      case Op.Close:
        charge(32 + arity, 160 + 8 * arity);
        return this.push(new Closure(payload as Code, this.take(arity)));
      case Op.Try:
      case Op.Attempt:
        return this.guard(instruction);
      case Op.Leave:
        return this.dropHandler();
      case Op.Resume:
        return this.resume(this.stack[--this.height] as Coroutine);
      default:
        return this.suspend();
    }
  }

  private push(value: Value): void {
    this.stack[this.height++] = value;
  }

  private take(count: number): Value[] {
    this.height -= count;
    return this.stack.slice(this.height, this.height + count);
  }

  /** Makes the stack at least this high. */
  private reserve(height: number): number {
    while (this.stack.length < height) {
      if (height > LIMITS.stackSlots)
        throw beyond("These calls hold more variables than Fixity has room for");
      // Growing leaves the old copy behind, so a large stack takes all its room at once.
      if (height > LARGE_STACK) this.stack.length = LIMITS.stackSlots;
      else this.stack.push(undefined);
    }
    return height;
  }

  private enter(code: Code, base: number): void {
    this.height = this.reserve(base + code.slots);
    this.frame = frameFor(code, base, this.frame);
  }

  private invoke({ code, captured }: Closure, values: readonly Value[]): void {
    const base = this.height;
    for (const value of values) this.push(value);
    this.enter(code, base);
    code.captureSlots.forEach((slot, index) => (this.stack[base + slot] = captured[index]));
    meter.fuel -= 4 + captured.length;
  }

  private leave(result: Value): void {
    const { base, routine } = this.frame;
    while (this.handlers.length > 0 && this.handlers.at(-1)?.depth === this.frame.depth) this.dropHandler();
    this.frame = this.frame.caller as Frame;
    this.height = base;
    if (routine) this.advance(routine, result);
    else this.push(result);
  }

  private advance(routine: Routine, result: Value): void {
    const next = routine.steps.next(result);
    meter.fuel -= 8;
    if (next.done) return this.push(next.value);
    this.invoke(next.value.callee, next.value.arguments);
    this.frame.routine = routine;
  }

  private resume(coroutine: Coroutine): void {
    if (coroutine.state !== "suspended")
      fail(`\`${coroutine.code.name}\` cannot go on, because it is ${coroutine.state}`);
    const base = this.height;
    this.enter(coroutine.code, base);
    this.height = base;
    for (const value of coroutine.stack) this.push(value);
    for (const handler of coroutine.handlers) this.handlers.push({ ...handler, depth: this.frame.depth });
    Object.assign(this.frame, { next: coroutine.next, coroutine });
    coroutine.state = "running";
  }

  private suspend(): void {
    const { base, next, coroutine } = this.frame;
    const result = this.stack[--this.height];
    const own = this.handlers.findLastIndex(({ depth }) => depth < this.frame.depth) + 1;
    const saved = {
      state: "suspended",
      next,
      stack: this.take(this.height - base),
      handlers: this.handlers.splice(own),
    };
    meter.fuel -= 8 + saved.stack.length;
    Object.assign(coroutine as Coroutine, saved);
    this.leave(result);
  }

  private guard(instruction: Instruction): void {
    const kind = instruction.op === Op.Try ? "try" : "attempt";
    const handler: Handler = {
      kind,
      instruction,
      depth: this.frame.depth,
      height: this.height - this.frame.base,
    };
    if (kind === "attempt") {
      const { at, payload: nests } = instruction;
      const runs = this.attempt ? nests === true && !this.budget.skipped.has(at) : this.budget.startCheck(at);
      if (!runs) {
        this.frame.next = instruction.target;
        return;
      }
      this.attempt ??= handler;
    }
    this.handlers.push(handler);
  }

  private dropHandler(): void {
    if (this.handlers.pop() !== this.attempt) return;
    this.attempt = undefined;
    this.budget.endCheck();
  }

  private handle(fault: Fault): Ending | undefined {
    const catchable = fault.details.exception !== undefined;
    const skippable = fault.kind !== "runtime";
    const innermost = this.handlers.findLast(({ kind }) => (kind === "try" ? catchable : skippable));
    const handler = fault.kind === "limit" && !catchable ? this.attempt : innermost;
    while (this.frame.depth > (handler?.depth ?? 0)) {
      this.frame.routine?.steps.return(undefined);
      if (this.frame.coroutine) this.frame.coroutine.state = "done";
      this.frame = this.frame.caller as Frame;
    }
    while (this.handlers.length > 0 && this.handlers.at(-1) !== handler) this.dropHandler();
    if (!handler) return { fault };
    meter.fuel -= FAULT_STEPS;

    this.dropHandler();
    this.frame.next = handler.instruction.target;
    this.height = this.frame.base + handler.height;
    if (handler.kind === "try") this.push(fault);
    else this.budget.skipped.set(handler.instruction.at, fault.message);
    return undefined;
  }
}

function asFault(thrown: unknown): Fault {
  if (thrown instanceof Fault) return thrown;
  if (isStackOverflow(thrown)) return beyond("This value is nested too deeply for Fixity");
  if (thrown instanceof RangeError && /length|big/i.test(thrown.message))
    return beyond("This value is too large for Fixity");
  return new Fault("unsupported", `Fixity has a bug and cannot evaluate this: ${String(thrown)}`);
}
