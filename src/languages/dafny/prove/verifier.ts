import type { Scope } from "../../../solver/collections";
import { Query } from "../../../solver/query";
import { NoEncoding, noEncoding, type Term } from "../../../solver/terms";
import { type Ask, type Encoding, UNSETTLED } from "../../obligation";
import type { Model } from "../check/model";
import type { Member, ModuleSymbol } from "../check/names/symbols";
import { Needed, type Subject, Theory } from "./theory";

/** One way to put something to Z3. */
export interface Tactic {
  /** See `Theory`. */
  scope?: Scope;
  goal: (theory: Theory) => Term;
}

/** Subjects that stand or fall together, each with the tactics of which one must prove it. */
export type Plan = Map<Subject, Tactic[]>;

/** Keeps track of what is proved about the declarations, and looks at each when something first needs it. */
export class Verifier {
  private readonly verdicts = new Map<Subject, boolean>();
  private readonly proofs = new Map<Subject, Tactic>();

  constructor(
    readonly model: Model,
    private readonly planFor: (subject: Subject) => Plan,
  ) {}

  /** What one claim had too little work left for, the next may be able to prove. */
  forgetFailures(): void {
    for (const [subject, isProved] of this.verdicts) if (!isProved) this.verdicts.delete(subject);
  }

  /** @param module Where the goal stands. Nothing for the top level. */
  encoding({ scope, goal }: Tactic, module?: ModuleSymbol): Encoding {
    const encode = (query: Query): Term => {
      const theory = new Theory(this.model, query, this.verdicts, module, scope);
      const term = goal(theory);
      theory.collections.finish();
      return term;
    };
    return async (query, ask) => {
      for (let needed = neededBy(encode); needed; needed = neededBy(encode)) await this.verify(needed, ask);
      return encode(query);
    };
  }

  /** The encoding that proves all of a function's or lemma's contract. */
  proofOf(member: Member): Encoding {
    return async (query, ask) => {
      if (!this.verdicts.has(member)) await this.verify(member, ask);
      const proof = this.proofs.get(member) ?? noEncoding(UNSETTLED);
      return this.encoding(proof, member.module)(query, ask);
    };
  }

  private async verify(subject: Subject, ask: Ask): Promise<void> {
    const plan = this.planFor(subject);
    // Until the end they count as unproved, so that nothing that they need can rely on them.
    for (const one of plan.keys()) this.verdicts.set(one, false);
    const proofs = new Map<Subject, Tactic>();
    for (const [one, tactics] of plan) {
      const proof = await this.firstThatProves(tactics, one.module, ask);
      if (!proof) return;
      proofs.set(one, proof);
    }
    for (const [one, proof] of proofs) {
      this.verdicts.set(one, true);
      this.proofs.set(one, proof);
    }
  }

  private async firstThatProves(
    tactics: Tactic[],
    module: ModuleSymbol,
    ask: Ask,
  ): Promise<Tactic | undefined> {
    for (const tactic of tactics) {
      const query = new Query();
      try {
        if (await ask(query, await this.encoding(tactic, module)(query, ask))) return tactic;
      } catch (thrown) {
        if (!(thrown instanceof NoEncoding)) throw thrown;
      }
    }
    return undefined;
  }
}

/** Encodes on trial. Any other failure comes again when it is done in earnest. */
function neededBy(encode: (query: Query) => Term): Subject | undefined {
  try {
    encode(new Query());
    return undefined;
  } catch (thrown) {
    return thrown instanceof Needed ? thrown.subject : undefined;
  }
}
