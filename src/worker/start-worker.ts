import type { Role } from "./analysis.worker";

export function startWorker(role: Role): Worker {
  const worker = new Worker(new URL("./analysis.worker.ts", import.meta.url), { type: "module", name: role });
  // A role that cannot be fetched fails as a script does that cannot.
  worker.addEventListener("message", (event) => {
    if (event.data !== "unloadable") return;
    event.stopImmediatePropagation();
    worker.dispatchEvent(new ErrorEvent("error"));
  });
  return worker;
}
