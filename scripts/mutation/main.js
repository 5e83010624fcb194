// Mutation testing of a random sample, since all mutants would take days. See docs/testing.md.
import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { clearTimeout, setTimeout } from "node:timers";
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { bundle } from "./bundle.js";
import { drawMutants } from "./mutants.js";
import { remembering } from "./z3.js";

/** Each area, by the folders that belong to it. */
const AREAS = {
  check: /^src\/languages\/\w+\/check\//,
  run: /^src\/languages\/\w+\/(?:run|values|ir|library)\//,
  prove: /^src\/languages\/\w+\/prove\//,
  machine: /^src\/machine\//,
  analysis: /^src\/analysis\//,
};
const TEST = /\.test\.tsx?$/;
const SOLVER = { host: "src/solver/node.ts", thread: "src/solver/node-thread.ts" };

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: "string", default: "300" },
    seed: { type: "string", default: String(Date.now() % 1e6) },
    concurrency: { type: "string", default: "2" },
    seconds: { type: "string", default: "8" },
  },
});

const areaOf = (path) => Object.keys(AREAS).find((area) => AREAS[area].test(path));
const isWanted = (path) => filters.length === 0 || filters.some((filter) => path.includes(filter));

/** Each run has a new thread, so that no mutant leaves anything behind for the next. */
function inThread(workerData) {
  const resourceLimits = { maxOldGenerationSizeMb: 1500 };
  const thread = new Worker(new URL("thread.js", import.meta.url), { workerData, resourceLimits });
  let timer;
  return new Promise((resolve, reject) => {
    thread.on("error", (error) =>
      workerData.mutant === undefined ? reject(error) : resolve({ fate: "crashed" }),
    );
    thread.on("message", ({ answer, expected, request, port }) => {
      if (request) {
        solver(request).then(
          (output) => port.postMessage(output),
          (error) => (workerData.mutant === undefined ? reject(error) : resolve({ fate: "hung" })),
        );
        return;
      }
      clearTimeout(timer);
      if (answer) resolve(answer);
      else timer = setTimeout(resolve, 120_000 + 10 * expected, { fate: "hung" });
    });
  }).finally(() => {
    clearTimeout(timer);
    return thread.terminate();
  });
}

/**
 * The tests that may notice a mutant: all that stand beside it, and of the others as many as fit into `--seconds`.
 * The nearest come first, and among those the quickest.
 */
function testsFor({ id, fileName }, { onLoad, results }) {
  const folders = fileName.split("/");
  const nearness = ({ file }) => file.split("/").findIndex((folder, depth) => folder !== folders[depth]);
  const reaching = results
    .filter(({ failure, reached }) => !failure && (onLoad.includes(id) || reached.includes(id)))
    .sort((a, b) => nearness(b) - nearness(a) || a.time - b.time);
  const tests = [];
  let spent = 0;
  for (const { file, index, time } of reaching) {
    if (spent > 1000 * Number(options.seconds)) break;
    if (dirname(file) !== dirname(fileName)) spent += time;
    tests.push({ file, index, time });
  }
  return tests;
}

function describe({ fileName, location: { start }, replacement }) {
  return `${fileName}:${start.line + 1}:${start.column + 1} → ${replacement.replace(/\s+/g, " ").slice(0, 80)}`;
}

const paths = readdirSync("src", { recursive: true })
  .map((path) => `src/${path.replaceAll("\\", "/")}`)
  .sort();
const { total, mutants, sources } = await drawMutants(
  paths.filter((path) => path.endsWith(".ts") && !TEST.test(path) && areaOf(path) && isWanted(path)),
  Number(options.count),
  Number(options.seed),
);
console.log(`${mutants.length} of ${total} mutants, with --seed ${options.seed}`);

const testFiles = paths.filter(
  (path) =>
    /^src\/(?:languages|machine|analysis)\//.test(path) && TEST.test(path) && !path.includes(".long."),
);
const { entries, chunks } = await bundle([...testFiles, ...Object.values(SOLVER)], sources);
const files = new Map(testFiles.map((path) => [path, entries.get(path)]));
const { nodeSolver } = await import(entries.get(SOLVER.host));
const solver = remembering(nodeSolver(new URL(entries.get(SOLVER.thread))));

const survey = await inThread({ files, chunks });
for (const { file, index, failure } of survey.results.filter(({ failure }) => failure))
  console.log(
    `Left out, as it fails with no mutant: test ${index + 1} of ${file}: ${failure.split("\n")[0]}`,
  );

/** A test kills a mutant only if it passes, on its own, without it. */
async function fateOf(mutant, tests) {
  if (tests.length === 0) return "unreached";
  const { fate, killer } = await inThread({ mutant: mutant.id, tests, files });
  if (fate !== "killed") return fate;
  const control = await inThread({ mutant: "none", tests: [tests[killer]], files });
  return control.fate === "survived" ? fate : fateOf(mutant, tests.slice(killer + 1));
}

const waiting = [...mutants];
const survivors = new Set();
async function work() {
  for (let mutant = waiting.pop(); mutant; mutant = waiting.pop()) {
    const fate = await fateOf(mutant, testsFor(mutant, survey));
    if (fate === "unreached" || fate === "survived") survivors.add(mutant);
    if (fate !== "killed") console.log(`${fate} ${describe(mutant)} (${waiting.length} to go)`);
  }
}
await Promise.all(Array.from({ length: Number(options.concurrency) }, work));

for (const area of [...Object.keys(AREAS), "all"]) {
  const own = mutants.filter(({ fileName }) => area === "all" || areaOf(fileName) === area);
  const killed = own.filter((mutant) => !survivors.has(mutant)).length;
  if (own.length > 0)
    console.log(`${area}: ${killed} of ${own.length} killed (${Math.round((100 * killed) / own.length)}%)`);
}
