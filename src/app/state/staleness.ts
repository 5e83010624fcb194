import { create } from "zustand";
import { currentAnalysis, useWorkspace, type Workspace } from "./workspace";

/** An answer to an earlier text fades, unless the next one comes before anyone could notice. */
const GRACE_MS = 150;

function isStale(state: Workspace): boolean {
  return state.analysis !== undefined && currentAnalysis(state)?.inputs !== state.inputs;
}

// A delayed CSS transition would be simpler, but it gives each pane a layer of its own on every keystroke.
const useIsFaded = create<boolean>(() => false);
let grace: ReturnType<typeof setTimeout> | undefined;

useWorkspace.subscribe((now, before) => {
  const [is, was] = [isStale(now), isStale(before)];
  if (is !== was) clearTimeout(grace);
  if (is && !was) grace = setTimeout(() => useIsFaded.setState(true, true), GRACE_MS);
  // Not already when a key is taken back. That would repaint every view, only for the next key to fade it again.
  if (!is && now.analysis !== before.analysis) useIsFaded.setState(false, true);
});

/** The attributes of a view that may still describe an earlier text, or earlier inputs. */
export function useStaleness(): { "aria-busy": boolean; "data-faded": boolean } {
  return { "aria-busy": useWorkspace(isStale), "data-faded": useIsFaded() };
}
