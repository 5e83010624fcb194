import { GCProfiler } from "node:v8";
import type { Language } from "../src/analysis";
import { Evaluator } from "../src/analysis/evaluator";
import { StaticAnalysis } from "../src/analysis/static-analysis";
import { Pipeline } from "../src/analysis/pipeline";
import { flatten } from "../src/analysis/flatten";
import { loadLanguage } from "../src/analysis/registry";
import type { FrontEnd } from "../src/languages/front-end";
import { extremesOf, type Shape } from "../src/testing/extremes";
import { percentile, report, type Row } from "./measure";

type Costs = Record<string, number>;

/** Among hundreds of ratios a few are high by chance, so the highest get more rounds. */
const ROUNDS = { all: 2, highest: 9 };
const SUSPECT = 13;
/** Below these, a ratio is noise. */
const LEAST = { ms: 20, MB: 2 };
const TARGET = 15;

function heap(): number {
  if (!globalThis.gc) throw new Error("Measuring memory needs `node --expose-gc`.");
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

/** Leaves out the collector's pauses, since a single one can take longer than the work. */
function timed<T>(work: () => T): [result: T, ms: number] {
  const collector = new GCProfiler();
  collector.start();
  const start = performance.now();
  const result = work();
  const ms = performance.now() - start;
  return [result, collector.stop().statistics.reduce((rest, { cost }) => rest - cost / 1000, ms)];
}

/** The time of each phase for these texts, and the memory that it leaves in use. */
function costsOf(frontEnd: FrontEnd, sources: string[]): Costs {
  const costs: Costs = {};
  const kept: unknown[] = [];
  // The last text's objects stay in use until the next is analysed, and must not count as freed by these.
  new Pipeline(frontEnd, "1 + 1").finish().snapshot();
  let used = heap();
  function phase<From, To>(name: string, inputs: From[], work: (input: From) => To): To[] {
    const before = used;
    const [outputs, ms] = timed(() => inputs.map(work));
    costs[`${name} ms`] = ms;
    kept.push(outputs);
    used = heap();
    costs[`${name} MB`] = used - before;
    return outputs;
  }
  const trees = phase("parse", sources, (source) => frontEnd.parse(source));
  const examinations = phase(
    "check",
    trees,
    (parsed) => new StaticAnalysis({ ...frontEnd, parse: () => parsed }, parsed.source, { check: true }),
  );
  const runs = phase("evaluate", examinations, (statics) => {
    const evaluation = statics.checked && new Evaluator(statics, statics.checked);
    while (evaluation && !evaluation.advance());
    return { statics, evaluation };
  });
  phase("outline", runs, ({ statics, evaluation }) => flatten(frontEnd, statics, evaluation));
  return costs;
}

function counts({ ours, unit }: Row): boolean {
  return ours >= (unit === "ms" ? LEAST.ms : LEAST.MB);
}

/** The small text is taken ten times, so that both sides are as long and leave the collector as much to do. */
function measure(frontEnd: FrontEnd, name: string, shape: Shape, size: number): Row[] {
  const [small, large] = [Array<string>(10).fill(shape(size)[0]), [shape(10 * size)[0]]];
  const round = (): Costs[] => [costsOf(frontEnd, small), costsOf(frontEnd, large)];
  const rounds = Array.from({ length: ROUNDS.all }, round);
  const isSuspect = (row: Row): boolean => counts(row) && row.ours > SUSPECT * row.theirs;
  if (rowsOf(name, rounds).some(isSuspect)) while (rounds.length < ROUNDS.highest) rounds.push(round());
  return rowsOf(name, rounds);
}

function rowsOf(name: string, rounds: Costs[][]): Row[] {
  return Object.keys(rounds[0]?.[0] ?? {}).map((key) => {
    const [work = "", unit = ""] = key.split(" ");
    // Noise only adds time, while it may add or free memory.
    const rank = unit === "ms" ? 1 : 50;
    const [theirs = NaN, ours = NaN] = [0, 1].map((side) =>
      percentile(
        rounds.map((round) => round[side]?.[key] ?? NaN),
        rank,
      ),
    );
    return { work, beside: name, ours, theirs: theirs / 10, unit, target: TARGET };
  });
}

/** Each phase over all kinds of text, and then the kind and phase that grow most. */
export async function growth(language: Language): Promise<void> {
  const frontEnd = await loadLanguage(language);
  const { long, busy } = extremesOf(language);
  const rows = [
    ...Object.entries(long).flatMap(([name, shape]) => measure(frontEnd, name, shape, 500)),
    ...Object.entries(busy).flatMap(([name, shape]) => measure(frontEnd, name, shape, 5000)),
  ];
  const titled = (row: Row): Row => ({ ...row, work: `${language}: ten times the text, ${row.work}` });
  for (const unit of Object.keys(LEAST)) {
    const measured = rows.filter((row) => row.unit === unit);
    for (const phase of new Set(measured.map(({ work }) => work)))
      report(titled(total(measured.filter(({ work }) => work === phase))));
    const [worst] = measured.filter(counts).sort((a, b) => b.ours / b.theirs - a.ours / a.theirs);
    if (worst) report(titled(worst));
  }
}

function total(rows: Row[]): Row {
  const sum = (side: "ours" | "theirs"): number => rows.reduce((all, row) => all + row[side], 0);
  return { ...(rows[0] as Row), beside: "all kinds of text", ours: sum("ours"), theirs: sum("theirs") };
}
