import { useWorkspace } from "./workspace";

/** Settles when the worker has answered or failed. What waits for it does not share the network with the first result. */
export const firstAnswer = new Promise<void>((resolve) => {
  const unsubscribe = useWorkspace.subscribe(({ analysis, failure }) => {
    if (!analysis && failure === undefined) return;
    unsubscribe();
    resolve();
  });
});
