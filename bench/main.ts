// Usage: npm run bench [-- SECTION [LANGUAGE]]
import { execFileSync } from "node:child_process";
import type { Language } from "../src/analysis";
import { LANGUAGES } from "../src/analysis/registry";
import { growth } from "./growth";
import { loading } from "./loading";
import { parsing } from "./parsing";
import { runaways } from "./runaways";
import { running } from "./running";
import { FOLDERS, setStage } from "./stage";
import { testing } from "./testing";
import { typing } from "./typing";

const IN_NODE = new Map(Object.entries({ parsing, running, testing, growth, runaways }));
const IN_BROWSER = new Map(Object.entries({ loading, typing }));
const SECTIONS = [...IN_NODE.keys(), ...IN_BROWSER.keys()];

const [, script = "", section, language] = process.argv;
const isWanted = (name: string): boolean => name === (section ?? name);

/** A process for each language, as a page mostly runs one: the engine tunes shared code to what it has seen. */
function runInNode(): void {
  for (const name of [...IN_NODE.keys()].filter(isWanted))
    for (const { id } of LANGUAGES)
      execFileSync(process.execPath, ["--expose-gc", script, name, id], { stdio: "inherit" });
}

async function runInBrowser(): Promise<void> {
  const sections = [...IN_BROWSER].filter(([name]) => isWanted(name));
  if (sections.length === 0) return;
  // Loaded only here, like Playwright, or its memory would count against each runaway.
  const { build } = await import("vite");
  await build({ logLevel: "error" });
  await build({
    logLevel: "error",
    configFile: false,
    root: "bench/bare",
    base: "./",
    build: { outDir: `../../${FOLDERS.bare}`, emptyOutDir: true },
  });
  const stage = await setStage();
  try {
    for (const [, measure] of sections) await measure(stage);
  } finally {
    await stage.close();
  }
}

const single = IN_NODE.get(section ?? "");
if (!SECTIONS.some(isWanted)) throw new Error(`The sections are: ${SECTIONS.join(", ")}.`);
if (single && language) await single(language as Language);
else {
  runInNode();
  await runInBrowser();
}
