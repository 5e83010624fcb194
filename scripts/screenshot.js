// Takes the README's picture from the built site.
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { launchOptions } from "./browser.js";

const server = await preview({ preview: { port: 0 } });
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ viewport: { width: 1366, height: 820 }, deviceScaleFactor: 1.5 });
await page.goto(server.resolvedUrls.local[0]);
const button = (name) => page.getByRole("button", { name, exact: true });
await page.locator(".inline-result").first().waitFor();
await button("Examples").click();
await page.getByRole("button", { name: /Homework to test/ }).click();
await button("Test").click();
await button("Show this run").click();
await page.locator(".routine-failure").waitFor();
await page.locator(".notices button").last().click();
await page.mouse.move(0, 0);
await page.locator(".why code").first().waitFor();
await page.screenshot({ path: "docs/screenshot.png" });
await browser.close();
await server.close();
