import type { Span } from "../syntax/span";
import { isStackOverflow } from "../syntax/stack-overflow";
import type { Budget } from "./budget";
import {
  Closure,
  type Code,
  type Coroutine,
  Forward,
  type Handler,
  type Instruction,
  Op,
  type Probe,
  Routine,
} from "./code";
import { type CallSite, fail, Fault } from "./fault";
import { beyond, figure, LIMITS, meter, outOfSteps } from "./limits";
import type { Value } from "./value";

export type Ending = { value: Value } | { fault: Fault };

interface Frame {
  code: Code;
  /** The index of its next instruction. */
  next: number;
  /** Where its slots begin on the stack. */
  base: number;
  /** The primitive that asked for this call and waits for its result. */
  routine: Routine | undefined;
  coroutine: Coroutine | undefined;
}

const MAX_CALL_SITES = 20;

/** Runs code on stacks of its own, a slice at a time. Deep recursion is safe, and a run can pause anywhere. */
export class Machine {
  private readonly stack: Value[] = [];
  private height = 0;
  private frame: Frame;
  private readonly callers: Frame[] = [];
  private readonly handlers: Handler[] = [];
  /** The outermost optional check under way. Those inside it share its budget. */
  private attempt: Handler | undefined;

  constructor(
    code: Code,
    private readonly budget: Budget,
  ) {
    this.frame = this.frameFor(code, 0);
    budget.startRun();
  }

  /** Returns how the run ended, or nothing if it needs more steps. */
  run(steps: number): Ending | undefined {
    try {
      if (!this.budget.open(steps)) throw outOfSteps();
      return this.execute();
    } catch (thrown) {
      return this.handle(this.locate(asFault(thrown)));
    } finally {
      this.budget.close();
    }
  }

  /** The common instructions work on local copies of the state. The others go to `executeRare`. */
  private execute(): Ending | undefined {
    const { stack } = this;
    let { frame, height } = this;
    let { instructions } = frame.code;
    while (--meter.fuel >= 0) {
      const instruction = instructions[frame.next++] as Instruction;
      switch (instruction.op) {
        case Op.Constant:
          stack[height++] = instruction.payload as Value;
          continue;
        case Op.Load:
          stack[height++] = stack[frame.base + instruction.count];
          continue;
        case Op.Store:
          stack[frame.base + instruction.count] = stack[--height];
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
        case Op.Binary:
          height--;
          stack[height - 1] = (instruction.payload as (a: Value, b: Value) => Value)(
            stack[height - 1],
            stack[height],
          );
          continue;
        case Op.Jump:
          frame.next = instruction.count;
          continue;
        case Op.JumpIfTrue:
          if (stack[--height] === true) frame.next = instruction.count;
          continue;
        case Op.JumpIfFalse:
          if (stack[--height] === false) frame.next = instruction.count;
          continue;
        case Op.Record:
          (instruction.payload as Probe).value = stack[height - 1];
          (instruction.payload as Probe).visits++;
          (instruction.payload as Probe).watch?.(frame, this.callers.length);
          continue;
        case Op.Call:
          this.enter(instruction.payload as Code, height - instruction.count);
          break;
        case Op.Return:
          if (this.callers.length === 0) return { value: stack[height - 1] };
          if (frame.coroutine) frame.coroutine.state = "done";
          this.leave(stack[height - 1]);
          break;
        default:
          this.height = height;
          this.executeRare(instruction);
      }
      ({ frame, height } = this);
      ({ instructions } = frame.code);
    }
    this.height = height;
    return undefined;
  }

