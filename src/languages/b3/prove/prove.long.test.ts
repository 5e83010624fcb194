import { expect, test } from "vitest";
import { verdict } from "../../../testing";

// Without the definitions, whose recursion does not end, Z3 searches until it meets its limit.
// prettier-ignore
test.each([
  ["function p(n: int): bool { !p(n - 1) }\nn < 0 ==> p(n) != p(n - 1)", "unknown"],
  ["function f(n: int): int { if n <= 0 0 else f(n) + 1 }\nn > 0 ==> f(n) == 9", "unknown: Fixity cannot show"],
  ["function p(n: int): bool { n <= 0 && !p(n) }\nn <= 0 ==> p(n)", "unknown: Fixity cannot show"],
])("%j is %s", async (source, expected) => {
  expect((await verdict("b3", source)).slice(0, expected.length)).toBe(expected);
});
