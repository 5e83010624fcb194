import { Worker } from "node:worker_threads";
import { Session, type Spawn, type ThreadMessage } from "./session";
import type { Solver } from "./solver";

/** Of all this process's threads, in milliseconds. */
export function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** @param script The built `node-thread.ts`. */
export function nodeSolver(script: URL): Solver {
  let worker: Worker | undefined;
  const spawn: Spawn = (listener) => {
    // The host's own flags, such as `--input-type`, would keep the thread from starting.
    const thread = new Worker(script, { execArgv: [] });
    thread.on("message", (message: ThreadMessage) => listener(message));
    thread.on("error", (error) => listener({ type: "failed", reason: error.message }));
    worker = thread;
    return { send: (request) => thread.postMessage(request), terminate: () => void thread.terminate() };
  };
  const session = new Session(spawn, { processorTime });
  let queue: Promise<unknown> = Promise.resolve();
  return (request) => {
    const result = queue.then(() => {
      worker?.ref();
      // Z3 stays loaded for the next request, but does not keep the process alive.
      return session.solver(request).finally(() => worker?.unref());
    });
    queue = result.catch(() => undefined);
    return result;
  };
}
