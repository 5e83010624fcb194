// How documentation generators write a code block.
import { dedent, isLanguageName } from "../links/blocks";

const LINE_NUMBERS = ".linenos,.lineno,.gutter,.rouge-gutter";
const WRAPPERS =
  "pre,figure.highlight,.highlighttable,.codehilitetable,div:is(.highlight,.codehilite,.sourceCode,[class*=language-],[class*=highlight-])";

/** Classes of a `pre` or `code` that are not a language's name. */
const NO_NAME = /^(highlight|hljs|shiki|code|sourceCode|number.+|linenums)$|[-_]/;

/** Those that hold code. Others hold line numbers, or a table of both. */
export function codePres(root: ParentNode): HTMLElement[] {
  return [...root.querySelectorAll("pre")].filter(
    (pre) => !pre.closest(LINE_NUMBERS) && !pre.querySelector("pre"),
  );
}

/** All that the site draws for the code in a `pre`: with its title, line numbers and buttons. */
export function blockAround(pre: HTMLElement): HTMLElement {
  const wrapper = pre.parentElement?.closest<HTMLElement>(WRAPPERS);
  const isOwn = wrapper && !wrapper.querySelector("h1,h2") && codePres(wrapper).length === 1;
  return isOwn ? blockAround(wrapper) : pre;
}

/** What a block calls its language. Empty if it does not say. */
export function nameOf(pre: HTMLElement, block: HTMLElement): string {
  const code = pre.querySelector("code") ?? pre;
  const names: string[] = [];
  for (let at: Element | null = code; at && block.contains(at); at = at.parentElement)
    for (const [, name = ""] of at.className.matchAll(/(?:^|\s)(?:language|highlight)-(\S+)/g))
      names.push(name);
  if (names.length > 0) return names.find(isLanguageName) ?? "";
  // Pandoc gives the name alone.
  return [...pre.classList, ...code.classList].find((name) => !NO_NAME.test(name)) ?? "";
}

/** The code in an element, without the indentation that it has from the HTML around it. */
export function codeIn(holder: Element): string {
  const copy = (holder.querySelector("code") ?? holder).cloneNode(true) as Element;
  for (const extra of copy.querySelectorAll(`${LINE_NUMBERS},button`)) extra.remove();
  for (const lineBreak of copy.querySelectorAll("br")) lineBreak.replaceWith("\n");
  return dedent(copy.textContent);
}

/** A grammar or a template that was written as HTML has its placeholders in italics. */
export function hasPlaceholders(block: HTMLElement): boolean {
  return !!block.querySelector("i:not([class]),em,var");
}

/** The outermost part of a block that has a background or a border. */
export function paintedPart(pre: HTMLElement, block: HTMLElement): HTMLElement {
  let painted = pre;
  for (let at: HTMLElement | null = pre; at && block.contains(at); at = at.parentElement) {
    const { backgroundColor, borderBottomWidth } = getComputedStyle(at);
    if (backgroundColor !== "rgba(0, 0, 0, 0)" || borderBottomWidth !== "0px") painted = at;
  }
  return painted;
}
