import type { Spawn, ThreadMessage } from "../solver/session";
import { Z3_URL } from "./z3-file";

export const spawnZ3: Spawn = (listener) => {
  const worker = new Worker(new URL("./z3.worker.ts", import.meta.url), { type: "module" });
  const bypassesCache = "serviceWorker" in navigator && navigator.serviceWorker.controller === null;
  worker.onmessage = ({ data }: MessageEvent<ThreadMessage>): void => {
    if (data.type === "ready" && bypassesCache) cacheLater();
    listener(data);
  };
  worker.onerror = ({ message }): void =>
    listener({
      type: "failed",
      reason: message || "Z3 could not be downloaded. Check the network connection.",
    });
  return { send: (request) => worker.postMessage(request), terminate: () => worker.terminate() };
};

/** On a first visit Z3 may come before the offline cache is ready, which keeps only what passes through it. */
function cacheLater(): void {
  const { serviceWorker } = navigator;
  const fetchAgain = (): void => void fetch(Z3_URL).catch(console.warn);
  if (serviceWorker.controller) fetchAgain();
  else serviceWorker.addEventListener("controllerchange", fetchAgain, { once: true });
}
