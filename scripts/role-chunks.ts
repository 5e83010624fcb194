import type { Rolldown } from "vite";

/** The entry of each of the page's three roles, and of the playground's second stage. See src/app/main.ts. */
const ROLES = {
  playground: "/app/playground/start.ts",
  views: "/app/playground/views.tsx",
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

const WORKER_ENTRY = /\.worker\.[jt]s/;

/**
 * Gives a worker one chunk for each language, and a core with what its entry or several languages need at their start.
 * The entry stays apart: WebKit runs it a second time when a lazy chunk imports from it, which doubles its state.
 */
export const BY_LANGUAGE: Rolldown.CodeSplittingGroup = {
  debugName: "by language",
  includeDependenciesRecursively: false,
  name(id, context) {
    if (WORKER_ENTRY.test(id)) return null;
    const dependents = dependentsOf(id, context);
    const languages = dependents.flatMap(
      (module) => /\/languages\/(\w+)\/index\.ts$/.exec(module)?.[1] ?? [],
    );
    const isCore = languages.length > 1 || dependents.some((module) => WORKER_ENTRY.test(module));
    return isCore ? "core" : (languages[0] ?? null);
  },
};

/** A module, and all that import it at their start, directly or not. */
function dependentsOf(id: string, context: Rolldown.ChunkingContext): string[] {
  const dependents = new Set([id]);
  for (const module of dependents)
    for (const importer of context.getModuleInfo(module)?.importers ?? []) dependents.add(importer);
  return [...dependents];
}
