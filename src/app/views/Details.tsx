import { type KeyboardEvent, type ReactNode, useMemo } from "react";
import { useShallow } from "zustand/shallow";
import { useStaleness } from "../state/staleness";
import { showTab, useTab } from "../state/tabs";
import { useWorkspace, type Workspace } from "../state/workspace";
import { onDemand } from "./on-demand";
import { TreeView } from "./tree/TreeView";

/** Links name these by `id`, so an id must never change. */
export const TABS = [
  { id: "tree", title: "Tree", View: TreeView },
  {
    id: "precedence",
    title: "Precedence",
    View: onDemand(async () => (await import("./PrecedenceView")).PrecedenceView),
  },
  {
    id: "parse",
    title: "Parse",
    View: onDemand(async () => (await import("./parse/ParseView")).ParseView),
  },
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

/** When a view has something to say. The others always do. */
const OCCASIONS: Partial<Record<Tab["id"], (workspace: Workspace) => boolean>> = {
  parse: isInCompoundExpression,
  steps: hasExpression,
  compare: hasExpression,
  truth: hasBooleanVariable,
  // Its button opens it.
  test: () => false,
};

/** The views that share one pane. @param tabs Those that an author has asked for, which always show. */
export function Details({ tabs: asked }: { tabs?: readonly Tab[] }): ReactNode {
  const analysis = useWorkspace((state) => state.analysis);
  const staleness = useStaleness();
  const { id, opened } = useTab();
  const offered = asked ?? TABS;
  const active = offered.find((tab) => tab.id === id) ?? offered[0];
  const tabs = useWorkspace(
    useShallow(
      (state) =>
        asked ??
        TABS.filter(
          (tab) => tab === active || opened.includes(tab.id) || (OCCASIONS[tab.id]?.(state) ?? true),
        ),
    ),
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

function hasExpression({ subject }: Workspace): boolean {
  return subject !== undefined;
}

/** It waits for the cursor, which keeps the first screen calm. */
function isInCompoundExpression({ analysis, cursor, subject }: Workspace): boolean {
  return cursor !== undefined && subject !== undefined && (analysis?.outline.childCount(subject) ?? 0) > 0;
}

function hasBooleanVariable({ analysis, subject }: Workspace): boolean {
  const answer = analysis?.results.find(({ node }) => node === subject);
  return answer?.variables.some(({ type }) => type === analysis?.profile.booleanType) ?? false;
}
