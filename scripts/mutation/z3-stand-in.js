// Stands in for Z3 in the bundled tests, and passes each request on to the main thread.
import { once } from "node:events";
import { MessageChannel, parentPort } from "node:worker_threads";

export async function loadZ3() {
  return async (request) => {
    const { port1: ours, port2: port } = new MessageChannel();
    parentPort.postMessage({ request, port }, [port]);
    const [output] = await once(ours, "message");
    ours.close();
    return output;
  };
}
