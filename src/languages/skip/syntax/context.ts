/** What an expression may contain at its own top level, as a set of flags. */
export type Context = number;

/** An argument or a condition. */
export const VALUE = 0;
/** `=` and `=.`. */
export const MUTATES = 1;
/** `x: Int = …`. Off in parentheses, where `(x: Int)` is an annotation. */
export const DECLARES = 2;
/** A line that is not indented starts a new expression. */
export const TOP = 4;
/** `=>` may follow, as after the key of a pair. */
export const KEY = 8;

export const IN_SEQUENCE = MUTATES | DECLARES;
