import { parentPort } from "node:worker_threads";
import type { ThreadMessage } from "./session";
import type { Z3Request } from "./solver";
import { loadZ3 } from "./z3";

const say = (message: ThreadMessage): void => parentPort?.postMessage(message);

const run = await loadZ3();
parentPort?.on("message", (request: Z3Request) => say({ type: "output", output: run(request) }));
say({ type: "ready" });
