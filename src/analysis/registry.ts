import type { FrontEnd } from "../languages/front-end";

export interface LanguageEntry {
  id: string;
  name: string;
  /** File extensions, the usual one first. */
  extensions: string[];
}

const REGISTRY: (LanguageEntry & { aliases?: string[]; load: () => Promise<{ frontEnd: FrontEnd }> })[] = [
  { id: "dafny", name: "Dafny", extensions: [".dfy"], load: () => import("../languages/dafny") },
  { id: "b3", name: "B3", extensions: [".b3"], load: () => import("../languages/b3") },
  { id: "skip", name: "Skip", extensions: [".sk"], load: () => import("../languages/skip") },
  {
    id: "spark",
    name: "SPARK",
    extensions: [".adb", ".ads"],
    aliases: ["ada"],
    load: () => import("../languages/spark"),
  },
];

export const LANGUAGES: LanguageEntry[] = REGISTRY.map(({ id, name, extensions }) => ({
  id,
  name,
  extensions,
}));

/** Each language's id, with all that a manual's code block may call it. */
export const BLOCK_NAMES: Record<string, string[]> = Object.fromEntries(
  REGISTRY.map(({ id, extensions, aliases = [] }) => [
    id,
    [id, ...aliases, ...extensions.map((end) => end.slice(1))],
  ]),
);

const loaded = new Map<string, FrontEnd>();

/** Each language is a chunk of its own, fetched on first use. */
export async function loadLanguage(id: string): Promise<FrontEnd> {
  // To import it again would take longer than to parse an expression.
  const frontEnd = loaded.get(id) ?? (await entryFor(id).load()).frontEnd;
  loaded.set(id, frontEnd);
  return frontEnd;
}

function entryFor(id: string): (typeof REGISTRY)[number] {
  const entry = REGISTRY.find((language) => language.id === id);
  if (entry) return entry;
  const known = REGISTRY.map((language) => language.id).join(", ");
  throw new RangeError(`Fixity has no language ${JSON.stringify(id)}. It has: ${known}.`);
}
