import { isError } from "../../../syntax/diagnostic";
import type { Span } from "../../../syntax/span";
import type { Expression } from "../syntax/tree";
import type { Checker } from "./checker";
import { standalone, typesOf, withDefault } from "./expressions";
import { type Meaning, meaningOf } from "./names";
import { settle } from "./statics";
import { fault, read, type Term, type Variable } from "./terms";
import {
  ANY_COMPOSITE,
  ANY_TRUTH,
  BOOLEAN,
  FLOAT,
  INTEGER,
  isSpecific,
  isUniversal,
  isUnknown,
  plain,
  type Type,
  UNDECIDED,
  UNIVERSAL_INTEGER,
  UNKNOWN,
} from "./types";

interface Undeclared {
  variable: Variable;
  /** Where it first stands. */
  start: number;
  /** What its uses suggest, where none demands a type. `UNDECIDED` suggests nothing in particular. */
  hint?: Type;
  /** It has a suffix, as in `A (I)`, so no scalar type will do. */
  isPrefix?: boolean;
}

const MAX_ROUNDS = 12;

/**
 * Infers the types of a bare expression's undeclared names, by checking it repeatedly. Each round learns from the types
 * that the names' contexts expect. When that brings nothing new, the rest is guessed.
 */
export class Inference {
  private settled = false;
  private readonly names = new Map<string, Undeclared>();
  private learned = false;

  constructor(
    private readonly c: Checker,
    private readonly inputOf: (name: string) => Expression | undefined,
  ) {}

  /** Whether some types may still be unknown. */
  get isOpen(): boolean {
    return !this.settled && this.names.size > 0;
  }

  get variables(): Variable[] {
    return [...this.names.values()].sort((a, b) => a.start - b.start).map(({ variable }) => variable);
  }

  meaning(name: string, at: Span): Meaning {
    const key = name.toLowerCase();
    const entry = this.names.get(key) ?? {
      variable: { name, subtype: plain(UNDECIDED), depth: 0, free: true },
      start: at.start,
    };
    entry.start = Math.min(entry.start, at.start);
    this.names.set(key, entry);
    const { type } = entry.variable.subtype;
    const unknown = (): Term => fault("unknown", `Fixity cannot tell the type of \`${name}\``, at);
    if (type !== UNDECIDED) return meaningOf(isUnknown(type) ? unknown() : read(entry.variable, at));
    const decide = (expected: Type, asPrefix = false): Term => {
      entry.isPrefix ||= asPrefix;
      if (isSpecific(expected) && entry.variable.subtype.type === UNDECIDED) this.decide(entry, expected);
      else if (!isUnknown(expected) && (entry.hint ?? UNDECIDED) === UNDECIDED) entry.hint = expected;
      return unknown();
    };
    return { is: "undecided", decide };
  }

  check(node: Expression): Term {
    const { c } = this;
    const start = c.problems.length;
    const undo = c.checkpoint();
    const round = (): Term => {
      undo();
      this.learned = false;
      return c.within({ inference: this, library: undefined }, () => settle(c, standalone(c, node)));
    };
    const hasErrors = (): boolean => c.problems.slice(start).some(isError);
    const first = round();
    if (this.names.size === 0) return first;
    const guessed: Undeclared[] = [];
    for (let count = 0; count < MAX_ROUNDS && (this.learned || this.guess(guessed, false)); count++) round();
    this.guess(guessed, true);
    this.settled = true;
    const term = round();
    if (!hasErrors() || guessed.length === 0) return term;
    // An error that only a guess causes is no error of the user's.
    for (const entry of guessed) this.decide(entry, UNKNOWN);
    return round();
  }

  private decide(entry: Undeclared, type: Type): void {
    entry.variable.subtype = plain(type);
    this.learned = true;
  }

  /** Returns whether it has guessed anything. */
  private guess(guessed: Undeclared[], all: boolean): boolean {
    const open = [...this.names.values()].filter(({ variable }) => variable.subtype.type === UNDECIDED);
    const entered = open
      .map((entry) => ({ entry, type: this.enteredType(entry) }))
      .filter(({ type }) => type);
    for (const { entry, type } of entered) this.decide(entry, type as Type);
    if (entered.length > 0 && !all) return true;
    for (const entry of open) {
      const { hint, isPrefix, variable } = entry;
      const weak = !hint || hint === UNDECIDED || isPrefix;
      if (variable.subtype.type !== UNDECIDED || (weak && !all)) continue;
      this.decide(entry, !hint || isPrefix ? UNKNOWN : usualType(hint));
      guessed.push(entry);
    }
    return this.learned;
  }

  /** The type of what the user has entered for it, if that says more than its uses do. */
  private enteredType({ variable, hint }: Undeclared): Type | undefined {
    const input = this.inputOf(variable.name);
    const types = input ? this.c.within({ inference: undefined }, () => typesOf(this.c, input)) : [];
    const [type] = types;
    if (!type || types.length > 1 || isUnknown(type) || type === ANY_COMPOSITE) return undefined;
    return isUniversal(type) && hint && hint !== UNDECIDED ? undefined : usualType(type);
  }
}

function usualType(hint: Type): Type {
  if (hint === ANY_TRUTH) return BOOLEAN;
  if (hint === UNIVERSAL_INTEGER || hint === UNDECIDED) return INTEGER;
  return isUniversal(hint) ? FLOAT : hint === ANY_COMPOSITE ? UNKNOWN : withDefault(hint);
}
