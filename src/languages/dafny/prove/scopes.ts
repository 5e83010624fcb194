import type { Scope } from "../../../solver/collections";
import type { Encoding } from "../../obligation";

const RUNS = 3;
/** For the second try. Z3 would not get through a larger universe even when it tries longer. */
const SIZE = { least: 7, most: 200 };

/**
 * The tries for a counterexample that is not small. The first makes collections of any size from a few runs. If the machine
 * does not confirm that, the second has Z3 choose each of as many elements as it has asked for.
 */
export function inLargerScopes(encodingIn: (scope: Scope) => Encoding): Encoding[] {
  let size = SIZE.least;
  const onSize = (count: number): void => {
    if (count <= SIZE.most) size = Math.max(size, count);
  };
  return [
    encodingIn({ size: RUNS, hasRuns: true, onSize }),
    (query, ask) => encodingIn({ size })(query, ask),
  ];
}
