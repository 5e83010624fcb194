import { type ReactNode, StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { firstAnswer } from "../state/first-answer";
import { isCached, root } from "./page";

export function render(page: ReactNode): void {
  const showFonts = (): void => document.documentElement.classList.add("own-fonts");
  if (isCached()) showFonts();
  else void firstAnswer.then(showFonts);
  createRoot(root).render(<StrictMode>{page}</StrictMode>);
}
