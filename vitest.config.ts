import { defineConfig } from "vitest/config";

/** Tests on huge inputs and endless runs, and the properties with all their cases. `npm run test:long` runs them. */
const LONG = "src/**/*.long.test.ts";
const PROPERTIES = ["src/languages/properties.test.ts", "src/languages/*/prove/*.test.ts"];

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === "long" ? [LONG, ...PROPERTIES] : ["src/**/*.test.{ts,tsx}"],
    exclude: mode === "long" ? [] : [LONG],
    testTimeout: mode === "long" ? 600_000 : 60_000,
    // The files share their modules, so that the languages and Z3 load and warm up once on each core.
    isolate: false,
    maxWorkers: "100%",
  },
}));
