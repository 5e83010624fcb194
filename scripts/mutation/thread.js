// Runs tests with one mutant switched on, or with none, to learn which tests reach which mutants.
import { parentPort, workerData } from "node:worker_threads";
import { collect } from "./collector.js";

const { mutant, tests, files, chunks } = workerData;
/** Stryker's switches read and write this. */
const stryker = (globalThis.__stryker__ = {
  activeMutant: mutant,
  mutantCoverage: { static: {}, perTest: {} },
});

/** The mutants that have been reached since the last call. */
function reached() {
  const counts = stryker.mutantCoverage.static;
  stryker.mutantCoverage.static = {};
  return Object.keys(counts);
}

/** In milliseconds. Unlike the clock, it does not depend on what else the machine is doing. */
function processorTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function survey() {
  const all = [];
  for (const [file, url] of files) {
    for (const [index, run] of (await collect(url)).entries()) all.push({ file, index, run });
  }
  // Otherwise a module's constants would seem to be reached only by the test that happens to load it.
  for (const url of chunks) await import(url);
  const onLoad = reached();
  const results = [];
  for (const { run, ...test } of all) {
    const start = processorTime();
    const failure = await run().catch((thrown) => String(thrown));
    results.push({ ...test, failure, time: processorTime() - start, reached: reached() });
  }
  return { onLoad, results };
}

async function hunt() {
  const loaded = new Map();
  for (const [position, { file, index, time }] of tests.entries()) {
    parentPort.postMessage({ expected: time });
    try {
      if (!loaded.has(file)) loaded.set(file, await collect(files.get(file)));
      await loaded.get(file)[index]();
    } catch {
      return { fate: "killed", killer: position };
    }
  }
  return { fate: "survived" };
}

parentPort.postMessage({ answer: await (mutant === undefined ? survey() : hunt()) });
