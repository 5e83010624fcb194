import { fitPlainFrames } from "./frames";
import { snippets, strips, updateStrips } from "./page";
import { watchTheme } from "./theme";

let isUpdateDue = false;

/** Many changes make one update, before the page is next painted. */
function scheduleUpdate(): void {
  if (isUpdateDue) return;
  isUpdateDue = true;
  requestAnimationFrame(update);
}

function update(): void {
  isUpdateDue = false;
  updateStrips();
  fitPlainFrames();
}

function watch(root: Node): void {
  new MutationObserver(scheduleUpdate).observe(root, { childList: true, characterData: true, subtree: true });
}

/** `<fixity-snippet>`. It only makes itself known, which it must where the document's queries do not reach. */
class Snippet extends HTMLElement {
  static observedAttributes = ["language", "prelude", "inputs", "views", "readonly", "continue"];

  constructor() {
    super();
    watch(this);
  }

  connectedCallback(): void {
    snippets.add(this);
    scheduleUpdate();
  }

  disconnectedCallback(): void {
    snippets.delete(this);
    scheduleUpdate();
  }

  attributeChangedCallback(): void {
    scheduleUpdate();
  }
}

function start(): void {
  // A page may include the script once for each snippet.
  if (customElements.get("fixity-snippet")) return;
  customElements.define("fixity-snippet", Snippet);
  watchTheme(() => strips.forEach((strip) => strip.followTheme()));
  watch(document);
  update();
}

if (document.readyState === "loading") addEventListener("DOMContentLoaded", start);
else start();
