import type { Span } from "../syntax/span";
import type { Shortcut } from "./shortcut";
import { Incomparable, type Value } from "./value";

/** Operands are taken from the stack, the last on top. The names in the comments are fields of the instruction. */
export const enum Op {
  /** Pushes `payload`. */
  Constant,
  /** Pushes what `slot` holds. */
  Load,
  /** Pops into `slot`. */
  Store,
  Pop,
  Duplicate,
  /** Applies the primitive `payload` to one operand. */
  Unary,
  /** The same, unless the operand lies from `left` to `right`. */
  Check,
  /** Applies it to the two operands that `left` and `right` name, unless `shortcut` gives the result. */
  Binary,
  /** The same, and then `Store`, or `JumpIfTrue` or `JumpIfFalse`. Each saves a round of the run loop. */
  BinaryStore,
  BinaryJumpIfTrue,
  BinaryJumpIfFalse,
  /** Applies it to three operands, or to an array of `arity` of them. */
  Ternary,
  Apply,
  /** Like `Apply`, for a primitive that may return a `Routine` or a `Forward`. */
  Native,
  /** Go to `target`. The conditional ones pop. */
  Jump,
  JumpIfTrue,
  JumpIfFalse,
  /** Pops an iterator and pushes its next value, or jumps when it has none. */
  Iterate,
  /** Calls the code `payload` with `arity` arguments. */
  Call,
  /** Calls the closure that lies under `arity` arguments. */
  Invoke,
  Return,
  /** Makes a closure of the code `payload` and `arity` captured values. */
  Close,
  /** Notes the top of the stack in the probe `payload`. */
  Record,
  /** Until `Leave`, an exception jumps to `target` with its `Fault` on the stack. */
  Try,
  /** Until `Leave`, anything that cannot be computed, or not within a budget of its own, jumps to `target`. */
  Attempt,
  Leave,
  /** Pops a coroutine and runs it until it yields or returns, and pushes that value. */
  Resume,
  Yield,
}

/** Where an operand of `Binary` is, if not in a slot. */
export const ON_STACK = -1;
export const IN_CONSTANT = -2;

/** All instructions have the same fields, which keeps the run loop fast. */
export interface Instruction {
  op: Op;
  slot: number;
  /** How many operands it takes from the stack. */
  arity: number;
  /** The index of the instruction that it may jump to. */
  target: number;
  payload: unknown;
  left: number;
  right: number;
  constant: Value;
  shortcut: Shortcut;
  /** What is blamed if it fails. */
  at: Span;
}

/** A compiled function. Its arguments are its first slots. */
export class Code {
  readonly instructions: Instruction[] = [];
  slots = 0;
  /** The slots into which a closure's captured values are copied. */
  readonly captureSlots: number[] = [];
  /** It belongs to a language's library, which is not in the document. Its faults are blamed on the call. */
  builtIn = false;

  /** @param source Where it is written. */
  constructor(
    readonly name: string,
    readonly source: Span,
  ) {}
}

/** Captures by value. A language with assignable captures captures cells. */
export class Closure extends Incomparable {
  constructor(
    readonly code: Code,
    readonly captured: readonly Value[] = [],
  ) {
    super();
  }

  get reason(): string {
    return "Whether two functions are equal cannot be computed";
  }
}

/** A call that a primitive asks the machine to make. */
export interface CallRequest {
  callee: Closure;
  arguments: readonly Value[];
}

/** Returned by a primitive whose result is that of one call, as after looking up a method. */
export class Forward implements CallRequest {
  readonly arguments: readonly Value[];

  constructor(
    readonly callee: Closure,
    values: readonly Value[],
  ) {
    this.arguments = values;
  }
}

export type Steps<Result = Value> = Generator<CallRequest, Result, Value>;

/** A primitive's work that needs the program's own functions. It yields calls, so the host's stack stays flat. */
export class Routine {
  /** @param gathered Where it keeps the results so far, so that their memory is counted. */
  constructor(
    readonly steps: Steps,
    readonly gathered?: Value[],
  ) {}
}

export function* invoke(callee: Closure, ...values: Value[]): Steps {
  return yield { callee, arguments: values };
}

export interface Handler {
  kind: "try" | "attempt";
  /** The instruction that set it up. */
  instruction: Instruction;
  /** How many frames lie under its own. */
  depth: number;
  /** The stack's height, counted from its frame's base. */
  height: number;
}

/** One call that can be suspended: a generator or an iterator. */
export class Coroutine {
  state: "suspended" | "running" | "done" = "suspended";
  next = 0;
  stack: Value[];
  handlers: Handler[] = [];
  readonly code: Code;

  constructor({ code, captured }: Closure, values: readonly Value[]) {
    this.code = code;
    this.stack = Array.from({ length: code.slots }, (_, slot) => values[slot]);
    code.captureSlots.forEach((slot, index) => (this.stack[slot] = captured[index]));
  }
}

/** What a node of the tree was last worth. */
export interface Probe {
  value: Value;
  visits: number;
  /** Hears of each visit. `call` is the same object throughout one call of `code`. */
  watch: ((call: { code: Code }, depth: number) => void) | undefined;
}

export function newProbe(): Probe {
  return { value: undefined, visits: 0, watch: undefined };
}
