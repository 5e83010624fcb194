import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browser.js";

/** What takes long: big inputs, packing and installing, and whatever has this tag. `npm run test:long` runs it. */
const LONG = /limits\.spec|package\.spec|@long/;

export default defineConfig({
  testDir: "e2e",
  projects: [
    { name: "chromium", testIgnore: "other-browsers/**", grepInvert: LONG },
    { name: "long", testIgnore: "other-browsers/**", grep: LONG },
    { name: "other-browsers", testMatch: "other-browsers/*.spec.ts", timeout: 240_000 },
  ],
  workers: 2,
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
