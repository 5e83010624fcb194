import type { Rolldown } from "vite";

/** The entry of each of the page's three roles. See src/app/main.ts. */
const ROLES = {
  playground: "/app/playground/start.tsx",
  embed: "/app/embedded/start.tsx",
  preview: "/app/embedded/preview.ts",
};

/**
 * Puts all that several roles need at their start into one chunk. Left alone, the bundler cuts out each module that a
 * lazy view shares with them, and many small files compress badly.
 */
export const BY_ROLE: Rolldown.CodeSplittingGroup = {
  debugName: "by role",
  includeDependenciesRecursively: false,
  name(id, context) {
    const dependents = dependentsOf(id, context);
    const isReachedFrom = (entry: string): boolean => dependents.some((module) => module.endsWith(entry));
    if (isReachedFrom("/app/main.ts")) return null;
    const roles = Object.entries(ROLES).filter(([, entry]) => isReachedFrom(entry));
    // The chunk of a single role would hold its entry, which a lazy view would then start in any role.
    return roles.length > 1 ? roles.map(([role]) => role).join("-") : null;
  },
};

/** The same for what a language needs at its start, and shares with its prover, its trials and its navigator. */
export const BY_LANGUAGE: Rolldown.CodeSplittingGroup = {
  debugName: "by language",
  includeDependenciesRecursively: false,
  name(id, context) {
    const [folder, language] = /\/languages\/(\w+)\//.exec(id) ?? [];
    const isNeeded =
      folder && dependentsOf(id, context).some((module) => module.endsWith(`${folder}index.ts`));
    return isNeeded ? language : null;
  },
};

/** And for the shared modules that several languages need at their start. */
export const FOR_ALL_LANGUAGES: Rolldown.CodeSplittingGroup = {
  debugName: "for all languages",
  includeDependenciesRecursively: false,
  name(id, context) {
    const starts = dependentsOf(id, context).filter((module) => /\/languages\/\w+\/index\.ts$/.test(module));
    return starts.length > 1 ? "languages" : null;
  },
};

/** A module, and all that import it at their start, directly or not. */
function dependentsOf(id: string, context: Rolldown.ChunkingContext): string[] {
  const dependents = new Set([id]);
  for (const module of dependents)
    for (const importer of context.getModuleInfo(module)?.importers ?? []) dependents.add(importer);
  return [...dependents];
}
