import type { Span } from "../syntax/span";
import { isStackOverflow } from "../syntax/stack-overflow";
import type { Budget } from "./budget";
import { Closure, type Code, Coroutine, Forward, type Handler, type Probe, Routine } from "./code";
import { fail, Fault } from "./fault";
import { type Frame, frameFor, frameToReuse, locate } from "./frame";
import { type Instruction, ON_STACK, Op } from "./instruction";
import { beyond, charge, LIMITS, meter, outOfSteps } from "./limits";
import { compares, takeShortcut } from "./shortcut";
import type { Value } from "./value";

export type Ending = { value: Value } | { fault: Fault };

type Primitive = (...operands: Value[]) => Value;

/** What making and catching a `Fault` costs, mostly for its stack trace. */
const FAULT_STEPS = 2000;

// An instruction that only moves a value or jumps takes one tick. Others take so many more, as measured.
const TICKS_PER_STEP = 2;
const BINARY_TICKS = 1;
const CALL_TICKS = 2;
const RETURN_TICKS = 1;
const PRIMITIVE_TICKS = 4;
const APPLY_TICKS = 8;
const ITERATE_TICKS = 14;
const RARE_TICKS = 14;

const FRAME_BYTES = 80;
const SLOT_BYTES = 8;
/** A stack that operands overflow is copied by the engine, which a large one must be spared. */
const OPERAND_ROOM = 16;
const SMALL_STACK = 2_000_000;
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
      if (frame.owner instanceof Routine && frame.owner.gathered) roots.push(frame.owner.gathered);
    this.budget.checkMemory(roots, frameBytes, SLOT_BYTES * (this.stack.length - this.height));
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
   * Goes on until the fuel is spent, or an instruction comes that it leaves to others. This is the hot loop. It is one
   * function so that the state can stay in local variables, and so can the count of its work until it pays at the end.
   * It compares with `undefined`, since asking whether an object is truthy takes an engine several tests.
   *
   * `break` leads to a look at the meter. That is due when the ticks last `allowed` are used up, or a primitive has run.
   */
  private executeCommon(): Instruction | undefined {
    const { stack } = this;
    // A return from this depth has handlers to drop, or ends the run.
    const guarded = this.handlers.at(-1)?.depth ?? 0;
    let { frame, height } = this;
    let { base, next } = frame;
    let ticks = 0;
    let allowed = 0;
    try {
      for (;;) {
        const instruction = next;
        ({ next } = instruction);
        const { op, left } = instruction;
        ticks++;
        switch (op) {
          case Op.Constant:
            stack[height++] = instruction.payload as Value;
            continue;
          case Op.Load:
            stack[height++] = stack[base + instruction.slot];
            continue;
          case Op.Store:
            stack[base + instruction.slot] = left >= 0 ? stack[base + left] : stack[--height];
            continue;
          case Op.Pop:
            height--;
            continue;
          case Op.Duplicate:
            stack[height] = stack[height - 1];
            height++;
            continue;
          case Op.Unary: {
            const a = left >= 0 ? stack[base + left] : stack[--height];
            ticks += PRIMITIVE_TICKS;
            stack[height++] = (instruction.payload as Primitive)(a);
            break;
          }
          case Op.Check: {
            const a = stack[height - 1];
            if (typeof a === "number" && a >= instruction.low && a <= instruction.high) continue;
            ticks += PRIMITIVE_TICKS;
            stack[height - 1] = (instruction.payload as Primitive)(a);
            break;
          }
          case Op.AddConstant: {
            const a = stack[base + left];
            let sum = typeof a === "number" ? a + instruction.right : undefined;
            if (sum === undefined || sum < instruction.low || sum > instruction.high) {
              ticks += PRIMITIVE_TICKS;
              sum = (instruction.payload as Primitive)(a, instruction.constant) as number;
              allowed = 0;
            }
            if (instruction.slot >= 0) stack[base + instruction.slot] = sum;
            else stack[height++] = sum;
            if (ticks < allowed) continue;
            break;
          }
          case Op.CompareJumpIfTrue:
          case Op.CompareJumpIfFalse: {
            const a = stack[base + left];
            let result: Value;
            if (typeof a === "number") result = compares(instruction.shortcut, a, instruction.right);
            else {
              ticks += PRIMITIVE_TICKS;
              result = (instruction.payload as Primitive)(a, instruction.constant);
              allowed = 0;
            }
            if (instruction.slot >= 0) stack[base + instruction.slot] = result;
            if (op === Op.CompareJumpIfTrue ? result === true : result === false) next = instruction.target;
            if (ticks < allowed) continue;
            break;
          }
          case Op.Binary:
          case Op.BinaryJumpIfTrue:
          case Op.BinaryJumpIfFalse: {
            const { right, slot } = instruction;
            const b =
              right >= 0 ? stack[base + right] : right === ON_STACK ? stack[--height] : instruction.constant;
            const a = left >= 0 ? stack[base + left] : stack[--height];
            ticks += BINARY_TICKS;
            let result: Value =
              typeof a === "number" && typeof b === "number" ? takeShortcut(instruction, a, b) : undefined;
            if (result === undefined) {
              ticks += PRIMITIVE_TICKS;
              result = (instruction.payload as Primitive)(a, b);
              allowed = 0;
            }
            if (slot >= 0) stack[base + slot] = result;
            else if (op === Op.Binary) stack[height++] = result;
            if (op !== Op.Binary && (op === Op.BinaryJumpIfTrue ? result === true : result === false))
              next = instruction.target;
            if (ticks < allowed) continue;
            break;
          }
          case Op.Ternary:
            ticks += PRIMITIVE_TICKS;
            height -= 2;
            stack[height - 1] = (instruction.payload as Primitive)(
              stack[height - 1],
              stack[height],
              stack[height + 1],
            );
            break;
          case Op.Apply: {
            const operands = copyOf(stack, height - instruction.arity, height);
            ticks += APPLY_TICKS;
            height -= instruction.arity;
            stack[height++] = (instruction.payload as Primitive)(operands);
            break;
          }
          case Op.Record: {
            const probe = instruction.payload as Probe;
            probe.value = stack[height - 1];
            probe.visits++;
            if (probe.watch !== undefined) return instruction;
            continue;
          }
          case Op.Iterate: {
            const step = (stack[base + instruction.slot] as Iterator<Value>).next();
            ticks += ITERATE_TICKS;
            if (step.done) next = instruction.target;
            else stack[height++] = step.value;
            break;
          }
          case Op.JumpIfTrue:
            if ((left >= 0 ? stack[base + left] : stack[--height]) === true) next = instruction.target;
            if (ticks < allowed) continue;
            break;
          case Op.JumpIfFalse:
            if ((left >= 0 ? stack[base + left] : stack[--height]) === false) next = instruction.target;
            if (ticks < allowed) continue;
            break;
          case Op.Jump:
            next = instruction.target;
            break;
          case Op.Call: {
            const code = instruction.payload as Code;
            frame.next = next;
            base = height - instruction.arity;
            height = base + code.slots;
            if (height + OPERAND_ROOM > stack.length) this.reserve(height);
            if (frame.spare === undefined) frame = frameToReuse(code, base, frame);
            else {
              frame = frame.spare;
              frame.code = code;
              frame.base = base;
            }
            next = code.first;
            ticks += CALL_TICKS;
            if (ticks < allowed) continue;
            break;
          }
          case Op.Return: {
            let result = left >= 0 ? stack[base + left] : stack[height - 1];
            if (
              instruction.payload !== undefined &&
              (typeof result !== "number" || result < instruction.low || result > instruction.high)
            ) {
              ticks += PRIMITIVE_TICKS;
              result = (instruction.payload as Primitive)(result);
              allowed = 0;
            }
            if (frame.depth === guarded || frame.owner !== undefined) {
              stack[height++] = result;
              return instruction;
            }
            ticks += RETURN_TICKS;
            stack[base] = result;
            height = base + 1;
            frame = frame.caller as Frame;
            ({ base, next } = frame);
            if (ticks < allowed) continue;
            break;
          }
          default:
            return instruction;
        }
        allowed = (TICKS_PER_STEP * meter.fuel) | 0;
        if (ticks >= allowed) return undefined;
      }
    } finally {
      meter.fuel -= ticks / TICKS_PER_STEP;
      frame.next = next;
      this.frame = frame;
      this.height = height;
    }
  }

  private executeRare(instruction: Instruction): void {
    const { op, arity, payload } = instruction;
    meter.fuel -= RARE_TICKS / TICKS_PER_STEP;
    switch (op) {
      case Op.Return:
        if (this.frame.owner instanceof Coroutine) this.frame.owner.state = "done";
        return this.leave(this.stack[this.height - 1]);
      case Op.Record:
        // A watcher knows a call by its frame, so no other call may have it.
        if (this.frame.caller) this.frame.caller.spare = undefined;
        return (payload as Probe).watch?.(this.frame, this.frame.depth);
      case Op.Native: {
        const result = (payload as Primitive)(this.take(arity));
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
      case Op.Yield:
        return this.suspend();
      default:
        throw new Error(`${this.frame.code.name} is not finished`);
    }
  }

  private push(value: Value): void {
    this.stack[this.height++] = value;
  }

  private take(count: number): Value[] {
    this.height -= count;
    return copyOf(this.stack, this.height, this.height + count);
  }

  /** Makes the stack at least this high, with room for operands. */
  private reserve(height: number): number {
    const room = height + OPERAND_ROOM;
    if (room > LIMITS.stackSlots) throw beyond("These calls hold more variables than Fixity has room for");
    while (this.stack.length < room) {
      if (room <= SMALL_STACK) this.stack.push(undefined);
      else this.stack.length = roomFor(room, this.frame.depth);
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
    const { base, owner } = this.frame;
    while (this.handlers.length > 0 && this.handlers.at(-1)?.depth === this.frame.depth) this.dropHandler();
    this.frame = this.frame.caller as Frame;
    this.height = base;
    if (owner instanceof Routine) this.advance(owner, result);
    else this.push(result);
  }

  private advance(routine: Routine, result: Value): void {
    const next = routine.steps.next(result);
    meter.fuel -= 16;
    if (next.done) return this.push(next.value);
    this.invoke(next.value.callee, next.value.arguments);
    this.frame.owner = routine;
  }

  private resume(coroutine: Coroutine): void {
    if (coroutine.state !== "suspended")
      fail(`\`${coroutine.code.name}\` cannot go on, because it is ${coroutine.state}`);
    const base = this.height;
    this.enter(coroutine.code, base);
    this.height = base;
    for (const value of coroutine.stack) this.push(value);
    for (const handler of coroutine.handlers) this.handlers.push({ ...handler, depth: this.frame.depth });
    this.frame.next = coroutine.next;
    this.frame.owner = coroutine;
    meter.fuel -= 16 + coroutine.stack.length;
    coroutine.state = "running";
  }

  private suspend(): void {
    const coroutine = this.frame.owner as Coroutine;
    const result = this.stack[--this.height];
    const own = this.handlers.findLastIndex(({ depth }) => depth < this.frame.depth) + 1;
    coroutine.state = "suspended";
    coroutine.next = this.frame.next;
    coroutine.stack = this.take(this.height - this.frame.base);
    coroutine.handlers = this.handlers.splice(own);
    meter.fuel -= 24 + coroutine.stack.length;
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
      const at = instruction.at as Span;
      const nests = instruction.payload;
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
      const { owner } = this.frame;
      if (owner instanceof Routine) owner.steps.return(undefined);
      else if (owner) owner.state = "done";
      this.frame = this.frame.caller as Frame;
    }
    while (this.handlers.length > 0 && this.handlers.at(-1) !== handler) this.dropHandler();
    if (!handler) return { fault };
    meter.fuel -= FAULT_STEPS;

    this.dropHandler();
    this.frame.next = handler.instruction.target;
    this.height = this.frame.base + handler.height;
    if (handler.kind === "try") this.push(fault);
    else this.budget.skipped.set(handler.instruction.at as Span, fault.message);
    return undefined;
  }
}

