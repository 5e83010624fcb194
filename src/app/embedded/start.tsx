// The editor inside someone else's page. It reads and writes no storage.
import "../styles/base.css";
import { inputsInExtras } from "../../links";
import { startAnalyzing } from "../state/analyzer";
import { readAddress } from "../state/links";
import { notify, useNotices } from "../state/notices";
import { chooseTheme } from "../state/theme";
import { useWorkspace } from "../state/workspace";
import { render } from "../ui/render";
import { Embed } from "./Embed";
import { listenToHost, tellHost } from "./host";

const link = await readAddress();
const { views = "result,grouping", prelude = "", readonly, closable, theme } = link?.extras ?? {};
const inputs = inputsInExtras(link?.extras ?? {});

chooseTheme(theme);
if (link) {
  useWorkspace.setState({
    language: link.language,
    source: link.source,
    prelude,
    inputs,
    readOnly: readonly !== undefined,
  });
  startAnalyzing();
} else if (!useNotices.getState().input) {
  notify("input", {
    tone: "error",
    message: "This embed has no text. Its address should end in `#embed&lang=…&src=…`.",
  });
}
const options = { views: views.split(/[\s,]+/), isClosable: closable !== undefined };
render(<Embed snippet={link && { original: { source: link.source, inputs }, ...options }} />);

function reportHeight(): void {
  tellHost({ fixity: "height", height: document.body.offsetHeight });
}

listenToHost((message) => {
  if (message.fixity === "theme") chooseTheme(message.theme);
  if (message.fixity === "measure") reportHeight();
});
new ResizeObserver(reportHeight).observe(document.body);
// The host focuses this frame when the reader presses Edit.
addEventListener("focus", () => document.querySelector<HTMLElement>(".plain-editor")?.focus(), {
  once: true,
});
addEventListener("hashchange", () => location.reload());
