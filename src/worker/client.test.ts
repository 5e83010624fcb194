import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { AnalysisClient } from "./client";
import { packOutline } from "./outline";

let workers, shown, failures, client;

function spawn() {
  const worker = {
    requests: [],
    postMessage: (request) => worker.requests.push(request),
    terminate: vi.fn(),
    sources: () => worker.requests.flatMap(({ job }) => job?.source ?? []),
    answer({ finished = true, id = worker.requests.at(-1).id } = {}) {
      const snapshot = { outline: packOutline([]) };
      worker.onmessage({ data: { type: "profile", language: "any", profile: {} } });
      worker.onmessage({ data: { type: "snapshot", id, snapshot, finished } });
    },
  };
  workers.push(worker);
  return worker;
}

const type = (...sources) =>
  sources.forEach((source) => client.analyze({ language: "any", source, prelude: "" }));

beforeEach(() => {
  vi.useFakeTimers();
  [workers, shown, failures] = [[], [], []];
  const listener = { onAnalysis: ({ source }) => shown.push(source), onFailure: (why) => failures.push(why) };
  client = new AnalysisClient(listener, spawn);
});
afterEach(() => vi.useRealTimers());

test("keystrokes do not pile up, and only the last text is shown", () => {
  type("a", "ab", "abc");
  workers[0].answer();
  workers[0].answer();
  expect(workers[0].sources()).toEqual(["a", "abc"]);
  expect(shown).toEqual(["abc"]);
});

test("a new text interrupts a run, whose late answer is dropped", () => {
  type("slow");
  workers[0].answer({ finished: false });
  type("quick");
  workers[0].answer({ id: 1 });
  workers[0].answer();
  expect(shown).toEqual(["slow", "quick"]);
});

test("an idle worker is left alone", () => {
  type("a");
  workers[0].answer();
  vi.runAllTimers();
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

test("a text that hangs two workers fails, and the next text gets a third", () => {
  type("hang");
  vi.runAllTimers();
  expect(failures).toEqual(["It stopped answering."]);
  type("fine");
  workers[2].answer();
  expect(workers.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1, 1, 0]);
  expect(shown).toEqual(["fine"]);
});

test("Stop ends a worker that does not listen, without running the text again", () => {
  type("slow");
  workers[0].answer({ finished: false });
  client.stop();
  vi.runAllTimers();
  expect([workers.length, failures.length]).toEqual([1, 1]);
  expect(workers[0].terminate).toHaveBeenCalled();
});
