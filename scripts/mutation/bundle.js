// Bundles the unit tests, so that a mutant costs a fraction of a second and not a start of Vitest.
import { join, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL, URL } from "node:url";
import { build } from "vite";

const FOLDER = resolve("node_modules/.cache/mutation");
const COLLECTOR = new URL("collector.js", import.meta.url);

/** Returns the address of each test file's bundle. `sources` replaces the text of some files. */
export async function bundleTests(tests, sources) {
  await build({
    configFile: false,
    publicDir: false,
    logLevel: "error",
    plugins: [
      {
        name: "mutants",
        enforce: "pre",
        resolveId: (id) =>
          id === "vitest" ? { id: fileURLToPath(COLLECTOR), external: "absolute" } : undefined,
        load: (id) => sources.get(relative(".", id).replaceAll("\\", "/")),
      },
    ],
    build: {
      ssr: true,
      outDir: FOLDER,
      rolldownOptions: {
        input: Object.fromEntries(tests.map((path) => [path, path])),
        output: { entryFileNames: "[name].mjs", chunkFileNames: "[name]-[hash].mjs" },
      },
    },
  });
  return new Map(tests.map((path) => [path, pathToFileURL(join(FOLDER, `${path}.mjs`)).href]));
}
