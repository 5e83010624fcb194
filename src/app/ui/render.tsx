import { type ReactNode, StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { firstAnswer } from "../state/first-answer";

export function render(page: ReactNode): void {
  const root = document.getElementById("root");
  if (!root) throw new Error("The page has no #root");
  const showFonts = (): void => document.documentElement.classList.add("own-fonts");
  if (isCached()) showFonts();
  else void firstAnswer.then(showFonts);
  createRoot(root).render(<StrictMode>{page}</StrictMode>);
}

/** Only a response that has passed through the service worker has a start time there. */
function isCached(): boolean {
  const [load] = performance.getEntriesByType("navigation");
  return load instanceof PerformanceNavigationTiming && load.workerStart > 0;
}
