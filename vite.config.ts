import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import {
  contentSecurityPolicy,
  embedScript,
  languageNamesOnly,
  serviceWorker,
} from "./scripts/site-plugins.ts";

export default defineConfig({
  // Relative addresses let the site work from any path.
  base: "./",
  plugins: [react(), languageNamesOnly(), contentSecurityPolicy(), embedScript(), serviceWorker()],
  worker: { format: "es" },
  build: {
    outDir: "dist/site",
    // The first to have light-dark(), which the themes rest on.
    cssTarget: ["chrome123", "firefox120", "safari17.5"],
    // Monaco is large, and loads on demand.
    chunkSizeWarningLimit: 4000,
    license: { fileName: "licenses.md" },
  },
});
