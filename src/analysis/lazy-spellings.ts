import type { Spellings } from "../syntax/parentheses";

const SOURCE = Symbol("spellings");
const INSPECT = Symbol.for("nodejs.util.inspect.custom");

interface Holder {
  [SOURCE]: { spell: () => Spellings; known?: Spellings };
}

/**
 * Gives an object the fields `grouped` and `minimal`, which are worked out when they are first read. They are its own and
 * enumerable, so it copies, compares and serialises like a plain object.
 */
export function withLazySpellings<T extends object>(target: T, spell: () => Spellings): T & Spellings {
  Object.defineProperty(target, SOURCE, { value: { spell, known: undefined } });
  Object.defineProperty(target, "grouped", GROUPED);
  Object.defineProperty(target, "minimal", MINIMAL);
  Object.defineProperty(target, INSPECT, FOR_CONSOLE);
  return target as T & Spellings;
}

// All objects share these. Accessors of its own would keep each one's whole tree from being collected young.
const GROUPED = accessorFor("grouped");
const MINIMAL = accessorFor("minimal");

/** Node's console would print `[Getter/Setter]`. */
const FOR_CONSOLE: PropertyDescriptor = {
  value(this: object): object {
    return { ...this };
  },
};

function accessorFor(field: keyof Spellings): PropertyDescriptor {
  const spellingsOf = ({ [SOURCE]: source }: Holder): Spellings => (source.known ??= source.spell());
  return {
    enumerable: true,
    configurable: true,
    get(this: Holder): string {
      return spellingsOf(this)[field];
    },
    set(this: Holder, text: string): void {
      spellingsOf(this)[field] = text;
    },
  };
}
