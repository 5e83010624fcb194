import { afterEach, expect, test, vi } from "vitest";
import { Session, SolverUnavailable } from "./session";
import { solve } from "./solver";

const QUESTION = { commands: "", work: 1, seconds: 4 };

afterEach(() => vi.useRealTimers());

/** Each thread does as the next behaviour says. */
function sessionWith(...behaviours) {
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
  });
  return { solver: session.solver, ended };
}

test("the deadline ends the thread, and the next question gets a new one", async () => {
  vi.useFakeTimers();
  const { solver, ended } = sessionWith("silent", ["unsat\n", ""]);
  const first = solve(solver, QUESTION);
  await vi.advanceTimersByTimeAsync(QUESTION.seconds * 1000);
  expect(await first).toMatchObject({ status: "unknown", reason: expect.stringContaining("seconds") });
  expect(ended).toEqual(["silent"]);
  expect(await solve(solver, QUESTION)).toEqual({ status: "unsat" });
});

test("a failure to start is no verdict, and can be retried", async () => {
  const { solver } = sessionWith("broken", ["sat\n", "((x (let ((a 3)) (- a))))"]);
  await expect(solve(solver, QUESTION)).rejects.toThrow(SolverUnavailable);
  expect(await solve(solver, { ...QUESTION, wanted: ["x"] })).toEqual({
    status: "sat",
    values: [["-", "3"]],
  });
});

test("whatever Z3 says after an error is not believed", async () => {
  const { solver } = sessionWith(['(error "line 2: unknown sort")\nunsat\n', ""]);
  expect(await solve(solver, QUESTION)).toMatchObject({
    status: "unknown",
    reason: expect.stringContaining("unknown sort"),
  });
});
