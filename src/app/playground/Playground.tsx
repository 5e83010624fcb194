import type { ReactNode } from "react";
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
import { NARROW } from "./layout";
import "./playground.css";
import { SideBySide } from "./SideBySide";

export function Playground(): ReactNode {
  const isNarrow = useMediaQuery(NARROW);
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
