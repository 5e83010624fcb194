/** What an expression may contain at its own top level, as a set of flags. Brackets allow everything again. */
export type Context = number;

/** `Lemma(); e`. Off where a `;` ends the expression. */
export const LEMMA = 1;
/** Off where `=>` or `requires` may follow the expression. */
export const LAMBDA = 2;
/** `&`, `|` and `^`. Off where a `|` ends the expression. */
export const BITWISE = 4;
/** `decreases to`. Off in a list that it may divide. */
export const DECREASES = 8;
/** A line that is not indented starts a new expression. */
export const TOP = 16;

export const ANYWHERE = LEMMA | LAMBDA | BITWISE | DECREASES;
export const BEFORE_SEMICOLON = ANYWHERE & ~LEMMA;
export const BEFORE_ARROW = ANYWHERE & ~LAMBDA;
export const IN_CLAUSE = BEFORE_SEMICOLON & ~LAMBDA;
