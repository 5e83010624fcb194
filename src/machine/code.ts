import type { Span } from "../syntax/span";
import { Instruction } from "./instruction";
import { Incomparable, type Value } from "./value";

/** A compiled function. Its arguments are its first slots. */
export class Code {
  first = new Instruction();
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
  next: Instruction;
  stack: Value[];
  handlers: Handler[] = [];
  readonly code: Code;

  constructor({ code, captured }: Closure, values: readonly Value[]) {
    this.code = code;
    this.next = code.first;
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
