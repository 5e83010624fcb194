import type { ThreadMessage } from "../solver/session";
import type { Z3Request } from "../solver/solver";
import { loadZ3 } from "../solver/z3";
import { Z3_SIZE, Z3_URL } from "./z3-file";

const say = (message: ThreadMessage): void => self.postMessage(message);

class DownloadError extends Error {}

async function start(): Promise<void> {
  const module = await WebAssembly.compile(await download());
  const run = await loadZ3({
    instantiateWasm(imports, done) {
      WebAssembly.instantiate(module, imports)
        .then((instance) => done(instance, module))
        .catch(failToStart);
      return {};
    },
  });
  self.onmessage = ({ data: request }: MessageEvent<Z3Request>): void => {
    try {
      say({ type: "output", output: run(request) });
    } catch (error) {
      say({ type: "failed", reason: isOutOfMemory(error) ? "it ran out of memory" : String(error) });
    }
  };
  say({ type: "ready" });
}

async function download(): Promise<ArrayBuffer> {
  const response = await fetch(Z3_URL).catch(() => undefined);
  if (!response) throw new DownloadError("Check the network connection.");
  if (!response.ok || !response.body) throw new DownloadError(`The server said ${response.status}.`);
  const wasm = response.body.pipeThrough(new DecompressionStream("gzip")).pipeThrough(progressMeter());
  return new Response(wasm).arrayBuffer().catch((error: unknown) => {
    throw isOutOfMemory(error) ? error : new DownloadError("The file was cut off or damaged.");
  });
}

function progressMeter(): TransformStream<Uint8Array, Uint8Array> {
  let received = 0;
  const percent = (): number => Math.floor((100 * received) / Z3_SIZE);
  return new TransformStream({
    transform(chunk, controller) {
      const before = percent();
      received += chunk.length;
      if (percent() > before) say({ type: "loading", share: percent() / 100 });
      controller.enqueue(chunk);
    },
  });
}

/** Each browser has its own words for it. */
function isOutOfMemory(error: unknown): boolean {
  return /out of memory|allocat|enlarge memory|\bOOM\b/i.test(String(error));
}

function failToStart(error: unknown): void {
  say({ type: "failed", reason: explain(error) });
}

function explain(error: unknown): string {
  if (error instanceof DownloadError) return `Z3 could not be downloaded. ${error.message}`;
  if (isOutOfMemory(error)) return "There is too little memory for Z3. Closing other tabs may help.";
  return `Z3 could not start. ${String(error)}`;
}

start().catch(failToStart);
