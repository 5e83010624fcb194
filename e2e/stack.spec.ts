// A Chromium worker has as much stack as Node has with 460 kB. Optimised code takes less of it, so a test in the
// browser may pass by luck. Here nothing is optimised, and some stack is held back.
import { spawnSync } from "node:child_process";
import { expect, test } from "@playwright/test";
import { LANGUAGES } from "../src/analysis/registry";
import { extremesOf } from "../src/testing/extremes";

const FLAGS = ["--stack-size=440", "--no-opt", "--no-sparkplug", "--input-type=module"];
const PROGRAM = `
  import { readFileSync } from "node:fs";
  import { analyze } from "./dist/lib/index.js";
  const { language, sources } = JSON.parse(readFileSync(0, "utf8"));
  for (const [name, source] of sources) {
    const { diagnostics } = await analyze(source, { language });
    for (const { kind, message } of diagnostics) if (kind === "limit") console.log(name, message);
  }
  console.log("done");`;

for (const { id, name } of LANGUAGES) {
  test(`${name} nests 250 deep with stack to spare @long`, () => {
    const sources = Object.entries(extremesOf(id).nested).map(([title, shape]) => [title, shape(250)[0]]);
    const input = JSON.stringify({ language: id, sources });
    const { stdout } = spawnSync(process.execPath, [...FLAGS, "-e", PROGRAM], { input, encoding: "utf8" });
    expect(stdout).toBe("done\n");
  });
}
