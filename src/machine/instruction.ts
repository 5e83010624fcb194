import type { Span } from "../syntax/span";
import { type Bounded, isArithmetic, Shortcut, SMALL } from "./shortcut";
import type { Value } from "./value";

/**
 * Operands are taken from the stack, the last on top. The names in the comments are fields of the instruction.
 * A round of the run loop costs more than most of what is done in it, so some instructions do a neighbour's work too.
 */
export const enum Op {
  /** Pushes `payload`. */
  Constant,
  /** Pushes what `slot` holds. */
  Load,
  /** Puts `left` into `slot`. */
  Store,
  Pop,
  Duplicate,
  /** Applies the primitive `payload` to `left`. */
  Unary,
  /** Applies it to the top of the stack, unless that lies from `low` to `high`. */
  Check,
  /** Applies it to `left` and `right`, unless `shortcut` gives the result. That goes into `slot`, or else onto the stack. */
  Binary,
  /** The same, but the result decides a jump in place of going onto the stack. */
  BinaryJumpIfTrue,
  BinaryJumpIfFalse,
  /** The commonest cases of those three: `left` is a slot, and `right` itself the small integer to add or compare with. */
  AddConstant,
  CompareJumpIfTrue,
  CompareJumpIfFalse,
  /** Applies it to three operands, or to an array of `arity` of them. */
  Ternary,
  Apply,
  /** Like `Apply`, for a primitive that may return a `Routine` or a `Forward`. */
  Native,
  /** Go to `target`. The conditional ones look at `left`. */
  Jump,
  JumpIfTrue,
  JumpIfFalse,
  /** Pushes the next value of the iterator in `slot`, or jumps when it has none. */
  Iterate,
  /** Calls the code `payload` with `arity` arguments. */
  Call,
  /** Calls the closure that lies under `arity` arguments. */
  Invoke,
  /** Returns `left`. With a `payload`, it does a `Check` of that first. */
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
  /** Not written yet. */
  Blank,
}

/** Where an operand or a result is, if not in a slot. */
export const ON_STACK = -1;
export const IN_CONSTANT = -2;

/** All have the same fields, and each points to those that can follow it. Both keep the run loop fast. */
export class Instruction implements Bounded {
  op = Op.Blank;
  next: Instruction = this;
  target: Instruction = this;
  /** Where its operands are. */
  left = ON_STACK;
  right = ON_STACK;
  constant: Value;
  slot = ON_STACK;
  /** How many operands it takes from the stack. */
  arity = 0;
  payload: unknown;
  shortcut = Shortcut.None;
  low = -SMALL;
  high = SMALL;
  /** What is blamed if it fails. By default it is the whole code. */
  at: Span | undefined;

  constructor(readonly previous?: Instruction) {}
}

/** Gives a finished instruction a faster form, if it has one. */
export function specialise(instruction: Instruction): void {
  const { op, left, constant, shortcut } = instruction;
  if (left < 0 || typeof constant !== "number" || shortcut === Shortcut.None || Math.abs(constant) > SMALL)
    return;
  if (op === Op.Binary && (shortcut === Shortcut.Add || shortcut === Shortcut.Subtract)) {
    instruction.op = Op.AddConstant;
    instruction.right = (shortcut === Shortcut.Add ? constant : -constant) | 0;
  } else if ((op === Op.BinaryJumpIfTrue || op === Op.BinaryJumpIfFalse) && !isArithmetic(shortcut)) {
    instruction.op = op === Op.BinaryJumpIfTrue ? Op.CompareJumpIfTrue : Op.CompareJumpIfFalse;
    instruction.right = constant | 0;
  }
}
