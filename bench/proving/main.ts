// Usage: npm run bench:proving -- FOLDER [--list]
// Proves the postconditions in each Dafny file under a folder. With --list, it prints each one that is not proved.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import type * as Library from "../../src/analysis";
import { excerpt, positionsIn } from "../../src/syntax/span";

const { values, positionals } = parseArgs({ options: { list: { type: "boolean" } }, allowPositionals: true });
const [folder] = positionals;
if (folder === undefined) throw new Error("Name a folder of Dafny files.");

// The built library has the thread in which Z3 can be interrupted.
const { analyze, prove } = (await import(pathToFileURL("dist/lib/index.js").href)) as typeof Library;

const counts = { proved: 0, refuted: 0, unknown: 0 };
const started = performance.now();
const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
  name.endsWith(".dfy"),
);
for (const name of names.sort()) {
  const source = readFileSync(join(folder, name), "utf8");
  const { results } = await analyze(source, { language: "dafny", until: "parse" });
  const { claims } = await prove(source, { language: "dafny", contracts: true });
  for (const claim of claims.filter(({ start }) => !results.some((result) => result.start === start))) {
    counts[claim.verdict]++;
    if (claim.verdict === "proved" || (claim.verdict === "unknown" && !values.list)) continue;
    const { line } = positionsIn(source)(claim.start);
    console.log(`${name}:${line}: ${claim.verdict}: ${excerpt(source, claim, 100)}\n  ${claim.reason ?? ""}`);
  }
}
const total = counts.proved + counts.refuted + counts.unknown;
const seconds = Math.round((performance.now() - started) / 1000);
console.log(
  `${total} postconditions in ${seconds} s: ${counts.proved} proved (${Math.round((100 * counts.proved) / total)}%), ${counts.refuted} refuted, ${counts.unknown} unknown`,
);
