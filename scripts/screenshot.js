// Takes the README's picture from the built site.
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { launchOptions } from "./browser.js";

const server = await preview({ preview: { port: 0 } });
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, deviceScaleFactor: 1.5 });
await page.goto(server.resolvedUrls.local[0]);
await page.locator(".inline-result").first().waitFor();
await page.screenshot({ path: "docs/screenshot.png" });
await browser.close();
await server.close();
