import type { Footprint, Use } from "../languages/front-end";
import { Missing } from "../machine/missing";
import type { Value } from "../machine/value";

/** The values of the top-level variables between two steps. What a failed step may have changed is `Missing`. */
export class Variables {
  private readonly values = new Map<object, Value>();
  /** For each reference, all that may lead to the same object. They share one array. */
  private readonly aliases = new Map<object, Use[]>();
  /** The variables whose values are known, which are all that an elision has to take away. */
  private readonly known = new Map<object, Use>();
  /** Why the variables that no step has used yet are not known either. */
  private blindness: string | undefined;

  get(use: Use): Value {
    if (this.values.has(use.symbol)) return this.values.get(use.symbol);
    if (!use.preset) return new Missing(use.name);
    return this.blindness === undefined ? undefined : new Missing(use.name, this.blindness);
  }

  set(use: Use, value: Value): void {
    this.values.set(use.symbol, value);
    if (!(value instanceof Missing)) this.known.set(use.symbol, use);
  }

  /** A step that stores anything may leave any of its references leading to any other. */
  noteAliases({ uses, mutates }: Footprint): void {
    const references = uses.filter(({ reference }) => reference);
    if (!mutates && !references.some(({ assigned }) => assigned)) return;
    const groups = [...new Set(references.map((use) => this.aliases.get(use.symbol) ?? [use]))];
    const [largest = [], ...others] = groups.sort((a, b) => b.length - a.length);
    for (const use of others.flat()) {
      largest.push(use);
      this.aliases.set(use.symbol, largest);
    }
    for (const { symbol } of references) this.aliases.set(symbol, largest);
  }

  /** After a step that did not run to its end. */
  lose({ uses, mutates }: Footprint, cause: string): void {
    const reference = mutates ? uses.find((use) => use.reference) : undefined;
    const aliases = (reference && this.aliases.get(reference.symbol)) ?? [];
    for (const use of aliases) if (!(this.get(use) instanceof Missing)) this.forget(use, cause);
    for (const use of uses) if (use.assigned) this.forget(use, cause);
  }

  /** For a variable whose input never reached it. */
  explainUnset(use: Use, cause: string): void {
    const value = this.get(use);
    if (value instanceof Missing && value.cause === undefined) this.forget(use, cause);
  }

  /** After a step that may have done anything. */
  loseAll(cause: string): void {
    this.blindness = cause;
    for (const use of this.known.values()) this.forget(use, cause);
  }

  private forget(use: Use, cause: string): void {
    this.known.delete(use.symbol);
    this.set(use, new Missing(use.name, cause));
  }
}
