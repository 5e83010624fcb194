// The worker starts before the views are fetched, and they wait for a link's result, so that it has the network to itself.
import "../styles/base.css";
import { startAnalyzing } from "../state/analyzer";
import { firstAnswer } from "../state/first-answer";
import { useNotices } from "../state/notices";
import { chooseTheme } from "../state/theme";
import { useWorkspace } from "../state/workspace";
import { isCached, root } from "../ui/page";
import { currentDraft, startSession } from "./session";
import { sketch } from "./sketch";
import { allTabs } from "./storage";

/** A longer text takes a while to analyse, which the views need not sit out. */
const SKETCHED_LENGTH = 30_000;

chooseTheme(allTabs.read("theme")?.name);
await startSession();
startAnalyzing();
const endSketch = isWorthSketching() ? startSketch() : undefined;
if (endSketch) await Promise.race([firstAnswer, next("pointerdown"), next("keydown")]);
const views = await import("./views").catch(console.error);
endSketch?.();
if (views) views.showPlayground();
else drawSketch("The editor could not be downloaded. Reload the page.");

/** A notice may qualify the result, and only the views can show one. */
function isWorthSketching(): boolean {
  const { link, source } = currentDraft();
  const hasNotice = Object.values(useNotices.getState()).some(Boolean);
  return link !== undefined && source.length <= SKETCHED_LENGTH && !hasNotice && !isCached();
}

/** Returns a function to stop following the workspace. */
function startSketch(): () => void {
  const draw = (): void => drawSketch("Loading…");
  draw();
  return useWorkspace.subscribe(draw);
}

function drawSketch(status: string): void {
  root.replaceChildren(sketch(useWorkspace.getState(), status));
}

function next(event: keyof WindowEventMap): Promise<unknown> {
  return new Promise((resolve) => addEventListener(event, resolve, { once: true }));
}
