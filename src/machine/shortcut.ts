/**
 * What the machine works out itself when both operands of a primitive are small integers, on which all languages agree.
 * That saves a call through a pointer, the dearest part of an instruction.
 */
export const enum Shortcut {
  None,
  Add,
  Subtract,
  Multiply,
  Quotient,
  Remainder,
  Less,
  AtMost,
  Greater,
  AtLeast,
  Equal,
  Unequal,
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

/** Nothing, where languages may differ: past 32 bits, and in dividing anything negative. */
export function takeShortcut(shortcut: Shortcut, a: number, b: number): number | boolean | undefined {
  switch (shortcut) {
    case Shortcut.Add:
      return small(a + b);
    case Shortcut.Subtract:
      return small(a - b);
    case Shortcut.Multiply:
      return small(a * b);
    case Shortcut.Quotient:
      return a >= 0 && b > 0 ? small((a - (a % b)) / b) : undefined;
    case Shortcut.Remainder:
      return a >= 0 && b > 0 ? a % b : undefined;
    case Shortcut.Less:
      return a < b;
    case Shortcut.AtMost:
      return a <= b;
    case Shortcut.Greater:
      return a > b;
    case Shortcut.AtLeast:
      return a >= b;
    case Shortcut.Equal:
      return a === b;
    case Shortcut.Unequal:
      return a !== b;
    case Shortcut.None:
      return undefined;
  }
}

function small(value: number): number | undefined {
  return (value | 0) === value ? value | 0 : undefined;
}
