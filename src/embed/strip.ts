import { inputsAsExtras, inputsInLines } from "../links/inputs";
import { plainFragment } from "../links/link";
import { element } from "./dom";
import { paintedPart } from "./generators";
import type { PreviewRequest } from "./messages";
import { requestPreview } from "./previews";
import { renderPreview } from "./render";
import { listen, send, SITE } from "./site";
import css from "./strip.css?inline";
import { themeAround } from "./theme";

/** A block's code, with the options on and around it. */
export interface Example extends Omit<PreviewRequest, "inputs"> {
  inputLines: string;
  views: string[];
  isReadOnly: boolean;
  brief: boolean;
}

/** A content security policy that forbids inline styles still allows a constructed sheet. */
const sheet = new CSSStyleSheet();
sheet.replaceSync(css);

/** What Fixity adds below a block. The block itself is never moved or changed, since a framework may own it. */
export class Strip {
  /** A block that can have a shadow root holds its strip there, and so the page's own tree stays as it is. */
  private readonly host: HTMLElement;
  private readonly root: ShadowRoot;
  private readonly slot = element("slot", "");
  private readonly button = element("button", "");
  private readonly box = element("div", "strip");
  /** A block in a closed tab has no size to go by until the tab is opened. */
  private readonly sizes = new ResizeObserver(() => this.align());
  private pre?: HTMLElement;
  private shown = "";
  private editor?: { frame: HTMLIFrameElement; listening: AbortController; display: string };

  constructor(private readonly block: HTMLElement) {
    this.host = block.matches("div,fixity-snippet") ? block : document.createElement("fixity-strip");
    this.root = this.host.shadowRoot ?? this.host.attachShadow({ mode: "open" });
    this.root.adoptedStyleSheets = [sheet];
    this.root.replaceChildren(this.slot, this.box);
  }

  /** @param pre The one that holds the code. Without it, the strip draws the code too. */
  show(example: Example, pre?: HTMLElement): void {
    if (this.host !== this.block && this.block.nextSibling !== this.host) this.block.after(this.host);
    const key = JSON.stringify(example);
    if (key === this.shown && pre === this.pre) return;
    this.close();
    this.shown = key;
    this.pre = pre;
    const { language, source, prelude, brief, continues, views } = example;
    const rows = element("div", "rows");
    const code = pre ? [] : [element("pre", "", source)];
    this.slot.hidden = !pre;
    const title = example.isReadOnly ? "Explore" : "Edit";
    this.button.textContent = title;
    this.button.onclick = () => this.open(example, title);
    this.box.replaceChildren(...code, element("div", "answers", rows, this.button));
    this.sizes.observe(this.box);

    const { inputs, mistakes } = inputsInLines(example.inputLines);
    requestPreview({ language, source, prelude, inputs, brief, continues }, this.box, (preview) => {
      const problems = [...mistakes, ...preview.problems];
      const shown = renderPreview({ ...preview, problems }, views, brief);
      const isTelling = shown.some((row) => !row.matches("details"));
      rows.parentElement?.classList.toggle("telling", isTelling);
      keepingView(this.box, () => rows.replaceChildren(...shown));
    });
  }

  remove(): void {
    this.close();
    this.sizes.disconnect();
    this.slot.hidden = false;
    this.box.remove();
    if (this.host !== this.block) this.host.remove();
  }

  followTheme(): "light" | "dark" {
    const theme = themeAround(this.host);
    this.box.style.colorScheme = theme;
    if (this.editor?.frame.clientHeight) send(this.editor.frame, { fixity: "theme", theme });
    return theme;
  }

  /** Moves up against what the site has painted, and takes over the margin below that. */
  private align(): void {
    const { box, pre, block } = this;
    if (!box.offsetWidth) return;
    this.sizes.disconnect();
    this.followTheme();
    if (!pre) return;
    box.style.margin = "";
    const painted = paintedPart(pre, block);
    const [above, own] = [painted.getBoundingClientRect(), box.getBoundingClientRect()];
    const gap = Math.max(0, own.top - above.bottom);
    if (painted === this.host) box.classList.add("inside");
    else box.style.margin = `${-gap}px 0 ${gap}px`;
  }

  /** The block stays until the frame has something to show. */
  private open({ language, source, prelude, inputLines, views, isReadOnly }: Example, title: string): void {
    if (this.editor?.frame.hidden) return this.reveal(this.editor.frame);
    if (this.editor) return;
    const readonly = isReadOnly && { readonly: "" };
    const inputs = inputsAsExtras(inputsInLines(inputLines).inputs);
    const theme = this.followTheme();
    const extras = { theme, views: views.join(), prelude, closable: "", ...readonly, ...inputs };
    const frame = element("iframe", "");
    frame.title = "Fixity editor";
    frame.src = `${SITE.href}#embed&${plainFragment({ language, source, extras }).slice(1)}`;
    this.editor = { frame, listening: new AbortController(), display: this.block.style.display };
    listen(
      frame,
      (message) => {
        if (message.fixity === "height" && message.height && !frame.hidden) this.fit(frame, message.height);
        if (message.fixity === "close") {
          if (message.isEdited) this.putAside();
          else this.close();
          this.button.textContent = message.isEdited ? "Resume editing" : title;
          this.button.focus();
        }
      },
      this.editor.listening.signal,
    );
    this.box.append(frame);
  }

  private fit(frame: HTMLIFrameElement, height: number): void {
    frame.style.height = `${height}px`;
    if (!this.box.matches(".open")) this.reveal(frame);
  }

  private reveal(frame: HTMLIFrameElement): void {
    frame.hidden = false;
    const hadFocus = this.button.matches(":focus");
    this.box.classList.add("open");
    this.slot.hidden = true;
    if (this.host !== this.block) this.block.style.display = "none";
    if (hadFocus) frame.focus();
    this.followTheme();
  }

  /** Brings the block back. The frame lives on unseen, with the reader's edits and their history. */
  private putAside(): void {
    if (!this.editor) return;
    this.editor.frame.hidden = true;
    this.box.classList.remove("open");
    this.slot.hidden = !this.pre;
    if (this.host !== this.block) this.block.style.display = this.editor.display;
  }

  private close(): void {
    this.putAside();
    this.editor?.listening.abort();
    this.editor?.frame.remove();
    this.editor = undefined;
  }
}

/** Most browsers hold the text in sight still when something above it grows. Safari has to be helped. */
function keepingView(growing: HTMLElement, grow: () => void): void {
  const before = CSS.supports("overflow-anchor", "auto") ? undefined : growing.getBoundingClientRect();
  grow();
  if (before && before.bottom < 0)
    scrollBy({ top: growing.offsetHeight - before.height, behavior: "instant" });
}
