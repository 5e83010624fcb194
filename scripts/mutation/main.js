// Mutation testing of a random sample, since all mutants would take days. See docs/testing.md.
import { Stryker } from "@stryker-mutator/core";
import { Instrumenter } from "@stryker-mutator/instrumenter";
import fc from "fast-check";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { keyOf, SAMPLE_FILE } from "./sample-checker.js";

/** Each area, by the folders that belong to it. */
const AREAS = {
  check: /^src\/languages\/\w+\/check\//,
  run: /^src\/languages\/\w+\/(?:run|values|ir|library)\//,
  prove: /^src\/languages\/\w+\/prove\//,
  machine: /^src\/machine\//,
  analysis: /^src\/analysis\//,
};
const DETECTED = ["Killed", "Timeout", "RuntimeError"];

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: "string", default: "300" },
    seed: { type: "string", default: String(Date.now() % 1e6) },
    concurrency: { type: "string", default: "2" },
  },
});

const pathOf = ({ fileName }) => relative(".", fileName).replaceAll("\\", "/");
const areaOf = (path) => Object.keys(AREAS).find((area) => AREAS[area].test(path));

async function allMutants() {
  const paths = readdirSync("src", { recursive: true })
    .map((path) => join("src", path).replaceAll("\\", "/"))
    .filter((path) => /(?<!\.test)\.ts$/.test(path) && areaOf(path))
    .filter((path) => filters.length === 0 || filters.some((filter) => path.includes(filter)));
  const files = paths
    .sort()
    .map((path) => ({ name: resolve(path), content: readFileSync(path, "utf8"), mutate: true }));
  const silence = () => undefined;
  const instrumenter = new Instrumenter({ debug: silence, info: silence, isDebugEnabled: silence });
  return (await instrumenter.instrument(files, { plugins: null, excludedMutations: [], ignorers: [] }))
    .mutants;
}

function rangeOf(mutant) {
  const { start, end } = mutant.location;
  return `${pathOf(mutant)}:${start.line + 1}:${start.column}-${end.line + 1}:${end.column}`;
}

function report(results) {
  for (const mutant of results.filter(({ status }) => !DETECTED.includes(status))) {
    const replacement = mutant.replacement.replace(/\s+/g, " ").slice(0, 80);
    const { line, column } = mutant.location.start;
    console.log(`${mutant.status} ${pathOf(mutant)}:${line}:${column} → ${replacement}`);
  }
  for (const area of [...Object.keys(AREAS), "all"]) {
    const own = results.filter((mutant) => area === "all" || areaOf(pathOf(mutant)) === area);
    const killed = own.filter(({ status }) => DETECTED.includes(status)).length;
    if (own.length > 0)
      console.log(`${area}: ${killed} of ${own.length} killed (${Math.round((100 * killed) / own.length)}%)`);
  }
}

const mutants = await allMutants();
const size = Math.min(Number(options.count), mutants.length);
const shuffled = fc.noBias(fc.shuffledSubarray(mutants, { minLength: size, maxLength: size }));
const [sample] = fc.sample(shuffled, { seed: Number(options.seed), numRuns: 1 });
console.log(`${size} of ${mutants.length} mutants, with --seed ${options.seed}`);
mkdirSync(dirname(SAMPLE_FILE), { recursive: true });
writeFileSync(SAMPLE_FILE, JSON.stringify(sample.map(keyOf)));

const results = await new Stryker({
  mutate: sample.map(rangeOf),
  testRunner: "vitest",
  plugins: ["@stryker-mutator/vitest-runner", resolve("scripts/mutation/sample-checker.js")],
  checkers: ["sample"],
  reporters: ["progress-append-only"],
  concurrency: Number(options.concurrency),
  dryRunTimeoutMinutes: 30,
  timeoutMS: 60_000,
  testRunnerNodeArgs: ["--max-old-space-size=2048"],
}).runMutationTest();
report(results.filter(({ status }) => status !== "CompileError"));
