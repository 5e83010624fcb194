import { type KeyboardEvent, type ReactNode, useMemo } from "react";
import { create } from "zustand";
import { useStaleness } from "../state/staleness";
import { useWorkspace, type Workspace } from "../state/workspace";
import { onDemand } from "./on-demand";
import { PrecedenceView } from "./PrecedenceView";
import { TreeView } from "./tree/TreeView";

/** Links name these by `id`, so an id must never change. */
export const TABS = [
  { id: "tree", title: "Tree", View: TreeView },
  { id: "precedence", title: "Precedence", View: PrecedenceView },
  {
    id: "steps",
    title: "Steps",
    View: onDemand(async () => (await import("./explain/StepsView")).StepsView),
  },
  {
    id: "compare",
    title: "Compare",
    View: onDemand(async () => (await import("./explain/CompareView")).CompareView),
  },
  {
    id: "truth",
    title: "Truth table",
    View: onDemand(async () => (await import("./explain/TruthTableView")).TruthTableView),
  },
  { id: "prove", title: "Prove", View: onDemand(async () => (await import("./prove/ProveView")).ProveView) },
  { id: "test", title: "Test", View: onDemand(async () => (await import("./test/TestView")).TestView) },
] as const;

type Tab = (typeof TABS)[number];

export const useTab = create<{ id: string }>(() => ({ id: TABS[0].id }));

export function showTab(id: string | undefined): void {
  useTab.setState({ id: (TABS.find((tab) => tab.id === id) ?? TABS[0]).id });
}

/** The views that share one pane. */
export function Details({ tabs: offered = TABS }: { tabs?: readonly Tab[] }): ReactNode {
  const analysis = useWorkspace((state) => state.analysis);
  const staleness = useStaleness();
  const { id } = useTab();
  const hasTruthTable = useWorkspace(hasBooleanVariable);
  const active = offered.find((tab) => tab.id === id) ?? offered[0];
  const tabs = offered.filter(
    (tab) => tab === active || (tab.id !== "test" && (tab.id !== "truth" || hasTruthTable)),
  );
  // Each key makes the analysis stale, which must not draw its view again.
  const view = useMemo(() => active && analysis && <active.View analysis={analysis} />, [active, analysis]);
  if (!active) return null;

  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key !== "ArrowLeft" && key !== "ArrowRight") return;
    const next = tabs.at((tabs.indexOf(active) + (key === "ArrowLeft" ? -1 : 1)) % tabs.length);
    showTab(next?.id);
    document.getElementById(`tab-${next?.id ?? ""}`)?.focus();
  };

  return (
    <div className="pane details" {...staleness}>
      <div className="pane-bar" role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
        {tabs.map((tab) => (
          <button
            key={tab.id}
            id={`tab-${tab.id}`}
            role="tab"
            aria-selected={tab === active}
            tabIndex={tab === active ? 0 : -1}
            onClick={() => showTab(tab.id)}
          >
            {tab.title}
          </button>
        ))}
      </div>
      <div className="tab-panel" role="tabpanel" aria-labelledby={`tab-${active.id}`}>
        {view}
      </div>
    </div>
  );
}

function hasBooleanVariable({ analysis, subject }: Workspace): boolean {
  const answer = analysis?.results.find(({ node }) => node === subject);
  return answer?.variables.some(({ type }) => type === analysis?.profile.booleanType) ?? false;
}
