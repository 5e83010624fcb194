import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import {
  BROWSERS,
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
  // Found late, a worker's packages would make the development server reload the page.
  optimizeDeps: { entries: ["index.html", "src/worker/*.worker.ts"] },
  build: {
    outDir: "dist/site",
    cssTarget: BROWSERS,
    // Monaco is large, and loads on demand.
    chunkSizeWarningLimit: 4000,
    license: { fileName: "licenses.md" },
  },
});
