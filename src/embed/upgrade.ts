import { codeIn } from "./dom";

/** The ids in the registry, put here by the build. */
declare const LANGUAGE_IDS: string[];

const OPTIONS = ["views", "readonly", "prelude", "inputs"];

/** The mark is on the `code`, the `pre` or a wrapper, depending on the generator. */
const MARKED = LANGUAGE_IDS.map((id) => `.language-${id}`).join();

/** The snippet that stands in for each block. A block itself is never moved, since a framework may own it. */
const standIns = new Map<HTMLElement, HTMLElement>();

/** Gives each marked code block a snippet, and keeps the snippets in step with the blocks. */
export function upgradeBlocks(): void {
  const blocks = markedBlocks();
  for (const [block, snippet] of standIns) if (!blocks.has(block)) restore(block, snippet);
  for (const [block, marked] of blocks) {
    const snippet = standIns.get(block) ?? document.createElement("fixity-snippet");
    standIns.set(block, snippet);
    const language = LANGUAGE_IDS.find((id) => marked.classList.contains(`language-${id}`));
    update(snippet, "language", language);
    for (const option of OPTIONS) {
      update(
        snippet,
        option,
        marked.closest(`[data-fixity-${option}]`)?.getAttribute(`data-fixity-${option}`),
      );
    }
    const code = codeIn(block);
    if (snippet.textContent !== code) snippet.textContent = code;
    if (!snippet.isConnected) place(block, snippet);
  }
}

/** Each block, with its outermost marked element. */
function markedBlocks(): Map<HTMLElement, Element> {
  const blocks = new Map<HTMLElement, Element>();
  for (const marked of document.querySelectorAll<HTMLElement>(MARKED)) {
    const isWrapper = marked.matches("div") && marked.querySelectorAll("pre code").length === 1;
    const block = isWrapper ? marked : marked.closest("pre");
    const isTaken =
      marked.closest("fixity-snippet, [data-fixity=off]") ?? marked.parentElement?.closest(MARKED);
    if (block && !isTaken) blocks.set(block, marked);
  }
  return blocks;
}

function update(snippet: Element, name: string, value?: string | null): void {
  if (typeof value !== "string") snippet.removeAttribute(name);
  else if (snippet.getAttribute(name) !== value) snippet.setAttribute(name, value);
}

/** A shadow root leaves the page's own tree untouched, but a `pre` cannot have one. */
function place(block: HTMLElement, snippet: HTMLElement): void {
  if (block.matches("div")) {
    snippet.style.margin = "0";
    (block.shadowRoot ?? block.attachShadow({ mode: "open" })).replaceChildren(snippet);
  } else {
    block.style.display = "none";
    block.after(snippet);
  }
}

function restore(block: HTMLElement, snippet: HTMLElement): void {
  standIns.delete(block);
  snippet.remove();
  block.style.display = "";
  block.shadowRoot?.append(document.createElement("slot"));
}
