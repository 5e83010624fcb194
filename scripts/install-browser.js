// Makes sure that the browser tests have their browsers: Chromium, and with `--all` Firefox, WebKit,
// and the generators that build the sample manuals.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { findBrowser, findFirefox, findWebKit, onPath } from "./browser.js";

const CHROMIUM = {
  name: "Chrome or Chromium",
  find: findBrowser,
  packages: "chromium-headless-shell",
  fallback: "npx playwright install chromium --no-shell",
  advice: `  - macOS:             brew install --cask google-chrome
  - Windows:           winget install Google.Chrome
  - already installed: set CHROME_PATH to the browser's executable`,
};
const OTHERS = [
  { name: "Firefox", find: findFirefox, packages: "firefox-esr" },
  { name: "WebKitGTK", find: findWebKit, packages: "webkit2gtk-driver xvfb xauth" },
  { name: "Sphinx", find: () => onPath(["sphinx-build"]), packages: "python3-sphinx" },
  { name: "Jekyll", find: () => onPath(["jekyll"]), packages: "jekyll" },
];

// Debian's packages bring the system libraries along, but take root.
const hasApt = process.getuid?.() === 0 && existsSync("/etc/debian_version");

function install({ name, find, packages, fallback, advice = "" }) {
  const apt = `apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends ${packages}`;
  for (const command of [hasApt && apt, fallback].filter(Boolean)) {
    if (find()) return;
    console.log(`The tests need ${name}. Running: ${command}`);
    spawnSync(command, { shell: true, stdio: "inherit" });
  }
  if (find()) return;
  console.error(`No ${name} was found, and none could be installed. Install it, then run the tests again:
  - Debian:            sudo apt-get install ${packages}
${advice}`);
  process.exit(1);
}

for (const tool of process.argv.includes("--all") ? [CHROMIUM, ...OTHERS] : [CHROMIUM]) install(tool);
