import { Collections, type Scope } from "../../../solver/collections";
import { patternsFor } from "../../../solver/patterns";
import type { Query } from "../../../solver/query";
import { type Binding, quantified, type Sort, type Term } from "../../../solver/terms";
import type { Model } from "../check/model";
import type { Member, ModuleSymbol, Substitution, TypeSymbol } from "../check/names/symbols";
import { declared, identical } from "../check/types";
import type { Expression } from "../syntax/tree";
import { Functions } from "./functions";
import { Heap } from "./heap";
import type { Measure } from "./measures";
import { doubtAboutUnknown } from "./running";
import { Sorts } from "./sorts";

/** What must be proved before it is used: a function's or lemma's contract, or that a type's constraint is well-formed. */
export type Subject = Member | TypeSymbol;

/** Thrown to have a subject looked at first. The encoding then starts afresh. */
export class Needed extends Error {
  constructor(readonly subject: Subject) {
    super();
  }
}

/** The declarations that are being proved. They may be relied on only where the measure is smaller than this. */
interface Induction {
  members: Member[];
  measure: Measure;
  /** The postconditions that are being proved, if not all are. */
  conditions?: Expression[];
}

/** What all the encoders of one query share. */
export class Theory {
  readonly collections: Collections;
  readonly sorts: Sorts;
  readonly functions = new Functions(this);
  /** The constants without a value, as they have been declared. */
  readonly constants = new Map<Member, Term>();
  readonly heights = new Map<Sort, Term>();
  induction: Induction | undefined;
  private madeHeap: Heap | undefined;
  private readonly instances = new Map<object, { substitution: Substitution; made: unknown }[]>();

  /**
   * @param verdicts Whether each subject that has been looked at is proved.
   * @param module Where the goal stands. Other modules show it only what they export.
   * @param scope How many elements the collections of a counterexample may have. Without it, only a proof is sought.
   */
  constructor(
    readonly model: Model,
    readonly query: Query,
    private readonly verdicts: ReadonlyMap<Subject, boolean>,
    readonly module: ModuleSymbol | undefined,
    readonly scope: Scope | undefined,
  ) {
    query.usesPatterns = scope === undefined;
    this.collections = new Collections(query, scope);
    this.sorts = new Sorts(query, this.collections, () => this.heap.sort);
  }

  get heap(): Heap {
    this.madeHeap ??= new Heap(this);
    return this.madeHeap;
  }

  isProved(subject: Subject): boolean {
    const verdict = this.verdicts.get(subject);
    if (verdict === undefined) throw new Needed(subject);
    return verdict;
  }

  /** Makes something once for each declaration or node and its type arguments. `then` may ask for it again. */
  once<T>(key: object, substitution: Substitution, make: () => T, then?: (made: T) => void): T {
    const known = this.instances.get(key)?.find((other) => sameArguments(other.substitution, substitution));
    if (known) return known.made as T;
    const instance = { substitution, made: make() };
    this.instances.set(key, [...(this.instances.get(key) ?? []), instance]);
    try {
      then?.(instance.made);
    } catch (thrown) {
      // What goes on without it must not find it half made.
      this.instances.set(key, this.instances.get(key)?.filter((other) => other !== instance) ?? []);
      throw thrown;
    }
    return instance.made;
  }

  /** A function without a body, or a constant without a value, may be what an axiom is about. */
  noteUnknown(member: Member): void {
    if (!this.query.usesPatterns) this.query.approximation ??= doubtAboutUnknown(this.model, member);
  }

  /** A fact that Z3 uses where it comes upon the calls in it. */
  forAll(bindings: Binding[], fact: Term): Term {
    const patterns = patternsFor(bindings, fact, (symbol) => this.functions.isSymbol(symbol));
    return quantified("forall", bindings, fact, patterns, FACT_WEIGHT);
  }
}

const FACT_WEIGHT = 4;

function sameArguments(a: Substitution, b: Substitution): boolean {
  return [...a.keys(), ...b.keys()].every((parameter) =>
    identical(a.get(parameter) ?? declared(parameter), b.get(parameter) ?? declared(parameter)),
  );
}
