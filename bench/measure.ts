export interface Row {
  work: string;
  beside: string;
  ours: number;
  theirs: number;
  unit: string;
  /** The largest ratio that meets the target. */
  target: number;
}

const WARM_UP = 3;

/** The median time of each task. They take turns, so that a busy moment of the machine slows them all alike. */
export async function race(tasks: (() => unknown)[], rounds: number): Promise<number[]> {
  const times = tasks.map((): number[] => []);
  for (let round = -WARM_UP; round < rounds; round++) {
    for (const [index, task] of tasks.entries()) {
      const start = performance.now();
      await task();
      if (round >= 0) times[index]?.push(performance.now() - start);
    }
  }
  return times.map((all) => percentile(all, 50));
}

export function percentile(values: number[], rank: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * rank) / 100) - 1] ?? NaN;
}

export function report({ work, beside, ours, theirs, unit, target }: Row): void {
  const ratio = ours / theirs;
  const amounts = `${ours.toFixed(1)} : ${theirs.toFixed(1)} ${unit}`;
  const verdict = `${ratio <= target ? "meets" : "MISSES"} ${Number(target.toFixed(2))}`;
  console.log(
    work.padEnd(44),
    beside.padEnd(22),
    amounts.padEnd(22),
    ratio.toFixed(2).padStart(6),
    "",
    verdict,
  );
}

/** A benchmark of a wrong answer would mean nothing. */
export function demand(found: unknown, wanted: unknown, what: string): void {
  if (found !== wanted) throw new Error(`${what} gave ${String(found)}, not ${String(wanted)}`);
}
