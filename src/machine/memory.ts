// No engine tells a worker how much memory is in use, and each would give another figure. So Fixity counts for itself.
import { roughBits } from "./integer";
import { charge } from "./limits";

const WORD_BYTES = 8;
/** Without its fields, and with its entry in the table that counting needs. */
const OBJECT_BYTES = 56;
const ARRAY_BYTES = 48;
const MAP_BYTES = 200;
const ENTRY_BYTES = 32;
/** What it costs to look an object up, and to note a new one. Both mostly wait for memory. */
const LOOKUP_STEPS = 10;
const VISIT_STEPS = 110;
/** Up to this length, a list is taken to have one owner. Few are shared, and there are too many to note them all. */
const SHORT = 4;

/** These lead to the program's text and types, which do not grow while it runs. */
function isDescription(key: string): boolean {
  return key === "tag" || key === "type" || key === "code" || key === "symbol";
}

/** About how many bytes can be reached from the roots, with what is shared counted once. Stops soon past `limit`. */
export function bytesInUse(roots: unknown[], limit: number): number {
  const seen = new Set<object>();
  /** Strings and big integers have no identity, so each is compared with the last one of its size. */
  const lastOfSize = new Map<number, string | bigint>();
  const pending: object[] = [roots];
  /** An array is often filled with one object. */
  let lastObject: object | undefined;
  let bytes = 0;

  const reach = (value: unknown): void => {
    bytes += WORD_BYTES;
    if (typeof value === "string" || typeof value === "bigint") {
      const size = typeof value === "string" ? value.length : roughBits(value) / 8;
      if (lastOfSize.get(size) !== value) bytes += 2 * WORD_BYTES + size;
      lastOfSize.set(size, value);
    } else if (typeof value === "object" && value !== null && value !== lastObject) {
      lastObject = value;
      const { size } = seen;
      const isOwned = Array.isArray(value) && value.length <= SHORT;
      const isNew = !isOwned && seen.add(value).size > size;
      charge(isNew ? VISIT_STEPS : LOOKUP_STEPS, 0);
      if (isOwned || isNew) pending.push(value);
    }
  };

  for (let next = pending.pop(); next && bytes <= limit; next = pending.pop()) {
    if (Array.isArray(next)) {
      bytes += ARRAY_BYTES;
      charge(next.length, 0);
      for (let at = 0; at < next.length && bytes <= limit; at++) reach(next[at]);
    } else if (next instanceof Map) {
      bytes += MAP_BYTES + ENTRY_BYTES * next.size;
      for (const value of next.values()) reach(value);
    } else {
      bytes += OBJECT_BYTES;
      // `for in` would also go through the methods of the persistent collections, at many times the cost.
      for (const key of Object.keys(next))
        reach(isDescription(key) ? null : (next as Record<string, unknown>)[key]);
    }
  }
  return bytes;
}
