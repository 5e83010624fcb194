import { chromium } from "@playwright/test";
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";

// It has no windows to set up, and runs the tests in two thirds of the time. It cannot measure memory.
const HEADLESS_SHELL = "chromium-headless-shell";
const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];
const APPLICATIONS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Google\\Chrome\\Application\\chrome.exe",
];

/** The path of a Chrome or Chromium on this machine, if there is one. */
export function findBrowser({ measuresMemory = false } = {}) {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH names ${chosen}, which does not exist.`);
  const commands = measuresMemory ? COMMANDS : [HEADLESS_SHELL, ...COMMANDS];
  return chosen || onPath(commands) || [...APPLICATIONS, chromium.executablePath()].find(existsSync);
}

export function findFirefox() {
  return onPath(["firefox-esr", "firefox"]);
}

/** WebKitGTK's driver, and the small browser that comes with it. */
export function findWebKit() {
  const driver = onPath(["WebKitWebDriver"]);
  if (!driver || !onPath(["xvfb-run"]) || !onPath(["xauth"])) return undefined;
  const folders = ["/usr/libexec", ...readdirSync("/usr/lib").map((name) => join("/usr/lib", name))];
  const browser = folders.map((folder) => join(folder, "webkit2gtk-4.1/MiniBrowser")).find(existsSync);
  return browser && { driver, browser };
}

export function onPath(commands) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}

export function launchOptions(needs = {}) {
  return { executablePath: findBrowser(needs), args: ["--disable-gpu", "--disable-quic"] };
}
