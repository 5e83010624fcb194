import { expect, test } from "vitest";
import { tried } from "../../testing/trials";
import { evaluationFrom, movedTo, viewpointOn, viewpointOnRound } from "./moments";

const SOURCE =
  "method M() { var i := 0; while i < 3 { var a := «i + 10»; if i != 1 { a := i + 20; } i := i + 1; } }";

async function loop() {
  const run = await tried("dafny", SOURCE);
  const [, , first, , branch] = run.expressions;
  const valueAt = (record, viewpoint) => evaluationFrom(record, viewpoint)?.nodes.get(0).value;
  return { first, branch, valueAt, rounds: run.rounds.at(-1) };
}

test("moving the cursor stays in the same round, forwards and back", async () => {
  const { first, branch, valueAt } = await loop();
  const onBranch = movedTo(branch, viewpointOn(first, first.evaluations[2]));
  expect([valueAt(branch, onBranch), valueAt(first, movedTo(first, onBranch))]).toEqual(["22", "12"]);
});

test("a round has no value for what it did not reach", async () => {
  const { first, branch, valueAt, rounds } = await loop();
  const column = (record) => rounds.rounds.map((round) => valueAt(record, viewpointOnRound(rounds, round)));
  expect(column(first)).toEqual(["10", "11", "12", undefined]);
  expect(column(branch)).toEqual(["20", undefined, "22", undefined]);
});
