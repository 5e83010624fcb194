import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browser.js";

export default defineConfig({
  testDir: "e2e",
  projects: [
    { name: "chromium", testIgnore: ["other-browsers/**", "limits.spec.ts"] },
    { name: "limits", testMatch: "limits.spec.ts" },
    { name: "other-browsers", testMatch: "other-browsers/*.spec.ts", timeout: 240_000 },
  ],
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    viewport: { width: 1280, height: 800 },
    launchOptions: launchOptions(),
    // The offline tests allow it. Elsewhere it would only download the whole site for each test.
    serviceWorkers: "block",
  },
});
