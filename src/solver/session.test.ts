import { afterEach, expect, test, vi } from "vitest";
import { Session, SolverUnavailable } from "./session";
import { solve } from "./solver";

const answerBy = async (solver, question) => (await solve(solver, question)).answer;

const QUESTION = { commands: "", work: 1, seconds: 4 };

afterEach(() => vi.useRealTimers());

/** Each thread does as the next behaviour says. */
function sessionWith(behaviours, options) {
  const ended = [];
  const session = new Session((say) => {
    const behaviour = behaviours.shift();
    queueMicrotask(() =>
      say(behaviour === "broken" ? { type: "failed", reason: "no memory" } : { type: "ready" }),
    );
    return {
      send: () => Array.isArray(behaviour) && say({ type: "output", output: behaviour }),
      terminate: () => ended.push(behaviour),
    };
  }, options);
  return { solver: session.solver, ended };
}

test("the deadline ends the thread, and the next question gets a new one", async () => {
  vi.useFakeTimers();
  const { solver, ended } = sessionWith(["silent", ["unsat\n", ""]]);
  const first = answerBy(solver, QUESTION);
  await vi.advanceTimersByTimeAsync(QUESTION.seconds * 1500);
  expect(await first).toMatchObject({ status: "unknown", reason: expect.stringContaining("seconds") });
  expect(ended).toEqual(["silent"]);
  expect(await answerBy(solver, QUESTION)).toEqual({ status: "unsat" });
});

test.each([
  ["a quarter of the processor", 0.25, 16],
  ["two processors", 2, 4],
  ["no processor", 0, 80],
])("the deadline counts the time that Z3 has worked, with %s", async (_, share, seconds) => {
  vi.useFakeTimers();
  const { solver } = sessionWith(["silent"], { processorTime: () => share * performance.now() });
  const answer = answerBy(solver, QUESTION);
  await vi.advanceTimersByTimeAsync(100_000);
  expect((await answer).reason).toBe(`Z3 found no answer in ${seconds} seconds`);
});

test("a failure to start is no verdict, and can be retried", async () => {
  const { solver } = sessionWith(["broken", ["sat\n", "((x (let ((a 3)) (- a))))"]]);
  await expect(solve(solver, QUESTION)).rejects.toThrow(SolverUnavailable);
  expect(await answerBy(solver, { ...QUESTION, wanted: ["x"] })).toEqual({
    status: "sat",
    values: [["-", "3"]],
  });
});

test("whatever Z3 says after an error is not believed", async () => {
  const { solver } = sessionWith([['(error "line 2: unknown sort")\nunsat\n', ""]]);
  expect(await answerBy(solver, QUESTION)).toMatchObject({
    status: "unknown",
    reason: expect.stringContaining("unknown sort"),
  });
});
