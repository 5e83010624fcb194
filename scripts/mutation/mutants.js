// Stryker makes the mutants. All that are drawn go into one copy of the source, each behind a switch.
import { Instrumenter } from "@stryker-mutator/instrumenter";
import fc from "fast-check";
import { readFileSync } from "node:fs";

const silence = () => undefined;

function instrument(files) {
  const instrumenter = new Instrumenter({ debug: silence, info: silence, isDebugEnabled: silence });
  return instrumenter.instrument(
    files.map(({ name, mutate }) => ({ name, mutate, content: readFileSync(name, "utf8") })),
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
}

const keyOf = ({ fileName, location, replacement }) => JSON.stringify([fileName, location, replacement]);

/** Draws evenly from all the mutants of these files. `sources` has the new text of each file that has one. */
export async function drawMutants(paths, count, seed) {
  const { mutants: all } = await instrument(paths.map((name) => ({ name, mutate: true })));
  const size = Math.min(count, all.length);
  const shuffled = fc.noBias(fc.shuffledSubarray(all, { minLength: size, maxLength: size }));
  const [drawn] = fc.sample(shuffled, { seed, numRuns: 1 });

  // Stryker mutates whole ranges of text, so it also makes mutants that were not drawn.
  const rangesIn = (name) =>
    drawn.filter(({ fileName }) => fileName === name).map(({ location }) => location);
  const { files, mutants } = await instrument(
    paths.map((name) => ({ name, mutate: rangesIn(name) })).filter(({ mutate }) => mutate.length > 0),
  );
  const byKey = new Map(mutants.map((mutant) => [keyOf(mutant), mutant]));
  return {
    total: all.length,
    mutants: drawn.map((mutant) => byKey.get(keyOf(mutant))),
    sources: new Map(files.map(({ name, content }) => [name, content])),
  };
}
