// Running a slow tool on many small units of text.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const CACHE = process.env.DIFFERENTIAL_CACHE ?? "node_modules/.cache/differential-answers";
const TIME_LIMIT_MS = 600_000;

export const hashOf = (value: unknown): string =>
  createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 24);

/** Runs a command in a folder, and gives all that it wrote. */
export type Run = (command: string, ...args: string[]) => string;

/** Writes the files to a temporary folder, which lasts as long as `work`. */
export function withFiles<T>(files: Record<string, string>, work: (run: Run) => T): T {
  const cwd = mkdtempSync(join(tmpdir(), "fixity-differential-"));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    return work((command, ...args) => {
      const options = { cwd, encoding: "utf8", timeout: TIME_LIMIT_MS, maxBuffer: 2 ** 28 } as const;
      const { stdout, stderr, error } = spawnSync(command, args, options);
      if (error) throw new Error(`${command} did not run to its end: ${error.message}`);
      return stdout + stderr;
    });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** The first line of a tool's `--version`. */
export function versionOf(command: string, howToInstall: string): string {
  const { stdout, status } = spawnSync(command, ["--version"], { encoding: "utf8" });
  if (status !== 0) throw new Error(`Cannot run ${command}. ${howToInstall}`);
  return stdout.split("\n", 1).join("").trim();
}

/** Joins pieces of text, and tells which piece holds a line of the whole. */
export function concatenate(
  head: string,
  pieces: string[],
): { text: string; pieceAt: (line: number) => number } {
  const owners = [head, ...pieces].flatMap((piece, index) => piece.split("\n").map(() => index - 1));
  return { text: [head, ...pieces].join("\n"), pieceAt: (line) => owners[line - 1] ?? -1 };
}

export interface Stage<Unit, Result> {
  name: string;
  /** All besides the unit that a result depends on. */
  settings: unknown;
  batchSize: number;
  /** Gives results by position. Units left without one are tried again. */
  attempt(units: Unit[]): { results: Map<number, Result>; log: string };
  /** The result of a unit that the tool cannot handle even alone. */
  giveUp(log: string): Result;
}

/** Puts each item's unit through the stage, unless an earlier run did. */
export function runStage<Item, Unit, Result>(
  stage: Stage<Unit, Result>,
  items: Item[],
  unitOf: (item: Item) => Unit,
): Map<Item, Result> {
  mkdirSync(CACHE, { recursive: true });
  const file = join(CACHE, `${stage.name}-${hashOf(stage.settings)}.jsonl`);
  const lines = existsSync(file) ? readFileSync(file, "utf8").split("\n").slice(0, -1) : [];
  const known = new Map(lines.map((line) => JSON.parse(line) as [string, Result]));
  const units = new Map(items.map(unitOf).map((unit) => [hashOf(unit), unit]));
  const missing = [...units].filter(([key]) => !known.has(key)).map(([, unit]) => unit);
  for (let start = 0; start < missing.length; start += stage.batchSize) {
    console.error(`  ${stage.name}: ${start} of ${missing.length}`);
    settle(stage, missing.slice(start, start + stage.batchSize), (unit, result) => {
      known.set(hashOf(unit), result);
      appendFileSync(file, `${JSON.stringify([hashOf(unit), result])}\n`);
    });
  }
  return new Map(items.map((item) => [item, known.get(hashOf(unitOf(item))) as Result]));
}

/** One unit can crash the tool for all. Halving the batch finds it. */
function settle<Unit, Result>(
  stage: Stage<Unit, Result>,
  units: Unit[],
  record: (unit: Unit, result: Result) => void,
): void {
  const [first] = units;
  if (first === undefined) return;
  const { results, log } = stage.attempt(units);
  const rest: Unit[] = [];
  for (const [index, unit] of units.entries()) {
    const result = results.get(index);
    if (result === undefined) rest.push(unit);
    else record(unit, result);
  }
  if (rest.length < units.length) settle(stage, rest, record);
  else if (units.length === 1) record(first, stage.giveUp(log));
  else {
    const half = Math.ceil(units.length / 2);
    settle(stage, units.slice(0, half), record);
    settle(stage, units.slice(half), record);
  }
}
