// Most of what a mutant asks Z3 has been asked before. So the answers are kept, also from one run to the next.
import { createHash } from "node:crypto";
import { appendFileSync, existsSync, readFileSync } from "node:fs";

const { version } = JSON.parse(readFileSync("node_modules/z3-solver/package.json", "utf8"));
const FILE = `node_modules/.cache/z3-${version}-answers.jsonl`;
/** The tests give Z3 no deadline. This one only ends what a mutant has made endless. */
const SECONDS = 60;

const lines = existsSync(FILE) ? readFileSync(FILE, "utf8").split("\n").filter(Boolean) : [];
const answers = new Map(lines.map((line) => JSON.parse(line)));

export function remembering(solver) {
  return async ({ script, followUps }) => {
    const key = createHash("sha1").update(script).update(followUps.sat).digest("base64");
    if (!answers.has(key)) {
      answers.set(key, await solver({ script, followUps, seconds: SECONDS }));
      appendFileSync(FILE, `${JSON.stringify([key, answers.get(key)])}\n`);
    }
    return answers.get(key);
  };
}
