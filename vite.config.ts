import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import {
  BROWSERS,
  contentSecurityPolicy,
  embedScript,
  furtherLicenses,
  languageNamesOnly,
  serviceWorker,
} from "./scripts/site-plugins.ts";
import { BY_LANGUAGE, BY_ROLE } from "./scripts/role-chunks.ts";
import { manual } from "./scripts/manual-plugin.ts";
import { z3File } from "./scripts/z3-plugin.ts";

/** Jekyll leaves out files whose names start with `_`. */
const chunkFileNames = ({ name }: { name: string }): string => `assets/${name.replace(/^_+/, "")}-[hash].js`;

export default defineConfig(({ command }) => ({
  // Left to compile TypeScript itself, the bundler writes out const enums, and the machine's switch becomes a jump table.
  ...(command === "build" && { oxc: false }),
  // Relative addresses let the site work from any path.
  base: "./",
  plugins: [
    command === "serve" && react(),
    languageNamesOnly(),
    contentSecurityPolicy(),
    embedScript(),
    manual(),
    z3File(),
    furtherLicenses([
      "z3-solver",
      "immutable",
      "@fontsource-variable/figtree",
      "@fontsource-variable/jetbrains-mono",
    ]),
    serviceWorker(),
  ],
  worker: {
    format: "es",
    rolldownOptions: {
      output: { chunkFileNames, codeSplitting: { groups: [BY_LANGUAGE] } },
    },
  },
  // Found late, a worker's packages would make the development server reload the page.
  optimizeDeps: {
    entries: ["index.html", "src/worker/*.worker.ts"],
    include: ["z3-solver/build/z3-built.js"],
  },
  build: {
    outDir: "dist/site",
    rolldownOptions: { output: { chunkFileNames, codeSplitting: { groups: [BY_ROLE] } } },
    cssTarget: BROWSERS,
    // Monaco is large, and loads on demand.
    chunkSizeWarningLimit: 4000,
    license: { fileName: "licenses.md" },
  },
}));
