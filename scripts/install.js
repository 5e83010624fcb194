// Installs the packages, unless those of the lockfile are there already.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const read = (path) => JSON.parse(readFileSync(path, "utf8"));

function isInstalled([path, { version, optional }]) {
  if (path === "" || optional) return true;
  return existsSync(`${path}/package.json`) && read(`${path}/package.json`).version === version;
}

if (!Object.entries(read("package-lock.json").packages).every(isInstalled)) {
  console.log("Installing packages…");
  // Without scripts, since `prepare` would build everything first.
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts", { shell: true, stdio: "inherit" });
  process.exit(status ?? 1);
}
