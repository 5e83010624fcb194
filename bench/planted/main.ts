// Usage: npm run planted -- FOLDER [COUNT [SEED]]
// Plants bugs in verified Dafny programs, and counts those for which Test finds an input.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { testContracts } from "../../src/analysis";
import { Random } from "../../src/analysis/trials/random";
import { positionsIn } from "../../src/syntax/span";
import { runStage } from "../differential/batches";
import { type Errors, verifying } from "../differential/dafny/tool";
import { bugsFor, hasErrors, withBug } from "./bugs";

interface Program {
  name: string;
  source: string;
}

const BUGS_PER_PROGRAM = 2;
const MAX_LENGTH = 4000;

const [folder, count = "300", seed = "1"] = process.argv.slice(2);
if (folder === undefined) throw new Error("Name a folder of verified Dafny programs.");
const random = new Random(Number(seed));

function drawn<T>(items: T[], wanted: number): T[] {
  const rest = [...items];
  return Array.from({ length: Math.min(wanted, items.length) }, () =>
    rest.splice(random.below(rest.length), 1),
  ).flat();
}

/** Short, with a postcondition, and with nothing taken for granted. */
function isSuitable({ source }: Program): boolean {
  const isPlain =
    source.length <= MAX_LENGTH &&
    source.includes("ensures") &&
    !/\b(assume|axiom|include|verify false)\b/.test(source);
  return isPlain && !hasErrors(source) && bugsFor(source).length > 0;
}

function verdictsOf<T extends Program>(programs: T[]): Map<T, Errors> {
  return runStage({ ...verifying([]), batchSize: 25 }, programs, ({ source }) => ({
    prelude: "",
    declarations: source,
    body: "",
  }));
}

const programs = readdirSync(folder)
  .filter((name) => name.endsWith(".dfy"))
  .map((name) => ({ name, source: readFileSync(join(folder, name), "utf8").replace(/^\uFEFF/, "") }))
  .filter(isSuitable);
const verified = [...verdictsOf(drawn(programs, Number(count) / BUGS_PER_PROGRAM))].filter(
  ([, errors]) => Array.isArray(errors) && errors.length === 0,
);
const mutants = verified.flatMap(([{ name, source }]) => {
  const legal = drawn(bugsFor(source), 5 * BUGS_PER_PROGRAM).filter(
    (bug) => !hasErrors(withBug(source, bug)),
  );
  return legal
    .slice(0, BUGS_PER_PROGRAM)
    .map((bug) => ({ name, bug, original: source, source: withBug(source, bug) }));
});

let [rejected, found, blamed] = [0, 0, 0];
for (const [{ name, bug, original, source }, errors] of verdictsOf(mutants)) {
  if (!Array.isArray(errors)) continue;
  const { trials } = await testContracts(source, { language: "dafny" });
  const hasFailed = trials.some(({ verdict }) => verdict === "failed");
  const change = `${name}:${positionsIn(original)(bug.start).line}: \`${original.slice(bug.start, bug.end)}\` to \`${bug.text}\``;
  if (errors.length > 0) rejected++;
  if (errors.length > 0 && hasFailed) found++;
  if (errors.length > 0 && !hasFailed) console.log(`missed ${change}: ${errors[0] ?? ""}`);
  if (errors.length === 0 && hasFailed) console.log(`BLAMED, though verified (${++blamed}): ${change}`);
}
console.log(
  `${mutants.length} bugs in ${verified.length} programs. Dafny rejects ${rejected}, and Test finds an input for ${found} of those.`,
);
process.exitCode = blamed > 0 ? 1 : 0;