  private executeRare(instruction: Instruction): void {
    const { op, count, payload } = instruction;
    switch (op) {
      case Op.Apply:
        return this.push((payload as (operands: Value[]) => Value)(this.take(count)));
      case Op.Native: {
        const result = (payload as (operands: Value[]) => Value)(this.take(count));
        if (result instanceof Forward) return this.invoke(result.callee, result.arguments);
        return result instanceof Routine ? this.advance(result, undefined) : this.push(result);
      }
      case Op.Iterate: {
        const next = (this.stack[--this.height] as Iterator<Value>).next();
        meter.fuel -= 2;
        if (next.done) this.frame.next = count;
        else this.push(next.value);
        return;
      }
      case Op.Invoke: {
        const values = this.take(count);
        return this.invoke(this.stack[--this.height] as Closure, values);
      }
      case Op.Close:
        meter.fuel -= 16;
        return this.push(new Closure(payload as Code, this.take(count)));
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

  private frameFor(code: Code, base: number): Frame {
    this.height = base + code.slots;
    if (this.stack.length < this.height) this.grow();
    return { code, next: 0, base, routine: undefined, coroutine: undefined };
  }

  private grow(): void {
    if (this.height > LIMITS.stackSlots)
      throw beyond("These calls hold more variables than Fixity has room for");
    while (this.stack.length < this.height) this.stack.push(undefined);
  }

  private enter(code: Code, base: number): void {
    if (this.callers.length >= LIMITS.callDepth) {
      const message = `The calls go more than ${figure(LIMITS.callDepth)} deep`;
      throw new Fault("limit", message, { note: "The recursion may never end." });
    }
    const frame = this.frameFor(code, base);
    this.callers.push(this.frame);
    this.frame = frame;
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
    while (this.handlers.length > 0 && this.handlers.at(-1)?.depth === this.callers.length)
      this.dropHandler();
    this.frame = this.callers.pop() as Frame;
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
    for (const handler of coroutine.handlers) this.handlers.push({ ...handler, depth: this.callers.length });
    Object.assign(this.frame, { next: coroutine.next, coroutine });
    coroutine.state = "running";
  }

  private suspend(): void {
    const { base, next, coroutine } = this.frame;
    const result = this.stack[--this.height];
    const own = this.handlers.findLastIndex(({ depth }) => depth < this.callers.length) + 1;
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
      depth: this.callers.length,
      height: this.height - this.frame.base,
    };
    if (kind === "attempt") {
      const { at, payload: nests } = instruction;
      const runs = this.attempt ? nests === true && !this.budget.skipped.has(at) : this.budget.startCheck(at);
      if (!runs) return void (this.frame.next = instruction.count);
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
    while (this.callers.length > (handler?.depth ?? 0)) {
      this.frame.routine?.steps.return(undefined);
      if (this.frame.coroutine) this.frame.coroutine.state = "done";
      this.frame = this.callers.pop() as Frame;
    }
    while (this.handlers.length > 0 && this.handlers.at(-1) !== handler) this.dropHandler();
    if (!handler) return { fault };

    this.dropHandler();
    this.frame.next = handler.instruction.count;
    this.height = this.frame.base + handler.height;
    if (handler.kind === "try") this.push(fault);
    else this.budget.skipped.set(handler.instruction.at, fault.message);
    return undefined;
  }

  /** Says where the fault happened, unless it has been thrown before. */
  private locate(fault: Fault): Fault {
    if (fault.calls.length > 0) return fault;
    const frames = this.frame.code.builtIn ? [] : [this.frame];
    for (let depth = this.callers.length - 1; depth >= 0 && frames.length <= MAX_CALL_SITES; depth--) {
      const caller = this.callers[depth] as Frame;
      if (!caller.code.builtIn) frames.push(caller);
    }
    const calls = frames
      .slice(1)
      .map((caller, index): CallSite => ({ name: (frames[index] as Frame).code.name, at: placeOf(caller) }));
    const blamed = fault.details.blamesCaller ? calls.shift()?.at : undefined;
    fault.details.at = blamed ?? fault.details.at ?? placeOf(frames[0] ?? this.frame);
    fault.details.blamesCaller = false;
    fault.calls = calls;
    return fault;
  }
}

function placeOf({ code, next }: Frame): Span {
  return code.instructions[next - 1]?.at ?? code.source;
}

function asFault(thrown: unknown): Fault {
  if (thrown instanceof Fault) return thrown;
  if (isStackOverflow(thrown)) return beyond("This value is nested too deeply for Fixity");
  if (thrown instanceof RangeError && /length|big/i.test(thrown.message))
    return beyond("This value is too large for Fixity");
  return new Fault("unsupported", `Fixity has a bug and cannot evaluate this: ${String(thrown)}`);
}
