import { parentPort } from "node:worker_threads";
import type { ThreadMessage } from "./session";
import type { Job } from "./solver";
import { loadZ3 } from "./z3";

const say = (message: ThreadMessage): void => parentPort?.postMessage(message);

const run = await loadZ3();
parentPort?.on("message", (job: Job) => say({ type: "output", output: run(job) }));
say({ type: "ready" });
