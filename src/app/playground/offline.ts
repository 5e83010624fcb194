import { notify } from "../state/notices";

/** Has the site cached for use without a network, and says when a new release has taken its place. */
export function workOffline(): void {
  if (!import.meta.env.PROD || !("serviceWorker" in navigator)) return;
  try {
    const { serviceWorker } = navigator;
    let isCached = serviceWorker.controller !== null;
    serviceWorker.addEventListener("controllerchange", () => {
      if (isCached) announceRelease();
      isCached = true;
    });
    serviceWorker.register("service-worker.js").catch(warn);
  } catch (error) {
    warn(error);
  }
}

function announceRelease(): void {
  const action = { title: "Reload", run: () => location.reload() };
  notify("release", { tone: "info", message: "A new release of Fixity is ready.", action });
}

function warn(error: unknown): void {
  console.warn("Fixity will not work offline.", error);
}
