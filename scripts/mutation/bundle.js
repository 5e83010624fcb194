// Bundles the unit tests, so that a mutant costs a fraction of a second and not a start of Vitest.
import { join, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL, URL } from "node:url";
import { build } from "vite";

const FOLDER = resolve("node_modules/.cache/mutation");
const external = (name) => ({ id: fileURLToPath(new URL(name, import.meta.url)), external: "absolute" });

function standInFor(id) {
  if (id === "vitest") return external("collector.js");
  return id.endsWith("/solver/z3") ? external("z3-stand-in.js") : undefined;
}

/** Returns the address of each entry's bundle, and those of the chunks that load on demand. `sources` replaces the text of some files. */
export async function bundle(entries, sources) {
  const { output } = await build({
    configFile: false,
    publicDir: false,
    logLevel: "error",
    plugins: [
      {
        name: "mutants",
        enforce: "pre",
        resolveId: standInFor,
        load: (id) => sources.get(relative(".", id).replaceAll("\\", "/")),
      },
    ],
    build: {
      ssr: true,
      outDir: FOLDER,
      rolldownOptions: {
        input: Object.fromEntries(entries.map((path) => [path, path])),
        output: { entryFileNames: "[name].mjs", chunkFileNames: "[name]-[hash].mjs" },
      },
    },
  });
  const addressOf = (name) => pathToFileURL(join(FOLDER, name)).href;
  return {
    entries: new Map(entries.map((path) => [path, addressOf(`${path}.mjs`)])),
    chunks: output.filter(({ isDynamicEntry }) => isDynamicEntry).map(({ fileName }) => addressOf(fileName)),
  };
}