/** Growing leaves the old copy behind, so a stack that is not small grows in leaps, at last to what the deepest calls need. */
function roomFor(height: number, depth: number): number {
  if (height <= LARGE_STACK) return LARGE_STACK;
  const slotsPerCall = Math.ceil(height / (depth + 1));
  return Math.min(LIMITS.stackSlots, Math.max(slotsPerCall * LIMITS.callDepth, Math.ceil(1.25 * height)));
}

/** For the few operands of most primitives, this is several times as fast as `slice`. */
function copyOf(stack: Value[], from: number, to: number): Value[] {
  switch (to - from) {
    case 0:
      return [];
    case 1:
      return [stack[from]];
    case 2:
      return [stack[from], stack[from + 1]];
    case 3:
      return [stack[from], stack[from + 1], stack[from + 2]];
    default:
      return stack.slice(from, to);
  }
}

function asFault(thrown: unknown): Fault {
  if (thrown instanceof Fault) return thrown;
  if (isStackOverflow(thrown)) return beyond("This value is nested too deeply for Fixity");
  if (thrown instanceof RangeError && /length|big/i.test(thrown.message))
    return beyond("This value is too large for Fixity");
  return new Fault("unsupported", `Fixity has a bug and cannot evaluate this: ${String(thrown)}`);
}
