/**
 * What the machine works out itself when both operands of a primitive are small integers, on which all languages agree.
 * That saves a call through a pointer, the dearest part of an instruction.
 */
export const enum Shortcut {
  None = 0,
  // A comparison has a bit for each order of its operands in which it holds.
  Less = 0b001,
  Equal = 0b010,
  Greater = 0b100,
  AtMost = 0b011,
  AtLeast = 0b110,
  Unequal = 0b101,
  Add = 7,
  Subtract = 8,
  Multiply = 9,
  Quotient = 10,
  Remainder = 11,
}

/** By the names that the operator tables give. */
const BY_NAME: Partial<Record<string, Shortcut>> = {
  add: Shortcut.Add,
  subtract: Shortcut.Subtract,
  multiply: Shortcut.Multiply,
  divide: Shortcut.Quotient,
  remainder: Shortcut.Remainder,
  modulo: Shortcut.Remainder,
  less: Shortcut.Less,
  atMost: Shortcut.AtMost,
  greater: Shortcut.Greater,
  atLeast: Shortcut.AtLeast,
  equal: Shortcut.Equal,
  unequal: Shortcut.Unequal,
};

export function shortcutFor(name: string): Shortcut {
  return BY_NAME[name] ?? Shortcut.None;
}

export function isArithmetic(shortcut: Shortcut): boolean {
  return shortcut >= Shortcut.Add;
}

/** Engines keep integers up to here unboxed. */
export const SMALL = 2 ** 30 - 1;

/** A shortcut, and the bounds of the integers that it may give. They are small. */
export interface Bounded {
  shortcut: Shortcut;
  low: number;
  high: number;
}

/** Nothing, where languages may differ: outside the bounds, and in dividing anything negative. */
export function takeShortcut(bounded: Bounded, a: number, b: number): number | boolean | undefined {
  switch (bounded.shortcut) {
    case Shortcut.Add:
      return within(bounded, a + b);
    case Shortcut.Subtract:
      return within(bounded, a - b);
    case Shortcut.Multiply:
      return within(bounded, a * b);
    case Shortcut.Quotient:
      return a >= 0 && b > 0 ? within(bounded, (a - (a % b)) / b) : undefined;
    case Shortcut.Remainder:
      return a >= 0 && b > 0 ? within(bounded, a % b) : undefined;
    case Shortcut.None:
      return undefined;
    default:
      return compares(bounded.shortcut, a, b);
  }
}

export function compares(comparison: Shortcut, a: number, b: number): boolean {
  if (a < b) return (comparison & Shortcut.Less) !== 0;
  return (comparison & (a > b ? Shortcut.Greater : Shortcut.Equal)) !== 0;
}

function within({ low, high }: Bounded, value: number): number | undefined {
  return value >= low && value <= high ? value | 0 : undefined;
}
