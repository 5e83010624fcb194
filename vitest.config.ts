import { defineConfig } from "vitest/config";

/** Tests on huge inputs and endless runs. `npm run test:long` runs them. */
const LONG = "src/**/*.long.test.ts";

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "long" ? LONG : "src/**/*.test.{ts,tsx}"],
    exclude: mode === "long" ? [] : [LONG],
    testTimeout: 60_000,
    maxWorkers: "100%",
  },
}));
