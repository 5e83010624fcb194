import { CircleHelp, Moon, Share2, Sun } from "lucide-react";
import type { ReactNode } from "react";
import { LANGUAGES } from "../../worker/languages";
import { chooseTheme, useTheme } from "../state/theme";
import { useWorkspace } from "../state/workspace";
import { Popover } from "../ui/Popover";
import { onDemand } from "../views/on-demand";
import { ProveButton } from "../views/prove/ProveButton";
import { TestButton } from "../views/test/TestButton";
import { ExamplesMenu } from "./ExamplesMenu";
import { FileMenu } from "./FileMenu";
import "./header.css";
import { restoreViews, useMaximized } from "./Maximize";
import { switchLanguage } from "./session";
import { allTabs } from "./storage";

const Help = onDemand<object>(async () => (await import("./Help")).Help);
const Share = onDemand<object>(async () => (await import("./Share")).Share);

export function Header(): ReactNode {
  const language = useWorkspace((state) => state.language);
  return (
    <header className="header">
      <h1>
        <img src="icon.svg" alt="" width={26} height={26} />
        Fixity
      </h1>
      <div className="languages" role="group" aria-label="Language">
        {LANGUAGES.map(({ id, name }) => (
          <button key={id} aria-pressed={id === language} onClick={() => switchLanguage(id)}>
            {name}
          </button>
        ))}
      </div>
      <div className="toolbar">
        <ProveButton className="button quiet" reveal={revealDetails} />
        <TestButton className="button quiet" reveal={revealDetails} />
        <ExamplesMenu />
        <FileMenu />
        <Popover title="Help" icon={CircleHelp} className="button quiet icon">
          {() => <Help />}
        </Popover>
        <ThemeButton />
        <Popover title="Share" icon={Share2} className="button primary">
          {() => <Share />}
        </Popover>
      </div>
    </header>
  );
}

/** A maximised Grouping hides them, and on a narrow screen they lie below the fold. */
function revealDetails(): void {
  if (useMaximized.getState().view === "grouping") restoreViews();
  document.querySelector(".stacked .details")?.scrollIntoView({ block: "nearest" });
}

function ThemeButton(): ReactNode {
  const other = useTheme() === "dark" ? "light" : "dark";
  function toggle(): void {
    chooseTheme(other);
    allTabs.write("theme", { name: other });
  }
  const title = `Switch to the ${other} theme`;
  return (
    <button className="button quiet icon" aria-label={title} title={title} onClick={toggle}>
      {other === "dark" ? <Moon /> : <Sun />}
    </button>
  );
}
