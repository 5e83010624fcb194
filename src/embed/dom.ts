import { dedent } from "../links/blocks";

/** Strings become text nodes, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** The code in an element, without the indentation that it has from the HTML around it. */
export function codeIn(holder: Element): string {
  const copy = (holder.querySelector("code") ?? holder).cloneNode(true) as Element;
  for (const lineBreak of copy.querySelectorAll("br")) lineBreak.replaceWith("\n");
  return dedent(copy.textContent);
}
