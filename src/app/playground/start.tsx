import "../styles/base.css";
import { startAnalyzing } from "../state/analyzer";
import { chooseTheme } from "../state/theme";
import { useWorkspace } from "../state/workspace";
import { render } from "../ui/render";
import { workOffline } from "./offline";
import { Playground } from "./Playground";
import { startSession } from "./session";
import { allTabs } from "./storage";

chooseTheme(allTabs.read("theme")?.name);
await startSession();
startAnalyzing();
render(<Playground />);

// The first result does not share the network with the cache.
const unsubscribe = useWorkspace.subscribe(({ analysis }) => {
  if (!analysis) return;
  unsubscribe();
  workOffline();
});
