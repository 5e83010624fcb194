// Stryker mutates whole ranges of text. This checker turns away the mutants in them that were not drawn.
import { declareValuePlugin, PluginKind } from "@stryker-mutator/api/plugin";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const SAMPLE_FILE = fileURLToPath(new URL("../../node_modules/.cache/mutants.json", import.meta.url));

export function keyOf({ fileName, location: { start, end }, replacement }) {
  return [fileName, start.line, start.column, end.line, end.column, replacement].join(" ");
}

let sample;

const checker = {
  async init() {
    sample = new Set(JSON.parse(readFileSync(SAMPLE_FILE, "utf8")));
  },
  async check(mutants) {
    const resultFor = (mutant) =>
      sample.has(keyOf(mutant))
        ? { status: "passed" }
        : { status: "compileError", reason: "Not in the sample" };
    return Object.fromEntries(mutants.map((mutant) => [mutant.id, resultFor(mutant)]));
  },
};

export const strykerPlugins = [declareValuePlugin(PluginKind.Checker, "sample", checker)];
