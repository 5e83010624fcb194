import type { Query } from "../../../solver/query";
import { allOf, and, equals, implies, ite, noEncoding, type Term, TRUE } from "../../../solver/terms";
import type { Checker, Local } from "../check/checker";
import type { Definition } from "../check/names/definitions";
import type { Theory } from "./integers";

/** What an expression is worth, in terms of the free variables. `void` is the tuple without parts. */
export type Symbolic = Scalar | Symbolic[] | typeof OPAQUE | typeof NOTHING;

export interface Scalar {
  type: "Int" | "Bool";
  term: Term;
}

/** A literal of any other type. It can only be passed on, as the message of `invariant` is. */
export const OPAQUE = "opaque";

/** The value of what throws. */
export const NOTHING = null;

/** Calls are written out in full, so a short claim can stand for a huge formula. */
const MAX_NODES = 50_000;

/** The state of encoding one claim. */
export class Encoder {
  values = new Map<Local, Symbolic>();
  /** The functions and constants being written out. */
  readonly active = new Set<Definition>();
  /** What must hold for the claim to have a value at all. */
  readonly needs: Term[] = [];
  divides = false;
  /** When the expression being encoded is reached. */
  path = TRUE;
  private nodes = 0;

  constructor(
    readonly checker: Checker,
    readonly query: Query,
    readonly theory: Theory,
  ) {}

  count(): void {
    this.nodes++;
    if (this.nodes > MAX_NODES) noEncoding("The claim is too large to give to the solver");
  }

  need(condition: Term): void {
    this.needs.push(implies(this.path, condition));
  }

  /** Narrows the path, and gives what widens it again. */
  enter(condition: Term): () => void {
    const outer = this.path;
    this.path = this.bool(and(outer, condition)).term;
    return () => {
      this.path = outer;
    };
  }

  when<T>(condition: Term, encode: () => T): T {
    const leave = this.enter(condition);
    const result = encode();
    leave();
    return result;
  }

  bool(term: Term): Scalar {
    return this.scalar("Bool", term);
  }

  /** A compound term gets a name, so that using it twice does not double the text. */
  scalar(type: Scalar["type"], term: Term): Scalar {
    const sort = type === "Int" ? this.theory.sort : type;
    return { type, term: term.startsWith("(") ? this.query.define("t", sort, term) : term };
  }

  int(value: bigint): Scalar {
    return { type: "Int", term: this.theory.literal(value) };
  }

  /** After a `throw` any term will do, because the claim has failed already. */
  termOf(value: Symbolic, type: Scalar["type"]): Term {
    if (value === NOTHING) return type === "Int" ? this.int(0n).term : TRUE;
    return isScalar(value) && value.type === type ? value.term : cannotEncode();
  }

  choose(condition: Term, then: Symbolic, otherwise: Symbolic): Symbolic {
    this.count();
    if (then === NOTHING || otherwise === NOTHING) return then ?? otherwise;
    if (then === OPAQUE) return OPAQUE;
    if (isScalar(then))
      return this.scalar(then.type, ite(condition, then.term, this.termOf(otherwise, then.type)));
    const others = partsOf(otherwise, then.length);
    return then.map((part, at) => this.choose(condition, part, others[at] ?? NOTHING));
  }

  equal(a: Symbolic, b: Symbolic): Term {
    this.count();
    if (a === NOTHING) return TRUE;
    if (a === OPAQUE) return cannotEncode();
    if (isScalar(a)) return equals(a.term, this.termOf(b, a.type));
    const others = partsOf(b, a.length);
    return allOf(a.map((part, at) => this.equal(part, others[at] ?? NOTHING)));
  }
}

export function isScalar(value: Symbolic): value is Scalar {
  return value !== NOTHING && value !== OPAQUE && !Array.isArray(value);
}

export function partsOf(value: Symbolic, count: number): Symbolic[] {
  if (value === NOTHING) return Array.from({ length: count }, () => NOTHING);
  return Array.isArray(value) && value.length === count ? value : cannotEncode();
}

export function cannotEncode(what = "this claim"): never {
  return noEncoding(`Fixity proves Skip's claims about \`Int\` and \`Bool\` only, and cannot encode ${what}`);
}
