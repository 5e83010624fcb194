import { defineConfig } from "vite";

export default defineConfig({
  publicDir: false,
  // See vite.config.ts.
  oxc: false,
  build: {
    ssr: true,
    outDir: "dist/lib",
    target: "node20",
    rolldownOptions: {
      input: { index: "src/analysis/index.ts", cli: "src/cli/main.ts", z3: "src/solver/node-thread.ts" },
    },
  },
});
