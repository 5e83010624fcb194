import { expect, test } from "vitest";
import { tried } from "../../../testing/trials";

test("the example meets a `when` clause, to reach the body", async () => {
  const run = await tried("b3", "type T function F(x: int, b: bool, t: T): int when x > 3 && b { «x» }");
  expect(run.call || run.ending.reason).toMatch(/^F\([4-9], true, \|\w: T\|\)$/);
  expect(run.ending.is).toBe("returned");
});

test("a recursion has a round for each call", async () => {
  const run = await tried("b3", "function F(n: int): int { «if n <= 0 1 else n * F(n - 1)» }", { n: "2" });
  expect(run.rounds[0].rounds.map(({ variables }) => variables.join())).toEqual(["n,2", "n,1", "n,0"]);
  expect(run.ending.value).toBe("2");
});

test("a procedure is not tried", async () => {
  expect(await tried("b3", "procedure P(x: int) { check «x == x» }")).toBeUndefined();
});
