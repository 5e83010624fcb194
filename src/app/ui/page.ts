export const root = document.getElementById("root") ?? document.body;

/** Only a response that has passed through the service worker has a start time there. */
export function isCached(): boolean {
  const [load] = performance.getEntriesByType("navigation");
  return load instanceof PerformanceNavigationTiming && load.workerStart > 0;
}
