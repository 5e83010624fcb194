import { create } from "zustand";
import type { Text } from "../../worker/protocol";
import { startWorker } from "../../worker/start-worker";
import type { ListedTrial, TestReply, TestRequest } from "../../worker/test-protocol";
import { isSameText, useWorkspace } from "./workspace";

/** The last test. It says nothing about any text but its own. */
export interface TestState {
  request: TestRequest;
  status: "running" | "solving" | "finished" | "stopped" | "failed";
  /** Absent until the routines have been found. */
  trials?: ListedTrial[];
  failure?: string;
}

export const useTest = create<TestState | undefined>(() => undefined);

const { getState, setState } = useTest;

let worker: Worker | undefined;

/** Testing the same text again takes other inputs. */
export function startTest(): void {
  if (worker) return;
  const { language, source, prelude } = useWorkspace.getState();
  const text: Text = { language, source, prelude };
  const last = getState()?.request;
  const request = { ...text, seed: last && isSameText(last, text) ? last.seed + 1 : 0 };
  setState({ request, status: "running" }, true);
  worker = startWorker("test");
  worker.onmessage = ({ data }: MessageEvent<TestReply>): void => receive(data);
  worker.onerror = ({ message }): void =>
    end("failed", message || "Test could not be downloaded. Check the network connection.");
  worker.postMessage(request);
}

export function stopTest(): void {
  if (worker) end("stopped");
}

function receive(reply: TestReply): void {
  if (reply.type === "routines") setState({ trials: reply.trials });
  else if (reply.type === "solving") setState({ status: "solving" });
  else if (reply.type === "trial")
    setState({ status: "running", trials: getState()?.trials?.with(reply.index, reply.trial) });
  else end(reply.type, reply.type === "failed" ? `Test failed to run. ${reply.reason}` : undefined);
}

function end(status: TestState["status"], failure?: string): void {
  if (worker) worker.onmessage = worker.onerror = null;
  worker?.terminate();
  worker = undefined;
  setState({ status, failure });
}

useWorkspace.subscribe((now, before) => {
  if (!isSameText(now, before)) stopTest();
});
