import { expect, test } from "vitest";
import { Fault } from "../../machine/fault";
import { caveatsOf, whyUntested } from "./caveats";
import { obstacleIn } from "./harness";
import { Search } from "./search";

const INT = { kind: "number", meaning: "quantity", write: String, build: (value) => value };
const NO_CONSTANTS = { numbers: [], characters: [], strings: [] };

/** A search of a routine that takes two numbers, with the inputs that it has been given. */
function searchOf({ requires = () => true, call = () => undefined }) {
  const tried = [];
  const direct = {
    reset: () => undefined,
    *precondition(values) {
      tried.push(values.join(" "));
      return yield* requires(...values) ? returning(true) : returning(0);
    },
    call: (values) => returning(call(...values)),
  };
  return [new Search([INT, INT], direct, NO_CONSTANTS, 1), tried];
}

function* returning(value) {
  yield* [];
  return value;
}

function raise(kind) {
  throw new Fault(kind, `It is ${kind === "limit" ? "too slow" : kind}`);
}

const isLarge = (n) => n > 3n || n < -3n;

// prettier-ignore
test.each([
  ["passes", {}, "150 ran, 0 refused, 0 unfinished. ends with 2 -2"],
  ["fails far out", { call: (m, n) => m > 1000n && n > 1000n && raise("runtime") }, "26 ran, 0 refused, 0 unfinished. fails at 1001 1001"],
  ["refuses all", { requires: () => false }, "0 ran, 1500 refused, 0 unfinished. ends with 2147483649 3. None of the 1,500 inputs that were tried meets the precondition"],
  ["refuses most", { requires: (m, n) => m === 2n * n + 1n }, "14 ran, 1486 refused, 0 unfinished. ends with 56 2"],
  ["is too slow for large inputs", { call: (m, n) => (isLarge(m) || isLarge(n)) && raise("limit") }, "49 ran, 0 refused, 470 unfinished. ends with -6 3. 470 more runs could not be finished: It is too slow."],
  ["is too slow for half of its inputs", { call: (m, n) => (m + n) % 2n !== 0n && raise("limit") }, "150 ran, 0 refused, 157 unfinished. ends with -5 -1. 157 more runs could not be finished: It is too slow."],
  ["is too slow for any", { call: () => raise("limit") }, "0 ran, 0 refused, 519 unfinished. ends with 0 0. No run came to its end: It is too slow"],
  ["cannot be computed", { call: (m) => raise(m === 0n ? "unknown" : "unsupported") }, "0 ran, 0 refused, 1500 unfinished. ends with 2147483649 3. It is unknown"],
])("the search of a routine that %s", (_, routine, expected) => {
  const [search, tried] = searchOf(routine);
  search.explore(150);
  const { runs, refusals, unfinished, failure } = search;
  const reason = runs > 0 ? caveatsOf(search, [], "") : whyUntested(search);
  const smallest = failure && search.smallest(failure).inputs.map(({ choice }) => choice).join(" ");
  const counts = `${runs} ran, ${refusals} refused, ${unfinished.count} unfinished`;
  expect([counts, smallest ? `fails at ${smallest}` : `ends with ${tried.at(-1)}`, reason].filter(Boolean).join(". ")).toBe(expected);
});

test.each([
  [true, 2],
  [false, 1],
])(
  "if a long run is allowed is %s, the first input that was too slow is tried %i times",
  (isAllowed, times) => {
    const [search, tried] = searchOf({ call: () => raise("limit") });
    search.explore(1, isAllowed);
    expect(tried.filter((inputs) => inputs === tried[0])).toHaveLength(times);
  },
);

test("the solver's values are tried with made-up ones for the rest, until one run gets through", () => {
  const [search, tried] = searchOf({ requires: (m, n) => m === 777n && n > 3n });
  search.adopt(["777", undefined]);
  expect([search.runs, new Set(tried).size, search.used > 1500 * tried.length]).toEqual([
    1,
    tried.length,
    true,
  ]);
});

// prettier-ignore
test.each([
  [new RangeError("Maximum call stack size exceeded"), "It is nested too deeply for Fixity"],
  [new TypeError("planted"), "Fixity has a bug and cannot run this: TypeError: planted"],
])("%s stands in the way as %j", (thrown, expected) => {
  expect(obstacleIn(thrown)).toBe(expected);
});
