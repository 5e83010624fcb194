// Makes sure that the browser tests have a browser.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { findBrowser } from "./browser.js";

const APT = "apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y chromium";
const PLAYWRIGHT = "npx playwright install chromium --no-shell";

// Debian's package brings the system libraries along, but takes root.
const hasApt = process.getuid?.() === 0 && existsSync("/etc/debian_version");

for (const command of hasApt ? [APT, PLAYWRIGHT] : [PLAYWRIGHT]) {
  if (findBrowser()) break;
  console.log(`The tests need Chrome or Chromium. Running: ${command}`);
  spawnSync(command, { shell: true, stdio: "inherit" });
}

if (!findBrowser()) {
  console.error(`No Chrome or Chromium was found, and none could be installed. Do one of these, then run npm test again:
  - Debian:            sudo apt-get install chromium
  - macOS:             brew install --cask google-chrome
  - Windows:           winget install Google.Chrome
  - already installed: set CHROME_PATH to the browser's executable`);
  process.exit(1);
}
