import "../styles/base.css";
import { startAnalyzing } from "../state/analyzer";
import { firstAnswer } from "../state/first-answer";
import { chooseTheme } from "../state/theme";
import { render } from "../ui/render";
import { workOffline } from "./offline";
import { Playground } from "./Playground";
import { startSession } from "./session";
import { allTabs } from "./storage";

chooseTheme(allTabs.read("theme")?.name);
await startSession();
startAnalyzing();
render(<Playground />);
void firstAnswer.then(workOffline);
