// No engine tells a worker how much memory is in use, and each would give another figure. So Fixity counts for itself.
import { roughBits } from "./integer";
import { charge } from "./limits";

const WORD_BYTES = 8;
/** Without its fields, and with its entry in the table that counting needs. */
const OBJECT_BYTES = 56;
const ARRAY_BYTES = 48;
const MAP_BYTES = 200;
const ENTRY_BYTES = 32;
/** What visiting an object costs. */
const VISIT_STEPS = 50;
/** Up to this length, a list is taken to have one owner. Few are shared, and there are too many to note them all. */
const SHORT = 4;
/** These lead to the program's text and types, which do not grow while it runs. */
const DESCRIPTIONS = new Set(["tag", "type", "code", "symbol"]);

/** About how many bytes can be reached from the roots, with what is shared counted once. Stops soon past `limit`. */
export function bytesInUse(roots: unknown[], limit: number): number {
  const seen = new Set<object>();
  /** Strings and big integers have no identity, so each is compared with the last one of its size. */
  const lastOfSize = new Map<number, string | bigint>();
  const pending: object[] = [roots];
  let bytes = 0;

  const reach = (value: unknown): void => {
    bytes += WORD_BYTES;
    if (typeof value === "string" || typeof value === "bigint") {
      const size = typeof value === "string" ? value.length : roughBits(value) / 8;
      if (lastOfSize.get(size) !== value) bytes += 2 * WORD_BYTES + size;
      lastOfSize.set(size, value);
    } else if (typeof value === "object" && value !== null) {
      const { size } = seen;
      if ((Array.isArray(value) && value.length <= SHORT) || seen.add(value).size > size) pending.push(value);
    }
  };

  for (let next = pending.pop(); next && bytes <= limit; next = pending.pop()) {
    if (Array.isArray(next)) {
      bytes += ARRAY_BYTES;
      for (let at = 0; at < next.length && bytes <= limit; at++) reach(next[at]);
    } else if (next instanceof Map) {
      bytes += MAP_BYTES + ENTRY_BYTES * next.size;
      for (const value of next.values()) reach(value);
    } else {
      bytes += OBJECT_BYTES;
      for (const key in next) reach(DESCRIPTIONS.has(key) ? null : (next as Record<string, unknown>)[key]);
    }
  }
  if (bytes <= limit) charge(VISIT_STEPS * seen.size, 0);
  return bytes;
}
