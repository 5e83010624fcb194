// The sources import without file extensions, and tsc keeps that. A project that resolves as Node does needs them.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const RELATIVE_IMPORT = /(?<=(?:from |import\()")\.[^"]*(?<!\.js)(?=")/g;

for (const name of readdirSync("dist/lib", { recursive: true }).filter((it) => it.endsWith(".d.ts"))) {
  const path = join("dist/lib", name);
  const complete = (target) =>
    existsSync(join(dirname(path), `${target}.d.ts`)) ? `${target}.js` : `${target}/index.js`;
  writeFileSync(path, readFileSync(path, "utf8").replace(RELATIVE_IMPORT, complete));
}
