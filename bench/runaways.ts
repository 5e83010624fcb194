import { execFileSync } from "node:child_process";
import { analyze, type Language } from "../src/analysis";
import { extremesOf } from "../src/testing/extremes";
import { demand, report } from "./measure";

interface Cost {
  ms: number;
  MB: number;
}

const MAX_MB = 512;

function textsOf(language: Language): Record<string, string> {
  const { runaway, hoarding } = extremesOf(language);
  return { ...runaway, ...hoarding };
}

/** Prints the processor time of one text, and the peak of the process's resident memory. */
async function measure(language: Language, name: string): Promise<void> {
  await analyze("1", { language });
  const start = process.cpuUsage();
  const { diagnostics } = await analyze(textsOf(language)[name] ?? "", { language });
  const { user, system } = process.cpuUsage(start);
  demand(diagnostics.find(({ severity }) => severity === "error")?.kind, "limit", name);
  const cost: Cost = { ms: (user + system) / 1000, MB: process.resourceUsage().maxRSS / 1024 };
  console.log(JSON.stringify(cost));
}

/** Each text has a process of its own, since peak memory cannot be reset. That is told which by one more argument. */
export async function runaways(language: Language): Promise<void> {
  const [, script = "", , , only] = process.argv;
  if (only) return measure(language, only);
  const costOf = (name: string): Cost =>
    JSON.parse(
      execFileSync(process.execPath, [script, "runaways", language, name], { encoding: "utf8" }),
    ) as Cost;
  const plain = costOf("loop");
  for (const name of Object.keys(textsOf(language)).filter((other) => other !== "loop")) {
    const { ms, MB } = costOf(name);
    const work = `${language}: refusing ${name}`;
    report({ work, beside: "a plain endless loop", ours: ms, theirs: plain.ms, unit: "ms", target: 2 });
    report({ work, beside: "the memory allowed", ours: MB, theirs: MAX_MB, unit: "MB", target: 1 });
  }
}
