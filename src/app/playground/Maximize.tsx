import { Maximize2, Minimize2 } from "lucide-react";
import type { ReactNode } from "react";
import { create } from "zustand";

type View = "grouping" | "details";

/** The view that has the whole page to itself, if any. */
export const useMaximized = create<{ view?: View }>(() => ({}));

export function restoreViews(): void {
  useMaximized.setState({ view: undefined });
}

export function Maximize({ view, name }: { view: View; name: string }): ReactNode {
  const isMaximized = useMaximized((state) => state.view === view);
  const title = isMaximized ? "Show all views again" : `Maximise ${name}`;
  return (
    <button
      className="button quiet small icon maximize"
      aria-label={title}
      title={title}
      onClick={() => useMaximized.setState({ view: isMaximized ? undefined : view })}
    >
      {isMaximized ? <Minimize2 /> : <Maximize2 />}
    </button>
  );
}
