import { type Language, testContracts } from "../src/analysis";
import { loadLanguage } from "../src/analysis/registry";
import { demand, race, report } from "./measure";

/** A file as a student hands it in: the gallery's, with four routines or so, of which one is wrong. */
const HOMEWORK = "Homework to test";

/** About a tenth of a second of plain JavaScript. */
function peer(): bigint {
  let sum = 0n;
  for (let i = 0n; i < 3_000_000n; i++) sum = (sum + i * 7n) % 1_000_003n;
  return sum;
}

export async function testing(language: Language): Promise<void> {
  const source = (await loadLanguage(language)).profile.examples.find(
    ({ title }) => title === HOMEWORK,
  )?.source;
  if (source === undefined) return;
  const run = async (): Promise<void> => {
    const { trials } = await testContracts(source, { language });
    demand(trials.filter(({ verdict }) => verdict !== "passed").length, 1, `Test in ${language}`);
  };
  const start = performance.now();
  await run();
  const first = performance.now() - start;
  const [ours = NaN, theirs = NaN] = await race([run, peer], 9);
  const common = { beside: "3,000,000 BigInt rounds", theirs, unit: "ms", target: 10 };
  report({ work: `${language}: Test of homework, first time`, ours: first, ...common });
  report({ work: `${language}: Test of homework, again`, ours, ...common });
}
