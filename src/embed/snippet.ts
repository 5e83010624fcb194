import { dedent } from "../links/blocks";
import { inputsAsExtras, inputsInLines } from "../links/inputs";
import { plainFragment } from "../links/link";
import { codeIn, element } from "./dom";
import { requestPreview } from "./previews";
import { renderPreview } from "./render";
import { listen, send, SITE } from "./site";
import css from "./snippet.css?inline";
import { themeAround } from "./theme";

/** A content security policy that forbids inline styles still allows a constructed sheet. */
const sheet = new CSSStyleSheet();
sheet.replaceSync(css);

const sight = new IntersectionObserver(
  (entries) => {
    for (const { isIntersecting, target } of entries)
      if (isIntersecting && target instanceof Snippet) target.preview();
  },
  { rootMargin: "300px" },
);

/** Snippets on the page, which follow its theme. */
export const snippets = new Set<Snippet>();

/** `<fixity-snippet>`. It draws in a shadow root and leaves its children as they are, for frameworks' sake. */
export class Snippet extends HTMLElement {
  static observedAttributes = ["language", "prelude", "inputs", "views", "readonly"];

  private readonly box = element("div", "snippet");
  private readonly changes = new MutationObserver(() => this.reset());
  private rows?: HTMLElement;
  private frame?: HTMLIFrameElement;
  private listening?: AbortController;

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [sheet];
    root.append(this.box);
  }

  connectedCallback(): void {
    snippets.add(this);
    this.changes.observe(this, { childList: true, characterData: true, subtree: true });
    this.reset();
  }

  disconnectedCallback(): void {
    snippets.delete(this);
    sight.unobserve(this);
    this.changes.disconnect();
    this.listening?.abort();
  }

  attributeChangedCallback(): void {
    if (snippets.has(this)) this.reset();
  }

  preview(): void {
    sight.unobserve(this);
    this.followTheme();
    const { rows } = this;
    const { inputs, mistakes } = this.inputs();
    requestPreview({ ...this.code(), inputs }, (preview) => {
      const problems = [...mistakes, ...preview.problems];
      rows?.replaceChildren(...renderPreview({ ...preview, problems }, this.views()));
    });
  }

  followTheme(): "light" | "dark" {
    const theme = themeAround(this);
    this.box.style.colorScheme = theme;
    if (this.frame?.clientHeight) send(this.frame, { fixity: "theme", theme });
    return theme;
  }

  private reset(): void {
    this.listening?.abort();
    this.frame = undefined;
    this.rows = element("div", "rows");
    const button = element("button", "", this.hasAttribute("readonly") ? "Explore" : "Edit");
    button.onclick = () => this.open();
    const code = element("pre", "", this.code().source);
    this.box.replaceChildren(code, element("div", "answers", this.rows, button));
    sight.observe(this);
  }

  /** The text stays until the frame has something to show. */
  private open(): void {
    if (this.frame) return;
    const { language, source, prelude } = this.code();
    const readonly = this.hasAttribute("readonly") && { readonly: "" };
    const inputs = inputsAsExtras(this.inputs().inputs);
    const extras = { theme: this.followTheme(), views: this.views().join(), prelude, ...readonly, ...inputs };
    const frame = (this.frame = element("iframe", ""));
    frame.title = "Fixity editor";
    frame.src = `${SITE.href}#embed&${plainFragment({ language, source, extras }).slice(1)}`;
    this.listening = new AbortController();
    listen(
      frame,
      (message) => message.fixity === "height" && this.fit(frame, message.height),
      this.listening.signal,
    );
    this.box.append(frame);
  }

  private fit(frame: HTMLIFrameElement, height: number): void {
    if (!height) return;
    frame.style.height = `${height}px`;
    if (!frame.previousSibling) return;
    const hadFocus = this.matches(":focus-within");
    while (this.box.firstChild !== frame) this.box.firstChild?.remove();
    if (hadFocus) frame.focus();
    this.followTheme();
  }

  private code(): { language: string; source: string; prelude: string } {
    const [language, prelude] = [this.getAttribute("language"), this.getAttribute("prelude")];
    return { language: language ?? "", source: codeIn(this), prelude: dedent(prelude ?? "") };
  }

  private inputs(): ReturnType<typeof inputsInLines> {
    return inputsInLines(this.getAttribute("inputs") ?? "");
  }

  private views(): string[] {
    return (this.getAttribute("views") ?? "result grouping").split(/[\s,]+/);
  }
}
