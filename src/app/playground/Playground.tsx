import type { ReactNode } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { Editor } from "../editor/Editor";
import { ParenthesesBar } from "../editor/ParenthesesBar";
import { useMediaQuery } from "../ui/hooks";
import { Notices } from "../ui/Notices";
import { OutputView, ProblemsView } from "../views/Console";
import { Details } from "../views/Details";
import { GroupingView } from "../views/grouping/GroupingView";
import { ResultView } from "../views/result/ResultView";
import { DropTarget } from "./DropTarget";
import { Header } from "./Header";
import "./playground.css";

export function Playground(): ReactNode {
  const isNarrow = useMediaQuery("(width < 760px)");
  return (
    <DropTarget className="playground">
      <Header />
      <main>
        <Notices />
        {isNarrow ? <Stacked /> : <SideBySide />}
      </main>
    </DropTarget>
  );
}

function SideBySide(): ReactNode {
  return (
    <Group className="side-by-side">
      <Panel className="card" defaultSize="45%" minSize={240}>
        <Editor />
        <ParenthesesBar />
        <OutputView />
        <ProblemsView />
      </Panel>
      <Separator aria-label="Width of the editor" />
      <Panel minSize={320}>
        <Group orientation="vertical">
          <Panel className="card" defaultSize="60%" minSize={160}>
            <ResultView />
            <GroupingView />
          </Panel>
          <Separator aria-label="Height of the grouping" />
          <Panel className="card" minSize={100}>
            <Details />
          </Panel>
        </Group>
      </Panel>
    </Group>
  );
}

function Stacked(): ReactNode {
  return (
    <div className="stacked">
      <div className="card">
        <Editor />
        <ParenthesesBar />
      </div>
      <div className="card">
        <ResultView />
        <GroupingView />
        <OutputView />
        <ProblemsView />
      </div>
      <div className="card">
        <Details />
      </div>
    </div>
  );
}
