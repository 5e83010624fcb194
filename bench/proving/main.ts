// Usage: npm run bench:proving -- FOLDER [--list]
// Proves the postconditions in each Dafny file under a folder. With --list, it prints each one that is not proved.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { Prover } from "../../src/analysis/proving/prover";
import { loadLanguage } from "../../src/analysis/registry";
import { nodeSolver, processorTime } from "../../src/solver/node";
import { excerpt, positionsIn } from "../../src/syntax/span";

const { values, positionals } = parseArgs({ options: { list: { type: "boolean" } }, allowPositionals: true });
const [folder] = positionals;
if (folder === undefined) throw new Error("Name a folder of Dafny files.");

// The built library has the thread in which Z3 can be interrupted.
const solver = nodeSolver(pathToFileURL("dist/lib/z3.js"));
const dafny = await loadLanguage("dafny");

const counts = { proved: 0, refuted: 0, unknown: 0 };
/** The processor time of each claim that stayed unknown, and of those among them that used up their work. */
const seconds = { unknown: [] as number[], outOfWork: [] as number[] };
const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
  name.endsWith(".dfy"),
);
for (const name of names.sort()) {
  const source = readFileSync(join(folder, name), "utf8");
  const prover = new Prover(dafny, source, solver);
  const { claims } = await prover.agenda(true);
  for (const claim of claims.filter(({ kind }) => kind === "contract")) {
    const started = processorTime();
    const { verdict, reason = "", mayTakeLonger } = await prover.judge(claim);
    const taken = (processorTime() - started) / 1000;
    counts[verdict]++;
    if (verdict === "unknown") seconds.unknown.push(taken);
    if (mayTakeLonger) seconds.outOfWork.push(taken);
    if (verdict === "proved" || (verdict === "unknown" && !values.list)) continue;
    const { line } = positionsIn(source)(claim.start);
    console.log(
      `${name}:${line}: ${verdict} in ${taken.toFixed(1)} s: ${excerpt(source, claim, 100)}\n  ${reason}`,
    );
  }
}
const total = counts.proved + counts.refuted + counts.unknown;
console.log(
  `${total} postconditions: ${counts.proved} proved (${Math.round((100 * counts.proved) / total)}%), ${counts.refuted} refuted, ${counts.unknown} unknown`,
);
console.log(`Processor time to give up: ${spread(seconds.unknown)}`);
console.log(`For the ${seconds.outOfWork.length} that ran out of work: ${spread(seconds.outOfWork)}`);

function spread(times: number[]): string {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number): string => (sorted[Math.floor(share * (sorted.length - 1))] ?? 0).toFixed(1);
  return `median ${at(0.5)} s, 90th percentile ${at(0.9)} s, worst ${at(1)} s`;
}
