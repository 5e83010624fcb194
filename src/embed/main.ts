import { Snippet, snippets } from "./snippet";
import { watchTheme } from "./theme";
import { upgradeBlocks } from "./upgrade";

function start(): void {
  // A page may include the script once for each snippet.
  if (customElements.get("fixity-snippet")) return;
  customElements.define("fixity-snippet", Snippet);
  watchTheme(() => snippets.forEach((snippet) => snippet.followTheme()));
  upgradeBlocks();
  new MutationObserver(upgradeBlocks).observe(document, {
    childList: true,
    characterData: true,
    subtree: true,
  });
}

if (document.readyState === "loading") addEventListener("DOMContentLoaded", start);
else start();
